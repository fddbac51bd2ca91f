import { isWithin } from '../reading/catalog.js';
import { makeItem } from '../reading/item.js';
import { place, type Target } from './placement.js';
import { orRefusal } from '../refusal.js';
import { cached } from '../collections.js';
import type { Transaction } from '../state/transaction.js';
import type { Item } from '../types.js';

/** Brings back an unplaced item under today's catalog. Units beyond one stack stay unplaced, as a new item. */
export function revive(tx: Transaction, saved: Item, target: Target): void {
  const { maxStack, resizable, size } = tx.typeOf(saved);
  const quantity = Math.min(saved.quantity, maxStack);
  place(
    tx,
    makeItem({
      ...saved,
      quantity,
      size: resizable && (saved.size && isWithin(saved.size, resizable) ? saved.size : size),
    }),
    target,
  );
  tx.set('unplaced', saved.id);
  if (quantity < saved.quantity) {
    const id = tx.newId();
    tx.set('unplaced', id, makeItem(saved, { id, quantity: saved.quantity - quantity, equipped: false }));
  }
}

/** Of the unplaced `items`, puts back those of the `containers` that still fit, then their contents. */
export function settle(tx: Transaction, items: Iterable<Item>, containers: Iterable<string>): void {
  const waiting = new Map<string, Item[]>();
  for (const item of items) cached(waiting, item.container, () => []).push(item);
  const queue = new Set(containers);
  for (const container of queue) {
    for (const item of waiting.get(container) ?? []) {
      if (!orRefusal(() => revive(tx, item, item))) queue.add(item.id);
    }
  }
}

/** Lays out items from a save or an older catalog. What no longer fits stays unplaced. */
export function restore(tx: Transaction, items: readonly Item[]): void {
  for (const item of items) tx.set('unplaced', item.id, item);
  settle(
    tx,
    items,
    items.map((item) => item.container).filter((id) => tx.store.grids.has(id)),
  );
}
