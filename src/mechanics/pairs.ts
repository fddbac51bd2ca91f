// Finds the recipe that a drop of one item on another makes.
import type { Inventory, Item, ItemType } from '../model/index.js';
import { isNamedBy } from './ingredients.js';
import type { KnownRecipe } from './recipes.js';

/** A recipe of two units, with the ingredient that is dropped and the one that it is dropped on. */
type Pair = readonly [recipe: KnownRecipe, dropped: string, target: string];

/** Returns a function that finds the first recipe for two items. */
export function pairFinder(inventory: Inventory, recipes: readonly KnownRecipe[]) {
  const pairs = recipes.flatMap((recipe): Pair[] => {
    const names = recipe.needs.flatMap(([name, units]) => Array<string>(Math.min(units, 3)).fill(name));
    if (recipe.layouts || names.length !== 2) return [];
    const [first, second] = names as [string, string];
    return [
      [recipe, first, second],
      [recipe, second, first],
    ];
  });
  // Lifting an item checks it against every visible item, so its pairs are found once for its type.
  const byType = new WeakMap<ItemType, Pair[]>();
  return (item: Item, target: Item): KnownRecipe | undefined => {
    const type = inventory.type(item.type)!;
    const own = byType.get(type) ?? pairs.filter(([, name]) => isNamedBy(inventory, name, item.type));
    byType.set(type, own);
    return own.find(([, , name]) => isNamedBy(inventory, name, target.type))?.[0];
  };
}
