import { html, nothing, type TemplateResult } from 'lit';
import type { Shape } from '../../model/index.js';
import { across, cellBox, down } from './cell-lengths.js';
import { styled } from './styled.js';

export const isRectangle = ({ columns, rows, area }: Shape): boolean => area === columns * rows;

/** A faint colour over a cell. Gameface cannot mix colours, so this is a box of its own with an opacity. */
export const wash = (): TemplateResult => html`<div class="wash"></div>`;

/**
 * Draws a shape as one piece, with borders only on its outer edges. It steps by half a cell: a whole coordinate is
 * a cell, and a half is the gap between two cells, which a `bridge` covers if the shape has every cell around it.
 */
export function outline(shape: Shape, inside: unknown = nothing): TemplateResult[] {
  const { floor, ceil } = Math;
  const isFilled = (x: number, y: number): boolean =>
    [floor(x), ceil(x)].every((column) => shape.has(column, floor(y)) && shape.has(column, ceil(y)));
  const edge = (x: number, y: number): string => (isFilled(x, y) ? '0px' : '1px');
  const pieces: TemplateResult[] = [];
  for (let y = 0; y <= shape.rows - 1; y += 0.5) {
    for (let x = 0; x <= shape.columns - 1; x += 0.5) {
      if (!isFilled(x, y)) continue;
      const edges = `${edge(x, y - 0.5)} ${edge(x + 0.5, y)} ${edge(x, y + 0.5)} ${edge(x - 0.5, y)}`;
      const [toRight, toBottom] = [shape.columns - 1 - x, shape.rows - 1 - y];
      const style =
        `left:${across(ceil(x), floor(x))};right:${across(ceil(toRight), floor(toRight))};` +
        `top:${down(ceil(y), floor(y))};bottom:${down(ceil(toBottom), floor(toBottom))};` +
        `margin:${edges};border-width:${edges}`;
      const part = x % 1 || y % 1 ? 'bridge' : 'cell';
      pieces.push(html`<div part=${part} class="cell" ${styled(style)}>${inside}</div>`);
    }
  }
  return pieces;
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
