import { readCells, readContainerData, readContainerSpec } from '../reading/container-spec.js';
import { readJson } from '../reading/decode.js';
import { compareText, readItem } from '../reading/item.js';
import { MAX_CONTAINERS, MAX_ITEMS, MAX_WORK } from '../limits.js';
import * as read from '../reading/read.js';
import { invalid, limit } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { Transaction } from '../state/transaction.js';
import { readSavedTimers, restoreTimers, saveTimers } from '../time/saving.js';
import type { SavedTimer } from '../time/types.js';
import type { ContainerSpec, Item, ResolvedContainerSpec, Save, SaveOptions } from '../types.js';
import { restore } from '../placing/unplaced.js';
import { chooseSpec, type LoadOptions } from './load-options.js';

const FORMAT = 'game-inventory-kit';
const VERSION = 3;

export type Specs = Readonly<Record<string, ResolvedContainerSpec>>;

export function readSpecs(value: unknown, path: string, readSpec = readContainerSpec): Specs {
  limit(path, Object.keys(read.object(value, path)).length, MAX_CONTAINERS, 'containers');
  return read.recordOf(readSpec, read.id)(value, path);
}

/**
 * Limits the cells that short shapes are padded with, so that a small save cannot take much memory. A store writes
 * its shapes in full, so its own saves always pass.
 */
const readSavedSpecs: read.Reader<Specs> = (value, path) => {
  let filledIn = 0;
  const readSpec: read.Reader<ResolvedContainerSpec> = (given, innerPath) => {
    const spec = readContainerSpec(given, innerPath);
    const written = (given as ContainerSpec).shape?.reduce((sum, row) => sum + row.length, 0);
    if (written) filledIn += spec.columns * spec.rows - written;
    limit(path, filledIn, MAX_WORK, 'cells that their shapes leave out');
    return spec;
  };
  return readSpecs(value, path, readSpec);
};

/** Elsewhere, `data` or `cells` of the wrong form are ignored. In a save of version 3, they mean that it is damaged. */
const checkState = read.recordOf((value, path) => {
  const { data, cells } = read.object(value, path);
  if (data !== undefined) readContainerData(data, `${path}.data`);
  if (cells !== undefined) readCells(cells, `${path}.cells`);
});

const readOptions = read.fields<SaveOptions>({ only: read.listOf(read.id), except: read.listOf(read.id) });

const readFields = read.fields<Omit<Save, 'containers'> & { containers: Specs }>(
  {
    // Capped well below 2^53, where adding 1 would stop having an effect.
    nextId: (value, path) => Math.min(read.positive(value, path), 1e15),
    containers: readSavedSpecs,
    removed: read.listOf(read.id),
    items: read.listOf(readItem),
    unplaced: read.listOf(readItem),
  },
  ['containers', 'items'],
);

export const unplacedItems = (store: Store): Item[] =>
  store.ids('unplaced').map((id) => store.unplaced.get(id)!);

/** The oldest format that can describe a container. */
const versionOfSpec = (spec?: ContainerSpec): number =>
  spec?.cells || spec?.layout === 'list' ? 3 : spec?.pockets ? 2 : 1;

/** The oldest format that holds all of a save, so that as many releases as possible can open it. */
function versionFor(store: Store, containers: readonly string[], items: readonly Item[]): number {
  let version = 1;
  for (const id of containers) {
    const spec = store.containers.get(id)!;
    version = Math.max(version, spec.data ? 3 : versionOfSpec(spec));
  }
  // An older release would ignore the pockets or cells of a bag's type too, and lay items where they may not lie.
  for (const { type, overrides } of items)
    version = Math.max(
      version,
      overrides ? 2 : 1,
      versionOfSpec(store.definitions.get(type)?.type.container),
    );
  return version;
}

function write(store: Store, ids: string[], items: Item[], unplaced: Item[], removed: string[]): Save {
  const containers = ids.map((id) => [id, store.containers.get(id)!] as const);
  const allItems = [...items, ...unplaced];
  const timers = store.timers.size ? saveTimers(store, [...ids, ...allItems.map(({ id }) => id)]) : [];
  return {
    format: FORMAT,
    version: timers.length ? 3 : versionFor(store, ids, allItems),
    nextId: store.nextId,
    containers: read.fromEntries(containers),
    removed,
    items,
    unplaced,
    ...(timers.length && { timers }),
  };
}

