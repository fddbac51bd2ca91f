import { html, nothing, type TemplateResult } from 'lit';
import { art } from '../shared/art.js';
import { durabilityOf, rarityName, shareOf, tierOf } from '../shared/item-facts.js';
import { isRectangle, longestRun, outline } from '../shared/outline.js';
import { styled } from '../shared/styled.js';
import { text } from '../strings.js';
import type { InventoryItem } from './inventory-item.js';
import type { Look } from './look.js';

/** About how many letters fit a cell. Only longer names are clipped, since a clip costs paint time. */
const LETTERS_PER_CELL = 4;

const hasOwnContent = (view: InventoryItem): boolean =>
  !!view.firstChild && (!!view.firstElementChild || !!view.textContent?.trim());

type Piece = TemplateResult | false | undefined;

function upperBadges({ item, type, states }: Look): Piece[] {
  const tier = tierOf(type);
  const badge = states.includes('pending') ? '...' : item.equipped && text('equippedBadge');
  return [
    tier > 0 && html`<div part="pips" class="pips" ${styled(`width:${tier * 0.5 - 0.15}em`)}></div>`,
    !!badge && html`<span part="badge" class="badge">${badge}</span>`,
  ];
}

function lowerBadges({ item, type }: Look): Piece[] {
  const durability = durabilityOf(item);
  return [
    (item.quantity !== 1 || (type.kind === 'consumable' && type.maxStack > 1)) &&
      html`<span part="quantity" class="quantity">${item.quantity}</span>`,
    durability &&
      html`<div part="durability" class="durability">
        <div
          class="wear ${durability.value < durability.max / 4 ? 'low' : ''}"
          ${styled(`width:${shareOf(durability.value, durability.max)}`)}
        ></div>
      </div>`,
  ];
}

/** Most items are one template with one piece, so a list is made only for several. */
function present(pieces: unknown[]): unknown {
  const shown = pieces.filter(Boolean);
  return shown.length > 1 ? shown : (shown[0] ?? nothing);
}

export function itemTemplate(view: InventoryItem, look: Look, custom: unknown): TemplateResult {
  const { type, shape, states } = look;
  const isCustom = custom !== undefined && custom !== null;
  const picture = !isCustom && art(type.image, view.redraw, shape, look.rotation);
  const hasContent = isCustom || hasOwnContent(view);
  const isLong = type.name.length > shape.columns * LETTERS_PER_CELL;
  const face = [
    (hasContent || !view.isDrawn) &&
      html`<div part="content" class=${hasContent ? 'content' : 'no-content'}>
        ${isCustom ? custom : html`<slot @slotchange=${view.redraw}></slot>`}
      </div>`,
    !picture && !hasContent && html`<span part="name" class=${isLong ? 'long' : nothing}>${type.name}</span>`,
    ...upperBadges(look),
  ];
  const foot = lowerBadges(look);
  const deck = (pieces: Piece[], top: number): TemplateResult =>
    html`<div class="deck" ${styled(longestRun(shape, top))}>${present(pieces)}</div>`;
  const isBox = isRectangle(shape);
  const pieces = isBox
    ? [picture, ...face, ...foot]
    : [outline(shape), picture, deck(face, 0), deck(foot, shape.rows - 1)];
  if (states.includes('resizable')) pieces.push(html`<div part="handle" class="handle"></div>`);
  // In the hand, art goes without its frame, which would hide the preview.
  const isBare = states === 'carried' && picture;
  const rarity = rarityName(type.rarity);
  const tint = rarity && rarity !== 'common' && !isBare ? `--edge:var(--inventory-rarity-${rarity})` : '';
  const classes = `frame ${isBox ? 'box' : 'shaped'} ${isBare ? 'bare' : tint && 'tinted'} ${states}`;
  return html`<div part="frame" class=${classes} ${styled(tint)}>${present(pieces)}</div>`;
}
