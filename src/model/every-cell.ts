import type { Shape } from './types.js';

/** Whether every filled cell of a shape, with its corner at `left` and `top`, passes a test. */
export function everyCell(
  shape: Shape,
  left: number,
  top: number,
  test: (x: number, y: number) => boolean,
): boolean {
  for (let y = 0; y < shape.rows; y++) {
    for (let x = 0; x < shape.columns; x++) if (shape.has(x, y) && !test(left + x, top + y)) return false;
  }
  return true;
}
