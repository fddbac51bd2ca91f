// Where the things that a craft gives are put.
import type { Command, Inventory, Item, Place } from '../model/index.js';
import { stackKey } from './delivery.js';
import { dryRun } from './dry-run.js';

interface Goods {
  readonly type: string;
  readonly quantity: number;
}

/** Where the player wants the product. */
export interface Aim extends Partial<Place> {
  readonly container: string;
  /** The item that lies there. */
  readonly stack?: Item;
}

/** No real stack has this `data`, so units that are added with it merge with nothing. */
const UNSTACKABLE = { 'game-inventory-kit/trial': true };

/**
 * Adds units in free cells only. `add` tops up stacks unless it is given a position, so a dry run finds the
 * positions.
 */
function withNewStacks(inventory: Inventory, plan: Command[], goods: Goods, container: string): Command[] {
  const trial: Command[] = [...plan, { op: 'add', ...goods, container, data: UNSTACKABLE }];
  const result = dryRun(inventory, trial);
  // Return the failing commands as the plan, so that the player gets the store's refusal.
  if (!result.ok) return trial;
  const key = stackKey(inventory, { type: goods.type, data: UNSTACKABLE });
  const stacks = result.changes.flatMap(({ after }) =>
    after && stackKey(inventory, after) === key ? after : [],
  );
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

/** The target stack as it will be after the plan, if the product can merge into it. */
function joinedStack(inventory: Inventory, plan: Command[], type: string, { stack }: Aim): Item | undefined {
  if (
    !stack ||
    inventory.container(stack.id) ||
    stackKey(inventory, stack) !== stackKey(inventory, { type, data: {} })
  )
    return;
  // The plan may spend this stack as an ingredient.
  const result = dryRun(inventory, plan);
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
  // Add one unit even to a full stack, so that the store refuses with its own reason.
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

/**
 * Adds a recipe's by-products to a plan. They stay on the bench as far as they fit, and the rest go with the
 * product.
 */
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
        : dryRun(inventory, [...commands, { op: 'add', type, quantity, container: bench, partial: true }]);
    const staying = trial?.ok ? quantity - trial.leftover! : 0;
    if (staying) commands.push({ op: 'add', type, quantity: staying, container: bench! });
    if (staying < quantity) commands.push({ op: 'add', type, quantity: quantity - staying, container });
  }
  return commands;
}
