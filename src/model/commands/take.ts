import { takeUnits } from '../placing/placement.js';
import { hasKindOrTag } from '../reading/catalog.js';
import { refuse } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { Item } from '../types.js';
import type { Plan } from './plan.js';

/** Among stacks of equal size, those that are equipped or have overrides are taken last. */
const keepPriority = (item: Item): number => +item.equipped + +!!item.overrides;

/** The name of a type, or the tag in `'#tag'`. A tag that no type has is refused as an unknown type. */
function nameOf(store: Store, type: string): string {
  const tag = store.tagIn(type);
  const isKnownTag = tag && [...store.definitions.values()].some((each) => hasKindOrTag(each.type, tag));
  return isKnownTag ? tag : store.definition(type).type.name;
}

export const take: Plan<'take'> = (tx, { container, type, quantity }) => {
  const { store } = tx;
  if (!store.tagIn(type)) store.definition(type);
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
  const name = nameOf(store, type);
  refuse('not-enough', `Not enough ${name}: ${quantity - left} of ${quantity}.`);
};
