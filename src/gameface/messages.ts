// What crosses the bridge, in the shapes that typed structs can give and take. docs/gameface.md describes it.
import type { Change, Item } from '../model/index.js';
import { idOf, type Request, type Update } from '../sync/protocol.js';
import { entriesOf, toPlain } from './plain.js';

type Row = Record<string, unknown>;
type Translate = (text: string) => string;

const TEXTS = /^(name|description|label)$/;
/** Free-form fields, which no struct fits, as JSON text. */
const JSON_FIELD = /^(data|size|overrides|stats)(?=Json$)/;
/** Fields that are structs themselves. */
const NESTED = /^(container|resizable|overrides)$/;
/** Numbers that a struct has no way to leave out but as 0. */
const OPTIONAL_NUMBERS = /^(columns|rows|maxStack|maxWeight|weight)$/;

/** The command's own fields, each with the value that stands for its absence. */
const COMMAND_FIELDS = {
  op: '',
  id: '',
  verb: '',
  target: '',
  from: '',
  container: '',
  type: '',
  quantity: 0,
  x: -1,
  y: -1,
  rotation: -1,
};

const toJson = (value: unknown): string => JSON.stringify(value) ?? '';

function fault(what: string, why: string): never {
  throw new TypeError(`The game's ${what} ${why}.`);
}

const objectOf = (value: unknown, what: string): Row =>
  value && typeof value === 'object' ? (value as Row) : fault(what, 'must be an object');

function fromJson(text: string, what: string): unknown {
  try {
    // Text from a file may start with a byte-order mark.
    return JSON.parse(text.trim());
  } catch (error) {
    fault(what, `is not JSON (${(error as Error).message})`);
  }
}

/** A struct always has all its fields, so a blank one stands for one that is left out. */
function readRow(source: object, translate?: Translate): Row {
  const isStruct = '__Type' in source;
  const row: Row = {};
  for (const [key, given] of entriesOf(source)[0]) {
    let field = toPlain(given) as Row | string | number | null;
    if (field && typeof field === 'object' && NESTED.test(key)) {
      // An item's own name may be a player's text, and goes back to the game as it came.
      const inner = readRow(given as object, key === 'container' ? translate : undefined);
      const isBlank = key === 'container' ? !(inner.columns || inner.shape) : !Object.keys(inner).length;
      field = isBlank && '__Type' in (given as object) ? null : inner;
    }
    if (field === null || field === '' || (Array.isArray(field) && !field.length)) continue;
    if (isStruct && field === 0 && OPTIONAL_NUMBERS.test(key)) continue;
    const name = JSON_FIELD.exec(key)?.[0];
    if (name) row[name] ??= fromJson(field as string, `${key} of "${(source as Row).id}"`);
    else if (key !== '__proto__')
      row[key] = translate && TEXTS.test(key) ? translate(field as string) : field;
  }
  return row;
}

/** @throws TypeError for a message that cannot be read, naming the cause. */
export function readUpdate(type: Update['type'], value: unknown, translate: Translate): Update {
  const message = objectOf(typeof value === 'string' ? fromJson(value, type) : value, type);
  const listOf = (key: string): unknown[] | undefined => {
    const list = message[key] as unknown[] | undefined;
    if (list && (typeof list !== 'object' || !(list.length >= 0))) fault(key, 'must be a list');
    return list ? Array.from(list) : undefined;
  };
  const rowsOf = (key: string): never[] | undefined =>
    listOf(key)?.map((row, index) => readRow(objectOf(row, `${key}[${index}]`), translate) as never);
  const { ack, refusal } = message as { ack: number; refusal?: string };
  return {
    type,
    ack,
    refused: refusal ? [{ seq: ack, ok: false, reason: 'denied', message: translate(refusal) }] : [],
    types: rowsOf('types'),
    containers: rowsOf('containers'),
    items: rowsOf('items'),
    removed: (listOf('removed') ?? []) as string[],
  };
}

function writeItem({ data, size, overrides, ...fields }: Item & { overrides?: object }): object {
  const row = { __Type: 'InventoryItem', ...fields };
  for (const [key, value] of Object.entries({ data, size, overrides })) {
    (row as Row)[`${key}Json`] = toJson(value);
    // A script can read the value itself, and a binder that lists the fields does not meet it.
    Object.defineProperty(row, key, { value });
  }
  return row;
}

/** Always the same fields, and the outcome too, so that the game can judge it without our packer. */
export function writeCommand({ seq, ids, command }: Request, changes: readonly Change[]): object {
  const given = command as unknown as Row;
  const fields = Object.entries(COMMAND_FIELDS).map(([key, blank]) => [key, given[key] ?? blank]);
  return {
    __Type: 'InventoryCommand',
    seq,
    ...Object.fromEntries(fields),
    argsJson: toJson(given.args),
    items: changes.flatMap<Item>(({ after }) => after ?? []).map(writeItem),
    removed: changes.filter(({ before, after }) => before && !after).map(idOf),
    ids,
    json: toJson(command),
  };
}
