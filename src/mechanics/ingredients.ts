// Which stacks a craft spends.
import type { Command, Inventory, Item } from '../model/index.js';
import { contents, holdsUnplaced } from './places.js';

/** Whether a player would rather keep this stack than a plain one of its type. */
export const isSpecial = ({ data, overrides, equipped }: Item): boolean =>
  equipped || !!overrides || Object.keys(data).length > 0;

export const holdsAnything = (inventory: Inventory, id: string): boolean =>
  contents(inventory, id).length > 0 || holdsUnplaced(inventory, id);

/**
 * The stacks of a type in a container and its bags. Socketed items are left out, as they are part of their
 * host.
 */
const stacksIn = (inventory: Inventory, container: string, type: string): Item[] =>
  contents(inventory, container).flatMap((item) => [
    ...(item.type === type ? [item] : []),
    ...(inventory.container(item.id)?.sockets ? [] : stacksIn(inventory, item.id, type)),
  ]);

/** Spends units as `take` does, smallest stack first, but none from a special stack while a plain one is left. */
export function takePlainFirst(
  inventory: Inventory,
  container: string,
  type: string,
  quantity: number,
): Command[] {
  const plain = stacksIn(inventory, container, type)
    .filter(
      (item) => !isSpecial(item) && !inventory.typeOf(item).locked && !holdsAnything(inventory, item.id),
    )
    .sort((a, b) => a.quantity - b.quantity);
  const commands: Command[] = [];
  let left = quantity;
  for (const stack of plain) {
    const units = Math.min(left, stack.quantity);
    if (units) commands.push({ op: 'remove', id: stack.id, quantity: units });
    left -= units;
  }
  return left ? [...commands, { op: 'take', container, type, quantity: left }] : commands;
}
