import { admit, checkAmount } from './admission.js';
import { makeRoom } from './arrange.js';
import { makeItem } from '../reading/item.js';
import { isAcceptedAt } from '../state/grid.js';
import type { Transaction } from '../state/transaction.js';
import type { Item, Place } from '../types.js';

/** Where a command wants an item. Missing fields are chosen automatically. */
export interface Target extends Partial<Place> {
  readonly arrange?: boolean;
}

/** The item as it would be in another container: leaving clears `equipped`. */
export const inContainer = (item: Item, container = item.container): Item =>
  container === item.container ? item : makeItem(item, { container, equipped: false });

/** Puts down a lifted or new item. Returns false, with nothing written, if there is no room. */
export function tryPlace(tx: Transaction, item: Item, target: Target): boolean {
  const { x, y, rotation } = target;
  const grid = admit(tx, item);
  if ((x === undefined) !== (y === undefined)) tx.refuse('invalid', item, 'needs both x and y');
  if (rotation && !tx.typeOf(item).rotatable) tx.refuse('invalid', item, 'cannot be turned');
  checkAmount(tx, item);
  // Only a search for a place has a use for the other turns.
  const turns = tx.store.turns(item, grid, x === undefined ? rotation : (rotation ?? item.rotation));
  const first = turns[0]!;
  const wanted = x === undefined ? undefined : { x, y: y!, rotation: first.rotation };
  if (wanted && first.filter && grid.holds(first.shape, x!, y!) && !isAcceptedAt(first, x!, y!))
    tx.refuse('not-accepted', item, 'does not belong there');
  const place =
    (wanted ? grid.fits(first.shape, wanted.x, wanted.y) && wanted : tx.findPlace(grid, turns)) ||
    (target.arrange && makeRoom(tx, grid, turns, wanted));
  if (place) tx.put(makeItem(item, grid.spec.equips ? { ...place, equipped: true } : place));
  else tx.spendOnCells(first.shape);
  return !!place;
}

export function refuseRoom(tx: Transaction, item: Item, { x, y, rotation }: Target = {}): never {
  if (x === undefined) tx.refuse('no-space', item, 'does not fit');
  const grid = tx.store.grid(item.container);
  const { shape } = tx.store.turns(item, grid, rotation)[0]!;
  if (grid.holds(shape, x, y!)) tx.refuse('occupied', item, 'would overlap another item');
  tx.refuse('out-of-bounds', item, 'would stick out');
}

export function place(tx: Transaction, item: Item, target: Target): void {
  if (!tryPlace(tx, item, target)) refuseRoom(tx, item, target);
}

/** Changes an item where it lies. */
export function updateInPlace(tx: Transaction, item: Item, changed: Partial<Item>): void {
  const next = makeItem(item, changed);
  tx.lift(item);
  checkAmount(tx, next);
  tx.put(next);
}

/** Takes units off a stack, and removes the item when none is left. */
export function takeUnits(tx: Transaction, item: Item, quantity: number): void {
  if (!quantity) tx.refuse('invalid', item, 'needs a quantity from 1');
  if (quantity > item.quantity) tx.refuse('invalid', item, `has only ${item.quantity}`);
  if (quantity < item.quantity) updateInPlace(tx, item, { quantity: item.quantity - quantity });
  else discard(tx, item);
}

/** Removes an item with all that it holds. */
export function discard(tx: Transaction, item: Item): void {
  for (const each of tx.liftAll([item])) {
    if (tx.typeOf(tx.unlocked(each)).container) tx.deleteUnplaced(each.id);
    tx.dropTimers(each.id);
  }
}
