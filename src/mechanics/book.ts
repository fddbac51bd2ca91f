// What a recipe book shows: a projection of each recipe's product, with what it needs.
import type { Inventory, Projection } from '../model/index.js';
import type { Amount } from './allocation.js';
import { mostCrafts } from './craftable.js';
import { isNamedBy, stacksIn } from './ingredients.js';
import type { KnownRecipe } from './recipes.js';
import type { Translator } from './strings.js';

/** One projection for each recipe, row by row. Its quantity is the number of crafts that `from` allows. */
export function bookEntries(
  inventory: Inventory,
  recipes: readonly KnownRecipe[],
  { book, from }: { book: string; from: string | undefined },
  translate: Translator,
): Projection[] {
  const columns = inventory.container(book)?.columns;
  if (!columns || from === undefined || !inventory.container(from)) return [];
  const stacks = stacksIn(inventory, from);

  function statOf([name, quantity]: Amount, isTool: boolean): [string, string] {
    const label = inventory.type(name)?.name ?? translate('anyOf', { name: name.slice(1) });
    const owned = stacks
      .filter(({ type }) => isNamedBy(inventory, name, type))
      .reduce((sum, stack) => sum + stack.quantity, 0);
    return [isTool ? translate('tool', { name: label }) : label, translate('needs', { quantity, owned })];
  }

  return recipes.map((recipe, index) => ({
    type: recipe.gives[0]![0],
    x: index % columns,
    y: Math.floor(index / columns),
    quantity: mostCrafts(inventory, recipe, from),
    overrides: {
      stats: Object.fromEntries([
        ...recipe.needs.map((amount) => statOf(amount, false)),
        ...recipe.keeps.map((amount) => statOf(amount, true)),
      ]),
    },
    verb: 'craft',
    args: { recipe: recipe.id, book },
  }));
}
