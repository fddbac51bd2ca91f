import { accepts } from './placing/admission.js';
import { add } from './commands/add.js';
import { CONTAINER_FIELDS } from './reading/container-spec.js';
import type { Grid } from './state/grid.js';
import { NOTHING, ROTATIONS } from './reading/read.js';
import { orRefusal } from './refusal.js';
import type { Store } from './state/store.js';
import { Transaction } from './state/transaction.js';
import type { Container, ResolvedContainerSpec, Rotation } from './types.js';
import { toWeight } from './state/weight.js';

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
    findPlace: (type) => grid().find(turns(type)),
    findPlaces: (type, rotation = 0) =>
      turns(type, rotation).flatMap((turn) => grid().places(turn, Infinity)),
    spaceFor(type) {
      const tx = new Transaction(store);
      const quantity = Number.MAX_SAFE_INTEGER;
      orRefusal(() => add(tx, { type, container: id, quantity, partial: true }));
      tx.rollBack();
      return quantity - (tx.leftover ?? quantity);
    },
  };
  for (const key in CONTAINER_FIELDS) {
    Object.defineProperty(view, key, {
      enumerable: true,
      get: () => grid().spec[key as keyof ResolvedContainerSpec],
    });
  }
  return view as Container;
}
