import { MAX_ITEMS, STACK_WORK } from '../limits.js';
import { admit, timesMassFits } from '../placing/admission.js';
import { isPinned } from '../placing/arrange.js';
import { updateInPlace, inContainer, tryPlace } from '../placing/placement.js';
import { makeItem, stackKey } from '../reading/item.js';
import { warnOnce } from '../reading/near-miss.js';
import { invalid, orRefusal } from '../refusal.js';
import type { Grid } from '../state/grid.js';
import { cached } from '../collections.js';
import type { Transaction } from '../state/transaction.js';
import { copyTimers, mergeTimers } from '../time/following.js';
import type { Item } from '../types.js';
import type { Plan } from './plan.js';

interface TransferTarget {
  readonly container: string;
  readonly grid: Grid;
  /** The ids of its stacks that have room, by stack key. The next one to fill is last in its list. */
  readonly stacks: Map<string, string[]>;
  /** Whether its pinned cells, and the stacks on them, are left alone. */
  readonly avoidsPinned: boolean;
}

/** Sends what fits of `wanted` units of one item, and returns how many of those stay. */
function send(tx: Transaction, item: Item, wanted: number, destination: TransferTarget): number {
  const { store } = tx;
  const { container, grid, stacks, avoidsPinned } = destination;
  const { type, mass } = store.definitionOf(item);
  const key = stackKey(item, type);
  const open = cached(stacks, key, () => {
    const found = store.list(grid.openStacks.get(key));
    tx.spend(found.length);
    return found
      .filter((stack) => !(avoidsPinned && isPinned(tx, grid, stack)))
      .map(({ id }) => id)
      .reverse();
  });
  // Lifted first, so that a container around both ends does not count its weight twice.
  tx.lift(item);
  const load = type.container ? store.massOf(item) : mass;
  const loads = timesMassFits(store, container, load);
  let sending = Math.min(wanted, loads);
  let staying = item.quantity - sending;

  while (sending && !type.container && open.length) {
    const stack = tx.item(open.pop()!);
    const units = Math.min(sending, type.maxStack - stack.quantity);
    mergeTimers(tx, item.id, stack, units);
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
    tx.findPlace(grid, store.turns(moved, grid, undefined, avoidsPinned));
  if (place) {
    // The part that stays keeps the id, so it goes back before the other part is given one.
    if (staying) tx.put(makeItem(item, { quantity: staying }));
    const id = staying ? tx.newId() : item.id;
    tryPlace(tx, makeItem(moved, { id }), place);
    if (staying) copyTimers(tx, item.id, id);
    if (sending < type.maxStack) open.push(id);
  } else if ((staying += sending) || !item.quantity) {
    tx.put(makeItem(item, { quantity: staying }));
  } else tx.dropTimers(item.id);
  return staying - (item.quantity - wanted);
}

export const transfer: Plan<'transfer'> = (tx, { id, from, container, quantity, existing }) => {
  const { store } = tx;
  if (!id === !from) invalid('command', 'needs either from or id');
  if (from && quantity) warnOnce('idle quantity', 'transfer', 'A transfer with "from" ignores "quantity".');
  const source = from && store.grid(from);
  const items = source
    ? tx.contents(source).filter((item) => !isPinned(tx, source, item))
    : [tx.unlocked(tx.item(id!))];
  const grid = store.grid(container);
  const held = existing && new Set(tx.contents(grid).map(({ type }) => type));
  const destination: TransferTarget = { container, grid, stacks: new Map(), avoidsPinned: !id };
  let leftover = tx.leftover ?? 0;
  for (const item of items) {
    const wanted = id ? (quantity ?? item.quantity) : item.quantity;
    if (!wanted && item.quantity) invalid('command.quantity', 'must be at least 1');
    if (wanted > item.quantity) tx.refuse('invalid', item, `has only ${item.quantity}`);
    if (item.container === container || (held && !held.has(item.type))) continue;
    const mayGo = !tx.isLocked(item) && orRefusal(() => admit(tx, inContainer(item, container))) === grid;
    // Counted outside `orRefusal`, which would swallow a refusal for too much work.
    tx.spend(STACK_WORK);
    leftover += mayGo ? send(tx, item, wanted, destination) : wanted;
  }
  tx.leftover = leftover;
};
