import type { Command, VerbCommand } from '../command-types.js';
import { COMMON_CONTAINER_FIELDS, CONTAINER_FIELDS } from '../reading/container-spec.js';
import { ITEM_FIELDS } from '../reading/item.js';
import { MAX_COMMANDS, MAX_DEPTH } from '../limits.js';
import { warnOnce } from '../reading/near-miss.js';
import { readOverrides } from '../reading/overrides.js';
import * as read from '../reading/read.js';
import { limit } from '../refusal.js';
import type { Transaction } from '../state/transaction.js';
import { paceTimer, startTimer, stopTimer, TIMER_FIELDS } from '../time/commands.js';
import { add } from './add.js';
import { addContainer, removeContainer, resizeContainer } from './containers.js';
import { equip, unequip, use } from './equipment.js';
import { move, resizeItem } from './move.js';
import type { Plan } from './plan.js';
import { sort } from './sort.js';
import { merge, remove, split, update } from './stacks.js';
import { swap } from './swap.js';
import { take } from './take.js';
import { transfer } from './transfer.js';
import { UPDATABLE_FIELDS, updateContainer } from './update-container.js';

/** A command that is neither a batch nor a verb. */
export type BuiltIn = Exclude<Command, { op: 'batch' | 'verb' }>;

type Readers = Record<string, read.Reader<unknown>>;

/**
 * Most commands validate all of these fields, even those that they do not use. Other fields are validated only by
 * the commands that use them.
 */
const COMMON: Readers = {
  ...ITEM_FIELDS,
  ...COMMON_CONTAINER_FIELDS,
  newId: read.id,
  into: read.id,
  partial: read.flag,
  arrange: read.flag,
};

const { id, x, y, rotation } = ITEM_FIELDS;

const reader = (required: string[], fields = COMMON) =>
  read.fields<Command>({ op: read.text, ...fields }, required);

const readVerb = reader(['verb'], {
  verb: id,
  id,
  quantity: read.positive,
  target: id,
  container: id,
  x,
  y,
  rotation,
  args: read.json,
});

/** For each command: its implementation, and a reader that knows its required fields. */
const OPS: { [Op in BuiltIn['op']]: [Plan<Op>, read.Reader<Command>] } = {
  add: [add, reader(['type', 'container'], { ...COMMON, equipped: read.flag, overrides: readOverrides })],
  move: [move, reader(['id'])],
  swap: [swap, reader(['id', 'x', 'y'])],
  split: [split, reader(['id', 'quantity'])],
  merge: [merge, reader(['id', 'into'])],
  remove: [remove, reader(['id'])],
  use: [use, reader(['id'])],
  equip: [equip, reader(['id'])],
  unequip: [unequip, reader(['id'])],
  update: [update, reader(['id'], { ...COMMON, overrides: readOverrides })],
  'resize-item': [resizeItem, reader(['id', 'size'])],
  'resize-container': [resizeContainer, reader(['container', 'columns', 'rows'])],
  'add-container': [addContainer, reader(['container'], { ...COMMON, ...CONTAINER_FIELDS })],
  'update-container': [updateContainer, reader(['container'], { container: id, ...UPDATABLE_FIELDS })],
  'remove-container': [removeContainer, reader(['container'])],
  sort: [sort, reader(['container'], { ...COMMON, by: read.listOf(id) })],
  take: [
    take,
    reader(['container', 'type', 'quantity'], { container: id, type: id, quantity: read.positive }),
  ],
  transfer: [
    transfer,
    reader(['container'], {
      container: id,
      from: id,
      id,
      // To ignore a wrong number would send the whole stack.
      quantity: (value, path) =>
        (typeof value === 'number' ? read.count : read.lenient('quantity', read.count))(value, path),
      existing: read.lenient('existing', read.flag),
    }),
  ],
  'start-timer': [startTimer, reader(['owner', 'key', 'ms'], TIMER_FIELDS)],
  // The verb under way is no part of a transaction, so the store stops it once the command has landed.
  'stop-verb': [() => {}, reader([], {})],
  'stop-timer': [stopTimer, reader(['owner', 'key'], { owner: id, key: id })],
  'pace-timer': [paceTimer, reader(['owner', 'key', 'speed'], { owner: id, key: id, speed: read.amount })],
};

