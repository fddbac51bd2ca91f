// The fields of a list: what its columns show, and what its rows are ordered by.
import type { Inventory, Item, ItemType } from '../../model/index.js';
import { format } from '../../i18n/format.js';
import { term, text } from '../../i18n/strings.js';
import { LIST, type AttributeFormat } from '../shared/attributes.js';

/** A column of `<inventory-list>` that needs more than a name. */
export interface ListField {
  /** Its name in `order` and in part names. Without `value`, it also says which field of the type is shown. */
  readonly key: string;
  /** Its heading. The default is the key, translated as a stat's name is. */
  readonly label?: string;
  /** What a row shows here, and is ordered by. */
  value?(item: Item, type: ItemType): string | number | boolean | null | undefined;
  /** The text for a value, such as `12 gold`. It does not affect the order. */
  format?(value: string | number | boolean): string;
}

export type FieldValue = string | number | boolean | undefined;

/** One entry of `order`. */
export interface SortKey {
  readonly field: ListField;
  readonly isDescending: boolean;
}

const STAT_PREFIX = 'stats.';
export const DEFAULT_FIELDS: readonly ListField[] = [{ key: 'name' }, { key: 'quantity' }, { key: 'weight' }];
/** These exist in every game, also when no type states them. */
const BUILT_IN_KEYS = ['name', 'quantity', 'weight', 'size', 'kind', 'rarity'];

const isOptional = (given: unknown, type: string): boolean => given === undefined || typeof given === type;

const isField = (given?: Partial<ListField>): boolean =>
  typeof given?.key === 'string' &&
  /^[^\s,-][^\s,]*$/.test(given.key) &&
  isOptional(given.label, 'string') &&
  isOptional(given.value, 'function') &&
  isOptional(given.format, 'function');

export const FIELDS: AttributeFormat<readonly ListField[]> = [
  'a list of field names, or of { key, label, value } where the key is one word and the value is a function',
  (given) => {
    const entries = typeof given === 'string' ? LIST[1](given) : given;
    if (!Array.isArray(entries)) return;
    const fields = entries.map((entry) => (typeof entry === 'string' ? { key: entry } : entry));
    return fields.every(isField) ? fields : undefined;
  },
];

/** `order` may name a field that is not a column. */
export const sortKeysOf = (order: readonly string[], fields: readonly ListField[]): SortKey[] =>
  order.map((entry) => {
    const key = entry.replace(/^-/, '');
    return { field: fields.find((field) => field.key === key) ?? { key }, isDescending: key !== entry };
  });

/** The order after the player has chosen a column. The earlier order still settles ties. */
export const orderAfterChoosing = (order: readonly string[], key: string): string[] => [
  order[0] === key ? `-${key}` : key,
  ...order.filter((entry) => entry !== key && entry !== `-${key}`),
];

/** Only texts, finite numbers and booleans can be shown and compared. */
export const asValue = (given: unknown): FieldValue =>
  typeof given === 'string' || typeof given === 'boolean' || Number.isFinite(given)
    ? (given as FieldValue)
    : undefined;

const typeValue = (type: ItemType, key: string): FieldValue =>
  asValue(key.startsWith(STAT_PREFIX) ? type.stats[key.slice(STAT_PREFIX.length)] : type[key]);

/** Reads a field as the `sort` command does. */
export function builtInValue(inventory: Inventory, item: Item, type: ItemType, key: string): FieldValue {
  if (key === 'quantity') return item.quantity;
  return key === 'size' ? inventory.shapeOf(item).area : typeValue(type, key);
}

export const labelOf = ({ key, label }: ListField): string =>
  label ?? term(key.startsWith(STAT_PREFIX) ? key.slice(STAT_PREFIX.length) : key);

export function defaultText({ key }: ListField, value: string | number | boolean): string {
  if (typeof value === 'number') return format.number(value);
  if (typeof value === 'boolean') return text(value ? 'isTrue' : 'isFalse');
  return key === 'rarity' || key === 'kind' ? term(value) : value;
}

/** The keys that can be shown with no `value`, given the types in use. */
export function knownKeys(types: readonly ItemType[]): Set<string> {
  const keys = new Set(BUILT_IN_KEYS);
  for (const type of types) {
    for (const key of [...Object.keys(type), ...Object.keys(type.stats).map((stat) => STAT_PREFIX + stat)])
      if (typeValue(type, key) !== undefined) keys.add(key);
  }
  return keys;
}
