import type { Command, Container, Inventory, Item } from '../../model/index.js';
import type { Resolver } from './resolver.js';

/** Tops up the stacks that a container has, and moves what is left to a free place in it. */
function mergesAndMove(inventory: Inventory, item: Item, container: Container): Command {
  const { id, type } = item;
  const maxStack = inventory.type(type)?.maxStack ?? 1;
  const commands: Command[] = [];
  let left = item.quantity;
  for (const stack of container.items) {
    if (left <= 0 || stack.type !== type || stack.quantity >= maxStack) continue;
    const merge: Command = { op: 'merge', id, into: stack.id };
    if (!inventory.check(merge).ok) continue;
    commands.push(merge);
    left -= maxStack - stack.quantity;
  }
  const move: Command = { op: 'move', id, container: container.id };
  if (!commands.length) return move;
  const withRest: Command = { op: 'batch', commands: [...commands, move] };
  return left > 0 && inventory.check(withRest).ok ? withRest : { op: 'batch', commands };
}

function unitsLeftBehind(inventory: Inventory, item: Item, command: Command): number {
  const result = inventory.check(command);
  const change = result.ok && result.changes.find(({ before }) => before?.id === item.id);
  if (!change) return item.quantity;
  return change.after?.container === item.container ? change.after.quantity : 0;
}

/**
 * Sends as much as the model's `transfer` would. Where `merge` and `move` do as well, they are given in its
 * place: their refusals name a reason, and rules and servers written for 0.1.0 know no `transfer`.
 */
export function sendCommand(inventory: Inventory, item: Item, container: Container): Command {
  const plain = mergesAndMove(inventory, item, container);
  const left = unitsLeftBehind(inventory, item, plain);
  const transfer: Command = { op: 'transfer', id: item.id, container: container.id };
  return left && unitsLeftBehind(inventory, item, transfer) < left ? transfer : plain;
}

export const send: Resolver = {
  on: 'transfer',
  resolve: ({ inventory, item, from, to }) =>
    to && from.isStorage ? { name: 'transfer', command: sendCommand(inventory, item, to) } : undefined,
};
