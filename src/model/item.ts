import * as read from './read.js';
import type { Item, Place } from './types.js';

/** Every item is made here: frozen, and with one order of keys, so that equal items have equal text. */
export function makeItem(base: Partial<Item>, changed: Partial<Item> = {}): Item {
  const size = changed.size ?? base.size;
  const item = {
    id: changed.id ?? base.id,
    type: base.type,
    container: changed.container ?? base.container,
    x: changed.x ?? base.x ?? 0,
    y: changed.y ?? base.y ?? 0,
    // -0 is a valid rotation, but JSON would not keep it.
    rotation: (changed.rotation ?? base.rotation) || 0,
    quantity: changed.quantity ?? base.quantity ?? 1,
    equipped: changed.equipped ?? base.equipped ?? false,
    data: changed.data ?? base.data ?? read.NO_DATA,
  } as Item;
  return read.freeze(size ? { ...item, size } : item);
}

export const ITEM_FIELDS = {
  id: read.id,
  type: read.id,
  container: read.id,
  x: read.integer,
  y: read.integer,
  rotation: read.rotation,
  quantity: read.count,
  data: read.data,
  size: read.size,
};

const readFields = read.fields<Item>({ ...ITEM_FIELDS, equipped: read.flag }, [
  'id',
  'type',
  'container',
  'x',
  'y',
]);

export const readItem: read.Reader<Item> = (value, path) => makeItem(readFields(value, path));

/** Stacks merge when their keys are equal. */
export const stackKey = (item: Item): string => JSON.stringify([item.type, item.data]);

export const byPosition = (a: Place, b: Place): number => a.y - b.y || a.x - b.x;

/** By code unit, not by locale, so that all machines agree. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

export const same = (a: unknown, b: unknown): boolean =>
  a === b || (!!a && !!b && JSON.stringify(a) === JSON.stringify(b));
