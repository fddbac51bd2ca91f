import { admit, checkAmount, timesMassFits } from '../placing/admission.js';
import { makeItem, stackKey } from '../reading/item.js';
import { MAX_ITEMS, STACK_WORK } from '../limits.js';
import { updateInPlace, refuseRoom, tryPlace } from '../placing/placement.js';
import { warnOnce } from '../reading/near-miss.js';
import { limit } from '../refusal.js';
import type { Transaction } from '../state/transaction.js';
import type { Size } from '../types.js';
import type { Plan } from './plan.js';

/** Refuses if there is no room for one more item. */
export const checkCount = (tx: Transaction): void =>
  limit('The store', tx.store.itemCount + 1, MAX_ITEMS, 'items');

export const add: Plan<'add'> = (tx, command) => {
  const { store } = tx;
  const { id, container, data, overrides, equipped, quantity = 1, partial } = command;
  const { type, mass, lacksMaxStack } = store.definitionOf({ type: command.type, overrides });
  if (lacksMaxStack && quantity > 1)
    warnOnce(
      'maxStack',
      type.id,
      `"${type.id}" does not stack, since its type has no maxStack. Set it to 1 if you mean that.`,
    );
  const size = (command.size as Size | undefined) ?? (type.resizable && type.size);
  // The id stays empty unless the command gives one, so that a refusal does not name an item that never existed.
  const sample = makeItem({
    id: id ? tx.newId(id) : '',
    type: type.id,
    container,
    quantity,
    data,
    size,
    overrides,
    equipped,
  });
  const grid = admit(tx, sample);
  const oneStack = id || !quantity || command.x !== undefined || command.y !== undefined;

  const withinWeight = Math.min(quantity, timesMassFits(store, container, mass));
  if (!partial && oneStack) checkAmount(tx, sample);
  if (!partial && withinWeight < quantity) tx.refuse('too-heavy', sample, 'is too heavy');

  let left = withinWeight;
  // Each free socket takes one unit before any of them takes a second.
  while (grid.spec.sockets && !oneStack && left > 0 && store.itemCount < MAX_ITEMS) {
    if (!tryPlace(tx, makeItem(sample, { id: tx.newId(id), quantity: 1 }), command)) break;
    tx.spend(STACK_WORK);
    left--;
  }
  if (!oneStack && !equipped && grid.openStacks.size) {
    const open = store.list(grid.openStacks.get(stackKey(sample, type)));
    tx.spend(open.length);
    for (const stack of open) {
      const units = Math.min(left, type.maxStack - stack.quantity);
      if (units) updateInPlace(tx, stack, { quantity: stack.quantity + units });
      left -= units;
    }
  }
  // An empty stack, of a type that keeps them, takes a place too.
  let needsPlace = left > 0 || !quantity;
  while (needsPlace && store.itemCount < MAX_ITEMS) {
    const units = Math.min(left, type.maxStack);
    if (!tryPlace(tx, makeItem(sample, { id: tx.newId(id), quantity: units }), command)) break;
    left -= units;
    needsPlace = left > 0 && !oneStack;
    if (needsPlace) tx.spend(STACK_WORK);
  }

  if (partial) {
    tx.leftover = (tx.leftover ?? 0) + quantity - withinWeight + left;
  } else if (needsPlace) {
    checkCount(tx);
    refuseRoom(tx, sample, command);
  }
};
