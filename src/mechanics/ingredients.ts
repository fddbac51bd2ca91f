// Which stacks a craft may spend, and in what order.
import type { Command, Inventory, Item } from '../model/index.js';
import { contents, holdsUnplaced } from './places.js';

/** Whether a name is this type's id, or `#` and its kind or one of its tags. A type with that very id wins. */
export function isNamedBy(inventory: Inventory, name: string, type: string): boolean {
  if (name[0] !== '#' || inventory.type(name)) return name === type;
  const { kind, tags } = inventory.type(type)!;
  return kind === name.slice(1) || tags.includes(name.slice(1));
}

/** Whether a player would rather keep this stack than a plain one of its type. */
export const isSpecial = ({ data, overrides, equipped }: Item): boolean =>
  equipped || !!overrides || Object.keys(data).length > 0;

export const holdsAnything = (inventory: Inventory, id: string): boolean =>
  contents(inventory, id).length > 0 || holdsUnplaced(inventory, id);

export const isSpendable = (inventory: Inventory, item: Item): boolean =>
  !inventory.typeOf(item).locked && !holdsAnything(inventory, item.id);

/** The stacks in a container and its bags. Socketed items are left out, as they are part of their host. */
export const stacksIn = (inventory: Inventory, container: string): Item[] =>
  contents(inventory, container).flatMap((item) =>
    inventory.container(item.id)?.sockets ? item : [item, ...stacksIn(inventory, item.id)],
  );

/** The order of spending. A stack that is equipped or has overrides is dearer than one that only has `data`. */
const dearness = (item: Item): number => +item.equipped + +!!item.overrides;

/** A container's stacks in the order in which they are spent: plain before special, and then smallest first. */
export const stockOf = (inventory: Inventory, container: string): Item[] =>
  stacksIn(inventory, container).sort(
    (a, b) => +isSpecial(a) - +isSpecial(b) || a.quantity - b.quantity || dearness(a) - dearness(b),
  );

export const removals = (spent: ReadonlyMap<Item, number>): Command[] =>
  Array.from(spent, ([{ id }, quantity]) => ({ op: 'remove', id, quantity }));
