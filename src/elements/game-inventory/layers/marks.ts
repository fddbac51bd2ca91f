import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Item } from '../../../model/index.js';
import { cellOfSlot } from '../../../player/actions/slots.js';
import { displacedBy, landingsOf, type Carry } from '../../../player/carry.js';
import { HOTKEYS } from '../../../player/controls.js';
import { format } from '../../../i18n/format.js';
import { artBox, artStyle } from '../../shared/art.js';
import { cellBox, cellSpan, leftOf, topOf } from '../../shared/cell-lengths.js';
import { isRectangle, outline, wash } from '../../shared/outline.js';
import { styled } from '../../shared/styled.js';
import { defineGridLayer, type GridLayer } from '../grid-state.js';
import type { ViewConfig } from '../../view/render-state.js';

/** The outline of an item's cells. It is positioned by a transform, so that moving it causes no layout. */
function mark(
  { inventory, containerId }: ViewConfig,
  part: string,
  item: Item,
  inside?: unknown,
  ink = '',
): TemplateResult {
  const shape = inventory.shapeOf(item, containerId);
  const style = `${cellSpan(shape.columns, shape.rows)}transform:translate(${leftOf(item.x)},${topOf(item.y)})`;
  return html`<div part=${part} class="mark ${part}" ${styled(style)}>
    <div class="ink ${ink}">
      ${isRectangle(shape) ? html`<div class="cell whole">${wash()}</div>` : outline(shape, wash())}
      ${inside ?? nothing}
    </div>
  </div>`;
}

function hotkeys({ hotbar, container }: ViewConfig): TemplateResult[] {
  if (!hotbar || !container) return [];
  const { columns, rows } = container;
  return HOTKEYS.slice(0, columns * rows).map((key, slot) => {
    const place = cellBox(slot % columns, Math.floor(slot / columns));
    return html`<span part="hotkey" class="hotkey" aria-hidden="true" ${styled(place)}
      >${format.number(+key)}</span
    >`;
  });
}

function displaced(config: ViewConfig, carry: Carry, redraw: () => void): TemplateResult[] {
  const { inventory, panel, container, containerId } = config;
  return displacedBy(carry)
    .filter((item) => item.container === containerId)
    .map((item) => {
      const turn = container?.layout === 'slots' ? 0 : item.rotation;
      const picture = artStyle(panel.typeOf(item).image, redraw, inventory.shapeOf(item, containerId), turn);
      return mark(config, 'displaced', item, artBox(picture));
    });
}

const share = ({ quantity }: Item): TemplateResult =>
  html`<span class="share">+${format.count(quantity)}</span>`;

function previews(config: ViewConfig, carry: Carry): TemplateResult[] {
  const { resolution } = carry;
  const isRefused = resolution?.result?.ok === false;
  const isVerb = resolution?.label !== undefined;
  const outcome = isVerb
    ? `verb${isRefused ? ' refused' : ''}`
    : isRefused
      ? 'refused'
      : (resolution?.name ?? 'move');
  return (resolution?.target ? [resolution.target] : landingsOf(carry))
    .filter(({ container }) => container === config.containerId)
    .map((item) => mark(config, `preview ${outcome}`, item, carry.shares ? share(item) : nothing));
}

function activeSlot({ activeSlot: slot, container }: ViewConfig): unknown {
  if (slot === undefined || !container) return nothing;
  const { x, y } = cellOfSlot(container, slot);
  return html`<div part="active" class="active" ${styled(cellBox(x, y))}></div>`;
}

/** The layer over the items: the cursor, the drop preview, hotkey labels and short effects. */
export function marks(layer: HTMLElement): GridLayer {
  return defineGridLayer(['config', 'cursor', 'carry', 'card', 'effect'], (now, _, redraw) => {
    const { config, cursor, carry, card, effect } = now;
    render(
      [
        activeSlot(config),
        hotkeys(config),
        card ? mark(config, 'selection', card.item) : nothing,
        // Keyed, because only a new node restarts the animation.
        effect
          ? keyed(effect, mark(config, `effect ${effect.name}`, effect.item, nothing, `flash-${effect.name}`))
          : nothing,
        carry ? displaced(config, carry, redraw) : [],
        carry && (carry.target === config.panel || carry.shares) ? previews(config, carry) : [],
        cursor
          ? html`<div part="cursor" class="cursor" ${styled(cellBox(cursor.x, cursor.y))}></div>`
          : nothing,
        // The cover ends the browser's hit test early, so that it does not search a thousand items on each
        // move.
        carry?.byPointer ? html`<div class="cover"></div>` : nothing,
      ],
      layer,
    );
  });
}
