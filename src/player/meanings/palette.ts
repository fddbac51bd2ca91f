import type { Command, Item } from '../../model/index.js';
import { PALETTE } from '../panel-kind.js';
import { onDrop, placeOf } from './drop.js';
import type { Meaning } from './meaning.js';

const copyOf = ({ type, quantity, data, size, overrides }: Item) =>
  ({ op: 'add', type, quantity, data, size, ...(overrides && { overrides }) }) as const;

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
  answer: ({ item, from, to }) =>
    to && from === PALETTE ? { name: 'transfer', command: { ...copyOf(item), container: to.id } } : undefined,
};
