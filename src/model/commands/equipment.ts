import { admit } from '../placing/admission.js';
import { separate } from '../placing/arrange.js';
import { updateInPlace, refuseRoom, inContainer, takeUnits } from '../placing/placement.js';
import type { Transaction } from '../state/transaction.js';
import type { Item } from '../types.js';
import { move } from './move.js';
import type { Plan } from './plan.js';
import { swap } from './swap.js';

function usable(tx: Transaction, id: string): Item {
  const item = tx.item(id);
  return item.quantity ? item : tx.refuse('invalid', item, 'is used up');
}

export const use: Plan<'use'> = (tx, { id }) => {
  const item = usable(tx, id);
  const { kind, keepEmpty } = tx.typeOf(item);
  if (kind !== 'consumable') return;
  if (keepEmpty) updateInPlace(tx, item, { quantity: item.quantity - 1 });
  else takeUnits(tx, item, 1);
};

export const equip: Plan<'equip'> = (tx, { id, container }) => {
  const item = usable(tx, id);
  const moved = inContainer(item, container);
  if (moved === item) return updateInPlace(tx, item, { equipped: true });
  const grid = admit(tx, moved);
  if (!grid.spec.equips) tx.refuse('not-accepted', item, 'cannot be equipped there');
  const turns = tx.store.turns(moved, grid);
  const placeAmong = (stays: (other: Item) => boolean) => tx.findPlace(separate(tx, grid, stays)[0], turns);
  // If only locked items are in the way, the swap below refuses with `locked`.
  const place =
    tx.findPlace(grid, turns) ??
    placeAmong((other) => tx.typeOf(other).locked) ??
    (grid.rules && placeAmong(() => false));
  if (!place && !grid.owner(0, 0)) refuseRoom(tx, moved);
  swap(tx, { id, container, x: 0, y: 0, ...place });
};

export const unequip: Plan<'unequip'> = (tx, { id, container }) => {
  const item = tx.item(id);
  const moved = inContainer(item, container);
  if (tx.store.grid(moved.container).spec.equips) tx.refuse('invalid', item, 'needs a container to go to');
  if (moved === item) updateInPlace(tx, item, { equipped: false });
  else move(tx, { id, container });
};
