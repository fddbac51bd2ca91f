import type { CellFilter } from '../state/cell-rules.js';
import { Grid, isAcceptedAt, type Turn } from '../state/grid.js';
import { rectangleTurns } from '../state/shape.js';
import { makeItem } from '../reading/item.js';
import { PACKING_WORK } from '../limits.js';
import { type Mask, pack } from '../packing/pack.js';
import { cached, times } from '../collections.js';
import type { Transaction } from '../state/transaction.js';
import type { CellSpec, Item, Place, ResolvedContainerSpec, Shape } from '../types.js';

const toMask = ({ columns, rows }: ResolvedContainerSpec | Shape, has: Shape['has']): Mask => ({
  columns,
  rows,
  cells: times(columns * rows, (index) => +has(index % columns, (index / columns) | 0)),
});

const masks = new WeakMap<Shape, Mask>();
const maskOf = ({ shape }: Turn) => cached(masks, shape, () => toMask(shape, shape.has));

type Pieces = readonly (readonly Turn[])[];

function runPacker(
  tx: Transaction,
  grid: Grid,
  pieces: Pieces,
  groups?: readonly number[],
  ordered?: boolean,
): Place[] | undefined {
  const { spec } = grid;
  tx.spend(PACKING_WORK + spec.columns * spec.rows);
  // One mask for each filter and shape, since the packer treats pieces with the same masks as interchangeable.
  const filtered = new Map<CellFilter, Map<Shape, Mask>>();
  const maskFor = (turn: Turn): Mask =>
    turn.filter && grid.rules!.restricted.length
      ? cached(
          cached(filtered, turn.filter, () => new Map()),
          turn.shape,
          () => ({ ...maskOf(turn), mayLieAt: (x: number, y: number) => isAcceptedAt(turn, x, y) }),
        )
      : maskOf(turn);
  return pack(
    toMask(spec, (x, y) => grid.isFree(x, y)),
    pieces.map((turns, index) => ({ turns: turns.map(maskFor), group: groups?.[index] })),
    { tidy: !!groups, ordered, fill: spec.fill, allows: spec.pockets && grid.isInOnePocket.bind(grid) },
  )?.map(({ x, y, turn }, index) => ({ x, y, rotation: pieces[index]![turn]!.rotation }));
}

/**
 * Finds a place for every piece among a grid's free cells, or none. With `groups`, the result is tidy. Pieces go to
 * the cells that are reserved for them, unless that leaves no room for the others.
 */
export function packInto(
  tx: Transaction,
  grid: Grid,
  pieces: Pieces,
  groups?: readonly number[],
  ordered?: boolean,
): Place[] | undefined {
  const { rules } = grid;
  // One-cell items need no free space in one piece, which the packer would get by skipping cells before a pinned one.
  if (rules) ordered ||= pieces.every((turns) => turns[0]!.shape.area === 1);
  if (rules?.restricted.length) {
    const scratch = grid.copy();
    const reserved = pieces.map((turns) => {
      const place = scratch.findReserved(turns);
      const turn = place && turns.find(({ rotation }) => rotation === place.rotation);
      if (turn) scratch.mark(turn.shape, place.x, place.y, 'reserved');
      tx.spend(Math.floor(scratch.searchWork));
      scratch.searchWork %= 1;
      return place;
    });
    closeCells(scratch, rules.restricted);
    const isLeft = (_: unknown, index: number) => !reserved[index];
    const others = runPacker(tx, scratch, pieces.filter(isLeft), groups?.filter(isLeft), ordered)?.reverse();
    if (others) return reserved.map((place) => place ?? others.pop()!);
  }
  return runPacker(tx, grid, pieces, groups, ordered);
}

/** Whether an item covers a pinned cell. */
export const isPinned = (tx: Transaction, grid: Grid, item: Item): boolean =>
  !!grid.rules?.pins(tx.store.shapeOf(item, grid), item.x, item.y);

/** A scratch copy of a grid that holds only the items that must stay, and the items that may move. */
export function separate(
  tx: Transaction,
  grid: Grid,
  stays = (item: Item) => tx.typeOf(item).locked || isPinned(tx, grid, item),
): [fixed: Grid, loose: Item[]] {
  const fixed = new Grid().reset(grid.spec);
  const loose = [];
  tx.spend(grid.spec.cells?.length ?? 0);
  for (const item of tx.contents(grid)) {
    if (stays(item)) {
      const shape = tx.store.shapeOf(item, grid);
      tx.spendOnCells(shape);
      fixed.mark(shape, item.x, item.y, item.id);
    } else loose.push(item);
  }
  return [fixed, loose];
}

/** Takes those of the cells that are free in a scratch grid, so that nothing is packed into them. */
function closeCells(scratch: Grid, cells: readonly CellSpec[] = []): Grid {
  for (const { x, y } of cells)
    if (scratch.isFree(x, y)) scratch.mark(rectangleTurns([1, 1])[0]!, x, y, 'closed');
  return scratch;
}

export const closePinned = (scratch: Grid): Grid => closeCells(scratch, scratch.rules?.pinned);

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
  if (grid.order) return undefined;
  const [fixed, loose] = separate(tx, grid);
  const pieces: (readonly Turn[])[] = loose.map((item) => tx.store.turns(item, grid));
  const { shape } = turns[0]!;
  if (!wanted) pieces.push(turns);
  else if (fixed.fits(shape, wanted.x, wanted.y)) fixed.mark(shape, wanted.x, wanted.y, 'wanted');
  else return undefined;
  const places = packInto(tx, closePinned(fixed), pieces);
  if (places) rearrange(tx, loose, places);
  return places && (wanted ?? places.pop());
}
