import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Carry } from '../../../player/carry.js';
import { styled } from '../../shared/styled.js';
import { defineListLayer, type ListKey, type ListLayer, type ListMetrics } from '../list-state.js';
import type { ListView } from '../list-view.js';
import { placeOf } from '../list-viewport.js';

/** A box over one row or tile. */
function mark(metrics: ListMetrics, part: string, key?: ListKey): unknown {
  if (typeof key !== 'number') return nothing;
  return html`<div class=${metrics.tileWidth ? 'tile' : 'line'} ${styled(placeOf(metrics, key))}>
    <div part=${part} class="mark ${part}"><div class="wash"></div></div>
  </div>`;
}

function outcomeOf({ resolution }: Carry): string {
  const isRefused = resolution?.result?.ok === false;
  if (resolution?.label !== undefined) return isRefused ? 'verb refused' : 'verb';
  return isRefused ? 'refused' : (resolution?.name ?? 'move');
}

/** A drop that has no item for a target goes anywhere in the container, so the whole list is its preview. */
const wholeList = (part: string): TemplateResult =>
  html`<div part=${part} class="mark anywhere ${part}"><div class="wash"></div></div>`;

/** The layer over the rows: the cursor, the drop preview, short effects, and the text of an empty list. */
export const marks = (layer: HTMLElement, view: ListView): ListLayer =>
  defineListLayer(['config', 'touched', 'metrics', 'cursor', 'carry', 'card', 'effect'], (now) => {
    const { config, metrics, cursor, carry, card, effect } = now;

    function preview(carried: Carry): unknown {
      const part = `preview ${outcomeOf(carried)}`;
      const { target, command } = carried.resolution ?? {};
      const key = target && view.keyOf(target);
      if (key !== undefined) return mark(metrics, part, key);
      return command ? wholeList(part) : nothing;
    }

    render(
      [
        view.end || config.tiles
          ? nothing
          : html`<div part="notice" class="notice">${view.emptyText()}</div>`,
        card ? mark(metrics, 'selection', view.keyOf(card.item)) : nothing,
        // Keyed, because only a new node restarts the animation.
        effect ? keyed(effect, mark(metrics, `effect ${effect.name}`, view.keyOf(effect.item))) : nothing,
        carry?.target === config.panel ? preview(carry) : nothing,
        mark(metrics, 'cursor', typeof cursor === 'number' ? Math.min(cursor, view.end) : undefined),
      ],
      layer,
    );
  });
