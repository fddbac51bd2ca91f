import { takeUnits } from '../placing/placement.js';
import { refuse } from '../refusal.js';
import type { Item } from '../types.js';
import type { Plan } from './plan.js';

/** Among stacks of equal size, those that are equipped or have overrides are taken last. */
const keepPriority = (item: Item): number => +item.equipped + +!!item.overrides;

export const take: Plan<'take'> = (tx, { container, type, quantity }) => {
  const { store } = tx;
  const { name } = store.definition(type).type;
  const stacks = store
    .stock(store.grid(container), type, (count) => tx.spend(count))
    .filter((item) => item.quantity && !tx.isLocked(item) && !store.holdsAnything(item.id))
    .sort((a, b) => a.quantity - b.quantity || keepPriority(a) - keepPriority(b));
  let left = quantity;
  for (const stack of stacks) {
    const units = Math.min(left, stack.quantity);
    takeUnits(tx, stack, units);
    if (!(left -= units)) return;
  }
  refuse('not-enough', `Not enough ${name}: ${quantity - left} of ${quantity}.`);
};
