import { readOverrides } from './overrides.js';
import * as read from './read.js';
import type { Item, ItemType } from '../types.js';

/** Every item is made here: frozen, and with every field. */
export function makeItem(base: Partial<Item>, changed: Partial<Item> = {}): Item {
  const size = changed.size ?? base.size;
  const overrides = changed.overrides ?? base.overrides;
  const item = {
    id: changed.id ?? base.id,
    type: base.type,
    container: changed.container ?? base.container,
    x: changed.x ?? base.x ?? 0,
    y: changed.y ?? base.y ?? 0,
    rotation: changed.rotation ?? base.rotation ?? 0,
    quantity: changed.quantity ?? base.quantity ?? 1,
    equipped: changed.equipped ?? base.equipped ?? false,
    data: changed.data ?? base.data ?? read.NO_DATA,
  } as { -readonly [Key in keyof Item]: Item[Key] };
  if (size) item.size = size;
  if (overrides && overrides !== read.NO_DATA) item.overrides = overrides;
  return read.freeze(item);
}

export const ITEM_FIELDS = {
  id: read.id,
  type: read.id,
  container: read.id,
  x: read.integer,
  y: read.integer,
  rotation: read.oneOf(...read.ROTATIONS),
  quantity: read.count,
  data: read.data,
  size: read.size,
};

const readFields = read.fields<Item>({ ...ITEM_FIELDS, equipped: read.flag, overrides: readOverrides }, [
  'id',
  'type',
  'container',
  'x',
  'y',
]);

export const readItem: read.Reader<Item> = (value, path) => makeItem(readFields(value, path));

/** JSON that does not depend on the order of keys. */
function canonical(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  if (!read.isObject(value)) return JSON.stringify(value);
  let fields = '';
  for (const key of Object.keys(value).sort()) fields += `${JSON.stringify(key)}:${canonical(value[key])},`;
  return `{${fields}}`;
}

function keyOf({ data, overrides, type }: Item, ignored?: unknown): string {
  // A `stackIgnores` of another form is the game's own field.
  if (Array.isArray(ignored) && ignored.every(read.isText) && read.isObject(data))
    data = read.fromEntries(read.entries(data).filter(([key]) => !ignored.includes(key)));
  return `${data === read.NO_DATA ? '{}' : canonical(data)}${overrides ? canonical(overrides) : ''} ${type}`;
}

/** The latest key for each frozen `data` or `overrides`, so that moving a stack does not serialize them again. */
const stackKeys = new WeakMap<object, { item: Item; ignored: unknown; key: string }>();

/** Stacks merge when their keys are equal. The item's type says which keys of its `data` do not count. */
export function stackKey(item: Item, itemType?: ItemType): string {
  const { data, overrides, type } = item;
  const owner = data !== read.NO_DATA && typeof data === 'object' ? data : overrides;
  if (!owner) return keyOf(item);
  const ignored = itemType?.stackIgnores;
  const known = stackKeys.get(owner);
  if (
    known?.item.type === type &&
    known.item.data === data &&
    known.item.overrides === overrides &&
    known.ignored === ignored
  )
    return known.key;
  const key = keyOf(item, ignored);
  stackKeys.set(owner, { item, ignored, key });
  return key;
}

/** Compares by code unit and not by locale, so that all machines agree. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

type JsonObject = Record<string, unknown>;

/** Whether two values are equal as JSON. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) !== Array.isArray(b))
    return false;
  const [one, other] = [a as JsonObject, b as JsonObject];
  let count = 0;
  for (const key of Object.keys(one)) {
    const value = one[key];
    if (value === undefined) continue;
    if (!{}.hasOwnProperty.call(other, key) || !same(value, other[key])) return false;
    count++;
  }
  return count === Object.values(other).filter((value) => value !== undefined).length;
}
