import { html, render, type TemplateResult } from 'lit';
import type { Area, Container } from '../../../model/index.js';
import { art } from '../../shared/art.js';
import { cellBox, styled } from '../../shared/styled.js';
import { defineGridLayer, type GridConfig, type GridLayer } from '../grid-state.js';

function tiles(
  { projected, cellParts }: GridConfig,
  container: Container,
  range: Area,
  picture?: TemplateResult,
): TemplateResult[] {
  const { x: left, y: top, columns, rows } = range;
  const found: TemplateResult[] = [];
  const isEmpty = (x: number, y: number): boolean =>
    !container.itemAt(x, y) && !projected().some((each) => each.x === x && each.y === y);
  for (let y = top; y < top + rows; y++) {
    for (let x = left; x < left + columns; x++) {
      const start = x;
      if (!container.usable(x, y)) {
        while (x + 1 < left + columns && !container.usable(x + 1, y)) x++;
        const look = container.pockets ? 'blocked between' : 'blocked';
        found.push(
          html`<div part="blocked" class=${look} ${styled(cellBox(start, y, x - start + 1))}></div>`,
        );
        continue;
      }
      const parts = cellParts?.(x, y);
      if (parts) found.push(html`<div part=${parts} class="tile" ${styled(cellBox(x, y))}></div>`);
      if (picture && isEmpty(x, y)) {
        found.push(
          html`<div part="placeholder" class="placeholder" ${styled(cellBox(x, y))}>${picture}</div>`,
        );
      }
    }
  }
  return found;
}

const wall = ({ x, y, columns, rows }: Area): TemplateResult =>
  html`<div part="pocket" class="pocket" ${styled(cellBox(x, y, columns, rows))}></div>`;

/**
 * The layer under the items. Empty cells are one background image, so only cells with something to show get a
 * node.
 */
export const floor = (layer: HTMLElement): GridLayer =>
  defineGridLayer(['config', 'touched', 'range'], ({ config, range }, before, redraw) => {
    const { container, placeholder, cellParts } = config;
    const hasTiles = container && (container.shape || container.pockets || placeholder || cellParts);
    if (config === before.config && !(hasTiles && config.isOpen)) return;
    const picture =
      container?.layout === 'slots' ? art(placeholder, redraw, { columns: 1, rows: 1 }) : undefined;
    render(hasTiles ? [tiles(config, container, range, picture), container.pockets?.map(wall)] : [], layer);
  });
