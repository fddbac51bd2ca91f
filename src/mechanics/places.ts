import type { Inventory, Item, Rule } from '../model/index.js';
import type { Translator } from './strings.js';

/** Whether an item or container is one of `outer`, or lies in one at any depth. */
export function isWithin(inventory: Inventory, id: string | undefined, outer: readonly string[]): boolean {
  while (id && !outer.includes(id)) id = inventory.item(id)?.container;
  return !!id;
}

/** An id, and then those of the bags and the container around it. */
export function enclosing(inventory: Inventory, id: string | undefined): string[] {
  const ids: string[] = [];
  for (; id; id = inventory.item(id)?.container) ids.push(id);
  return ids;
}

/** What lies directly in a container or bag. Nothing for any other id. */
export const contents = (inventory: Inventory, id: string | undefined): readonly Item[] =>
  inventory.container(id!)?.items ?? [];

/** What lies in a container or bag, at any depth. */
export const everythingIn = (inventory: Inventory, id: string): Item[] =>
  contents(inventory, id).flatMap((item) => [item, ...everythingIn(inventory, item.id)]);

/**
 * Whether a bag holds unplaced items, which no longer fit after a catalog change. No view lists them, but
 * they move with the bag.
 */
export const holdsUnplaced = (inventory: Inventory, id: string): boolean =>
  !!inventory.container(id) && inventory.unplaced.some(({ container }) => container === id);

/** Keeps items out of a container that only draws projections. */
export const storesNothing =
  (container: string, translate: Translator): Rule =>
  ({ changes }) =>
    changes.some(({ after }) => after?.container === container) ? translate('noStorage') : undefined;
