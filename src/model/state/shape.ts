import { cached, times } from '../collections.js';
import { MAX_CACHED_CELLS } from '../limits.js';
import { freeze, ROTATIONS } from '../reading/read.js';
import type { Shape, Size } from '../types.js';

/** Rows of `#` and `.`. */
export type Picture = readonly string[];

export interface Footprint extends Shape {
  readonly picture: Picture;
  /** The filled cells, as `[x, y]`. */
  readonly filled: readonly (readonly [number, number])[];
}

export const draw = (columns: number, rows: number, has: (x: number, y: number) => unknown): Picture =>
  freeze(times(rows, (y) => times(columns, (x) => (has(x, y) ? '#' : '.')).join('')));

export const widthOf = (picture: Picture): number =>
  picture.reduce((width, row) => Math.max(width, row.length), 0);

// Equal shapes are one object, so that they share a first-fit cursor.
const footprints = new Map<string, Footprint>();
const rectangles = new Map<string, Footprint[]>();
let cachedCells = 0;

const footprint = (picture: Picture): Footprint =>
  cached(footprints, picture.join(), () => {
    const filled = picture.flatMap((row, y) =>
      [...row].flatMap((mark, x) => (mark === '#' ? [[x, y] as const] : [])),
    );
    // An entry costs about as much as a hundred cells.
    cachedCells += 100 + widthOf(picture) * picture.length;
    const has = (x: number, y: number) => picture[y]?.[x] === '#';
    return freeze({
      columns: widthOf(picture),
      rows: picture.length,
      area: filled.length,
      has,
      picture,
      filled,
    });
  });

/** A picture without its empty margins, at 0, 90, 180 and 270 degrees. */
export function turnsOf(picture: Picture): Footprint[] {
  // A game may make up shapes for ever. Forgetting them only costs the time to make them again.
  if (cachedCells > MAX_CACHED_CELLS) {
    cachedCells = 0;
    footprints.clear();
    rectangles.clear();
  }
  // Each turn drops the empty rows at the top, so one full round trims all four sides.
  const turn = () => {
    const last = picture;
    const top = last.findIndex((row) => row.includes('#'));
    picture = draw(last.length - top, widthOf(last), (x, y) => last[last.length - 1 - x]![y] === '#');
    return last;
  };
  ROTATIONS.map(turn);
  return ROTATIONS.map(turn).map(footprint);
}

export const rectangleTurns = (size: Size): Footprint[] =>
  cached(rectangles, size.join(), () => turnsOf(draw(...size, () => true)));
