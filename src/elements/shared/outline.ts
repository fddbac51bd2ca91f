import { html, nothing, type TemplateResult } from 'lit';
import type { Shape } from '../../model/index.js';
import { cellBox, cells, styled } from './styled.js';

export const isRectangle = ({ columns, rows, area }: Shape): boolean => area === columns * rows;

/** A faint colour over a cell. Gameface cannot mix colours, so this is a box of its own with an opacity. */
export const wash = (): TemplateResult => html`<div class="wash"></div>`;

/** Draws a shape's filled cells with borders only on the outer edges, so that they look like one piece. */
export function outline(shape: Shape, inside: unknown = nothing): TemplateResult[] {
  const filledCells: TemplateResult[] = [];
  const isEdge = (x: number, y: number): number => (shape.has(x, y) ? 0 : 1);
  for (let y = 0; y < shape.rows; y++) {
    for (let x = 0; x < shape.columns; x++) {
      if (isEdge(x, y)) continue;
      const edges = `${isEdge(x, y - 1)}px ${isEdge(x + 1, y)}px ${isEdge(x, y + 1)}px ${isEdge(x - 1, y)}px`;
      const style =
        `left:${cells(x)};top:${cells(y)};right:${cells(shape.columns - x - 1)};` +
        `bottom:${cells(shape.rows - y - 1)};margin:${edges};border-width:${edges}`;
      filledCells.push(html`<div part="cell" class="cell" ${styled(style)}>${inside}</div>`);
    }
  }
  return filledCells;
}

/**
 * The box of the longest horizontal run of filled cells from row `top` down. Content there overlaps no gap.
 */
export function longestRun(shape: Shape, top: number): string {
  let best = { x: 0, y: 0, length: 0 };
  for (let y = top; y < shape.rows; y++) {
    for (let x = 0, length = 0; x < shape.columns; x++) {
      length = shape.has(x, y) ? length + 1 : 0;
      if (length > best.length) best = { x: x - length + 1, y, length };
    }
  }
  return cellBox(best.x, best.y, best.length);
}
