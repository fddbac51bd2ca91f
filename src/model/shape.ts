import { freeze } from './read.js';
import type { Shape, Size } from './types.js';

export type Cell = readonly [x: number, y: number];

export interface Footprint extends Shape {
  /** The shape as rows of `#` and `.`. */
  readonly picture: readonly string[];
  readonly cells: readonly Cell[];
}

export const times = <V>(length: number, make: (index: number) => V): V[] =>
  Array.from({ length }, (_, index) => make(index));

export const draw = (columns: number, rows: number, has: (x: number, y: number) => unknown) =>
  freeze(times(rows, (y) => times(columns, (x) => (has(x, y) ? '#' : '.')).join('')));

// Equal shapes are one object, so that they share a first-fit cursor.
const footprints = new Map<string, Footprint>();
const rectangles = new Map<string, Footprint[]>();

export function cached<K, V>(cache: Map<K, V>, key: K, make: () => V): V {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

const cellsOf = (picture: readonly string[]): Cell[] =>
  picture.flatMap((row, y) => [...row].flatMap((mark, x): Cell[] => (mark === '#' ? [[x, y]] : [])));

const footprint = (picture: readonly string[]): Footprint =>
  cached(footprints, picture.join(), () => {
    const cells = cellsOf(picture);
    const has = (x: number, y: number) => picture[y]?.[x] === '#';
    return freeze({
      columns: picture[0]!.length,
      rows: picture.length,
      area: cells.length,
      has,
      picture,
      cells,
    });
  });

/** A picture without its empty margins, at 0, 90, 180 and 270 degrees. */
export function turnsOf(picture: readonly string[]): Footprint[] {
  const cells = cellsOf(picture);
  const span = (axis: 0 | 1) => {
    const values = cells.map((cell) => cell[axis]);
    const first = Math.min(...values);
    return [first, Math.max(...values) - first + 1] as const;
  };
  const [left, columns] = span(0);
  const [top, rows] = span(1);
  const turns = [footprint(draw(columns, rows, (x, y) => picture[top + y]![left + x] === '#'))];
  for (let turn = 0; turn < 3; turn++) {
    const last = turns[turn]!;
    turns.push(footprint(draw(last.rows, last.columns, (x, y) => last.has(y, last.rows - 1 - x))));
  }
  return turns;
}

export const rectangleTurns = (size: Size): Footprint[] =>
  cached(rectangles, size.join(), () => turnsOf(draw(...size, () => true)));
