import { html, nothing, type TemplateResult } from 'lit';
import type { Shape } from '../../model/index.js';
import { format } from '../../words/format.js';
import { art } from '../shared/art.js';
import { durabilityOf, shareOf } from '../../words/item-facts.js';
import { isRectangle, longestRun, outline } from '../shared/outline.js';
import { tierOf } from '../shared/rarity.js';
import { styled } from '../shared/styled.js';
import { text } from '../../words/strings.js';
import type { ItemView, Look } from './look.js';

/** About how many letters fit a cell. Only longer names are clipped, since a clip costs paint time. */
const LETTERS_PER_CELL = 4;

/** @internal */
export const ITEM_PARTS = 'frame,cell,art,name,content,quantity,badge,pips,durability,handle,socket';

const hasOwnContent = (view: ItemView): boolean =>
  !!view.firstChild && (!!view.firstElementChild || !!view.textContent?.trim());

type Piece = TemplateResult | false | undefined;

function upperBadges({ item, type, states }: Look): Piece[] {
  const tier = tierOf(type.rarity);
  const badge = states.includes('pending')
    ? '...'
    : states.includes('marked')
      ? '+'
      : item.equipped && text('equippedBadge');
  return [
    tier > 0 && html`<div part="pips" class="pips" ${styled(`width:${tier * 0.5 - 0.15}em`)}></div>`,
    !!badge && html`<span part="badge" class="badge">${badge}</span>`,
  ];
}

function lowerBadges({ item, type }: Look): Piece[] {
  const durability = durabilityOf(item);
  return [
    (item.quantity !== 1 || (type.kind === 'consumable' && type.maxStack > 1)) &&
      html`<span part="quantity" class="quantity">${format.count(item.quantity)}</span>`,
    durability &&
      html`<div part="durability" class="durability">
        <div
          class="wear ${durability.value < durability.max / 4 ? 'low' : ''}"
          ${styled(`width:${shareOf(durability.value, durability.max)}`)}
        ></div>
      </div>`,
  ];
}

const sockets = (gems: NonNullable<Look['sockets']>, redraw: () => void): TemplateResult =>
  html`<div class="sockets">
    ${gems.map((gem) => html`<div part="socket" class="socket">${gem ? (art(gem.image, redraw, { columns: 1, rows: 1 }) ?? gem.name[0]) : nothing}</div>`)}
  </div>`;

/** Made by hand, since a template would cost a thousand plain items a tenth of their mount. */
function nameLabel({ type, shape }: Look): HTMLElement {
  const label = document.createElement('span');
  label.setAttribute('part', 'name');
  if (type.name.length > shape.columns * LETTERS_PER_CELL) label.className = 'long';
  label.textContent = type.name;
  return label;
}

/** Most items have one piece, so a list is made only for several. */
function present(pieces: unknown[]): unknown {
  const shown = pieces.filter(Boolean);
  return shown.length > 1 ? shown : (shown[0] ?? nothing);
}

const deck = (pieces: unknown[], shape: Shape, top: number): TemplateResult =>
  html`<div class="deck" ${styled(longestRun(shape, top))}>${present(pieces)}</div>`;

function dress(frame: HTMLElement, { edge, shape, states }: Look, hasArt: boolean): void {
  // In the hand, art goes without its frame, which would hide the preview.
  const isBare = states === 'carried' && hasArt;
  const isTinted = edge && !isBare && !/target|marked/.test(states);
  frame.className = `frame ${isRectangle(shape) ? 'box' : 'shaped'} ${isBare ? 'bare' : isTinted ? 'tinted' : ''} ${states}`;
  if (isTinted) frame.style.setProperty('--edge', `var(${edge})`);
  else if (frame.hasAttribute('style')) frame.style.removeProperty('--edge');
}

/** Dresses a view's frame, and returns what goes inside it. */
export function drawItem(view: ItemView, look: Look, custom: unknown): unknown {
  const { type, shape, states } = look;
  const isCustom = custom !== undefined && custom !== null;
  const picture = !isCustom && art(type.image, view.redraw, shape, look.rotation);
  const hasContent = isCustom || hasOwnContent(view);
  const face = [
    (hasContent || !view.isDrawn) &&
      html`<div part="content" class=${hasContent ? 'content' : 'no-content'}>
        ${isCustom ? custom : html`<slot @slotchange=${view.redraw}></slot>`}
      </div>`,
    !picture && !hasContent && nameLabel(look),
    look.sockets && sockets(look.sockets, view.redraw),
    ...upperBadges(look),
  ];
  const foot = lowerBadges(look);
  const handle = states.includes('resizable') && html`<div part="handle" class="handle"></div>`;
  const inside = present(
    isRectangle(shape)
      ? [picture, ...face, ...foot, handle]
      : [outline(shape), picture, deck(face, shape, 0), deck(foot, shape, shape.rows - 1), handle],
  );
  dress(view.renderRoot as HTMLElement, look, !!picture);
  // The browser keeps a map of these for each view, so one with a single piece lists only that.
  const parts = hasContent || Array.isArray(inside) ? ITEM_PARTS : picture ? 'frame,art' : 'frame,name';
  if (view.isDrawn && view.getAttribute('exportparts') !== parts) view.setAttribute('exportparts', parts);
  return inside;
}
