// What an item's stats add up to, and how they compare. The cards and speech both read this.
import type { Inventory, Item, ItemType } from '../model/index.js';
import type { Comparison } from './comparison.js';
import type { CardSubject } from './state.js';
import type { StatLine } from '../i18n/item-facts.js';

type Stats = Map<string, string | number>;

/** An item's type as a panel shows it, which markup may have given other texts and another image. */
type TypeOf = (item: Item) => ItemType;

/** What lies in each of an item's sockets, if it has any. */
export function socketsOf(
  inventory: Inventory,
  item: Item,
  typeOf: TypeOf,
): (ItemType | undefined)[] | undefined {
  const bag = inventory.type(item.type)?.container;
  if (!bag?.sockets) return;
  return Array.from({ length: bag.columns * bag.rows }, (_, index) => {
    const gem = inventory.container(item.id)?.itemAt(index % bag.columns, Math.floor(index / bag.columns));
    return gem && typeOf(gem);
  });
}

/** The weight of a whole stack, or of a bag with all that is in it, as the weight meter counts it. */
export const totalWeightOf = (inventory: Inventory, item: Item): number =>
  inventory.typeOf(item).weight * item.quantity + (inventory.container(item.id)?.weight ?? 0);

const LOWER_IS_BETTER = ['weight'];

/** Hides the error of binary fractions, so that 0.1 + 0.2 equals 0.3. */
const rounded = (value: number): number => +value.toFixed(9);

/** The stats of an item's type, with those of the items in its sockets. Numbers add up, and the first text wins. */
function statsWithGems(inventory: Inventory, item: Item, typeOf: TypeOf): ItemType['stats'] {
  const total: Stats = new Map();
  for (const type of [typeOf(item), ...(socketsOf(inventory, item, typeOf) ?? [])]) {
    for (const [name, value] of Object.entries(type?.stats ?? {})) {
      const sum = total.get(name);
      const addsUp = typeof sum === 'number' && typeof value === 'number';
      total.set(name, addsUp ? rounded(sum + value) : (sum ?? value));
    }
  }
  return Object.fromEntries(total);
}

function compareStat(
  name: string,
  own: Stats,
  baselineStats: Stats,
  lowerIsBetter: readonly string[],
): StatLine {
  const [value, other] = [own.get(name), baselineStats.get(name)];
  if (typeof value === 'string' || typeof other === 'string')
    return { name, value, replaces: other === value ? undefined : other };
  const change = rounded((value ?? 0) - (other ?? 0));
  return {
    name,
    value: value ?? 0,
    change,
    isBetter: lowerIsBetter.includes(name) ? change < 0 : change > 0,
  };
}

/** A line for each stat of the item or of what it is compared with, and the name of that other item. */
export function statLinesOf(
  inventory: Inventory,
  { panel, item, baseline: builtInBaseline }: CardSubject,
  { lowerIsBetter = LOWER_IS_BETTER, statsOf, compareWith }: Comparison = {},
): { lines: StatLine[]; baselineName?: string } {
  const totalOf = (each: Item): Stats => {
    const builtIn = statsWithGems(inventory, each, panel.typeOf);
    return new Map(Object.entries(statsOf ? statsOf(each, builtIn) : builtIn));
  };
  const own = totalOf(item);
  const baseline = compareWith ? compareWith(item, builtInBaseline) : builtInBaseline;
  if (!baseline || baseline.id === item.id)
    return { lines: [...own].map(([name, value]) => ({ name, value })) };

  const baselineStats = totalOf(baseline);
  const lines = [...new Set([...own.keys(), ...baselineStats.keys()])]
    .filter((name) => own.has(name) || baselineStats.get(name) !== 0)
    .map((name) => compareStat(name, own, baselineStats, lowerIsBetter));
  return { lines, baselineName: lines.length ? panel.typeOf(baseline).name : undefined };
}
