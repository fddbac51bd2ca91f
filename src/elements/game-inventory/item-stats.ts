// What an item's stats add up to, and how they compare. The cards and speech both read this.
import type { Inventory, Item, ItemType } from '../../model/index.js';
import type { Comparison } from '../../player/comparison.js';
import type { Subject } from '../../player/state.js';
import type { StatLine } from '../../words/item-facts.js';
import { socketsOf, typeOf } from './pieces/item-views.js';

type Stats = Map<string, string | number>;

const LOWER_IS_BETTER = ['weight'];

/** Hides the error of binary fractions, so that 0.1 + 0.2 equals 0.3. */
const rounded = (value: number): number => +value.toFixed(9);

/** The stats of an item's type, with those of the items in its sockets. Numbers add up, and the first text wins. */
function statsWithGems(inventory: Inventory, item: Item): ItemType['stats'] {
  const total: Stats = new Map();
  for (const type of [typeOf(inventory, item), ...(socketsOf(inventory, item) ?? [])]) {
    for (const [name, value] of Object.entries(type?.stats ?? {})) {
      const sum = total.get(name);
      const addsUp = typeof sum === 'number' && typeof value === 'number';
      total.set(name, addsUp ? rounded(sum + value) : (sum ?? value));
    }
  }
  return Object.fromEntries(total);
}

function compareStat(name: string, own: Stats, rivals: Stats, lowerIsBetter: readonly string[]): StatLine {
  const [value, other] = [own.get(name), rivals.get(name)];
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

/** A line for each stat that the item or its rival has, and the rival's name if there is anything to compare. */
export function statLinesOf(
  inventory: Inventory,
  { item, rival: builtInRival }: Pick<Subject, 'item' | 'rival'>,
  { lowerIsBetter = LOWER_IS_BETTER, statsOf, rivalOf }: Comparison = {},
): { lines: StatLine[]; rivalName?: string } {
  const totalOf = (each: Item): Stats => {
    const builtIn = statsWithGems(inventory, each);
    return new Map(Object.entries(statsOf ? statsOf(each, builtIn) : builtIn));
  };
  const own = totalOf(item);
  const rival = rivalOf ? rivalOf(item, builtInRival) : builtInRival;
  if (!rival || rival.id === item.id) return { lines: [...own].map(([name, value]) => ({ name, value })) };

  const rivals = totalOf(rival);
  const lines = [...new Set([...own.keys(), ...rivals.keys()])]
    .filter((name) => own.has(name) || rivals.get(name) !== 0)
    .map((name) => compareStat(name, own, rivals, lowerIsBetter));
  return { lines, rivalName: lines.length ? typeOf(inventory, rival).name : undefined };
}
