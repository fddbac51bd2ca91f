import type { Command, Inventory, Item, Place } from '../model/index.js';
import { contents } from './places.js';

const inKeyOrder = (_: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

type Stackable = Pick<Item, 'type' | 'data' | 'overrides'>;

/** An item's `data`, without the keys in its type's `stackIgnores`. */
export function stackingData(inventory: Inventory, { type, data }: Stackable): Item['data'] {
  const ignored = inventory.type(type)?.stackIgnores;
  if (!Array.isArray(ignored)) return data;
  return Object.fromEntries(Object.entries(data).filter(([key]) => !ignored.includes(key)));
}

/** Stacks with equal keys merge. */
export const stackKey = (inventory: Inventory, item: Stackable): string =>
  JSON.stringify([item.type, stackingData(inventory, item), item.overrides], inKeyOrder);

/**
 * The commands that move exactly `quantity` units, or fail. `merge` and `transfer` alone would move only what
 * fits, and a trade must not charge for more than arrives. With a `target`, only that stack is topped up.
 * With only a position, no stack is.
 */
export function deliver(
  inventory: Inventory,
  item: Item,
  quantity: number,
  container: string,
  { x, y, rotation, target }: Partial<Place> & { target?: Item } = {},
): Command[] {
  const { id } = item;
  const { maxStack } = inventory.type(item.type)!;
  const commands: Command[] = [];
  const key = stackKey(inventory, item);
  let left = quantity;
  for (const stack of contents(inventory, container)) {
    const units = Math.min(left, maxStack - stack.quantity);
    if (!units || (x !== undefined && stack !== target) || stackKey(inventory, stack) !== key) continue;
    commands.push({ op: 'merge', id, into: stack.id, quantity: units });
    left -= units;
  }
  const where = commands.length ? { container } : { container, x, y, rotation };
  // An empty stack of a `keepEmpty` type is moved too.
  if (left || !quantity)
    commands.push(
      quantity < item.quantity ? { op: 'split', id, quantity: left, ...where } : { op: 'move', id, ...where },
    );
  return commands;
}
