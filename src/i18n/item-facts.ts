import type { Item, ItemType, Refusal, Shape } from '../model/index.js';
import { format } from './format.js';
import { term, text } from './strings.js';

export type Durability = Readonly<Record<'value' | 'max', number>>;

/** `data.durability` out of `data.maxDurability`, which is 100 unless given. */
export function durabilityOf({ data }: Item): Durability | undefined {
  const { durability: value, maxDurability: max } = (data ?? {}) as Record<string, unknown>;
  return typeof value === 'number' ? { value, max: typeof max === 'number' ? max : 100 } : undefined;
}

export const fractionOf = (value: number, max: number): number => Math.max(0, Math.min(1, value / max || 0));

export const shareOf = (value: number, max: number): string => `${100 * fractionOf(value, max)}%`;

export const positionText = ({ x, y }: Pick<Item, 'x' | 'y'>): string =>
  text('position', { column: x + 1, row: y + 1 });

/** An item's screen reader text. `place` is its shape in a grid, or else the name of its place, if any. */
export function describe(
  item: Item,
  { name, rarity }: ItemType,
  place?: Shape | string,
  isPending = false,
): string {
  const { quantity } = item;
  let label =
    typeof place === 'object'
      ? text('item', {
          name,
          quantity,
          columns: place.columns,
          rows: place.rows,
          position: positionText(item),
        })
      : [text('listedItem', { name, quantity }), ...(place ? [place] : [])].join(', ');
  if (rarity) label += `, ${term(rarity)}`;
  if (item.equipped) label += `, ${text('equipped')}`;
  return isPending ? `${label}, ${text('pending')}` : label;
}

/** One stat of an item, and how it differs from that of the item that it is compared with. */
export interface StatLine {
  readonly name: string;
  /** Absent for a text stat that only the other item has. */
  readonly value?: string | number;
  readonly change?: number;
  readonly isBetter?: boolean;
  /** The other item's value, when the two values differ and at least one is a text. */
  readonly replaces?: string | number;
}

/** The difference with its sign, or the other item's text in brackets. Empty when there is no difference. */
export function differenceText({ change, replaces }: StatLine): string {
  if (change) return (change > 0 ? '+' : '') + statText(change);
  return replaces === undefined ? '' : `(${statText(replaces)})`;
}

/** The rest of an item's card, as text for a screen reader. */
export function describeFacts(
  item: Item,
  { description, weight }: Pick<ItemType, 'description' | 'weight'>,
  { lines, baselineName }: { lines: readonly StatLine[]; baselineName?: string },
  sockets?: (ItemType | undefined)[],
): string[] {
  const durability = durabilityOf(item);
  const facts = [
    ...lines.map((line) => [term(line.name), statText(line.value), differenceText(line)].join(' ').trim()),
    sockets && `${text('sockets')} ${socketsText(sockets)}`,
    durability && `${text('durability')} ${text('fraction', durability)}`,
    weight && `${text('weight')} ${format.number(weight)}`,
  ];
  const compared = baselineName === undefined ? '' : text('compared', { name: baselineName });
  return [description.replace(/\s+/g, ' ').trim(), facts.filter(Boolean).join(', '), compared].filter(
    Boolean,
  );
}

/** How many sockets are filled, and with what. */
export function socketsText(sockets: (ItemType | undefined)[]): string {
  const names = sockets.flatMap((gem) => gem?.name ?? []);
  return [text('fraction', { value: names.length, max: sockets.length }), ...names].join(', ');
}

export const statText = (value?: string | number): string =>
  typeof value === 'number' ? format.number(value) : (value ?? '–');

/** Joins sentences, whether or not each has its full stop. */
export const sentences = (parts: string[]): string =>
  parts.reduce((all, part) => `${all}${/[.!?。！？]$/.test(all) ? '' : '.'} ${part}`);

export const refusalText = ({ reason, message }: Refusal): string => text(reason, { message });
