/* Bags that are known to be packable, because their pieces are cut out of the bag itself. */

import { type Roll, seeded } from '../../support/random.js';

/** A container's size, and its pieces as rows of `#` and `.`, shuffled and turned. */
export interface Bag {
  columns: number;
  rows: number;
  shapes: string[][];
}

export interface Recipe {
  columns: number;
  rows: number;
  cut: 'rectangles' | 'polyominoes';
  /** The most that the pieces cover, from 0 to 1. The smallest pieces are left out to get there. */
  fill: number;
}

export const BAG_SETS = {
  'rectangles, full': { columns: 10, rows: 6, cut: 'rectangles', fill: 1 },
  'polyominoes, 90%': { columns: 10, rows: 6, cut: 'polyominoes', fill: 0.9 },
  'polyominoes, full': { columns: 10, rows: 6, cut: 'polyominoes', fill: 1 },
  'stash, 95%': { columns: 10, rows: 30, cut: 'polyominoes', fill: 0.95 },
} satisfies Record<string, Recipe>;

/** The shape after a quarter turn clockwise. */
export function turned(shape: readonly string[]): string[] {
  return Array.from(shape[0]!, (_, x) => shape.reduce((line, row) => row[x] + line, ''));
}

/** The same `count` bags for the same `seed`. */
export function bags(recipe: Recipe, count: number, seed = 1): Bag[] {
  const roll = seeded(seed).below;
  return Array.from({ length: count }, () => cutBag(recipe, roll));
}

function cutBag({ columns, rows, cut, fill }: Recipe, roll: Roll): Bag {
  const uncut = new Set(Array(columns * rows).keys());
  const pieces: number[][] = [];
  // A set skips what is deleted ahead of its iterator, so each piece starts on the first cell still whole.
  for (const corner of uncut) {
    const piece = (cut === 'rectangles' ? rectangle : polyomino)(corner, columns, uncut, roll);
    for (const cell of piece) uncut.delete(cell);
    pieces.push(piece);
  }

  let excess = (1 - fill) * columns * rows;
  const shapes: string[][] = [];
  for (const piece of pieces.sort((a, b) => a.length - b.length)) {
    if (excess > 1e-9) {
      excess -= piece.length;
      continue;
    }
    let shape = outline(piece, columns);
    for (let turns = roll(4); turns > 0; turns--) shape = turned(shape);
    shapes.splice(roll(shapes.length + 1), 0, shape);
  }
  return { columns, rows, shapes };
}

/** Any rectangle of 2 to 10 cells, up to 5 by 4, that fits at `corner`; else that cell alone. */
function rectangle(corner: number, columns: number, uncut: Set<number>, roll: Roll): number[] {
  const options: number[][] = [];
  for (let width = 1; width <= Math.min(5, columns - (corner % columns)); width++) {
    const cells: number[] = [];
    for (let y = 0; y < 4; y++) {
      for (let x = 0; x < width; x++) cells.push(corner + y * columns + x);
      if (cells.length > 10 || !cells.every((cell) => uncut.has(cell))) break;
      if (cells.length > 1) options.push([...cells]);
    }
  }
  return options.length ? options[roll(options.length)]! : [corner];
}

/** Grows from `corner` across random edges to 4, 5 or 6 cells, or until it is shut in. */
function polyomino(corner: number, columns: number, uncut: Set<number>, roll: Roll): number[] {
  const size = 4 + roll(3);
  const piece = new Set<number>();
  const doors = [corner];
  while (doors.length && piece.size < size) {
    const cell = doors.splice(roll(doors.length), 1)[0]!;
    if (!uncut.has(cell) || piece.has(cell)) continue;
    piece.add(cell);
    doors.push(cell - columns, cell + columns);
    if (cell % columns > 0) doors.push(cell - 1);
    if (cell % columns < columns - 1) doors.push(cell + 1);
  }
  return [...piece];
}

function outline(piece: number[], columns: number): string[] {
  const xs = piece.map((cell) => cell % columns);
  const lines = [];
  for (
    let start = Math.min(...piece) - (Math.min(...piece) % columns);
    start <= Math.max(...piece);
    start += columns
  ) {
    let line = '';
    for (let x = Math.min(...xs); x <= Math.max(...xs); x++) line += piece.includes(start + x) ? '#' : '.';
    lines.push(line);
  }
  return lines;
}
