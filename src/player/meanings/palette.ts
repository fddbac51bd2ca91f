import type { Command, Item } from '../../model/index.js';
import { PALETTE } from '../panel-kind.js';
import { onDrop, placeOf } from './drop.js';
import { bestOf, storageFor, type Meaning } from './meaning.js';

const copyOf = ({ type, quantity, data, size }: Item) => ({ op: 'add', type, quantity, data, size }) as const;

export const giveBack = onDrop(({ item: { id }, from, part }, { kind }) => {
  if (kind !== PALETTE) return;
  const command: Command = { op: 'remove', id, ...(part && { quantity: part }) };
  return { name: 'move', command: from === PALETTE ? undefined : command };
});

export const placeCopy = onDrop(({ from }, { landing }) =>
  from === PALETTE ? { name: 'move', command: { ...copyOf(landing), ...placeOf(landing) } } : undefined,
);

export const sendCopy: Meaning = {
  on: 'transfer',
  answer(question) {
    const { inventory, item, from } = question;
    if (from !== PALETTE) return;
    const copies = storageFor(question).map(({ id }) => ({ ...copyOf(item), container: id }));
    const command = bestOf(inventory, copies);
    return command && { name: 'transfer', command };
  },
};