const PLACING = ['add', 'move', 'swap', 'split', 'verb'];
const NEW_CONTAINER = ['add-container'];
const CONTAINER_STATE = [...NEW_CONTAINER, 'update-container'];

/** The commands that use each field. Any other command warns that it ignores the field. */
const COMMANDS_BY_FIELD = new Map(
  read.entries<readonly string[]>({
    quantity: ['add', 'split', 'merge', 'remove', 'update', 'take', 'transfer', 'verb'],
    overrides: ['add', 'update'],
    size: ['add', 'resize-item'],
    arrange: ['add', 'move'],
    equipped: ['add'],
    partial: ['add'],
    x: [...PLACING, 'resize-item'],
    y: [...PLACING, 'resize-item'],
    rotation: PLACING,
    newId: ['split'],
    into: ['merge'],
    target: ['verb'],
    args: ['verb', 'start-timer'],
    by: ['sort'],
    from: ['transfer'],
    existing: ['transfer'],
    ...Object.fromEntries(Object.keys(CONTAINER_FIELDS).map((field) => [field, NEW_CONTAINER])),
    ...Object.fromEntries(Object.keys(UPDATABLE_FIELDS).map((field) => [field, CONTAINER_STATE])),
    data: ['add', 'update', ...CONTAINER_STATE],
    columns: [...NEW_CONTAINER, 'resize-container'],
    rows: [...NEW_CONTAINER, 'resize-container'],
  }),
);

function warnOfIgnoredFields(source: Record<string, unknown>, op: string): void {
  // With a type and an id, it is a whole item that was spread into the command.
  if (source.type && source.id) return;
  for (const field in source) {
    const ops = COMMANDS_BY_FIELD.get(field);
    if (ops && source[field] !== undefined && !ops.includes(op))
      warnOnce(
        `idle ${field}`,
        op,
        `The command "${op}" ignores "${field}", which is for: ${ops.join(', ')}.`,
      );
  }
}

const readOp = read.oneOf<Command['op']>(...(Object.keys(OPS) as Command['op'][]), 'verb', 'batch');

/** Checks untrusted JSON and returns a frozen copy of the command, without the fields that it does not read. */
export function readCommand(root: unknown, rootPath = 'command'): Command {
  let count = 0;
  const readOne = (value: unknown, path: string, depth: number): Command => {
    limit('The batch', depth, MAX_DEPTH, 'levels');
    const source = read.object(value, path);
    const op = readOp(source.op, `${path}.op`);
    warnOfIgnoredFields(source, op);
    if (op !== 'batch') return (op === 'verb' ? readVerb : OPS[op][1])(value, path);
    const { commands } = source;
    if (Array.isArray(commands)) limit('The batch', (count += commands.length), MAX_COMMANDS, 'commands');
    const readInner = (inner: unknown, innerPath: string) => readOne(inner, innerPath, depth + 1);
    const readAll = () => read.listOf(readInner)(commands, `${path}.commands`);
    return read.freeze({ op, commands: depth ? readAll() : read.sharingCopies(readAll) });
  };
  return readOne(root, rootPath, 0);
}

/** Flattens a command and its nested batches into a list of steps. */
export const stepsOf = (command: Command): (BuiltIn | VerbCommand)[] =>
  command.op === 'batch' ? command.commands.flatMap(stepsOf) : [command];

export function run(tx: Transaction, command: BuiltIn): void {
  (OPS[command.op][0] as (tx: Transaction, command: Command) => void)(tx, command);
}
