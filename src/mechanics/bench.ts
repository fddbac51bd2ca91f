// Finds the recipe that the stacks on a bench make.
import type { Inventory, Item } from '../model/index.js';
import { Allocation, ANY_STACK, type Requirements, timesFor } from './allocation.js';
import { isNamedBy, isSpecial } from './ingredients.js';
import type { KnownRecipe, Layout } from './recipes.js';

export interface BenchMatch {
  readonly recipe: KnownRecipe;
  readonly maxTimes: number;
  /** The units that some crafts take from each stack. */
  spent(times: number): Map<Item, number>;
}

/** Shares the stacks out at one unit each. Undefined if one of them has no part in the recipe. */
function withEachStack(inventory: Inventory, recipe: Requirements, stacks: readonly Item[]) {
  const allocation = new Allocation(inventory, recipe, 1, ANY_STACK);
  return stacks.every((stack) => allocation.offer(stack, 1)) ? allocation : undefined;
}

function matchLayout(
  inventory: Inventory,
  recipe: KnownRecipe,
  layout: Layout | undefined,
  stacks: readonly Item[],
): BenchMatch | undefined {
  const { keeps } = recipe;
  if (!layout || stacks.length < layout.length || (!keeps.length && stacks.length > layout.length)) return;
  // Tools may lie anywhere, so any stack may be the pattern's first cell.
  for (const first of stacks) {
    const drawn: Item[] = [];
    const isDrawn = layout.every(({ x, y, name }) => {
      const stack = stacks.find((each) => each.x === first.x + x && each.y === first.y + y);
      return stack && isNamedBy(inventory, name, stack.type) && drawn.push(stack);
    });
    if (!isDrawn) continue;
    const tools = stacks.filter((stack) => !drawn.includes(stack));
    const allocation = withEachStack(inventory, { needs: [], keeps }, tools);
    if (!allocation || allocation.offerAll(tools).missing) continue;
    return {
      recipe,
      maxTimes: Math.min(...drawn.map(({ quantity }) => quantity)),
      spent: (times) => new Map(drawn.map((stack) => [stack, times])),
    };
  }
}

function matchNeeds(
  inventory: Inventory,
  recipe: KnownRecipe,
  stacks: readonly Item[],
): BenchMatch | undefined {
  if (recipe.layouts || !withEachStack(inventory, recipe, stacks)) return;
  const maxTimes = timesFor(inventory, recipe, stacks, ANY_STACK);
  /** One unit from each stack for each craft, and the rest from plain stacks first. */
  function spent(times: number): Map<Item, number> {
    const allocation = new Allocation(inventory, recipe, times, ANY_STACK);
    const plainFirst = [...stacks].sort((a, b) => +isSpecial(a) - +isSpecial(b));
    for (const stack of plainFirst) allocation.offer(stack, times);
    return allocation.offerAll(plainFirst).spent;
  }
  return maxTimes ? { recipe, maxTimes, spent } : undefined;
}

/** The first recipe that the stacks make. Patterns are tried first, as drawn and then mirrored. */
export function matchBench(
  inventory: Inventory,
  recipes: readonly KnownRecipe[],
  stacks: readonly Item[],
): BenchMatch | undefined {
  // An empty stack cannot be an ingredient.
  if (!stacks.length || stacks.some(({ quantity }) => !quantity)) return;
  const matchers = [
    (recipe: KnownRecipe) => matchLayout(inventory, recipe, recipe.layouts?.[0], stacks),
    (recipe: KnownRecipe) => matchLayout(inventory, recipe, recipe.layouts?.[1], stacks),
    (recipe: KnownRecipe) => matchNeeds(inventory, recipe, stacks),
  ];
  for (const match of matchers) {
    for (const recipe of recipes) {
      const found = match(recipe);
      if (found) return found;
    }
  }
}
