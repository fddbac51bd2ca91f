import { MAX_ITEMS, STACK_WORK } from '../limits.js';
import { admit, timesMassFits } from '../placing/admission.js';
import { updateInPlace, inContainer, tryPlace } from '../placing/placement.js';
import { makeItem, stackKey } from '../reading/item.js';
import { invalid, orRefusal } from '../refusal.js';
import type { Grid } from '../state/grid.js';
import { cached } from '../collections.js';
import type { Transaction } from '../state/transaction.js';
import type { Item } from '../types.js';
import type { Plan } from './plan.js';

/** The ids of the stacks in one grid that have room, by stack key. The next one to fill is last in its list. */
type OpenStacks = Map<string, string[]>;

/** Sends what fits of one item, and returns the units that stay. */
function send(tx: Transaction, item: Item, container: string, grid: Grid, stacks: OpenStacks): number {
  const { store } = tx;
  const { type, mass } = store.definitionOf(item);
  const key = stackKey(item);
  const open = cached(stacks, key, () => {
    const found = store.list(grid.openStacks.get(key));
    tx.spend(found.length);
    return found.map(({ id }) => id).reverse();
  });
  // Lifted first, so that a container around both ends does not count its weight twice.
  tx.lift(item);
  const load = type.container ? store.massOf(item) : mass;
  const loads = timesMassFits(store, container, load);
  let sending = Math.min(item.quantity, loads);
  let staying = item.quantity - sending;

  while (sending && !type.container && open.length) {
    const stack = tx.item(open.pop()!);
    const units = Math.min(sending, type.maxStack - stack.quantity);
    updateInPlace(tx, stack, { quantity: stack.quantity + units });
    sending -= units;
    if (stack.quantity + units < type.maxStack) open.push(stack.id);
  }

  // An empty stack, of a type that keeps them, takes a place too.
  const wantsPlace = sending > 0 || (!item.quantity && (loads > 0 || !type.container));
  const moved = makeItem(inContainer(item, container), { quantity: sending });
  const place =
    wantsPlace &&
    (!staying || store.itemCount + 1 < MAX_ITEMS) &&
    tx.findPlace(grid, store.turns(moved, grid));
  if (place) {
    // The part that stays keeps the id, so it goes back before the other part is given one.
    if (staying) tx.put(makeItem(item, { quantity: staying }));
    const id = staying ? tx.newId() : item.id;
    tryPlace(tx, makeItem(moved, { id }), place);
    if (sending < type.maxStack) open.push(id);
  } else if ((staying += sending) || !item.quantity) {
    tx.put(makeItem(item, { quantity: staying }));
  }
  return staying;
}

export const transfer: Plan<'transfer'> = (tx, { id, from, container }) => {
  const { store } = tx;
  if (!id === !from) invalid('command', 'needs either from or id');
  const items = id ? [tx.unlocked(tx.item(id))] : tx.contents(store.grid(from!));
  const grid = store.grid(container);
  const stacks: OpenStacks = new Map();
  let leftover = tx.leftover ?? 0;
  for (const item of items) {
    if (item.container === container) continue;
    const mayGo = !tx.isLocked(item) && orRefusal(() => admit(tx, inContainer(item, container))) === grid;
    // Counted outside `orRefusal`, which would swallow a refusal for too much work.
    tx.spend(STACK_WORK);
    leftover += mayGo ? send(tx, item, container, grid, stacks) : item.quantity;
  }
  tx.leftover = leftover;
};
