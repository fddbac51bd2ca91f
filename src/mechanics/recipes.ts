import type { Inventory, Item } from '../model/index.js';
import { isSpecial } from './ingredients.js';
import { checkType, expect, isText } from './options.js';

/** Units by type. */
export type Units<T extends string = string> = Readonly<Partial<Record<T, number>>>;

/** What is made, and from what: `needs` in any arrangement, or a `pattern` on a bench. */
export interface Recipe<T extends string = string> {
  readonly gives: Units<T>;
  readonly needs?: Units<T>;
  /** Rows of letters from `key`. A space or a dot is an empty cell. */
  readonly pattern?: readonly string[];
  readonly key?: Readonly<Record<string, T>>;
}

type Amount = [type: string, quantity: number];
type PatternCell = Pick<Item, 'x' | 'y' | 'type'>;

/** A recipe that has been checked. It has `needs` or `layouts`. */
export interface KnownRecipe {
  readonly id: string;
  readonly gives: Amount[];
  readonly needs?: Amount[];
  /** The pattern, and its mirror image. */
  readonly layouts?: string[];
}

/** A key for an arrangement of cells, which is the same wherever on the bench it lies. */
function layoutOf(cells: readonly PatternCell[]): string {
  const sorted = [...cells].sort((a, b) => a.y - b.y || a.x - b.x);
  return JSON.stringify(sorted.map(({ x, y, type }) => [x - sorted[0]!.x, y - sorted[0]!.y, type]));
}

function readUnits(inventory: Inventory, units: Units | undefined, path: string): Amount[] {
  const amounts = Object.entries(units ?? {}) as Amount[];
  expect(amounts.length && !Array.isArray(units) && !isText(units), path, 'units by type');
  for (const [type, quantity] of amounts) {
    checkType(inventory, type, path);
    expect(Number.isSafeInteger(quantity) && quantity > 0, `${path}.${type}`, 'a whole number from 1');
  }
  return amounts;
}

export function readRecipe(inventory: Inventory, id: string, recipe: Recipe): KnownRecipe {
  const path = `recipes.${id}`;
  const gives = readUnits(inventory, recipe?.gives, `${path}.gives`);
  const { needs, pattern, key } = recipe;
  if (!pattern) return { id, gives, needs: readUnits(inventory, needs, `${path}.needs`) };
  expect(!needs, `${path}.needs`, 'left out beside a pattern');
  const isDrawn = Array.isArray(pattern) && pattern.every(isText) && /[^ .]/.test(pattern.join(''));
  expect(isDrawn, `${path}.pattern`, 'rows of letters');
  const cells = pattern.flatMap((row: string, y) =>
    [...row].flatMap((letter, x) => {
      if (' .'.includes(letter)) return [];
      const type = key?.[letter];
      expect(type, `${path}.key.${letter}`, 'a type');
      checkType(inventory, type, `${path}.key.${letter}`);
      return { x, y, type };
    }),
  );
  return { id, gives, layouts: [cells, cells.map((cell) => ({ ...cell, x: -cell.x }))].map(layoutOf) };
}

const unitsOf = (stacks: readonly Item[], type: string): number =>
  stacks.reduce((sum, stack) => sum + (stack.type === type ? stack.quantity : 0), 0);

/** How many crafts the stacks suffice for. It is 0 if a craft would leave one of them untouched. */
function timesFor(needs: readonly Amount[], stacks: readonly Item[]): number {
  const left = new Map(needs);
  for (const { type } of stacks) left.set(type, (left.get(type) ?? 0) - 1);
  if ([...left.values()].some((units) => units < 0)) return 0;
  return Math.min(...needs.map(([type, units]) => Math.floor(unitsOf(stacks, type) / units)));
}

/**
 * How many units `times` crafts take from each stack: one for each craft, and the rest of `needs` from plain
 * stacks first.
 */
export function sharesOf({ needs }: KnownRecipe, stacks: readonly Item[], times: number): number[] {
  const shares = stacks.map(({ quantity }) => Math.min(quantity, times));
  const order = [...stacks.keys()].sort((a, b) => +isSpecial(stacks[a]!) - +isSpecial(stacks[b]!));
  for (const [type, units] of needs ?? []) {
    const ofType = order.filter((at) => stacks[at]!.type === type);
    let left = ofType.reduce((rest, at) => rest - shares[at]!, units * times);
    for (const at of ofType) {
      const more = Math.min(left, stacks[at]!.quantity - shares[at]!);
      shares[at]! += more;
      left -= more;
    }
  }
  return shares;
}

/**
 * The first recipe that matches the stacks on a bench, and how many times it can be crafted. Patterns are
 * tried first.
 */
export function match(
  recipes: readonly KnownRecipe[],
  stacks: readonly Item[],
): { recipe: KnownRecipe; maxTimes: number } | undefined {
  const smallest = stacks.reduce((least, { quantity }) => Math.min(least, quantity), Infinity);
  // An empty stack cannot be an ingredient.
  if (!smallest) return;
  const layout = layoutOf(stacks);
  const drawn = (side: number) => recipes.find(({ layouts }) => layouts?.[side] === layout);
  const shaped = drawn(0) ?? drawn(1);
  if (shaped) return { recipe: shaped, maxTimes: smallest };
  for (const recipe of recipes) {
    const maxTimes = recipe.needs && timesFor(recipe.needs, stacks);
    if (maxTimes) return { recipe, maxTimes };
  }
}
