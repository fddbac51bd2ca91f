// Reads and writes the bridge's messages, in shapes that native structs can hold. docs/gameface.md describes
// them.
import type { Change, Item } from '../model/index.js';
import * as read from '../model/reading/read.js';
import { idOf, type Request, type TimerUpdate, type Update, type VerbOutcome } from '../sync/protocol.js';
import { entriesOf, toPlain } from './plain.js';

type Struct = Record<string, unknown>;
type Translate = (text: string) => string;

const TEXTS = /^(name|description|label)$/;
/** Free-form fields, which are sent as JSON text because no struct fits them. */
const JSON_FIELD = /^(data|size|overrides|stats|cells)(?=Json$)/;
/** Fields that are structs themselves. */
const NESTED = /^(container|resizable|overrides)$/;
/** Optional numbers, for which a struct sends 0 to mean absent. */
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

const objectOf = (value: unknown, what: string): Struct =>
  value && typeof value === 'object' ? (value as Struct) : fault(what, 'must be an object');

function fromJson(text: string, what: string): unknown {
  try {
    // Text from a file may start with a byte-order mark.
    return JSON.parse(text.trim());
  } catch (error) {
    fault(what, `is not JSON (${(error as Error).message})`);
  }
}

/**
 * Reads one struct or plain object. A struct always has all its fields, so a blank field counts as absent.
 */
function readStruct(source: object, translate?: Translate, isContainer?: boolean): Struct {
  const isStruct = '__Type' in source;
  const struct: Struct = {};
  for (const [key, given] of entriesOf(source)[0]) {
    let field = toPlain(given) as Struct | string | number | null;
    if (field && typeof field === 'object' && NESTED.test(key)) {
      // Overrides are not translated: a player may have typed the name, and it must return to the game
      // unchanged.
      const inner = readStruct(
        given as object,
        key === 'container' ? translate : undefined,
        key === 'container',
      );
      const isBlank =
        key === 'container'
          ? !(inner.columns || inner.shape || inner.layout === 'list')
          : !Object.keys(inner).length;
      field = isBlank && '__Type' in (given as object) ? null : inner;
    }
    if (field === null || field === '' || (Array.isArray(field) && !field.length)) continue;
    if (isStruct && field === 0 && OPTIONAL_NUMBERS.test(key)) continue;
    const name = JSON_FIELD.exec(key)?.[0];
    if (name) struct[name] ??= fromJson(field as string, `${key} of "${(source as Struct).id}"`);
    else if (key !== '__proto__')
      struct[key] = translate && TEXTS.test(key) ? translate(field as string) : field;
  }
  // Only a container has `cells`. On a type, a field of that name is the game's own.
  if (isContainer && Array.isArray(struct.cells))
    struct.cells = struct.cells.map((cell: unknown) =>
      read.isObject(cell) ? readStruct(cell, translate) : cell,
    );
  return struct;
}

const readTimers = read.listOf(
  read.fields<TimerUpdate>(
    { owner: read.id, key: read.id, ms: read.amount, left: read.amount, speed: read.amount },
    ['owner', 'key', 'ms'],
  ),
);
const readOutcome = read.oneOf<VerbOutcome>('finished', 'refused', 'cancelled');
const readVerb = read.fields<{ verb: string; id?: string; label?: string; ms: number; left?: number }>(
  { verb: read.id, id: read.id, label: read.text, ms: read.amount, left: read.amount },
  ['verb', 'ms'],
);

/** The verb that the game has started in answer to the command `seq`, or how it has ended. */
function readDoing(value: unknown, path: string, seq: number, translate: Translate): Update['doing'] {
  const struct = readStruct(read.object(toPlain(value), path), translate);
  if (struct.outcome) return readOutcome(struct.outcome, `${path}.outcome`);
  if (!struct.verb) return undefined;
  const { verb, id, label = verb, ms, left = ms } = readVerb(struct, path);
  return { seq, command: { op: 'verb', verb, ...(id && { id }) }, label, ms, left };
}

const readClock = read.oneOf('running', 'paused');

/** @throws TypeError for a message that cannot be read, naming the cause. */
export function readUpdate(type: Update['type'], value: unknown, translate: Translate): Update {
  const message = objectOf(typeof value === 'string' ? fromJson(value, type) : value, type);
  const listOf = (key: string): unknown[] | undefined => {
    const list = message[key] as unknown[] | undefined;
    if (list && (typeof list !== 'object' || !(list.length >= 0))) fault(key, 'must be a list');
    return list ? Array.from(list) : undefined;
  };
  const structsOf = (key: string): never[] | undefined =>
    listOf(key)?.map(
      (struct, index) =>
        readStruct(objectOf(struct, `${key}[${index}]`), translate, key === 'containers') as never,
    );
  const { ack, refusal } = message as { ack: number; refusal?: string };
  // A game may already send a field of its own under one of these names, so a bad one is only warned of.
  const optional = <V>(key: string, reader: read.Reader<V>, given = message[key]): V | undefined =>
    given ? read.lenient(key, reader)(given, `The game's ${key}`) : undefined;
  const clock = optional('clock', readClock);
  return {
    type,
    ack,
    refused: refusal ? [{ seq: ack, ok: false, reason: 'denied', message: translate(refusal) }] : [],
    types: structsOf('types'),
    containers: structsOf('containers'),
    items: structsOf('items'),
    removed: (listOf('removed') ?? []) as string[],
    timers: optional('timers', (list, path) => readTimers(toPlain(list), path)) as TimerUpdate[] | undefined,
    doing: optional('doing', (doing, path) => readDoing(doing, path, ack, translate)),
    now: optional('now', read.amount),
    running: clock ? clock === 'running' : undefined,
  };
}

function writeItem({ data, size, overrides, ...fields }: Item & { overrides?: object }): object {
  const struct = { __Type: 'InventoryItem', ...fields };
  for (const [key, value] of Object.entries({ data, size, overrides })) {
    (struct as Struct)[`${key}Json`] = toJson(value);
    // Not enumerable, so that a script can read the value but a native binder does not see it.
    Object.defineProperty(struct, key, { value });
  }
  return struct;
}

/**
 * Writes a command as a struct with fixed fields. It includes the resulting items, so that the game can
 * validate it without the kit's packer.
 */
export function writeCommand({ seq, ids, command }: Request, changes: readonly Change[]): object {
  const given = command as unknown as Struct;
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
