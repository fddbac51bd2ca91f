import { makeItem } from '../reading/item.js';
import { place, rehome } from '../placing/placement.js';
import { revive, settle } from '../placing/unplaced.js';
import { MAX_ITEMS } from '../limits.js';
import { limit } from '../refusal.js';
import type { Size } from '../types.js';

import type { Plan } from './plan.js';

export const move: Plan<'move'> = (tx, { id, container, x, y, rotation, arrange }) => {
  const { store } = tx;
  const unplaced = store.unplaced.get(id);
  const item = unplaced ?? tx.unlocked(tx.item(id));
  const moved = rehome(item, container);
  if (!unplaced) tx.lift(item);
  if (moved === item) {
    const grid = store.grid(item.container);
    const turn = store.turns(item, grid, rotation)[0]!;
    // It keeps its top-left, unless it is free to look further and has to.
    const mayRoam = (unplaced || arrange) && x === undefined && y === undefined;
    if (!mayRoam || grid.fits(turn.shape, item.x, item.y)) {
      x ??= item.x;
      y ??= item.y;
    }
  }
  (unplaced ? revive : place)(tx, moved, { x, y, rotation, arrange });
  if (!unplaced) return;
  if (store.grids.has(id)) {
    const contents = store.waitingIn([id]);
    settle(tx, contents, [id]);
    // Afterwards, since `settle` takes any refusal to mean that an item does not fit.
    tx.spend(contents.length);
  }
  limit('The store', store.items.size, MAX_ITEMS, 'items');
};

export const resizeItem: Plan<'resize-item'> = (tx, { id, size, x, y }) => {
  const item = tx.unlocked(tx.item(id));
  const resized = makeItem(item, { size: size as Size, x, y });

  tx.lift(item);
  place(tx, resized, resized);
};
