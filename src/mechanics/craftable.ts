import type { Command, Inventory } from '../model/index.js';
import { Allocation, largest, timesFor } from './allocation.js';
import { dryRun } from './dry-run.js';
import { removals, stockOf } from './ingredients.js';
import { checkId, type IfUntyped } from './options.js';
import { type KnownRecipe, readRecipe, type Recipe } from './recipes.js';

/** The commands that add all that some crafts give. */
export const additions = ({ gives }: KnownRecipe, times: number, container: string): Command[] =>
  gives.map(([type, units]) => ({ op: 'add', type, quantity: units * times, container }));

/**
 * The most crafts of a recipe that a container and its bags have the ingredients, the tools and the room for.
 * @throws TypeError for a bad recipe, naming the field.
 */
export function craftable<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  recipe: Recipe<NoInfer<T>> | IfUntyped<T, Recipe>,
  container: string,
): number;
export function craftable(inventory: Inventory, given: Recipe, container: string): number {
  // `addCrafting` warns of a field of the wrong form, and a recipe book calls this at every change.
  const recipe = readRecipe(inventory, '', given, 'recipe', () => {});
  checkId(container, 'container');
  return mostCrafts(inventory, recipe, container);
}

export function mostCrafts(inventory: Inventory, recipe: KnownRecipe, container: string): number {
  const stock = stockOf(inventory, container);
  let times = timesFor(inventory, recipe, stock);
  // Fewer crafts make less, but also free fewer cells. So the room is measured again until the two agree.
  while (times) {
    const spending = removals(new Allocation(inventory, recipe, times).offerAll(stock).spent);
    const fitting = largest(
      times,
      (count) => dryRun(inventory, [...spending, ...additions(recipe, count, container)]).ok,
    );
    if (fitting === times) break;
    times = fitting;
  }
  return times;
}
