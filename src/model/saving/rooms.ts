import { MAX_CONTAINERS, MAX_ITEMS } from '../limits.js';
import { placeWhatFits } from '../placing/unplaced.js';
import { makeItem } from '../reading/item.js';
import * as read from '../reading/read.js';
import { invalid, limit } from '../refusal.js';
import type { Transaction } from '../state/transaction.js';
import { copyTimers } from '../time/following.js';
import { restoreTimers } from '../time/saving.js';
import { rowIdOf } from '../time/timer-table.js';
import type { Item, Save } from '../types.js';
import { readSave, toPartialSave } from './save.js';

/** Removes top-level containers with all that they hold, and returns their save. */
export function detach(tx: Transaction, containers: unknown): Save {
  const save = toPartialSave(tx.store, read.listOf(read.id)(containers, 'containers'));
  for (const timer of save.timers ?? []) tx.set('timers', rowIdOf(timer));
  for (const item of [...save.items].reverse()) tx.lift(item);
  for (const { id } of save.unplaced!) tx.set('unplaced', id);
  for (const id in save.containers) tx.set('containers', id);
  return save;
}

const renamer = (names: ReadonlyMap<string, string>) => (item: Item) =>
  makeItem(item, { id: names.get(item.id), container: names.get(item.container) });

/** Gives an item of the store, placed or not, another id. What it holds stays in it. */
function renameExisting(tx: Transaction, id: string, newId: string): void {
  const { store } = tx;
  const rename = renamer(new Map([[id, newId]]));
  const placed = store.items.get(id);
  copyTimers(tx, id, newId);
  tx.dropTimers(id);
  for (const item of tx.liftAll(placed ? [placed] : [])) tx.put(rename(item));
  for (const other of [id, ...(store.unplacedByContainer.get(id) ?? [])]) {
    const item = store.unplaced.get(other);
    if (!item) continue;
    const renamed = rename(item);
    tx.set('unplaced', other);
    tx.set('unplaced', renamed.id, renamed);
  }
}

/** Adds a save to the store. Returns the new id of each item that had to give up its own. */
export function attach(tx: Transaction, source: unknown, elapsed: number): Readonly<Record<string, string>> {
  const { store } = tx;
  const { nextId = 1, containers, items, unplaced, timers, ids } = readSave(source);
  const containerIds = Object.keys(containers);
  for (const id of containerIds)
    if (store.containers.has(id)) invalid(`The container "${id}"`, 'is here already');
  limit('The store', store.containers.size + containerIds.length, MAX_CONTAINERS, 'containers');
  limit('The store', store.itemCount + items.length + unplaced.length, MAX_ITEMS, 'items');

  if (nextId > store.nextId) tx.set('counters', 'id', nextId);
  const names = new Map<string, string>();
  for (const id of ids) {
    let newId = id;
    while (store.hasId(id) && ids.has(newId)) newId = tx.newId();
    if (newId !== id) names.set(id, newId);
  }
  const renamed = read.freeze(read.fromEntries(names));
  // A game refers to containers by id, so when a container clashes with an existing item, the item is renamed.
  for (const id of containerIds) {
    if (names.has(id)) renameExisting(tx, id, names.get(id)!);
    names.delete(id);
    tx.set('containers', id, containers[id]);
  }
  const arrivals = items.map(renamer(names));
  for (const item of [...arrivals, ...unplaced.map(renamer(names))]) tx.set('unplaced', item.id, item);
  restoreTimers(
    tx,
    timers.filter(({ owner }) => ids.has(owner)),
    elapsed,
    names,
  );
  // Place items only in the save's own containers, so that a save cannot add to another player's.
  placeWhatFits(tx, arrivals, containerIds);
  return renamed;
}
