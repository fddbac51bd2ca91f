// Decides which stacks meet which of a recipe's ingredients. With tags, one stack may suit several.
import type { Inventory, Item } from '../model/index.js';
import { isNamedBy, isSpendable } from './ingredients.js';

/** A type or a `#tag`, and how many units of it. */
export type Amount = readonly [name: string, units: number];

/** What one craft spends, and the tools that it needs besides. */
export interface Requirements {
  readonly needs: readonly Amount[];
  readonly keeps: readonly Amount[];
}

type MaySpend = (inventory: Inventory, stack: Item) => boolean;

/** Counts locked stacks and full bags as ingredients too, for a caller that refuses them with a better reason. */
export const ANY_STACK: MaySpend = () => true;

interface Demand {
  readonly name: string;
  readonly isKept: boolean;
  readonly met: Map<Item, number>;
  lacking: number;
}

/**
 * Shares stacks out among ingredients, as a maximum flow. Units that were accepted stay in use, so the order of
 * the offers is the order of preference. They may move to another ingredient to make way: oak that was given to
 * `#plank` moves to `oak` when birch is offered.
 */
export class Allocation {
  private readonly demands: Demand[];
  private readonly accepted = new Map<Item, number>();

  constructor(
    private readonly inventory: Inventory,
    { needs, keeps }: Requirements,
    times: number,
    private readonly maySpend: MaySpend = isSpendable,
  ) {
    this.demands = [
      ...needs.map(([name, units]) => ({ name, isKept: false, met: new Map(), lacking: units * times })),
      ...keeps.map(([name, units]) => ({ name, isKept: true, met: new Map(), lacking: units })),
    ];
  }

  /** Uses up to `limit` units of a stack in all, and returns how many are in use. */
  offer(stack: Item, limit = stack.quantity): number {
    let used = this.accepted.get(stack) ?? 0;
    const most = Math.min(limit, stack.quantity);
    while (used < most) {
      const units = this.assign(stack, most - used, new Set());
      if (!units) break;
      used += units;
    }
    this.accepted.set(stack, used);
    return used;
  }

  /** Offers whole stacks in turn, until nothing is missing. */
  offerAll(stacks: readonly Item[]): this {
    for (const stack of stacks) if (this.missing) this.offer(stack);
    return this;
  }

  /** The ingredients and tools of which there is too little, and by how much. */
  get shortfalls(): Amount[] {
    return this.demands.filter(({ lacking }) => lacking).map(({ name, lacking }) => [name, lacking]);
  }

  get missing(): Amount | undefined {
    return this.shortfalls[0];
  }

  /** The units that are spent, by stack. */
  get spent(): Map<Item, number> {
    const spent = new Map<Item, number>();
    for (const { met } of this.demands.filter(({ isKept }) => !isKept))
      for (const [stack, units] of met) spent.set(stack, (spent.get(stack) ?? 0) + units);
    return spent;
  }

  /** The units of a stack that are spent or serve as a tool. */
  usedOf(stack: Item): number {
    return this.accepted.get(stack) ?? 0;
  }

  /** Finds one augmenting path, and returns the units that it carries. */
  private assign(stack: Item, most: number, visited: Set<Demand>): number {
    const { inventory } = this;
    const suited = this.demands.filter(
      (demand) =>
        !visited.has(demand) &&
        isNamedBy(inventory, demand.name, stack.type) &&
        (demand.isKept || this.maySpend(inventory, stack)),
    );
    const open = suited.find(({ lacking }) => lacking);
    if (open) return credit(open, stack, Math.min(most, open.lacking));
    for (const demand of suited) visited.add(demand);
    for (const demand of suited) {
      for (const [other, held] of demand.met) {
        const units = this.assign(other, Math.min(most, held), visited);
        if (!units) continue;
        credit(demand, other, -units);
        return credit(demand, stack, units);
      }
    }
    return 0;
  }
}

function credit(demand: Demand, stack: Item, units: number): number {
  const held = (demand.met.get(stack) ?? 0) + units;
  if (held) demand.met.set(stack, held);
  else demand.met.delete(stack);
  demand.lacking -= units;
  return units;
}

/** The largest whole number up to `most` that passes a test, which every smaller one passes too. Else 0. */
export function largest(most: number, passes: (count: number) => boolean): number {
  let [low, high] = [0, most];
  // The top is tried first, since it usually passes.
  for (let count = most; low < high; count = low + Math.ceil((high - low) / 2)) {
    if (passes(count)) low = count;
    else high = count - 1;
  }
  return low;
}

/** How many crafts some stacks have the ingredients and the tools for. */
export function timesFor(
  inventory: Inventory,
  recipe: Requirements,
  stacks: readonly Item[],
  maySpend?: MaySpend,
): number {
  const unitsOf = (name: string): number =>
    stacks.reduce((sum, { type, quantity }) => sum + (isNamedBy(inventory, name, type) ? quantity : 0), 0);
  const bounds = recipe.needs.map(([name, units]) => Math.floor(unitsOf(name) / units));
  return largest(
    Math.min(...bounds, Number.MAX_SAFE_INTEGER),
    (times) => !new Allocation(inventory, recipe, times, maySpend).offerAll(stacks).missing,
  );
}
