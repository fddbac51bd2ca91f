import { html, nothing, render, type TemplateResult } from 'lit';
import { format } from '../../../i18n/format.js';
import { statText } from '../../../i18n/item-facts.js';
import { term, text } from '../../../i18n/strings.js';
import type { Item } from '../../../model/index.js';
import { statLinesOf } from '../../../player/item-stats.js';
import { edgeColor } from '../../shared/rarity.js';
import { styled } from '../../shared/styled.js';
import type { ViewConfig } from '../../view/render-state.js';
import { angleOf, percent, pointAtAngle, radiiOf } from '../geometry.js';
import { defineWheelLayer, type WheelLayer } from '../wheel-state.js';
import type { WheelSurface } from '../wheel-surface.js';

/** The hub has room for so many lines under the name. */
const MOST_FACTS = 2;
const MARGIN = 0.1;

function caption({ panel, inventory, tokenOf, comparison }: ViewConfig, item: Item): TemplateResult {
  const { name, rarity, maxStack } = panel.typeOf(item);
  const token = tokenOf(rarity);
  const facts = [
    ...(maxStack > 1 || item.quantity !== 1 ? [`${text('quantity')} ${format.number(item.quantity)}`] : []),
    ...statLinesOf(inventory, { panel, item }, comparison).lines.map(
      (line) => `${term(line.name)} ${statText(line.value)}`,
    ),
  ];
  return html`<div part="caption" class="caption" ${styled(token ? `color:${edgeColor(token)}` : '')}>
      ${name}
    </div>
    ${facts.slice(0, MOST_FACTS).map((fact) => html`<div part="fact" class="hub-fact">${fact}</div>`)}`;
}

/** The middle of the ring, which names what is picked and points at it, and the labels of empty cells. */
export const hub = (layer: HTMLElement, surface: WheelSurface): WheelLayer =>
  defineWheelLayer(['config', 'touched', 'picked'], ({ config, picked }, before) => {
    if (!config.isOpen && config === before.config) return;
    const { cells } = surface.view;
    const { inner, middle, box } = radiiOf(cells.length);
    const square = (x: number, y: number, radius: number): string =>
      `left:${percent(0.5 + (x - radius) / (2 * box))};top:${percent(0.5 + (y - radius) / (2 * box))};` +
      `width:${percent(radius / box)};height:${percent(radius / box)};`;
    const itemAt = (key?: number): Item | undefined => surface.player.itemAt(surface, key);
    const labels = cells.map((cell, key) => {
      const label = config.container?.cells?.find(({ x, y }) => x === cell.x && y === cell.y)?.label;
      if (!label || itemAt(key)) return nothing;
      const { x, y } = pointAtAngle(angleOf(key, cells.length), middle);
      return html`<div part="cell-label" class="wedge-label" ${styled(square(x, y, 0.7))}>${label}</div>`;
    });
    const item = itemAt(picked);
    const disc = square(0, 0, inner - MARGIN);
    const turn = picked === undefined ? 'opacity:0' : `transform:rotate(${(360 * picked) / cells.length}deg)`;
    render(
      html`${labels}
        <div part="hub" class="hub" ${styled(disc)}>${item ? caption(config, item) : nothing}</div>
        <div class="dial" ${styled(disc + turn)}><div part="needle" class="needle"></div></div>`,
      layer,
    );
  });
