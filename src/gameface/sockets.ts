import { type AtlasImage, type Change, Inventory, type Item } from '../model/index.js';
import { same } from '../model/reading/item.js';
import { count } from '../model/reading/read.js';
import { orThrow } from '../model/refusal.js';
import { entriesOf, toPlain } from './plain.js';

/** One item of the data model. */
interface ModelItem {
  id?: string | number;
  typeId?: number;
  name?: string;
  image?: string | AtlasImage;
  description?: string;
  rarity?: string;
  maxStack?: number;
  quantity?: number;
  equipped?: boolean;
}

export interface SocketModel {
  inventorySpace: number;
  list: object;
}

export const SOCKETS = '#sockets';
const KINDS = ['weapon', 'consumable'];
const DEFAULT_STACK = 99;

/**
 * The model's items by id. In a list, indexes shift after a removal, so the item's id or name is used
 * instead.
 */
function entriesById({ list }: SocketModel): Map<string, ModelItem> {
  const [entries, isList] = entriesOf(list);
  const byId = new Map<string, ModelItem>();
  for (const [key, entry] of entries as [string, ModelItem | null][]) {
    if (!entry) continue;
    const name = isList ? `${entry.id ?? ''}` || `${entry.name}` : key;
    // A native array cannot hold null, so an unused place in it is a blank struct.
    if (!name) continue;
    let id = name;
    for (let copy = 2; byId.has(id); copy++) id = `${name} ${copy}`;
    byId.set(id, entry);
  }
  return byId;
}

/** Every value that `readModel` reads, in a flat list, so that an unchanged model is cheap to detect. */
export function valuesOf(model: SocketModel, columns: number): unknown[] {
  const values: unknown[] = [columns, model?.inventorySpace, !model?.list];
  // An atlas image may change in place, or be a new native wrapper each time.
  const add = (value: unknown): void => {
    if (typeof value !== 'object') values.push(value);
    else for (const key in value) add((value as Record<string, unknown>)[key]);
  };
  for (const [key, entry] of entriesOf(model?.list ?? {})[0] as [string, ModelItem | null][]) {
    if (!entry) continue;
    const { id, typeId, name, image, description, rarity, maxStack, quantity, equipped } = entry;
    values.push(key, id, typeId, name, description, rarity, maxStack, quantity, equipped);
    add(image);
  }
  return values;
}

/**
 * A store in which the player may only arrange, use and equip items, because the data model can express
 * nothing else.
 */
export function createSockets(): Inventory {
  const inventory = new Inventory();
  inventory.addRule(({ changes }) =>
    changes.some(({ before, after }) => !before || !after) ? 'That is not allowed.' : undefined,
  );
  return inventory;
}

/**
 * Updates the store to match the model. Items keep their sockets, and new ones take the first free ones.
 * @throws TypeError for a bad model, naming the field.
 */
export function readModel(inventory: Inventory, model: SocketModel, columns: number): void {
  const space = model?.inventorySpace;
  if (!Number.isInteger(space) || space < 0 || !model.list)
    throw new TypeError('The model needs a whole number inventorySpace, and a list.');
  const entries = entriesById(model);
  const sockets = new Map<string, number>();
  for (const { id, x, y } of inventory.items()) {
    if (entries.has(id) && x < columns && y * columns + x < space) sockets.set(id, y * columns + x);
  }
  const taken = new Set(sockets.values());
  let free = 0;

  const items = Array.from(entries, ([id, entry]): Item => {
    const { typeId, name = id, description = '', rarity, quantity = 1 } = entry;
    orThrow(() => count(quantity, `list.${id}.quantity`));
    const known = inventory.type(id);
    const stack = entry.maxStack ?? (entry.quantity === undefined ? 1 : DEFAULT_STACK);
    // `maxStack` never shrinks, because that would push the existing stack out of its socket.
    const maxStack = Math.max(stack, quantity, known?.maxStack ?? 1);
    const image = toPlain(entry.image) as ModelItem['image'];
    const type = { name, kind: KINDS[typeId!] ?? 'item', image, description, rarity, maxStack };
    if (Object.entries(type).some(([key, field]) => !same(known?.[key], field)))
      inventory.defineType(id, { ...type, keepEmpty: true, rotatable: false });
    while (taken.has(free)) free++;
    // Beyond the last socket an item is out of bounds, and waits in `unplaced` for room.
    const socket = sockets.get(id) ?? free++;
    const place = { x: socket % columns, y: Math.floor(socket / columns), rotation: 0 as const };
    return { id, type: id, container: SOCKETS, ...place, quantity, equipped: !!entry.equipped, data: {} };
  });

  const rows = Math.ceil(space / columns);
  const shape =
    space % columns
      ? Array.from({ length: rows }, (_, y) => '#'.repeat(Math.min(columns, space - y * columns)))
      : undefined;
  const containers = space ? { [SOCKETS]: { columns, rows, shape } } : {};
  const save = inventory.toJSON();
  const now = save.containers[SOCKETS];
  // Skip a needless load, which would clear the player's undo history.
  const isCurrent =
    same([now?.columns, now?.rows, now?.shape], [columns, rows, shape]) &&
    save.items.length + save.unplaced!.length === items.length &&
    items.every((item) => same(item, inventory.item(item.id)));
  if (isCurrent) return;
  const result = inventory.load({ ...save, containers, items, unplaced: [] });
  if (!result.ok) throw new TypeError(result.message);
}

/** Writes a use or an equip into the model. Returns whether there was one. */
export function writeModel(model: SocketModel, changes: readonly Change[]): boolean {
  const entries = entriesById(model);
  let hasWritten = false;
  for (const { before, after } of changes) {
    const entry = before && after && entries.get(after.id);
    if (!entry) continue;
    // Write the difference, because the game may have changed the quantity without synchronizing yet.
    const gain = after.quantity - before.quantity;
    if (gain) entry.quantity = Math.max(0, (entry.quantity ?? 1) + gain);
    if (after.equipped !== before.equipped) entry.equipped = after.equipped;
    hasWritten ||= !!gain || after.equipped !== before.equipped;
  }
  return hasWritten;
}
