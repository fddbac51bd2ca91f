import { useMemo, useSyncExternalStore } from 'react';
import type { Inventory, Item } from '../model/index.js';

/** Counts a store's changes, so that React knows when a cached value is stale. */
interface Feed {
  version: number;
  subscribe(listener: () => void): () => void;
}

const feeds = new WeakMap<Inventory, Feed>();

// A feed lives as long as its store, since a change may land between a render and React's subscription.
function feedOf(inventory: Inventory): Feed {
  const known = feeds.get(inventory);
  if (known) return known;
  if (typeof inventory?.watch !== 'function') throw new TypeError('useInventory needs an Inventory.');
  const listeners = new Set<() => void>();
  const feed: Feed = {
    version: 0,
    subscribe(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
  const advance = (): void => {
    feed.version++;
    for (const listener of listeners) listener();
  };
  inventory.subscribe(advance);
  inventory.watch(advance);
  feeds.set(inventory, feed);
  return feed;
}

const allItems = (inventory: Inventory): unknown => inventory.items();

/** All items of a store. The component renders again when the store changes. */
export function useInventory<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
): readonly Item<T, C, D>[];
/** What `select` reads from a store. The component renders again when that is another value. */
export function useInventory<Store extends Inventory, Value>(
  inventory: Store,
  select: (inventory: Store) => Value,
): Value;
export function useInventory(inventory: Inventory, select = allItems): unknown {
  const feed = feedOf(inventory);
  const read = useMemo(() => {
    let last: { version: number; value: unknown } | undefined;
    return () => {
      if (last?.version !== feed.version) last = { version: feed.version, value: select(inventory) };
      return last.value;
    };
  }, [feed, inventory, select]);
  return useSyncExternalStore(feed.subscribe, read, read);
}
