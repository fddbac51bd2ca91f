// The format of a recipe, and its checks.
import type { Inventory } from '../model/index.js';
import type { Amount, Requirements } from './allocation.js';
import { isNamedBy } from './ingredients.js';
import { checkType, expect, isText } from './options.js';

/** Units by type. */
export type Units<T extends string = string> = Readonly<Partial<Record<T, number>>>;

/** A type, or `#` and a kind or tag, which stands for any type that has it. */
export type Ingredient<T extends string = string> = T | `#${string}`;

/** What is made, and from what: `needs` in any arrangement, or a `pattern` on a bench. */
export interface Recipe<T extends string = string> {
  readonly gives: Units<T>;
  // `Units<T>` is named too, because a value typed by an interface does not match the index signature for tags.
  readonly needs?: Units<T> | Units<Ingredient<T>>;
  /** Tools, which must be there and are not spent. One set serves any number of crafts. */
  readonly keeps?: Units<Ingredient<T>>;
  /** Rows of letters from `key`. A space or a dot is an empty cell. */
  readonly pattern?: readonly string[];
  readonly key?: Readonly<Record<string, Ingredient<T>>>;
  /** Whether the pattern also works with left and right exchanged. Default: true. */
  readonly mirrored?: boolean;
  /** How long one craft takes, in milliseconds. Default: 0. */
  readonly durationMs?: number;
}

/** A pattern's filled cells. The first is at 0,0, and the others are relative to it. */
export type Layout = readonly { readonly x: number; readonly y: number; readonly name: string }[];

/** A recipe that has been checked. The `needs` of a pattern are the sum of its cells. */
export interface KnownRecipe extends Requirements {
  readonly id: string;
  readonly gives: readonly Amount[];
  readonly durationMs: number;
  /** The pattern, and then its mirror image if that is allowed. */
  readonly layouts?: readonly Layout[];
}

function checkIngredient(inventory: Inventory, name: string, path: string): void {
  if (name[0] !== '#' || inventory.type(name)) return checkType(inventory, name, path);
  if (!inventory.types().some(({ id }) => isNamedBy(inventory, name, id)))
    throw new TypeError(`${path} names "${name}", but no type has that kind or tag.`);
}

function readUnits(inventory: Inventory, units: Units | undefined, path: string, check = checkIngredient) {
  const amounts = Object.entries(units ?? {}) as unknown as Amount[];
  expect(amounts.length && !Array.isArray(units) && !isText(units), path, 'units by type');
  for (const [name, quantity] of amounts) {
    check(inventory, name, path);
    expect(Number.isSafeInteger(quantity) && quantity > 0, `${path}.${name}`, 'a whole number from 1');
  }
  return amounts;
}

function readPattern(inventory: Inventory, { pattern, key }: Recipe, path: string): Layout {
  const isDrawn = Array.isArray(pattern) && pattern.every(isText) && /[^ .]/.test(pattern.join(''));
  expect(isDrawn, `${path}.pattern`, 'rows of letters');
  const cells = pattern.flatMap((row: string, y) =>
    [...row].flatMap((letter, x) => {
      if (' .'.includes(letter)) return [];
      const name = key?.[letter];
      expect(name, `${path}.key.${letter}`, 'a type');
      checkIngredient(inventory, name, `${path}.key.${letter}`);
      return { x, y, name };
    }),
  );
  return cells.map(({ x, y, name }) => ({ x: x - cells[0]!.x, y: y - cells[0]!.y, name }));
}

const OPTIONAL_FORMS = {
  keeps: [
    'units by type',
    (value: unknown) =>
      !!value &&
      typeof value === 'object' &&
      !Array.isArray(value) &&
      Object.values(value).every((units) => typeof units === 'number'),
  ],
  mirrored: ['true or false', (value: unknown) => typeof value === 'boolean'],
  durationMs: ['a number from 0', (value: unknown) => Number.isFinite(value) && (value as number) >= 0],
} as const;

/** Told of an optional field that has the wrong form. If it returns, the field is ignored. */
export type OnWrongForm = (path: string, wanted: string) => void;

/** A game may already use these names for fields of its own, so `addCrafting` only warns. */
export const warnOfForm: OnWrongForm = (path, wanted) =>
  console.warn(`${path} is ignored, since it is not ${wanted}.`);

export function readRecipe(
  inventory: Inventory,
  id: string,
  recipe: Recipe,
  path: string,
  onWrongForm: OnWrongForm,
): KnownRecipe {
  function optional<K extends keyof typeof OPTIONAL_FORMS>(field: K): Recipe[K] | undefined {
    const [wanted, hasForm] = OPTIONAL_FORMS[field];
    if (recipe[field] === undefined || hasForm(recipe[field])) return recipe[field];
    onWrongForm(`${path}.${field}`, wanted);
  }
  const gives = readUnits(inventory, recipe?.gives, `${path}.gives`, checkType);
  const tools = optional('keeps') ?? {};
  const keeps = Object.keys(tools).length ? readUnits(inventory, tools, `${path}.keeps`) : [];
  const common = { id, gives, keeps, durationMs: optional('durationMs') ?? 0 };
  if (!recipe.pattern) return { ...common, needs: readUnits(inventory, recipe.needs, `${path}.needs`) };

  expect(!recipe.needs, `${path}.needs`, 'left out beside a pattern');
  const cells = readPattern(inventory, recipe, path);
  const needs = new Map<string, number>();
  for (const { name } of cells) needs.set(name, (needs.get(name) ?? 0) + 1);
  const mirror = cells.map((cell) => ({ ...cell, x: -cell.x }));
  return {
    ...common,
    needs: [...needs],
    layouts: optional('mirrored') === false ? [cells] : [cells, mirror],
  };
}

export function readRecipes(
  inventory: Inventory,
  recipes: Readonly<Record<string, Recipe>>,
  onWrongForm: OnWrongForm,
): KnownRecipe[] {
  expect(recipes && typeof recipes === 'object', 'recipes', 'recipes by id');
  return Object.entries(recipes).map(([id, recipe]) =>
    readRecipe(inventory, id, recipe, `recipes.${id}`, onWrongForm),
  );
}
