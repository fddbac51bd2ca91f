import type { Inventory, Item } from '../model/index.js';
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
type Cell = Pick<Item, 'x' | 'y' | 'type'>;

/** A recipe that has been checked. It has `needs` or `layouts`. */
export interface KnownRecipe {
  readonly id: string;
  readonly gives: Amount[];
  readonly needs?: Amount[];
  /** The pattern, and its mirror image. */
  readonly layouts?: string[];
}

/** The same text for the same arrangement, wherever it lies. */
function layoutOf(cells: readonly Cell[]): string {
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

/** Takes one unit from every stack and the rest from the first ones, if these stacks are just what is needed. */
function share(needs: readonly Amount[], stacks: readonly Item[]): number[] | undefined {
  const left = new Map(needs);
  for (const { type } of stacks) left.set(type, (left.get(type) ?? 0) - 1);
  const shares = stacks.map(({ type, quantity }) => {
    const more = Math.max(0, Math.min(left.get(type)!, quantity - 1));
    left.set(type, left.get(type)! - more);
    return 1 + more;
  });
  if (![...left.values()].some(Boolean)) return shares;
}

/** The first recipe that the stacks on a bench make, patterns before the rest, and what it takes of each. */
export function match(
  recipes: readonly KnownRecipe[],
  stacks: readonly Item[],
): [recipe: KnownRecipe, shares: number[]] | undefined {
  const layout = layoutOf(stacks);
  const drawn = (side: number) => recipes.find(({ layouts }) => layouts?.[side] === layout);
  const shaped = drawn(0) ?? drawn(1);
  if (shaped) return [shaped, stacks.map(() => 1)];
  for (const recipe of recipes) {
    const shares = recipe.needs && share(recipe.needs, stacks);
    if (shares) return [recipe, shares];
  }
}
