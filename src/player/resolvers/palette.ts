import type { Command, Inventory, Item } from '../../model/index.js';
import { PALETTE } from '../panel-kind.js';
import { coveredItems, destinationFields, onDrop, stacksWith } from './drop.js';
import type { Resolution, Resolver } from './resolver.js';

const copyOf = ({ type, quantity, data, size, overrides }: Item) =>
  ({ op: 'add', type, quantity, data, size, ...(overrides && { overrides }) }) as const;

export const giveBack = onDrop(({ item: { id }, from, part }, { kind }) => {
  if (kind !== PALETTE) return;
  const command: Command = { op: 'remove', id, ...(part && { quantity: part }) };
  return { name: 'move', command: from === PALETTE ? undefined : command };
});

/** Adds as many copies to a stack as it has room for. */
function topUp(inventory: Inventory, copy: Item, target: Item): Resolution {
  const quantity = Math.min(copy.quantity, inventory.typeOf(target).maxStack - target.quantity);
  const add: Command = { ...copyOf(copy), quantity, container: target.container };
  const added = inventory.check(add);
  // `add` is what a palette's rules and servers expect, but it fills the first open stack, not this one.
  const missesTarget = added.ok && added.changes.some(({ after }) => after?.id !== target.id);
  const update: Command = { op: 'update', id: target.id, quantity: target.quantity + (quantity || 1) };
  return { name: 'merge', target, command: !quantity || missesTarget ? update : add };
}

export const placeCopy = onDrop(({ inventory, from }, over) => {
  if (from !== PALETTE) return;
  const { landing } = over;
  const type = inventory.typeOf(landing);
  const stack =
    type.maxStack > 1 && coveredItems(inventory, over).find((other) => stacksWith(inventory, other, landing));
  return stack
    ? topUp(inventory, landing, stack)
    : { name: 'move', command: { ...copyOf(landing), ...destinationFields(over) } };
});

export const sendCopy: Resolver = {
  on: 'transfer',
  resolve: ({ item, from, to }) =>
    to && from === PALETTE ? { name: 'transfer', command: { ...copyOf(item), container: to.id } } : undefined,
};
