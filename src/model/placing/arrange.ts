import { Grid, type Turn } from '../state/grid.js';
import { makeItem } from '../reading/item.js';
import { PACKING_WORK } from '../limits.js';
import { type Mask, pack } from '../packing/pack.js';
import { cached, times } from '../collections.js';
import type { Transaction } from '../state/transaction.js';
import type { Item, Place, ResolvedContainerSpec, Shape } from '../types.js';

const toMask = ({ columns, rows }: ResolvedContainerSpec | Shape, has: Shape['has']): Mask => ({
  columns,
  rows,
  cells: times(columns * rows, (index) => +has(index % columns, (index / columns) | 0)),
});

const masks = new WeakMap<Shape, Mask>();
const maskOf = ({ shape }: Turn) => cached(masks, shape, () => toMask(shape, shape.has));

/** Finds a place for every piece among a grid's free cells, or none. With `groups`, the result is tidy. */
export function packInto(
  tx: Transaction,
  grid: Grid,
  pieces: readonly (readonly Turn[])[],
  groups?: readonly number[],
  ordered?: boolean,
): Place[] | undefined {
  const { spec } = grid;
  tx.spend(PACKING_WORK + spec.columns * spec.rows);
  return pack(
    toMask(spec, (x, y) => grid.isFree(x, y)),
    pieces.map((turns, index) => ({ turns: turns.map(maskOf), group: groups?.[index] })),
    { tidy: !!groups, ordered, fill: spec.fill, allows: spec.pockets && grid.isInOnePocket.bind(grid) },
  )?.map(({ x, y, turn }, index) => ({ x, y, rotation: pieces[index]![turn]!.rotation }));
}

/** A scratch copy of a grid that holds only its locked items, and the items that may move. */
export function separateLocked(tx: Transaction, grid: Grid): [fixed: Grid, loose: Item[]] {
  const fixed = new Grid().reset(grid.spec);
  const loose = [];
  for (const item of tx.contents(grid)) {
    if (tx.typeOf(item).locked) {
      const shape = tx.store.shapeOf(item, grid);
      tx.spendOnCells(shape);
      fixed.mark(shape, item.x, item.y, item.id);
    } else loose.push(item);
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
  const [fixed, loose] = separateLocked(tx, grid);
  const pieces: (readonly Turn[])[] = loose.map((item) => tx.store.turns(item, grid));
  const { shape } = turns[0]!;
  if (!wanted) pieces.push(turns);
  else if (fixed.fits(shape, wanted.x, wanted.y)) fixed.mark(shape, wanted.x, wanted.y, 'wanted');
  else return undefined;
  const places = packInto(tx, fixed, pieces);
  if (places) rearrange(tx, loose, places);
  return places && (wanted ?? places.pop());
}
