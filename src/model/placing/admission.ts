import { hasKindOrTag, isWithin } from '../reading/catalog.js';
import type { Grid } from '../state/grid.js';
import { MAX_DEPTH } from '../limits.js';
import { warnOnce } from '../reading/near-miss.js';
import { limit } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { Transaction } from '../state/transaction.js';
import type { Item, ItemType } from '../types.js';
import { toMassLimit } from '../state/weight.js';

/** Whether a container takes a type, and has a cell that does. */
export const accepts = ({ spec, rules }: Grid, type: ItemType): boolean =>
  (!spec.accepts || spec.accepts.some((wanted) => hasKindOrTag(type, wanted))) &&
  (!rules?.restrictsEveryCell || rules.filterFor(type).reserved.length > 0);

/** How many times `mass` still fits within the weight limits of a container and of those around it. */
export function timesMassFits(store: Store, container: string, mass: bigint): number {
  let loads = Infinity;
  if (!mass) return loads;
  for (const id of store.chain(container)) {
    const grid = store.grid(id);
    const { maxWeight } = grid.spec;
    if (maxWeight !== undefined) loads = Math.min(loads, Number((toMassLimit(maxWeight) - grid.mass) / mass));
  }
  return loads;
}

/** How many levels of nested containers an item has, itself included. */
function levels(tx: Transaction, item: Item): number {
  const contents = tx.contents(tx.store.grids.get(item.id));
  return contents.reduce(
    (most, inner) => Math.max(most, 1 + levels(tx, inner)),
    +!!tx.typeOf(item).container,
  );
}

/** Refuses an item that its container may not hold, whatever room there is. */
export function admit(tx: Transaction, item: Item): Grid {
  const chain = tx.store.chain(item.container);
  if (chain.includes(item.id)) tx.refuse('cycle', item, 'cannot go inside itself');
  const grid = tx.store.grid(item.container);
  if (!accepts(grid, tx.typeOf(item))) {
    if (grid.spec.accepts?.includes(item.type))
      warnOnce(
        'accepts',
        item.type,
        `"${item.container}" refuses "${item.type}": a container's accepts lists kinds and tags, not type ids.`,
      );
    tx.refuse('not-accepted', item, 'does not belong there');
  }
  if (chain[1]) limit('The bag', chain.length - 1 + levels(tx, item), MAX_DEPTH, 'levels');
  return grid;
}

/** Refuses a lifted or new item with a size or quantity that its type rules out, or too heavy for its container. */
export function checkAmount(tx: Transaction, item: Item): void {
  const { maxStack, keepEmpty, resizable } = tx.typeOf(item);
  if (item.size && !(resizable && isWithin(item.size, resizable)))
    tx.refuse('invalid', item, 'cannot have that size');
  if (item.quantity > maxStack) tx.refuse('stack-full', item, `stacks only to ${maxStack}`);
  if (!item.quantity && !keepEmpty) tx.refuse('invalid', item, 'needs a quantity from 1');
  if (timesMassFits(tx.store, item.container, tx.store.massOf(item)) < 1)
    tx.refuse('too-heavy', item, 'is too heavy');
}
