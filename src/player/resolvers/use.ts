import type { Container, Item, ItemType } from '../../model/index.js';
import { hasKindOrTag } from '../../model/reading/catalog.js';
import { bestOf, storageFor, type Resolver, type GestureContext } from './resolver.js';

/** The equipped item that one of this type would replace. In a paper doll, it lies on a cell that takes the type. */
export function rivalIn(slot: Container, type: ItemType): Item | undefined {
  const reserved = slot.cells.filter(({ accepts }) => accepts);
  const onCells = (cells: typeof reserved) => new Set(cells.map(({ x, y }) => slot.itemAt(x, y)));
  const takesType = (name: string): boolean => name === type.id || hasKindOrTag(type, name);
  const [rivals, onReserved] = [
    onCells(reserved.filter(({ accepts }) => accepts!.some(takesType))),
    onCells(reserved),
  ];
  return slot.items.find((item) => rivals.has(item)) ?? slot.items.find((item) => !onReserved.has(item));
}

/** The shown equipment slots that accept an item, empty ones first. */
export function slotsFor({ inventory, item, destinations }: GestureContext): Container[] {
  const type = inventory.type(item.type);
  const isAccepted = (name: string): boolean => name === type?.kind || !!type?.tags.includes(name);
  return destinations()
    .filter(({ equips, accepts }) => equips && (accepts?.some(isAccepted) ?? true))
    .filter((slot) => !slot.cells.length || (type && (slot.findPlace(type.id) ?? rivalIn(slot, type))))
    .sort((a, b) => a.items.length - b.items.length);
}

/** Where an item goes when it is taken off: along its slot's `transfer-to`, or else to any shown storage. */
function homesFor(context: GestureContext): Container[] {
  const { inventory, route = [] } = context;
  const named = route.flatMap((id) => inventory.container(id) ?? []).filter(({ equips }) => !equips);
  return named.length ? named : storageFor(context);
}

export const consume: Resolver = {
  on: 'use',
  resolve: ({ inventory, item, from }) =>
    from.isStorage && inventory.type(item.type)?.kind === 'consumable'
      ? { name: 'use', command: { op: 'use', id: item.id } }
      : undefined,
};

export const equip: Resolver = {
  on: 'use',
  resolve(context) {
    const { inventory, item, from } = context;
    const { id, equipped } = item;
    const kind = inventory.type(item.type)?.kind;
    if (!from.isStorage || kind === 'consumable') return;
    const op = equipped ? 'unequip' : 'equip';
    const isInSlot = inventory.container(item.container)?.equips;
    const destinations = !equipped ? slotsFor(context) : isInSlot ? homesFor(context) : [];
    const command = bestOf(
      inventory,
      destinations.map((home) => ({ op, id, container: home.id })),
    );
    return command || equipped || kind === 'weapon'
      ? { name: op, command: command ?? { op, id } }
      : undefined;
  },
};

export const openBag: Resolver = {
  on: 'use',
  resolve: ({ inventory, item, from }) =>
    from.opensBags && inventory.container(item.id) ? { name: 'open' } : undefined,
};
