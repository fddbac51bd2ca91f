import type { Command } from '../command-types.js';
import { CONTAINER_FIELDS } from '../reading/container-spec.js';
import { ITEM_FIELDS } from '../reading/item.js';
import { MAX_COMMANDS, MAX_DEPTH } from '../limits.js';
import * as read from '../reading/read.js';
import { limit } from '../refusal.js';
import type { Transaction } from '../state/transaction.js';
import { add } from './add.js';
import { addContainer, removeContainer, resizeContainer } from './containers.js';
import { equip, unequip, use } from './equipment.js';
import { move, resizeItem } from './move.js';
import type { Fields, Plan } from './plan.js';
import { sort } from './sort.js';
import { merge, remove, split, update } from './stacks.js';
import { swap } from './swap.js';

const batch: Plan<'batch'> = (tx, { commands }) => commands.forEach((command) => run(tx, command));

/** Each command's plan, and the fields that it cannot do without. */
const OPS: { [Op in Command['op']]: [plan: Plan<Op>, required: (keyof Fields<Op>)[]] } = {
  add: [add, ['type', 'container']],
  move: [move, ['id']],
  swap: [swap, ['id', 'x', 'y']],
  split: [split, ['id', 'quantity']],
  merge: [merge, ['id', 'into']],
  remove: [remove, ['id']],
  use: [use, ['id']],
  equip: [equip, ['id']],
  unequip: [unequip, ['id']],
  update: [update, ['id']],
  'resize-item': [resizeItem, ['id', 'size']],
  'resize-container': [resizeContainer, ['container', 'columns', 'rows']],
  'add-container': [addContainer, ['container']],
  'remove-container': [removeContainer, ['container']],
  sort: [sort, ['container']],
  batch: [batch, []],
};

const readOp = read.oneOf(...(Object.keys(OPS) as Command['op'][]));

const readFields = read.fields<Command>({
  ...ITEM_FIELDS,
  ...CONTAINER_FIELDS,
  op: readOp,
  newId: read.id,
  into: read.id,
  partial: read.flag,
  arrange: read.flag,
});

/** Checks untrusted JSON and returns a frozen copy of the command, without fields that no command has. */
export function readCommand(root: unknown): Command {
  let count = 0;
  const readOne = (value: unknown, path: string, depth: number): Command => {
    limit('The batch', count++, MAX_COMMANDS, 'commands');
    limit('The batch', depth, MAX_DEPTH, 'levels');
    const source = read.object(value, path);
    const op = readOp(source.op, `${path}.op`);
    if (op !== 'batch') return readFields(value, path, OPS[op][1]);
    const readInner = (inner: unknown, innerPath: string) => readOne(inner, innerPath, depth + 1);
    return read.freeze({ op, commands: read.listOf(readInner)(source.commands, `${path}.commands`) });
  };
  return readOne(root, 'command', 0);
}

export function run(tx: Transaction, command: Command): void {
  (OPS[command.op][0] as (tx: Transaction, command: Command) => void)(tx, command);
}
