// Where the things that a craft gives are put.
import type { Command, Inventory, Item, Place, Result } from '../model/index.js';
import { stackKey } from './delivery.js';

interface Goods {
  readonly type: string;
  readonly quantity: number;
}

/** Where the product is wanted. */
export interface Aim extends Partial<Place> {
  readonly container: string;
  /** The item that lies there. */
  readonly stack?: Item;
}

/** No stack has this `data`, so units that are added with it top none up. */
const UNSTACKABLE = { 'game-inventory-kit/trial': true };

/** Forced, since only room is in question: the plan itself is still bound by `locked`. */
const rehearse = (inventory: Inventory, commands: Command[]): Result =>
  inventory.check({ op: 'batch', commands }, { force: true });

/** Adds units in free cells only. `add` does that only when it is given a place, so a trial finds the places. */
function withNewStacks(inventory: Inventory, plan: Command[], goods: Goods, container: string): Command[] {
  const trial: Command[] = [...plan, { op: 'add', ...goods, container, data: UNSTACKABLE }];
  const result = rehearse(inventory, trial);
  // As a plan, it fails again, and the player learns why.
  if (!result.ok) return trial;
  const key = stackKey({ type: goods.type, data: UNSTACKABLE });
  const stacks = result.changes.flatMap(({ after }) => (after && stackKey(after) === key ? after : []));
  return plan.concat(
    stacks.map(({ type, quantity, x, y, rotation }) => ({
      op: 'add',
      type,
      quantity,
      container,
      x,
      y,
      rotation,
    })),
  );
}

/** The stack that is aimed at, as the plan leaves it, if the product can join it. */
function joinedStack(inventory: Inventory, plan: Command[], type: string, { stack }: Aim): Item | undefined {
  if (!stack || inventory.container(stack.id) || stackKey(stack) !== stackKey({ type, data: {} })) return;
  // It may be an ingredient too.
  const result = rehearse(inventory, plan);
  const change = result.ok && result.changes.find(({ before }) => before?.id === stack.id);
  return change ? change.after : stack;
}

/** Adds the product to a plan. It fills the cell or stack that is aimed at, and the rest makes new stacks. */
export function withProduct(inventory: Inventory, plan: Command[], product: Goods, aim: Aim): Command[] {
  const { type, quantity } = product;
  const { container, x, y, rotation } = aim;
  const stack = joinedStack(inventory, plan, type, aim);
  if (!stack && x === undefined) return [...plan, { op: 'add', ...product, container, y, rotation }];
  const room = inventory.type(type)!.maxStack - (stack?.quantity ?? 0);
  // A full stack is offered one more all the same, so that the store refuses it in its own words.
  const units = Math.min(quantity, room || 1);
  const filled: Command[] = [
    ...plan,
    stack
      ? { op: 'update', id: stack.id, quantity: stack.quantity + units }
      : { op: 'add', type, quantity: units, container, x, y, rotation },
  ];
  return units < quantity
    ? withNewStacks(inventory, filled, { type, quantity: quantity - units }, container)
    : filled;
}

/** Adds what else a recipe gives to a plan. It stays on the bench as far as it fits, and else joins the product. */
export function withRemainders(
  inventory: Inventory,
  plan: Command[],
  remainders: readonly Goods[],
  container: string,
  bench?: string,
): Command[] {
  const commands = [...plan];
  for (const { type, quantity } of remainders) {
    const trial =
      bench === undefined
        ? undefined
        : rehearse(inventory, [...commands, { op: 'add', type, quantity, container: bench, partial: true }]);
    const staying = trial?.ok ? quantity - trial.leftover! : 0;
    if (staying) commands.push({ op: 'add', type, quantity: staying, container: bench! });
    if (staying < quantity) commands.push({ op: 'add', type, quantity: quantity - staying, container });
  }
  return commands;
}
