import { packInto, rearrange, withoutLoose } from '../placing/arrange.js';
import type { Grid } from '../state/grid.js';
import { compareText, makeItem, stackKey } from '../reading/item.js';
import { cached } from '../state/shape.js';
import type { Transaction } from '../state/transaction.js';
import type { Item } from '../types.js';
import type { Plan } from './plan.js';
import { merge } from './stacks.js';

/** Pours later stacks into earlier ones. Locked, empty and marked stacks keep their units. */
function mergeStacks(tx: Transaction, grid: Grid): void {
  const filling = new Map<string, string>();
  const isOpen = (item?: Item) => item && item.quantity < tx.typeOf(item).maxStack;
  for (const item of tx.contents(grid)) {
    if (!isOpen(item) || !item.quantity || tx.typeOf(item).locked || (item.equipped && !grid.spec.equips))
      continue;
    const key = stackKey(item);
    const into = filling.get(key);
    if (into && isOpen(tx.item(into))) merge(tx, { id: item.id, into });
    if (tx.store.items.get(item.id)) filling.set(key, item.id);
  }
}

export const sort: Plan<'sort'> = (tx, { container }) => {
  const { store } = tx;
  const grid = store.grid(container);
  mergeStacks(tx, grid);
  const [fixed, loose] = withoutLoose(tx, grid);
  // Neither the order nor the turns depend on where things lie now, so a second sort changes nothing.
  loose.sort(
    (a, b) =>
      compareText(tx.typeOf(a).kind, tx.typeOf(b).kind) ||
      store.shapeOf(b, grid).area - store.shapeOf(a, grid).area ||
      compareText(a.type, b.type) ||
      b.quantity - a.quantity ||
      compareText(a.id, b.id),
  );
  const groups = new Map<string, number>();
  const places = packInto(
    tx,
    fixed,
    loose.map((item) => store.turns(makeItem(item, { rotation: 0 }), grid)),
    loose.map((item) => cached(groups, item.type, () => groups.size)),
  );
  if (places) rearrange(tx, loose, places);
};
