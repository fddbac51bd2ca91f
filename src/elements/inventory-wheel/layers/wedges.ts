import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { landingsOf, type Carry } from '../../../player/carry.js';
import { edgeColor } from '../../shared/rarity.js';
import { styled } from '../../shared/styled.js';
import { angleOf, outlineOf, percent, pointAtAngle, radiiOf } from '../geometry.js';
import { defineWheelLayer, type WheelLayer } from '../wheel-state.js';
import type { WheelSurface } from '../wheel-surface.js';

/** How far the picked wedge stands out from the ring, in cells. */
export const LIFT = 0.11;

/** The inline styles of a wedge, which depend only on how many there are. */
interface WedgeStyles {
  readonly face: string;
  readonly lifted: string;
  readonly rim: string;
}

function stylesOf(wedge: number, count: number): WedgeStyles {
  const { box, face, rim } = outlineOf(wedge, count);
  const side = 2 * radiiOf(count).box;
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  const { x, y } = pointAtAngle(angleOf(wedge, count), count > 1 ? LIFT : 0);
  return {
    face:
      `left:${percent(0.5 + box.left / side)};top:${percent(0.5 + box.top / side)};` +
      `width:${percent(width / side)};height:${percent(height / side)};clip-path:${face};`,
    lifted: `transform:translate(${percent(x / width)},${percent(y / height)});`,
    rim: `clip-path:${rim};`,
  };
}

function outcomeOf({ resolution }: Carry): string {
  const isRefused = resolution?.result?.ok === false;
  if (resolution?.label !== undefined) return isRefused ? 'verb refused' : 'verb';
  return isRefused ? 'refused' : (resolution?.name ?? 'move');
}

/** The wedges that a drop would fill. */
function landingKeys(surface: WheelSurface, carry?: Carry): number[] {
  if (!carry || (carry.target !== surface && !carry.shares)) return [];
  if (!carry.shares && !surface.view.cellOf(carry.key as number)) return [];
  const target = carry.resolution?.target;
  return (target ? [target] : landingsOf(carry))
    .filter(({ container }) => container === surface.containerId)
    .flatMap((item) => surface.view.keysOf(item));
}

const wash = (part: string): TemplateResult => html`<div part=${part} class="tint ${part}"></div>`;

/** The ring itself, with the cursor, the drop preview and short effects. */
export function wedges(layer: HTMLElement, surface: WheelSurface): WheelLayer {
  const { view, player } = surface;
  let styles: WedgeStyles[] = [];

  return defineWheelLayer(
    ['config', 'touched', 'picked', 'cursor', 'carry', 'card', 'effect'],
    (now, before) => {
      const { config, picked, cursor, carry, card, effect } = now;
      if (!config.isOpen && config === before.config) return;
      const { cells } = view;
      if (styles.length !== cells.length) styles = cells.map((_, key) => stylesOf(key, cells.length));
      const landings = landingKeys(surface, carry);
      const flashed = effect ? view.keysOf(effect.item) : [];

      const wedge = ({ face, lifted, rim }: WedgeStyles, key: number): TemplateResult => {
        const item = player.itemAt(surface, key);
        const token = item && config.tokenOf(surface.typeOf(item).rarity);
        const states = [
          key === picked && 'picked',
          key === cursor && 'cursor',
          item && item.id === card?.item.id && 'selection',
          item ? player.usedFor(item).equipped && 'equipped' : 'vacant',
          item && view.keyOf(item) !== key && 'covered',
        ].filter(Boolean);
        const edge = token && key !== picked ? `--edge:${edgeColor(token)};` : '';
        return html`<div
          part=${['wedge', ...states].join(' ')}
          class="wedge ${states.map((state) => `is-${state}`).join(' ')}"
          ${styled(face + edge + (key === picked ? lifted : ''))}
        >
          <div class="tint glow"></div>
          ${carry && landings.includes(key) ? wash(`preview ${outcomeOf(carry)}`) : nothing}
          ${
            // Keyed, because only a new node restarts the animation.
            effect && flashed.includes(key) ? keyed(effect, wash(`effect ${effect.name}`)) : nothing
          }
          <div part="rim" class="tint rim" ${styled(rim)}></div>
        </div>`;
      };
      render(styles.map(wedge), layer);
    },
  );
}
