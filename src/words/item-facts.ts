import type { Item, ItemType, Refusal, Shape } from '../model/index.js';
import { term, text } from './strings.js';

const RARITIES = ['uncommon', 'rare', 'epic', 'legendary'];

/** From 1 to 4 for the built-in rarities above common, else 0. */
export const tierOf = ({ rarity }: ItemType): number =>
  rarity ? RARITIES.indexOf(rarityName(rarity)) + 1 : 0;

/** A rarity as it may stand in a token or a part. */
export const rarityName = (rarity = ''): string => rarity.toLowerCase().replace(/[^\w-]+/g, '-');

/** `data.durability` out of `data.maxDurability`, which is 100 unless given. */
export function durabilityOf({ data }: Item): { value: number; max: number } | undefined {
  const { durability: value, maxDurability: max } = (data ?? {}) as Record<string, unknown>;
  return typeof value === 'number' ? { value, max: typeof max === 'number' ? max : 100 } : undefined;
}

export const shareOf = (value: number, max: number): string =>
  `${Math.max(0, Math.min(100, (100 * value) / max || 0))}%`;

export const positionText = ({ x, y }: Pick<Item, 'x' | 'y'>): string =>
  text('position', { column: x + 1, row: y + 1 });

/** What a screen reader says of an item. */
export function describe(item: Item, { name, rarity }: ItemType, shape: Shape, isPending = false): string {
  const { columns, rows } = shape;
  let words = text('item', { name, quantity: item.quantity, columns, rows, position: positionText(item) });
  if (rarity) words += `, ${term(rarity)}`;
  if (item.equipped) words += `, ${text('equipped')}`;
  return isPending ? `${words}, ${text('pending')}` : words;
}

/** Hides the noise of adding binary fractions. */
export const rounded = (value: number): number => Math.round(value * 100) / 100;

export const refusalText = ({ reason, message }: Refusal): string => text(reason, { message });
