import { closePinned, isPinned, packInto, rearrange, separate } from '../placing/arrange.js';
import type { Grid } from '../state/grid.js';
import { compareText, makeItem, stackKey } from '../reading/item.js';
import { MAX_DEPTH } from '../limits.js';
import { isText } from '../reading/read.js';
import { limit } from '../refusal.js';
import { cached } from '../collections.js';
import type { Transaction } from '../state/transaction.js';
import type { Item } from '../types.js';
import type { Plan } from './plan.js';
import { merge } from './stacks.js';

/** Merges later stacks into earlier ones. It skips stacks that are locked, pinned, empty, or equipped in place. */
function mergeStacks(tx: Transaction, grid: Grid): void {
  const filling = new Map<string, string>();
  const isOpen = (item?: Item) => item && item.quantity < tx.typeOf(item).maxStack;
  for (const item of tx.contents(grid)) {
    if (!isOpen(item) || !item.quantity || tx.typeOf(item).locked || (item.equipped && !grid.spec.equips))
      continue;
    if (isPinned(tx, grid, item)) continue;
    const key = stackKey(item, tx.typeOf(item));
    const into = filling.get(key);
    if (into && isOpen(tx.item(into))) merge(tx, { id: item.id, into });
    if (tx.store.items.get(item.id)) filling.set(key, item.id);
  }
}

/** What an item is sorted by: a number, a text, or nothing if it has no such field. */
function sortValue(tx: Transaction, item: Item, field: string): number | string | undefined {
  const type = tx.typeOf(item);
  const value =
    field === 'quantity'
      ? item.quantity
      : field === 'size'
        ? tx.store.shapeOf(item).area
        : field.startsWith('stats.')
          ? type.stats[field.slice('stats.'.length)]
          : type[field];
  if (isText(value)) return value.toLowerCase();
  return Number.isFinite(value) || value === !!value ? Number(value) : undefined;
}

/** Numbers sort before text. Items without the field come last, in either direction. */
function comparator(tx: Transaction, items: readonly Item[], key: string): (a: Item, b: Item) => number {
  const field = key.replace(/^-/, '');
  const sign = field === key ? 1 : -1;
  tx.spend(items.length);
  const values = new Map(items.map((item) => [item, sortValue(tx, item, field)]));
  return (first, second) => {
    const a = values.get(first);
    const b = values.get(second);
    return compareText(typeof a, typeof b) || sign * (a! < b! ? -1 : +(a! > b!));
  };
}

export const sort: Plan<'sort'> = (tx, { container, by = [] }) => {
  const { store } = tx;
  const grid = store.grid(container);
  limit('command.by', by.length, MAX_DEPTH, 'fields');
  if (!grid.spec.sockets) mergeStacks(tx, grid);
  const [fixed, loose] = separate(tx, grid);
  // A list keeps the order numbers that it has, and hands them out again.
  const listPlaces = grid.order && loose.map(({ y }) => ({ x: 0, y, rotation: 0 as const }));
  const comparators = by.map((key) => comparator(tx, loose, key));
  // Neither the order nor the turns depend on where things lie now, so a second sort changes nothing.
  loose.sort(
    (a, b) =>
      comparators.reduce((order, compare) => order || compare(a, b), 0) ||
      compareText(tx.typeOf(a).kind, tx.typeOf(b).kind) ||
      store.shapeOf(b, grid).area - store.shapeOf(a, grid).area ||
      compareText(a.type, b.type) ||
      b.quantity - a.quantity ||
      compareText(a.id, b.id),
  );
  const groups = new Map<string, number>();
  const places =
    listPlaces ??
    packInto(
      tx,
      closePinned(fixed),
      loose.map((item) => store.turns(makeItem(item, { rotation: 0 }), grid)),
      loose.map((item) => cached(groups, item.type, () => groups.size)),
      by.length > 0,
    );
  if (places) rearrange(tx, loose, places);
};
