import { html, nothing, type TemplateResult } from 'lit';
import type { Hover } from '../../../player/state.js';
import { durabilityOf, rarityName, rounded, tierOf } from '../../../words/item-facts.js';
import { term, text } from '../../../words/strings.js';
import { art } from '../../shared/art.js';
import { styled } from '../../shared/styled.js';

function statRow(name: string, value: unknown, rivalValue?: unknown): TemplateResult {
  const gain = typeof value === 'number' && typeof rivalValue === 'number' ? rounded(value - rivalValue) : 0;
  return html`<div class="stat">
    <span class="stat-name">${name}</span>
    <span>${value}</span>
    ${gain ? html`<span class=${gain > 0 ? 'better' : 'worse'}>${gain > 0 ? `+${gain}` : gain}</span>` : nothing}
  </div>`;
}

/** The body of the details panel and of the tooltip. */
export function facts({ panel, item, rival }: Hover, redraw?: () => void): TemplateResult {
  const type = panel.typeOf(item);
  const { name, rarity, description, weight, stats = {} } = type;
  const rivalType = rival && panel.typeOf(rival);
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
