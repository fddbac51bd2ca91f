import { Grid, type Turn } from './grid.js';
import { makeItem } from './item.js';
import { PACKING_WORK } from './limits.js';
import { type Mask, pack } from './packing/pack.js';
import { cached, type Footprint } from './shape.js';
import type { Transaction } from './transaction.js';
import type { Area, Item, Place } from './types.js';

function toMask(columns: number, rows: number, has: (x: number, y: number) => boolean): Mask {
  const cells = new Uint8Array(columns * rows).map(
    (_, index) => +has(index % columns, (index / columns) | 0),
  );
  return { columns, rows, cells };
}

const masks = new Map<Footprint, Mask>();
const maskOf = ({ shape }: Turn) => cached(masks, shape, () => toMask(shape.columns, shape.rows, shape.has));

/** Finds a place for every piece among a grid's free cells, or none. With `groups`, the result is tidy. */
export function packInto(
  tx: Transaction,
  grid: Grid,
  pieces: readonly (readonly Turn[])[],
  groups?: readonly number[],
  { x: left, y: top, columns, rows }: Area = { ...grid.spec, x: 0, y: 0 },
): Place[] | undefined {
  tx.spend(PACKING_WORK + columns * rows);
  return pack(
    toMask(columns, rows, (x, y) => grid.isFree(left + x, top + y)),
    pieces.map((turns, index) => ({ turns: turns.map(maskOf), group: groups?.[index] })),
    { tidy: !!groups, fill: grid.spec.fill },
  )?.map(({ x, y, turn }, index) => ({ x: left + x, y: top + y, rotation: pieces[index]![turn]!.rotation }));
}

/** A scratch copy of a grid that holds only its locked items, and the items that may move. */
export function withoutLoose(tx: Transaction, grid: Grid): [fixed: Grid, loose: Item[]] {
  tx.spend((grid.spec.columns * grid.spec.rows) >> (grid.spec.shape ? 0 : 5));
  const fixed = new Grid(grid.spec);
  const loose = [];
  for (const item of tx.contents(grid)) {
    if (tx.typeOf(item).locked) fixed.mark(tx.store.shapeOf(item, grid), item.x, item.y, item.id);
    else loose.push(item);
  }
  return [fixed, loose];
}

export function rearrange(tx: Transaction, items: readonly Item[], places: readonly Place[]): void {
  for (const item of items) tx.lift(item);
  items.forEach((item, index) => tx.put(makeItem(item, places[index])));
}

/** Re-packs a grid around one more piece, at `wanted` if given, and returns the place left for it. */
export function makeRoom(
  tx: Transaction,
  grid: Grid,
  turns: readonly Turn[],
  wanted?: Place,
): Place | undefined {
  const [fixed, loose] = withoutLoose(tx, grid);
  const pieces: (readonly Turn[])[] = loose.map((item) => tx.store.turns(item, grid));
  const { shape } = turns[0]!;
  if (!wanted) pieces.push(turns);
  else if (fixed.fits(shape, wanted.x, wanted.y)) fixed.mark(shape, wanted.x, wanted.y, 'wanted');
  else return undefined;
  const places = packInto(tx, fixed, pieces);
  if (places) rearrange(tx, loose, places);
  return places && (wanted ?? places.pop());
}
