import { html, render, type TemplateResult } from 'lit';
import type { Area, Container } from '../../../model/index.js';
import { cellBox } from '../../shared/cell-lengths.js';
import { styled } from '../../shared/styled.js';
import { defineGridLayer, type GridLayer } from '../grid-state.js';

/** One box for each run of cells outside the container's shape. */
function blockedRuns(container: Container, range: Area, look: string): TemplateResult[] {
  const { x: left, y: top, columns, rows } = range;
  const runs: TemplateResult[] = [];
  for (let y = top; y < top + rows; y++) {
    for (let x = left; x < left + columns; x++) {
      if (container.usable(x, y)) continue;
      const start = x;
      while (x + 1 < left + columns && !container.usable(x + 1, y)) x++;
      runs.push(html`<div part="blocked" class=${look} ${styled(cellBox(start, y, x - start + 1))}></div>`);
    }
  }
  return runs;
}

const wall = ({ x, y, columns, rows }: Area): TemplateResult =>
  html`<div part="pocket" class="pocket" ${styled(cellBox(x, y, columns, rows))}></div>`;

/** Draws the container's own shape: the cells that it lacks, and the walls of its pockets. */
export const floor = (layer: HTMLElement): GridLayer =>
  defineGridLayer(['config', 'range', 'hasGaps'], ({ config, range, hasGaps }, before) => {
    const { container } = config;
    if (hasGaps !== before.hasGaps) layer.className = hasGaps ? 'layer floor' : 'layer floor closing-lines';
    const isShaped = container && (container.shape || container.pockets);
    if (config === before.config && !isShaped) return;
    // With gaps, a missing cell simply has no slot, so there is nothing to paint over.
    const look = hasGaps ? 'absent' : container?.pockets ? 'blocked between' : 'blocked';
    render(isShaped ? [blockedRuns(container, range, look), container.pockets?.map(wall)] : [], layer);
  });
