import { cached, times } from '../collections.js';
import { MAX_CACHED_CELLS } from '../limits.js';
import { freeze, ROTATIONS } from '../reading/read.js';
import type { Shape, Size } from '../types.js';

/** Rows of `#` and `.`. */
export type ShapeRows = readonly string[];

export interface Footprint extends Shape {
  readonly picture: ShapeRows;
  /** The filled cells, as `[x, y]`. */
  readonly filled: readonly (readonly [number, number])[];
}

export const draw = (columns: number, rows: number, has: (x: number, y: number) => unknown): ShapeRows =>
  freeze(times(rows, (y) => times(columns, (x) => (has(x, y) ? '#' : '.')).join('')));

export const widthOf = (picture: ShapeRows): number =>
  picture.reduce((width, row) => Math.max(width, row.length), 0);

// Equal shapes are one object, so that they share a first-fit cursor.
const footprints = new Map<string, Footprint>();
const rectangles = new Map<string, Footprint[]>();
let cachedCells = 0;

const footprint = (picture: ShapeRows): Footprint =>
  cached(footprints, picture.join(), () => {
    const filled: [number, number][] = [];
    picture.forEach((row, y) => {
      for (let x = 0; x < row.length; x++) if (row[x] === '#') filled.push([x, y]);
    });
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

/** A game can make up new shapes without end. A shape that is dropped from the caches is simply made again. */
function trimCaches(): void {
  if (cachedCells <= MAX_CACHED_CELLS) return;
  cachedCells = 0;
  footprints.clear();
  rectangles.clear();
}

/** A picture without its empty margins, at 0, 90, 180 and 270 degrees. */
export function turnsOf(picture: ShapeRows): Footprint[] {
  trimCaches();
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

const rectangle = (columns: number, rows: number): Footprint =>
  footprint(freeze(Array<string>(rows).fill('#'.repeat(columns))));

export const rectangleTurns = ([columns, rows]: Size): Footprint[] =>
  cached(rectangles, `${columns},${rows}`, () => {
    trimCaches();
    const [upright, turned] = [rectangle(columns, rows), rectangle(rows, columns)];
    return [upright, turned, upright, turned];
  });
