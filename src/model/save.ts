import { readContainerSpec } from './container-spec.js';
import { readJson } from './decode.js';
import { compareText, readItem } from './item.js';
import { MAX_ITEMS } from './limits.js';
import * as read from './read.js';
import { invalid } from './refusal.js';
import type { Store } from './store.js';
import type { Transaction } from './transaction.js';
import type { Item, ResolvedContainerSpec, Save } from './types.js';
import { restore } from './unplaced.js';

const FORMAT = 'game-inventory-kit';
const VERSION = 1;

export type Specs = Readonly<Record<string, ResolvedContainerSpec>>;

export const readSpecs: read.Reader<Specs> = (value, path) => {
  for (const id of Object.keys(read.object(value, path))) read.id(id, `An id in ${path}`);
  return read.recordOf(readContainerSpec)(value, path);
};

const readFields = read.fields<Omit<Save, 'containers'> & { containers: Specs }>(
  {
    // Far enough below 2^53 that counting on from it never stalls.
    nextId: (value, path) => Math.min(read.positive(value, path), 1e15),
    containers: readSpecs,
    removed: read.listOf(read.id),
    items: read.listOf(readItem),
    // A smaller maxStack can leave a remainder for every item.
    unplaced: read.listOf(readItem, 10 * MAX_ITEMS),
  },
  ['containers', 'items'],
);

// Every listing has an order that follows from the state alone, so equal stores read the same.
export const containerIds = (store: Store): string[] => [...store.containers.keys()].sort();

export const unplacedItems = (store: Store): Item[] =>
  [...store.unplaced.values()].sort((a, b) => compareText(a.id, b.id));

export function allItems(store: Store): Item[] {
  const inside = (id: string): Item[] =>
    store
      .list(store.grids.get(id)?.ids)
      .flatMap((item) => (store.grids.has(item.id) ? [item, ...inside(item.id)] : item));
  return containerIds(store).flatMap(inside);
}

export function toSave(store: Store, declared: Specs): Save {
  const removed = Object.keys(declared).filter((id) => !store.containers.has(id));
  return {
    format: FORMAT,
    version: VERSION,
    nextId: store.counters.get('id') ?? 1,
    containers: Object.fromEntries(containerIds(store).map((id) => [id, store.containers.get(id)!])),
    ...(removed.length > 0 && { removed: removed.sort() }),
    items: allItems(store),
    unplaced: unplacedItems(store),
  };
}

/** Replaces the store's state. Declared containers that the save has never heard of stay. */
export function loadSave(tx: Transaction, source: unknown, declared: Specs): void {
  const { store } = tx;
  const json = readJson(source, 'The save');
  if (!read.isObject(json) || json.format !== FORMAT) invalid('This', `is not a ${FORMAT} save`);
  const version = read.positive(json.version, 'save.version');
  if (version > VERSION) invalid('The save', `has version ${version}, newer than this kit's ${VERSION}`);
  const { nextId, containers, removed = [], items, unplaced = [] } = readFields(json, 'save');
  const ids = new Set<string>();
  for (const id of [...Object.keys(containers), ...[...items, ...unplaced].map((item) => item.id)]) {
    if (ids.has(id)) invalid('The save', `uses the id "${id}" twice`);
    ids.add(id);
  }

  for (const item of allItems(store).reverse()) tx.lift(item);
  for (const table of ['containers', 'unplaced'] as const)
    for (const id of store[table].keys()) tx.set(table, id);
  tx.set('counters', 'id', nextId);
  const kept = Object.entries(declared).filter(([id]) => !ids.has(id) && !removed.includes(id));
  for (const [id, spec] of [...kept, ...Object.entries(containers)]) {
    tx.spend((spec.columns * spec.rows) >> 5);
    tx.set('containers', id, spec);
  }
  for (const item of unplaced) tx.set('unplaced', item.id, item);
  restore(tx, items);
}
