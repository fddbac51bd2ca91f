import { makeItem, same, stackKey } from '../reading/item.js';
import { updateInPlace, discard, place, inContainer, takeUnits } from '../placing/placement.js';
import { copyTimers, mergeTimers } from '../time/following.js';
import { checkCount } from './add.js';
import type { Plan } from './plan.js';

export const split: Plan<'split'> = (tx, { id, quantity, newId, container, x, y, rotation }) => {
  const item = tx.unlocked(tx.item(id));
  if (quantity === item.quantity) tx.refuse('invalid', item, 'needs a smaller quantity');
  checkCount(tx);
  takeUnits(tx, item, quantity);
  const part = makeItem(inContainer(item, container), { id: tx.newId(newId), quantity, equipped: false });
  place(tx, part, { x, y, rotation });
  copyTimers(tx, id, part.id);
};

export const merge: Plan<'merge'> = (tx, { id, into, quantity }) => {
  const item = tx.unlocked(tx.item(id));
  const target = tx.item(into);
  if (item === target) return;
  if (stackKey(item, tx.typeOf(item)) !== stackKey(target, tx.typeOf(target)))
    tx.refuse('not-accepted', item, 'does not stack with that');
  const { maxStack, container } = tx.typeOf(item);
  const room = container ? 0 : maxStack - target.quantity;
  if (!room) tx.refuse('stack-full', target, `stacks only to ${maxStack}`);
  const units = Math.min(quantity ?? room, room, item.quantity);
  mergeTimers(tx, id, target, units);
  takeUnits(tx, item, units);
  updateInPlace(tx, target, { quantity: target.quantity + units });
};

export const remove: Plan<'remove'> = (tx, { id, quantity }) => {
  if (quantity !== undefined) takeUnits(tx, tx.unlocked(tx.item(id)), quantity);
  else if (tx.store.unplaced.has(id)) tx.deleteUnplaced(id);
  else discard(tx, tx.item(id));
};

export const update: Plan<'update'> = (tx, { id, data, quantity, overrides }) => {
  const item = tx.item(id);
  if (data && !overrides && quantity === undefined) return tx.setData(item, data);
  if (!overrides) return updateInPlace(tx, item, { data, quantity });
  const { type } = tx.store.definitionOf({ type: item.type, overrides });
  const size = type.resizable && (item.size ?? type.size);
  const next = makeItem({ ...item, size }, { data, quantity, overrides });
  if (!same(tx.store.shapeOf(next).picture, tx.store.shapeOf(item).picture)) tx.unlocked(item);
  tx.lift(item);
  place(tx, next, next);
};
