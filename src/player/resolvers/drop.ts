import type { Command, Inventory, Item, Place } from '../../model/index.js';
import { stackKey } from '../../model/reading/item.js';
import { isSamePoint } from '../points.js';
import type { Resolution, Resolver, DropTarget, GestureContext } from './resolver.js';

export const onDrop = (
  resolve: (context: GestureContext, over: DropTarget) => Resolution | undefined,
): Resolver => ({
  on: 'drop',
  resolve: (context) => context.over && resolve(context, context.over),
});

export const placeOf = ({ container, x, y, rotation }: Item) => ({ container, x, y, rotation });

export const stacksWith = (inventory: Inventory, a: Item, b: Item): boolean =>
  stackKey(a, inventory.typeOf(a)) === stackKey(b, inventory.typeOf(b));

/** The fields that send a command to where an item is held. */
export const destinationFields = ({ cell, landing }: DropTarget): Partial<Place> & { container: string } =>
  cell ? placeOf(landing) : { container: landing.container };

/** The items that the held one would cover. The one under the pointer or the cursor comes first. */
export function coveredItems(inventory: Inventory, { container, cell, under, landing }: DropTarget): Item[] {
  if (!cell) return under && under.id !== landing.id ? [under] : [];
  const shape = inventory.shapeOf(landing, container.id);
  const covered = new Set([under]);
  for (let y = 0; y < shape.rows; y++) {
    for (let x = 0; x < shape.columns; x++) {
      if (shape.has(x, y)) covered.add(container.itemAt(landing.x + x, landing.y + y));
    }
  }
  return [...covered].filter((other): other is Item => !!other && other.id !== landing.id);
}

export const stay: Resolver = {
  ...onDrop(({ item, part }, { cell, under, landing }) => {
    // With no cell to aim at, part of a stack that is put down on the rest is still meant as a split.
    const isHome = cell
      ? isSamePoint(item, landing) && item.rotation === landing.rotation
      : under?.id === item.id && !part;
    return isHome && item.container === landing.container ? { name: 'move' } : undefined;
  }),
  takesProjections: true,
};

export const merge = onDrop(({ inventory, item, part }, over) => {
  for (const target of coveredItems(inventory, over)) {
    if (target.type !== item.type) continue;
    const command: Command = { op: 'merge', id: item.id, into: target.id, ...(part && { quantity: part }) };
    const result = inventory.check(command);
    // If the weight or a rule refuses the merge, do not fall back to a swap: the player must see that reason.
    // Nor does part of a stack fall back when the target is full, since a part cannot swap.
    if (result.ok || (result.reason === 'stack-full' ? part : result.reason !== 'not-accepted')) {
      return { name: 'merge', command, target };
    }
  }
});

export const split = onDrop(({ item: { id }, part }, { landing }) =>
  part ? { name: 'move', command: { op: 'split', id, quantity: part, ...placeOf(landing) } } : undefined,
);

export const swap = onDrop(({ inventory, item: { id } }, over) =>
  coveredItems(inventory, over).length
    ? { name: 'swap', command: { op: 'swap', id, ...placeOf(over.landing) } }
    : undefined,
);

/** A plain move onto free cells. */
export const move = onDrop(({ item: { id } }, { landing }) => ({
  name: 'move',
  command: { op: 'move', id, ...placeOf(landing) },
}));
