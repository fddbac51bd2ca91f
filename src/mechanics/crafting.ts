import { everyCell } from '../model/every-cell.js';
import type { Command, Inventory, Item, VerbContext } from '../model/index.js';
import { Allocation, type Amount, ANY_STACK } from './allocation.js';
import { matchBench } from './bench.js';
import { bookEntries } from './book.js';
import { combineCleanups } from './cleanups.js';
import { mostCrafts } from './craftable.js';
import { holdsAnything, removals, stockOf } from './ingredients.js';
import { warnOfMistypedIds } from './mistyped-ids.js';
import {
  checkContainerOf,
  checkId,
  rejectUnknownOptions,
  type ContainerOf,
  containerOf,
  expect,
  type IfUntyped,
  isText,
} from './options.js';
import { pairFinder } from './pairs.js';
import { contents, storesNothing } from './places.js';
import { type Aim, withProduct, withRemainders } from './products.js';
import { type KnownRecipe, readRecipes, type Recipe, warnOfForm } from './recipes.js';
import { translator, type Translatable } from './strings.js';

export interface CraftingOptions<T extends string = string> extends Translatable {
  /** By the id that `args.recipe` gives. */
  recipes: Readonly<Record<string, Recipe<T>>>;
  /** The container on which ingredients are laid out. It needs an `output`. */
  bench?: ContainerOf;
  /** The container that shows what the bench makes. It stays empty, so all players may share one. */
  output?: string;
  /** Whether a recipe that needs two units is made by dropping one on the other. Default: true. */
  combine?: boolean;
  /** The container that shows the recipes as a recipe book. It stays empty, so all players may share one. */
  book?: string;
  /** The container that the book takes the ingredients from, and puts the products in. A book needs one. */
  from?: ContainerOf;
}

const argsOf = ({ args }: VerbContext): { recipe?: unknown; times?: unknown; book?: unknown } => args ?? {};

const askedFor = (context: VerbContext): unknown => argsOf(context).recipe;

/**
 * How many crafts a command asks for, or 0 if the number is invalid. With an `id`, `quantity` counts units of
 * that stack and not crafts.
 */
function timesOf(context: VerbContext): number {
  const counted = context.item ? undefined : context.command?.quantity;
  const { times = counted ?? 1 } = argsOf(context);
  const isCount = typeof times === 'number' && Number.isSafeInteger(times) && times > 0;
  return isCount && times === (counted ?? times) ? times : 0;
}

/**
 * Defines the verb `craft`: by name from a container, from a recipe book, by dropping one item on another, and at a bench.
 * @throws TypeError for a bad option or recipe, naming it.
 */
