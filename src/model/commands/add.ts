import { admit, loadsLeft, refuseWeight } from '../admission.js';
import { clampSize, sameSize } from '../catalog.js';
import { makeItem, stackKey } from '../item.js';
import { MAX_ITEMS } from '../limits.js';
import { amend, place, refuseRoom, tryPlace } from '../placement.js';
import type { Transaction } from '../transaction.js';
import type { Item, Size } from '../types.js';
import type { Plan } from './plan.js';

export function checkSize(tx: Transaction, item: Item): void {
  const { resizable } = tx.typeOf(item);
  if (item.size && !(resizable && sameSize(item.size, clampSize(item.size, resizable))))
    tx.refuse('invalid', item, 'cannot have that size');
}

const isCrowded = ({ store }: Transaction) => store.items.size + store.unplaced.size >= MAX_ITEMS;

export function checkCount(tx: Transaction, item: Item): void {
  if (isCrowded(tx)) tx.refuse('invalid', item, `would pass the limit of ${MAX_ITEMS} items`);
}

export const add: Plan<'add'> = (tx, command) => {
  const { store } = tx;
  const { id, container, data, quantity = 1, partial } = command;
  const { type, mass } = store.definition(command.type);
  const size = (command.size as Size | undefined) ?? (type.resizable && type.size);
  store.grid(container);
  // Until it has an id of its own, a refusal has no item to point at.
  const sample = makeItem({ id: id ? tx.newId(id) : '', type: type.id, container, quantity, data, size });
  const grid = admit(tx, sample);
  const oneStack = id || !quantity || command.x !== undefined || command.y !== undefined;
  checkSize(tx, sample);

  const bearable = Math.min(quantity, loadsLeft(store, container, mass));
  if (!partial && bearable < quantity) refuseWeight(tx, sample);
  if (!partial && oneStack && quantity > type.maxStack)
    tx.refuse('stack-full', sample, `stacks only to ${type.maxStack}`);

  let left = bearable;
  if (!oneStack && grid.openStacks.size) {
    const open = store.list(grid.openStacks.get(stackKey(sample)));
    tx.spend(open.length);
    for (const stack of open) {
      const units = Math.min(left, type.maxStack - stack.quantity);
      if (units) amend(tx, stack, { quantity: stack.quantity + units });
      left -= units;
    }
  }
  if (!quantity) {
    checkCount(tx, sample);
    place(tx, makeItem(sample, { id: id ?? tx.newId() }), command);
  }
  while (left && !isCrowded(tx)) {
    const units = Math.min(left, type.maxStack);
    if (!tryPlace(tx, makeItem(sample, { id: id ?? tx.newId(), quantity: units }), command)) break;
    left -= units;
    if (oneStack) break;
  }

  if (partial) {
    tx.leftover = (tx.leftover ?? 0) + quantity - bearable + left;
  } else if (left) {
    checkCount(tx, sample);
    refuseRoom(tx, sample, command);
  }
};
