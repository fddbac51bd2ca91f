import type { Command, Inventory, Item } from '../../model/index.js';
import { isSamePoint } from '../points.js';
import type { Answer, Meaning, Over, Question } from './meaning.js';

export const onDrop = (answer: (question: Question, over: Over) => Answer | undefined): Meaning => ({
  on: 'drop',
  answer: (question) => question.over && answer(question, question.over),
});

export const placeOf = ({ container, x, y, rotation }: Item) => ({ container, x, y, rotation });

/** The other items under a landing one, that under the hand first. */
export function coveredItems(inventory: Inventory, { container, cell, landing }: Over): Item[] {
  const shape = inventory.shapeOf(landing, container.id);
  const covered = new Set([container.itemAt(cell.x, cell.y)]);
  for (let y = 0; y < shape.rows; y++) {
    for (let x = 0; x < shape.columns; x++) {
      if (shape.has(x, y)) covered.add(container.itemAt(landing.x + x, landing.y + y));
    }
  }
  return [...covered].filter((other): other is Item => !!other && other.id !== landing.id);
}

export const stay: Meaning = {
  ...onDrop(({ item }, { landing }) =>
    isSamePoint(item, landing) && item.container === landing.container && item.rotation === landing.rotation
      ? { name: 'move' }
      : undefined,
  ),
  takesProjections: true,
};

export const merge = onDrop(({ inventory, item, part }, over) => {
  for (const target of coveredItems(inventory, over)) {
    if (target.type !== item.type) continue;
    const command: Command = { op: 'merge', id: item.id, into: target.id, ...(part && { quantity: part }) };
    const result = inventory.check(command);
    // A merge that weight or a rule refuses is still a merge: the player must see that reason.
    // So is one of part of a stack, which cannot swap.
    if (result.ok || (result.reason === 'stack-full' ? part : result.reason !== 'not-accepted')) {
      return { name: 'merge', command, target };
    }
  }
});

export const split = onDrop(({ item: { id }, part }, { landing }) =>
  part ? { name: 'move', command: { op: 'split', id, quantity: part, ...placeOf(landing) } } : undefined,
);

export const swap = onDrop(({ inventory, item: { id } }, over) =>
  coveredItems(inventory, over).length
    ? { name: 'swap', command: { op: 'swap', id, ...placeOf(over.landing) } }
    : undefined,
);

/** Onto free cells of any container, an open bag's too. */
export const move = onDrop(({ item: { id } }, { landing }) => ({
  name: 'move',
  command: { op: 'move', id, ...placeOf(landing) },
}));
