import type { Command, Inventory, Item, Place, VerbContext } from '../model/index.js';
import { together } from './cleanups.js';
import { stackKey } from './delivery.js';
import {
  checkContainerOf,
  checkId,
  checkNoMore,
  type ContainerOf,
  containerOf,
  expect,
  type IfUntyped,
} from './options.js';
import { contents, everyCell, holdsUnplaced, storesNothing } from './places.js';
import { type KnownRecipe, match, readRecipe, type Recipe } from './recipes.js';
import { speaker, type Translatable } from './strings.js';

export interface CraftingOptions<T extends string = string> extends Translatable {
  /** By the id that `args.recipe` gives. */
  recipes: Readonly<Record<string, Recipe<T>>>;
  /** The container on which ingredients are laid out. It needs an `output`. */
  bench?: ContainerOf;
  /** The container that shows what the bench makes. It stays empty, so all players may share one. */
  output?: string;
  /** Whether a recipe that needs two units is made by dropping one on the other. Default: true. */
  combine?: boolean;
}

const askedFor = ({ args }: VerbContext): unknown => (args as { recipe?: unknown } | undefined)?.recipe;

const pairKey = (types: string[]): string => JSON.stringify(types.sort());

/**
 * Defines the verb `craft`: by name from a container, by dropping one item on another, and at a bench.
 * @throws TypeError for a bad option or recipe, naming it.
 */
export function addCrafting<T extends string, C extends string, D>(
  inventory: Inventory<T, C, D>,
  options: CraftingOptions<NoInfer<T>> | IfUntyped<T, CraftingOptions>,
): () => void;
export function addCrafting(inventory: Inventory, options: CraftingOptions): () => void {
  const { recipes: given, bench, output, combine = true, strings, ...rest } = options;
  checkNoMore(rest);
  expect(given && typeof given === 'object', 'recipes', 'recipes by id');
  const recipes = Object.entries(given).map(([id, recipe]) => readRecipe(inventory, id, recipe));
  if (bench || output || recipes.some(({ layouts }) => layouts)) {
    checkContainerOf(bench, 'bench');
    checkId(output, 'output');
    expect(bench !== output, 'output', 'apart from the bench');
  }

  const say = speaker(strings);
  const nameOf = (type: string): string => inventory.type(type)!.name;
  const labelOf = ({ gives }: KnownRecipe): string => say('craft', { name: nameOf(gives[0]![0]) });

  /** Only the first product has a place of its own, and only if it is one stack. */
  const give = ({ gives }: KnownRecipe, container: string, place?: Partial<Place>): Command[] =>
    gives.map(([type, quantity], index) => ({
      op: 'add',
      type,
      quantity,
      container,
      ...(!index && quantity <= inventory.type(type)!.maxStack && place),
    }));

  function spend(stacks: readonly Item[], shares: number[], products: Command[]): Command[] | string {
    const bag = stacks.find(({ id }) => contents(inventory, id).length || holdsUnplaced(inventory, id));
    if (bag) return say('notEmpty', { name: inventory.typeOf(bag).name });
    return [
      ...stacks.map(({ id }, at): Command => ({ op: 'remove', id, quantity: shares[at] })),
      ...products,
    ];
  }

  function byName(): () => void {
    const named = (context: VerbContext) => recipes.find(({ id }) => id === askedFor(context));
    return inventory.defineVerb('craft', {
      when: (context) =>
        !context.item && !!inventory.container(context.container!) && !!named(context)?.needs,
      label: (context) => labelOf(named(context)!),
      plan(context) {
        const recipe = named(context)!;
        const container = context.container!;
        const takes: Command[] = [];
        for (const [type, quantity] of recipe.needs!) {
          const lacking = quantity - inventory.container(container)!.count(type);
          if (lacking > 0) return say('missing', { name: nameOf(type), quantity: lacking });
          takes.push({ op: 'take', container, type, quantity });
        }
        return [...takes, ...give(recipe, container)];
      },
    });
  }

  function byDrop(): () => void {
    // Looked up, since a lift asks about every item in sight.
    const pairs = new Map<string, KnownRecipe>();
    for (const recipe of recipes) {
      const types = recipe.needs?.flatMap(([type, units]) => Array<string>(Math.min(units, 3)).fill(type));
      if (types?.length === 2 && !pairs.has(pairKey(types))) pairs.set(pairKey(types), recipe);
    }
    const made = ({ item, target, args }: VerbContext): KnownRecipe | undefined =>
      item && target && item !== target && !args ? pairs.get(pairKey([item.type, target.type])) : undefined;
    return inventory.defineVerb('craft', {
      on: ['drop'],
      when: (context) => !!made(context),
      label: (context) => labelOf(made(context)!),
      plan(context) {
        const recipe = made(context)!;
        const target = context.target!;
        const { container, x, y, quantity } = target;
        const product = inventory.type(recipe.gives[0]![0])!;
        const rotation = product.rotatable ? target.rotation : 0;
        const shape = inventory.shapeOf({ type: product.id, rotation }, container);
        const isInPlace =
          quantity === 1 &&
          everyCell(shape, x, y, (x, y) => inventory.container(container)!.itemAt(x, y) === target);
        return spend(
          [context.item!, target],
          [1, 1],
          give(recipe, container, isInPlace ? { x, y, rotation } : {}),
        );
      },
    });
  }

  function atBench(bench: ContainerOf, output: string): () => void {
    const laidOut = (actor?: string) => contents(inventory, containerOf(bench, actor));
    const made = (actor?: string) => match(recipes, laidOut(actor));
    return together(
      inventory.defineVerb('craft', {
        on: ['drop', 'transfer'],
        // The command names an ingredient, so a server lets players craft only at a bench that they see.
        defaults: (context) => ({ id: askedFor(context) ? laidOut(context.actor)[0]?.id : undefined }),
        when: (context) =>
          !!askedFor(context) &&
          !!context.container &&
          context.container !== output &&
          // A transfer prefers the grid last played in, and would send each product back to the bench.
          (context.x !== undefined || context.container !== containerOf(bench, context.actor)) &&
          laidOut(context.actor).includes(context.item!) &&
          made(context.actor)?.[0].id === askedFor(context),
        label: ({ actor }) => labelOf(made(actor)![0]),
        plan({ actor, container, target, x, y, rotation }) {
          const [recipe, shares] = made(actor)!;
          const stacks = laidOut(actor);
          const products = give(recipe, container!, { x, y, rotation });
          const [type, quantity] = recipe.gives[0]!;
          if (target && !stacks.includes(target) && stackKey(target) === stackKey({ type, data: {} }))
            products[0] = { op: 'update', id: target.id, quantity: target.quantity + quantity };
          return spend(stacks, shares, products);
        },
      }),
      inventory.project(output, () => {
        const recipe = made(inventory.actor)?.[0];
        if (!recipe) return [];
        const [type, quantity] = recipe.gives[0]!;
        return [{ type, quantity, x: 0, y: 0, verb: 'craft', args: { recipe: recipe.id } }];
      }),
      inventory.addRule(storesNothing(output, say)),
    );
  }

  return together(byName(), ...(combine ? [byDrop()] : []), ...(bench ? [atBench(bench, output!)] : []));
}