/** A save of some top-level containers. Its cost does not depend on the rest of the store. */
export function toPartialSave(store: Store, containers: readonly string[]): Save {
  const ids = [...new Set(containers)].sort();
  for (const id of ids) store.topLevel(id);
  const items = ids.flatMap((id) => store.inside(id));
  const unplaced = store.unplacedIn([...ids, ...items.map(({ id }) => id)]);
  return write(
    store,
    ids,
    items,
    unplaced.sort((a, b) => compareText(a.id, b.id)),
    [],
  );
}

export function toSave(store: Store, declared: Specs, options: unknown = {}): Save {
  const { only, except = [] } = readOptions(options, 'options');
  const excepted = new Set(except);
  const isKept = (id: string) => !excepted.has(id);
  if (only) return toPartialSave(store, only.filter(isKept));
  // A missing container is ignored. The id of a bag is refused, since a bag is saved with its container.
  const left = toPartialSave(
    store,
    except.filter((id) => store.grids.has(id)),
  );
  const leftUnplaced = new Set(left.unplaced);
  const ids = store.ids('containers').filter(isKept);
  return write(
    store,
    ids,
    ids.flatMap((id) => store.inside(id)),
    unplacedItems(store).filter((item) => !leftUnplaced.has(item)),
    Object.keys(declared).filter((id) => !store.containers.has(id)),
  );
}

interface ReadSave extends Pick<Save, 'nextId'> {
  containers: Specs;
  removed: readonly string[];
  items: readonly Item[];
  unplaced: readonly Item[];
  timers: readonly SavedTimer[];
  /** The ids of all its containers and items. */
  ids: ReadonlySet<string>;
}

export function readSave(source: unknown): ReadSave {
  const json = readJson(source, 'The save');
  if (!read.isObject(json) || json.format !== FORMAT) invalid('This', `is not a ${FORMAT} save`);
  const version = read.positive(json.version, 'save.version');
  if (version > VERSION) invalid('The save', `has version ${version}, newer than this kit's ${VERSION}`);
  if (Array.isArray(json.items)) limit('The save', json.items.length, MAX_ITEMS, 'items');
  const { nextId, containers, removed = [], items, unplaced = [] } = readFields(json, 'save');
  if (version >= 3) checkState(json.containers, 'save.containers');
  const ids = new Set<string>();
  for (const id of [...Object.keys(containers), ...[...items, ...unplaced].map((item) => item.id)]) {
    if (ids.has(id)) invalid('The save', `uses the id "${id}" twice`);
    ids.add(id);
  }
  // In a save of an older format, `timers` can only be a field that the game has added for itself.
  const timers = version < 3 ? [] : readSavedTimers(json.timers ?? []);
  return { nextId, containers, removed, items, unplaced, timers, ids };
}

/** Replaces the store's state. Declared containers that the save does not mention stay, empty. */
export function loadSave(tx: Transaction, source: unknown, declared: Specs, options: LoadOptions): void {
  const { store } = tx;
  const { nextId, containers, removed, items, unplaced, timers, ids } = readSave(source);
  const removedIds = new Set(removed);
  const kept = read.entries(declared).filter(([id]) => !ids.has(id) && !removedIds.has(id));
  // Declared containers count too, or the store would write a save that it cannot load.
  limit('The store', kept.length + Object.keys(containers).length, MAX_CONTAINERS, 'containers');
  const declaredById = new Map(read.entries(declared));
  const loaded = read.entries(containers).map(([id, saved]) => {
    const own = declaredById.get(id);
    const specs = own && { saved, declared: own, current: store.containers.get(id) };
    return [id, specs ? chooseSpec(id, specs, options) : saved] as const;
  });
  tx.liftAll(store.all());
  for (const table of ['timers', 'containers', 'unplaced'] as const)
    for (const id of store.ids(table)) tx.set(table, id);
  tx.set('counters', 'id', nextId);
  for (const [id, spec] of [...kept, ...loaded]) tx.set('containers', id, spec);
  for (const item of unplaced) tx.set('unplaced', item.id, item);
  // A migration may have taken an owner out of the save, and its timers go with it.
  restoreTimers(
    tx,
    timers.filter(({ owner }) => ids.has(owner) || store.containers.has(owner)),
    options.elapsed ?? 0,
  );
  restore(tx, items);
}
