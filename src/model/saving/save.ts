import { readContainerSpec } from '../reading/container-spec.js';
import { readJson } from '../reading/decode.js';
import { readItem } from '../reading/item.js';
import { MAX_ITEMS } from '../limits.js';
import * as read from '../reading/read.js';
import { invalid, limit } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { Transaction } from '../state/transaction.js';
import type { Item, ResolvedContainerSpec, Save } from '../types.js';
import { restore } from '../placing/unplaced.js';

const FORMAT = 'game-inventory-kit';
const VERSION = 2;

export type Specs = Readonly<Record<string, ResolvedContainerSpec>>;

export const readSpecs = read.recordOf(readContainerSpec, read.id);

const readFields = read.fields<Omit<Save, 'containers'> & { containers: Specs }>(
  {
    // Far enough below 2^53 that counting on from it never stalls.
    nextId: (value, path) => Math.min(read.positive(value, path), 1e15),
    containers: readSpecs,
    removed: read.listOf(read.id),
    items: read.listOf(readItem),
    unplaced: read.listOf(readItem),
  },
  ['containers', 'items'],
);

export const unplacedItems = (store: Store): Item[] =>
  store.ids('unplaced').map((id) => store.unplaced.get(id)!);

export function toSave(store: Store, declared: Specs): Save {
  const items = store.all();
  const unplaced = unplacedItems(store);
  const containers = store.ids('containers').map((id) => [id, store.containers.get(id)!] as const);
  // An older release would ignore the pockets of a bag's type too, and lay items across their walls.
  const needsVersion2 =
    containers.some(([, spec]) => spec.pockets) ||
    [...items, ...unplaced].some(
      (item) => item.overrides || store.definitions.get(item.type)?.type.container?.pockets,
    );
  return {
    format: FORMAT,
    version: needsVersion2 ? 2 : 1,
    nextId: store.counters.get('id') ?? 1,
    containers: read.fromEntries(containers),
    removed: Object.keys(declared).filter((id) => !store.containers.has(id)),
    items,
    unplaced,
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
  limit('The save', items.length, MAX_ITEMS, 'items');
  const ids = new Set<string>();
  for (const id of [...Object.keys(containers), ...[...items, ...unplaced].map((item) => item.id)]) {
    if (ids.has(id)) invalid('The save', `uses the id "${id}" twice`);
    ids.add(id);
  }

  tx.liftAll(store.all());
  for (const table of ['containers', 'unplaced'] as const)
    for (const id of store.ids(table)) tx.set(table, id);
  tx.set('counters', 'id', nextId);
  const kept = read.entries(declared).filter(([id]) => !ids.has(id) && !removed.includes(id));
  for (const [id, spec] of [...kept, ...read.entries(containers)]) tx.set('containers', id, spec);
  for (const item of unplaced) tx.set('unplaced', item.id, item);
  restore(tx, items);
}