export function addCrafting<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: CraftingOptions<NoInfer<T>> | IfUntyped<T, CraftingOptions>,
): () => void;
export function addCrafting(inventory: Inventory, options: CraftingOptions): () => void {
  const { recipes: given, bench, output, combine = true, book, from, strings, ...rest } = options;
  rejectUnknownOptions(rest);
  const recipes = readRecipes(inventory, given, warnOfForm);
  if (bench || output || recipes.some(({ layouts }) => layouts)) {
    checkContainerOf(bench, 'bench');
    checkId(output, 'output');
    expect(bench !== output, 'output', 'apart from the bench');
  }
  const unpatterned = recipes.filter(({ layouts }) => !layouts);
  if (book !== undefined) {
    checkId(book, 'book');
    checkContainerOf(from, 'from');
    expect(book !== from, 'book', 'apart from "from"');
    const shown = inventory.container(book);
    const hasRoom = !shown || shown.layout === 'list' || shown.columns * shown.rows >= unpatterned.length;
    expect(hasRoom, 'book', `a container of at least ${unpatterned.length} cells, one for each recipe`);
  }

  const translate = translator(strings);
  const nameOf = (name: string): string => inventory.type(name)?.name ?? name.slice(1);
  const lacks = ([name, quantity]: Amount): string => translate('missing', { name: nameOf(name), quantity });
  let hasWarned = false;

  function labelOf({ gives }: KnownRecipe, context: VerbContext): string {
    const [type, units] = gives[0]!;
    const times = timesOf(context);
    return translate(times > 1 ? 'craftMany' : 'craft', {
      name: nameOf(type),
      quantity: units * times,
      times,
    });
  }

  function warnOfQuantity({ durationMs }: KnownRecipe, context: VerbContext): void {
    // The store itself gives a `quantity` to a verb that takes time.
    if (durationMs) return;
    if (hasWarned || (context.command?.quantity ?? 1) === 1 || argsOf(context).times !== undefined) return;
    hasWarned = true;
    console.warn('The verb "craft" with an "id" does not count crafts by "quantity". Give "args.times".');
  }

  /** Adds all that a recipe gives to the commands that spend its ingredients. */
  function give(
    spent: Command[],
    { gives }: KnownRecipe,
    times: number,
    aim: Aim,
    bench?: string,
  ): Command[] {
    const [product, ...remainders] = gives.map(([type, units]) => ({ type, quantity: units * times }));
    const made = withProduct(inventory, spent, product!, aim);
    return withRemainders(inventory, made, remainders, aim.container, bench);
  }

  function spend(shares: ReadonlyMap<Item, number>): Command[] | string {
    const bag = [...shares.keys()].find(({ id }) => holdsAnything(inventory, id));
    return bag ? translate('notEmpty', { name: inventory.typeOf(bag).name }) : removals(shares);
  }

  function aimOf({ container, x, y, rotation, target }: VerbContext): Aim {
    const stack = target ?? (x === undefined ? undefined : inventory.container(container!)!.itemAt(x, y!));
    return { container: container!, x, y, rotation, stack };
  }

  const named = (context: VerbContext) => unpatterned.find(({ id }) => id === askedFor(context));
  const isByName = (context: VerbContext): boolean =>
    !context.item && !!inventory.container(context.container!) && !!named(context);
  const durationByName = (context: VerbContext): number => named(context)!.durationMs * timesOf(context);

  function planByName(context: VerbContext): Command[] | string {
    const recipe = named(context)!;
    const container = context.container!;
    const times = timesOf(context);
    if (!times) return translate('badTimes');
    const stock = stockOf(inventory, container);
    const { shortfalls, spent } = new Allocation(inventory, recipe, times).offerAll(stock);
    if (shortfalls.length) {
      const { missing } = new Allocation(inventory, recipe, times, ANY_STACK).offerAll(stock);
      if (missing || recipe.keeps.length) return lacks(missing ?? shortfalls[0]!);
    }
    // What is still short is locked or a full bag. `take` refuses it, unless the craft is forced.
    const takes = shortfalls.map(([type, quantity]): Command => ({
      op: 'take',
      container,
      type,
      quantity,
    }));
    return give([...removals(spent), ...takes], recipe, times, aimOf(context));
  }

  function byName(): () => void {
    return inventory.defineVerb('craft', {
      when: isByName,
      label: (context) => labelOf(named(context)!, context),
      durationMs: durationByName,
      plan: planByName,
    });
  }

  function inBook(book: string, from: ContainerOf): () => void {
    const recipeOf = (context: VerbContext) => argsOf(context).book === book && named(context);
    const isInBook = (context: VerbContext): boolean =>
      !!recipeOf(context) && context.container === containerOf(from, context.actor) && isByName(context);
    const craft = {
      label: (context: VerbContext) =>
        timesOf(context) > 1
          ? translate('craftAll', { times: timesOf(context) })
          : labelOf(named(context)!, context),
      durationMs: durationByName,
      plan: planByName,
    };
    // Two verbs, since a transfer and a drop on a view without cells give the same fields. Only a transfer crafts all.
    return combineCleanups(
      inventory.defineVerb('craft', {
        ...craft,
        on: ['transfer'],
        defaults(context) {
          const recipe = recipeOf(context);
          const container = containerOf(from, context.actor);
          if (!recipe || container === undefined) return;
          const isAll = context.container === container;
          return { container, quantity: (isAll && mostCrafts(inventory, recipe, container)) || 1 };
        },
        when: (context) => context.command.quantity !== undefined && isInBook(context),
      }),
      inventory.defineVerb('craft', {
        ...craft,
        on: ['use', 'drop'],
        defaults: (context) => ({ container: containerOf(from, context.actor) }),
        when: isInBook,
      }),
      inventory.project(book, () =>
        bookEntries(inventory, unpatterned, { book, from: containerOf(from, inventory.actor) }, translate),
      ),
      inventory.addRule(storesNothing(book, translate)),
    );
  }

  function byDrop(): () => void {
    const recipeFor = pairFinder(inventory, recipes);
    /** A tool that the target's container lacks, once the two items have been spent. */
    function missingTool({ keeps }: KnownRecipe, context: VerbContext): Amount | undefined {
      if (!keeps.length) return;
      const { item, target } = context;
      const tools = new Allocation(inventory, { needs: [], keeps }, 1);
      for (const stack of stockOf(inventory, target!.container))
        tools.offer(stack, stack.quantity - (stack === item || stack === target ? timesOf(context) : 0));
      return tools.missing;
    }
    function made(context: VerbContext): KnownRecipe | undefined {
      const { item, target } = context;
      // A command that names a recipe is handled by the bench's verb.
      if (!item?.quantity || !target?.quantity || item === target || askedFor(context) !== undefined) return;
      return recipeFor(item, target);
    }
    return inventory.defineVerb('craft', {
      on: ['drop'],
      when: (context) => !!made(context),
      label: (context) => labelOf(made(context)!, context),
      durationMs: (context) => made(context)!.durationMs * timesOf(context),
      plan(context) {
        const recipe = made(context)!;
        const target = context.target!;
        const { container, x, y } = target;
        const times = timesOf(context);
        const maxTimes = Math.min(context.quantity, target.quantity);
        if (!times) return translate('badTimes');
        if (times > maxTimes) return translate('tooFew', { times: maxTimes });
        const tool = missingTool(recipe, context);
        if (tool) return lacks(tool);
        // No warning for a player's drop, which has a position, and whose quantity is just what was carried.
        if (context.x === undefined) warnOfQuantity(recipe, context);
        const spent = spend(new Map([context.item!, target].map((stack) => [stack, times])));
        if (isText(spent)) return spent;
        const [type, units] = recipe.gives[0]!;
        const { rotatable, maxStack } = inventory.type(type)!;
        const rotation = rotatable ? target.rotation : 0;
        const shape = inventory.shapeOf({ type, rotation }, container);
        const isInPlace =
          target.quantity === times &&
          units * times <= maxStack &&
          everyCell(shape, x, y, (x, y) => inventory.container(container)!.itemAt(x, y) === target);
        return give(spent, recipe, times, isInPlace ? { container, x, y, rotation } : { container });
      },
    });
  }

  function atBench(bench: ContainerOf, output: string): () => void {
    const laidOut = (actor?: string) => contents(inventory, containerOf(bench, actor));
    const made = (actor?: string) => matchBench(inventory, recipes, laidOut(actor));
    return combineCleanups(
      inventory.defineVerb('craft', {
        on: ['drop', 'transfer'],
        // The command names an ingredient, so a server lets players craft only at a bench that they see.
        defaults: (context) => ({ id: askedFor(context) ? laidOut(context.actor)[0]?.id : undefined }),
        when: (context) =>
          !!askedFor(context) &&
          !!context.container &&
          context.container !== output &&
          // A transfer prefers the last used container, which would send each product back to the bench.
          (context.x !== undefined || context.container !== containerOf(bench, context.actor)) &&
          laidOut(context.actor).includes(context.item!) &&
          made(context.actor)?.recipe.id === askedFor(context),
        label: (context) => labelOf(made(context.actor)!.recipe, context),
        durationMs: (context) => made(context.actor)!.recipe.durationMs * timesOf(context),
        plan(context) {
          const { recipe, maxTimes, spent: sharesFor } = made(context.actor)!;
          const times = timesOf(context);
          if (!times) return translate('badTimes');
          if (times > maxTimes) return translate('tooFew', { times: maxTimes });
          warnOfQuantity(recipe, context);
          const spent = spend(sharesFor(times));
          return isText(spent) ? spent : give(spent, recipe, times, aimOf(context), context.item!.container);
        },
      }),
      inventory.project(output, () => {
        const found = made(inventory.actor);
        if (!found) return [];
        const { recipe, maxTimes } = found;
        const [type, quantity] = recipe.gives[0]!;
        return [{ type, quantity, x: 0, y: 0, verb: 'craft', args: { recipe: recipe.id }, maxTimes }];
      }),
      inventory.addRule(storesNothing(output, translate)),
    );
  }

  return combineCleanups(
    warnOfMistypedIds(inventory, 'addCrafting', { bench, output, book, from }),
    // The book's verbs come first, since the one by name holds for their commands too.
    ...(book === undefined ? [] : [inBook(book, from!)]),
    byName(),
    ...(combine ? [byDrop()] : []),
    ...(bench ? [atBench(bench, output!)] : []),
  );
}
