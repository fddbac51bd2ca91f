import { accepts, admit, timesMassFits } from './placing/admission.js';
import { add } from './commands/add.js';
import { MAX_ITEMS } from './limits.js';
import { CONTAINER_FIELDS } from './reading/container-spec.js';
import { makeItem, stackKey } from './reading/item.js';
import type { Grid } from './state/grid.js';
import { entries, fromEntries, NO_DATA, NOTHING, ROTATIONS } from './reading/read.js';
import { orRefusal } from './refusal.js';
import type { Store } from './state/store.js';
import { Transaction } from './state/transaction.js';
import type { Container, ResolvedContainerSpec, Rotation } from './types.js';
import { toWeight } from './state/weight.js';

/** `spaceFor` in a list. A trial `add` would make a stack for every item that the store still has room for. */
function spaceInList(store: Store, id: string, name: string): number {
  const grid = store.grid(id);
  const { type, mass } = store.definition(name);
  const open = store.list(grid.openStacks.get(stackKey(makeItem({ type: name }), type)));
  const room = open.reduce(
    (sum, stack) => sum + type.maxStack - stack.quantity,
    Math.max(MAX_ITEMS - store.itemCount, 0) * type.maxStack,
  );
  return Math.min(room, timesMassFits(store, id, mass), Number.MAX_SAFE_INTEGER);
}

/** Adds the numeric stats of a grid's items, and of what is set in their sockets, to `totals`. */
function addStats(store: Store, grid: Grid, totals: Map<string, number>): void {
  for (const item of store.listing(grid)) {
    for (const [name, value] of entries(store.definitionOf(item).type.stats)) {
      // Rounded, so that 0.1 + 0.2 reads as 0.3.
      if (typeof value === 'number') totals.set(name, +((totals.get(name) ?? 0) + value).toFixed(9));
    }
    const bag = store.grids.get(item.id);
    if (bag?.spec.sockets) addStats(store, bag, totals);
  }
}

/**
 * Creates the live, read-only view of a container. It looks the id up on each read, and is empty once the
 * container is gone.
 */
export function createView(store: Store, id: string, last: Grid): Container {
  const grid = () => (last = store.grids.get(id) ?? last);
  const exists = () => store.grids.has(id);
  const turns = (name: string, rotation?: Rotation) => {
    const type = store.definitions.get(name)?.type;
    const turnable = !rotation || (type?.rotatable && ROTATIONS.includes(rotation));
    return exists() && type && turnable && accepts(grid(), type)
      ? store.turns({ type: name }, grid(), rotation)
      : [];
  };

  const view: Omit<Container, keyof ResolvedContainerSpec> = {
    id,
    get items() {
      return exists() ? store.listing(grid()) : NOTHING;
    },
    get weight() {
      return exists() ? toWeight(grid().mass) : 0;
    },
    usable: (x, y) => grid().usable(x, y),
    itemAt: (x, y) => store.items.get(grid().owner(x, y) ?? ''),
    itemsIn(area) {
      const { columns, rows } = grid().spec;
      if (grid().order) {
        const hasColumn = area.x <= 0 && area.x + area.columns > 0;
        return view.items.filter(({ y }) => hasColumn && y >= area.y && y < area.y + area.rows);
      }
      const ids = new Set<string>();
      for (let y = Math.max(area.y, 0); y < Math.min(area.y + area.rows, rows); y++) {
        for (let x = Math.max(area.x, 0); x < Math.min(area.x + area.columns, columns); x++) {
          const owner = grid().owner(x, y);
          if (owner) ids.add(owner);
        }
      }
      return store.list(ids);
    },
    count: (type) =>
      (exists() ? store.stock(grid(), type) : []).reduce((sum, item) => sum + item.quantity, 0),
    statTotals() {
      const totals = new Map<string, number>();
      if (exists()) addStats(store, grid(), totals);
      return fromEntries(totals);
    },
    findPlace: (type) => grid().find(turns(type)),
    findPlaces: (type, rotation = 0) =>
      turns(type, rotation).flatMap((turn) => grid().places(turn, Infinity)),
    spaceFor(type) {
      if (grid().order) {
        const admitted = orRefusal(() => admit(new Transaction(store), makeItem({ type, container: id })));
        return admitted === grid() ? spaceInList(store, id, type) : 0;
      }
      const tx = new Transaction(store);
      const quantity = Number.MAX_SAFE_INTEGER;
      orRefusal(() => add(tx, { type, container: id, quantity, partial: true }));
      tx.rollBack();
      return quantity - (tx.leftover ?? quantity);
    },
  };
  const derived: Record<string, () => unknown> = {
    data: () => grid().spec.data ?? NO_DATA,
    cells: () => grid().spec.cells ?? NOTHING,
    rows: () => grid().order?.end || grid().spec.rows,
  };
  for (const key in CONTAINER_FIELDS) {
    Object.defineProperty(view, key, {
      enumerable: true,
      get: derived[key] ?? (() => grid().spec[key as keyof ResolvedContainerSpec]),
    });
  }
  return view as Container;
}
