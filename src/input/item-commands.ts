import type { Command, Container, Inventory, Item, Rotation } from '../model/index.js';
import type { Surface } from './surface.js';

/** The first command that would land, or else the first, so that its refusal can be shown. */
const bestOf = (inventory: Inventory, commands: Command[]): Command | undefined =>
  commands.find((command) => inventory.check(command).ok) ?? commands[0];

/** The open containers that could receive an item from a grid, the one last played in first. */
function otherContainers({ session }: Surface, item: Item): Container[] {
  return session
    .shown()
    .filter(({ host }) => !host.readonly && !host.palette)
    .sort((a, b) => +(b === session.previous) - +(a === session.previous))
    .map(({ container }) => container as Container)
    .filter(({ id }) => id !== item.container && id !== item.id);
}

/** Backpacks before hotbars, and no equipment slots. */
const storageFor = (surface: Surface, item: Item): Container[] =>
  otherContainers(surface, item)
    .filter(({ equips }) => !equips)
    .sort((a, b) => +(a.layout === 'slots') - +(b.layout === 'slots'));

/** The shown equipment slots that accept an item, empty ones first. */
export function slotsFor(surface: Surface, item: Item): Container[] {
  const type = surface.session.inventory.type(item.type);
  const isAccepted = (name: string): boolean => name === type?.kind || !!type?.tags.includes(name);
  return otherContainers(surface, item)
    .filter(({ equips, accepts }) => equips && (accepts?.some(isAccepted) ?? true))
    .sort((a, b) => a.items.length - b.items.length);
}

export const turnCommand = ({ id, rotation }: Item): Command => ({
  op: 'move',
  id,
  rotation: ((rotation + 90) % 360) as Rotation,
});

/** "Use or equip". Absent for an item that does neither. */
export function useCommand(surface: Surface, item: Item): Command | undefined {
  const { inventory } = surface.session;
  const { id } = item;
  const kind = inventory.type(item.type)?.kind;
  if (surface.host.palette) return;
  if (kind === 'consumable') return { op: 'use', id };
  const op = item.equipped ? 'unequip' : 'equip';
  const homes = !item.equipped
    ? slotsFor(surface, item)
    : surface.container?.equips
      ? storageFor(surface, item)
      : [];
  return (
    bestOf(
      inventory,
      homes.map((home) => ({ op, id, container: home.id })),
    ) ?? (item.equipped || kind === 'weapon' ? { op, id } : undefined)
  );
}

/** Tops up the stacks that a container has, and moves what is left to a free place in it. */
function sendCommand(inventory: Inventory, item: Item, container: Container): Command {
  const { id, type } = item;
  const maxStack = inventory.type(type)?.maxStack ?? 1;
  const commands: Command[] = [];
  let left = item.quantity;
  for (const stack of container.items) {
    if (left <= 0 || stack.type !== type || stack.quantity >= maxStack) continue;
    const merge: Command = { op: 'merge', id, into: stack.id };
    if (!inventory.check(merge).ok) continue;
    commands.push(merge);
    left -= maxStack - stack.quantity;
  }
  const move: Command = { op: 'move', id, container: container.id };
  if (!commands.length) return move;
  const withRest: Command = { op: 'batch', commands: [...commands, move] };
  return left > 0 && inventory.check(withRest).ok ? withRest : { op: 'batch', commands };
}

/** Sends an item, or a palette's copy of it, to another open container. Absent when there is none. */
export function transferCommand(surface: Surface, item: Item): Command | undefined {
  const { inventory } = surface.session;
  const { type, quantity, data, size } = item;
  return bestOf(
    inventory,
    storageFor(surface, item).map((container) =>
      surface.host.palette
        ? { op: 'add', type, quantity, data, size, container: container.id }
        : sendCommand(inventory, item, container),
    ),
  );
}
