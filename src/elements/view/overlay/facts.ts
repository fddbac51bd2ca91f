import { html, nothing, type TemplateResult } from 'lit';
import type { ItemType } from '../../../model/index.js';
import { socketsOf, statLinesOf, totalWeightOf } from '../../../player/item-stats.js';
import type { DisplayItem } from '../../../player/projections.js';
import type { CardSubject } from '../../../player/state.js';
import {
  differenceText,
  durabilityOf,
  socketsText,
  statText,
  type StatLine,
} from '../../../i18n/item-facts.js';
import { term, text } from '../../../i18n/strings.js';
import { isLongWait, timeLeftText } from '../../../i18n/time-left.js';
import { art } from '../../shared/art.js';
import { styled } from '../../shared/styled.js';
import type { ViewConfig } from '../render-state.js';

function difference(line: StatLine): unknown {
  const label = differenceText(line);
  if (!label) return nothing;
  return line.change
    ? html`<span dir="ltr" class=${line.isBetter ? 'better' : 'worse'}>${label}</span>`
    : html`<span dir="auto" class="muted">${label}</span>`;
}

const statRow = (name: string, value?: string | number, after: unknown = nothing): TemplateResult =>
  html`<div class="stat">
    <span class="stat-name">${name}</span>
    <span dir="auto">${statText(value)}</span>
    ${after}
  </div>`;

/** A projection's number is not a stack, and may be larger than one. */
const countText = ({ quantity, projection }: DisplayItem, { maxStack }: ItemType): string =>
  !projection && maxStack < Number.MAX_SAFE_INTEGER
    ? text('fraction', { value: quantity, max: maxStack })
    : statText(quantity);

/** The body of the details panel and of the tooltip. */
export function facts(
  { inventory, tokenOf, comparison }: ViewConfig,
  { panel, item, baseline }: CardSubject,
  redraw?: () => void,
): TemplateResult {
  const type = panel.typeOf(item);
  const { name, rarity, description } = type;
  const weight = totalWeightOf(inventory, item);
  const { lines, baselineName } = statLinesOf(inventory, { panel, item, baseline }, comparison);
  const durability = durabilityOf(item);
  const picture = redraw && art(type.image, redraw, { columns: 1, rows: 1 });
  const gems = socketsOf(inventory, item, panel.typeOf);
  // A bar has no number of its own. A store from an older copy of the kit has no `progressOf`.
  const bar = inventory.progressOf?.(item).find((each) => each.style === 'bar' && isLongWait(each));
  const token = tokenOf(rarity);
  const subtitle = [rarity && term(rarity), item.equipped && text('equipped')].filter(Boolean).join(', ');
  return html`
    <div class="title">
      ${picture ? html`<div class="portrait">${picture}</div>` : nothing}
      <div class="names">
        <span class="name" ${styled(token ? `color:var(${token})` : '')}>${name}</span>
        <span class="muted">${subtitle}</span>
      </div>
    </div>
    ${description ? html`<div class="description">${description}</div>` : nothing}
    ${lines.map((line) => statRow(term(line.name), line.value, difference(line)))}
    ${type.maxStack > 1 ? statRow(text('quantity'), countText(item, type)) : nothing}
    ${gems ? statRow(text('sockets'), socketsText(gems)) : nothing}
    ${durability ? statRow(text('durability'), text('fraction', durability)) : nothing}
    ${weight ? statRow(text('weight'), weight) : nothing}
    ${bar ? html`<div class="muted">${timeLeftText(bar)}</div>` : nothing}
    ${baselineName !== undefined ? html`<div class="muted compared">${text('compared', { name: baselineName })}</div>` : nothing}
  `;
}
