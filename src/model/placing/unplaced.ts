import { isWithin } from '../reading/catalog.js';
import { makeItem } from '../reading/item.js';
import { place, type Target } from './placement.js';
import { orRefusal } from '../refusal.js';
import { cached } from '../collections.js';
import type { Transaction } from '../state/transaction.js';
import { copyTimers } from '../time/following.js';
import type { Item } from '../types.js';

/** Places an unplaced item under the current catalog. Units above `maxStack` stay unplaced, as a new item. */
export function placeUnplaced(tx: Transaction, saved: Item, target: Target): void {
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
    copyTimers(tx, saved.id, id);
  }
}

/**
 * Puts unplaced `items` back at their old positions where they still fit. It starts with those in `containers`,
 * and goes on to the contents of each bag that it has placed.
 */
export function placeWhatFits(tx: Transaction, items: Iterable<Item>, containers: Iterable<string>): void {
  const waiting = new Map<string, Item[]>();
  for (const item of items) cached(waiting, item.container, () => []).push(item);
  const queue = new Set(containers);
  for (const container of queue) {
    for (const item of waiting.get(container) ?? []) {
      if (!orRefusal(() => placeUnplaced(tx, item, item))) queue.add(item.id);
    }
  }
}

/** Lays out items from a save or an older catalog. What no longer fits stays unplaced. */
export function restore(tx: Transaction, items: readonly Item[]): void {
  for (const item of items) tx.set('unplaced', item.id, item);
  placeWhatFits(
    tx,
    items,
    items.map((item) => item.container).filter((id) => tx.store.grids.has(id)),
  );
}
