import type { Container } from '../../model/index.js';
import { bestOf, storageFor, type Meaning, type Question } from './meaning.js';

/** The shown equipment slots that accept an item, empty ones first. */
export function slotsFor({ inventory, item, homes }: Question): Container[] {
  const type = inventory.type(item.type);
  const isAccepted = (name: string): boolean => name === type?.kind || !!type?.tags.includes(name);
  return homes()
    .filter(({ equips, accepts }) => equips && (accepts?.some(isAccepted) ?? true))
    .sort((a, b) => a.items.length - b.items.length);
}

export const consume: Meaning = {
  on: 'use',
  answer: ({ inventory, item, from }) =>
    from.isStorage && inventory.type(item.type)?.kind === 'consumable'
      ? { name: 'use', command: { op: 'use', id: item.id } }
      : undefined,
};

export const equip: Meaning = {
  on: 'use',
  answer(question) {
    const { inventory, item, from } = question;
    const { id, equipped } = item;
    const kind = inventory.type(item.type)?.kind;
    if (!from.isStorage || kind === 'consumable') return;
    const op = equipped ? 'unequip' : 'equip';
    const isInSlot = inventory.container(item.container)?.equips;
    const homes = !equipped ? slotsFor(question) : isInSlot ? storageFor(question) : [];
    const command = bestOf(
      inventory,
      homes.map((home) => ({ op, id, container: home.id })),
    );
    return command || equipped || kind === 'weapon'
      ? { name: op, command: command ?? { op, id } }
      : undefined;
  },
};

export const openBag: Meaning = {
  on: 'use',
  answer: ({ inventory, item, from }) =>
    from.opensBags && inventory.container(item.id) ? { name: 'open' } : undefined,
};
