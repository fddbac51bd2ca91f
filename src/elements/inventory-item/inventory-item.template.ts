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

function badges({ item, type, states }: Look): (TemplateResult | false | undefined)[] {
  const durability = durabilityOf(item);
  const tier = tierOf(type);
  const badge = states.includes('pending') ? '...' : item.equipped && text('equippedBadge');
  return [
    tier > 0 && html`<div part="pips" class="pips" ${styled(`width:${tier * 0.5}em`)}></div>`,
    !!badge && html`<span part="badge" class="badge">${badge}</span>`,
    (item.quantity !== 1 || type.kind === 'consumable') &&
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
    ...badges(look),
  ];
  const isBox = isRectangle(shape);
  const pieces = isBox
    ? [picture, ...face]
    : [outline(shape), picture, html`<div class="deck" ${styled(longestRun(shape))}>${present(face)}</div>`];
  if (states.includes('resizable')) pieces.push(html`<div part="handle" class="handle"></div>`);
  const tint =
    type.rarity && rarityName(type.rarity) !== 'common'
      ? `--edge:var(--inventory-rarity-${rarityName(type.rarity)})`
      : '';
  const classes = `frame ${isBox ? 'box' : 'shaped'} ${tint && 'tinted'} ${states}`;
  return html`<div part="frame" class=${classes} ${styled(tint)}>${present(pieces)}</div>`;
}
