import type { Command, Inventory, Item } from '../../../model/index.js';
import type { ItemDeclaration } from '../../inventory-item/declaration.js';
import { report } from '../../shared/report.js';

const differ = (a: unknown, b: unknown): boolean => JSON.stringify(a) !== JSON.stringify(b);

function putDown(
  inventory: Inventory,
  item: Partial<Item> & Pick<Item, 'id' | 'type' | 'container'>,
): Command[] {
  const { id, type, container, x, y, rotation, quantity, data, size, overrides, equipped } = item;
  if (quantity === 0 && !inventory.type(type)?.keepEmpty) return [];
  const add: Command = { op: 'add', id, type, container, x, y, rotation, quantity, data, size, overrides };
  return equipped && !inventory.container(container)?.equips ? [add, { op: 'equip', id }] : [add];
}

/** The commands that add a declared item, or put back a parked one. */
export function additions(
  inventory: Inventory,
  id: string,
  container: string,
  { type, place, quantity, data, equipped }: ItemDeclaration,
  parked?: Item,
): Command[] {
  return putDown(inventory, { ...place, quantity, data, equipped, ...parked, id, type, container });
}

/**
 * The commands for only those attributes that have changed, so that a re-render does not undo a player's
 * drag.
 */
export function updates(
  inventory: Inventory,
  item: Item,
  home: string,
  now: ItemDeclaration,
  before: ItemDeclaration,
): Command[] {
  const { id } = item;
  const changed = <Key extends keyof ItemDeclaration>(key: Key): boolean => differ(now[key], before[key]);
  const isHome = item.container === home;
  const place = Object.fromEntries(
    Object.entries(isHome ? now.place : {}).filter(([key, value]) => value !== before.place[key as 'x']),
  );
  const fields = {
    ...(changed('quantity') && { quantity: now.quantity ?? 1 }),
    ...(changed('data') && { data: now.data ?? {} }),
  };
  const equipped = changed('equipped') ? now.equipped : item.equipped;
  const goal = {
    ...item,
    ...place,
    ...fields,
    equipped,
    ...(changed('type') && { type: now.type, size: undefined }),
  };
  const isMoved = goal.x !== item.x || goal.y !== item.y || goal.rotation !== item.rotation;

  // Removing the item and adding it again covers every change, but would lose a bag's contents.
  if (!inventory.container(id)?.items.length) {
    return differ(goal, item) ? [{ op: 'remove', id }, ...putDown(inventory, goal)] : [];
  }
  if (changed('type')) report(now.child, 'a bag cannot change its name or shape while it holds items.');
  const commands: (Command | false)[] = [
    isMoved && { op: 'move', id, x: goal.x, y: goal.y, rotation: goal.rotation },
    changed('data') && { op: 'update', id, data: goal.data },
    equipped !== item.equipped && { op: equipped ? 'equip' : 'unequip', id },
  ];
  return commands.filter((command) => !!command);
}
