import { makeItem } from '../reading/item.js';
import { place, inContainer } from '../placing/placement.js';
import { placeUnplaced, placeWhatFits } from '../placing/unplaced.js';
import { MAX_ITEMS } from '../limits.js';
import { limit } from '../refusal.js';
import { isAcceptedAt } from '../state/grid.js';
import type { Size } from '../types.js';

import type { Plan } from './plan.js';

export const move: Plan<'move'> = (tx, { id, container, x, y, rotation, arrange }) => {
  const { store } = tx;
  const unplaced = store.unplaced.get(id);
  const item = unplaced ?? tx.unlocked(tx.item(id));
  const moved = inContainer(item, container);
  if (!unplaced) tx.lift(item);
  if (moved === item) {
    const grid = store.grid(item.container);
    const turn = store.turns(item, grid, rotation)[0]!;
    // Keep the top-left cell, unless the item no longer fits there and may go elsewhere.
    const mayRelocate = (unplaced || arrange) && x === undefined && y === undefined;
    if (!mayRelocate || (grid.fits(turn.shape, item.x, item.y) && isAcceptedAt(turn, item.x, item.y))) {
      x ??= item.x;
      y ??= item.y;
    }
  }
  (unplaced ? placeUnplaced : place)(tx, moved, { x, y, rotation, arrange });
  if (!unplaced) return;
  if (store.grids.has(id)) {
    const contents = store.unplacedIn([id]);
    placeWhatFits(tx, contents, [id]);
    // Afterwards, since `placeWhatFits` takes any refusal to mean that an item does not fit.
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
