import { html, nothing, type TemplateResult } from 'lit';
import { slotsFor } from '../../input/item-commands.js';
import type { Item } from '../../model/index.js';
import { art } from '../shared/art.js';
import { durabilityOf, rarityName, rounded, tierOf } from '../shared/item-facts.js';
import { styled } from '../shared/styled.js';
import { term, text } from '../strings.js';
import type { Board } from './board.js';
import type { Spot } from './overlay.js';

/** Hangs content at a spot of the overlay. */
export const floating = ({ column, spacer }: Spot, content: TemplateResult): TemplateResult =>
  html`<div class="column" ${styled(column)}>
    <div class="spacer" ${styled(spacer)}></div>
    ${content}
  </div>`;

/** What an item would replace: the occupant of a slot that accepts it, or the weapon marked in place. */
function rivalOf(board: Board, item: Item): Item | undefined {
  const { inventory } = board.session;
  const kindOf = ({ type }: Item): string | undefined => inventory.type(type)?.kind;
  if (item.equipped || kindOf(item) === 'consumable') return;
  const slots = slotsFor(board, item);
  return slots.length
    ? slots.flatMap(({ items }) => items)[0]
    : board.container?.items.find((other) => other.equipped && kindOf(other) === kindOf(item));
}

function statRow(name: string, value: unknown, rivalValue?: unknown): TemplateResult {
  const gain = typeof value === 'number' && typeof rivalValue === 'number' ? rounded(value - rivalValue) : 0;
  return html`<div class="stat">
    <span class="stat-name">${name}</span>
    <span>${value}</span>
    ${gain ? html`<span class=${gain > 0 ? 'better' : 'worse'}>${gain > 0 ? `+${gain}` : gain}</span>` : nothing}
  </div>`;
}

/** The body of the details panel and of the tooltip. */
export function facts(board: Board, item: Item, redraw?: () => void): TemplateResult {
  const type = board.items.typeOf(item);
  const { name, rarity, description, weight, stats = {} } = type;
  const rival = Object.keys(stats).length ? rivalOf(board, item) : undefined;
  const rivalType = rival && board.items.typeOf(rival);
  const rivalStats = new Map(Object.entries(rivalType?.stats ?? {}));
  const durability = durabilityOf(item);
  const picture = redraw && art(type.image, redraw, { columns: 1, rows: 1 });
  const subtitle = [rarity && term(rarity), item.equipped && text('equipped')].filter(Boolean).join(', ');
  return html`
    <div class="title">
      ${picture ? html`<div class="portrait">${picture}</div>` : nothing}
      <div class="names">
        <span
          class="name"
          ${styled(tierOf(type) ? `color:var(--inventory-rarity-${rarityName(rarity)})` : '')}
          >${name}</span
        >
        <span class="muted">${subtitle}</span>
      </div>
    </div>
    ${description ? html`<div class="description">${description}</div>` : nothing}
    ${Object.entries(stats).map(([stat, value]) => statRow(term(stat), value, rivalStats.get(stat)))}
    ${type.maxStack > 1 ? statRow(text('quantity'), text('fraction', { value: item.quantity, max: type.maxStack })) : nothing}
    ${durability ? statRow(text('durability'), text('fraction', durability)) : nothing}
    ${weight ? statRow(text('weight'), rounded(weight * item.quantity)) : nothing}
    ${rivalType ? html`<div class="muted compared">${text('compared', { name: rivalType.name })}</div>` : nothing}
  `;
}
