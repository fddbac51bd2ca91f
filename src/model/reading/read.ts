import { cached } from '../collections.js';
import { MAX_DATA_SIZE, MAX_DEPTH, MAX_ENTRIES, MAX_ID_LENGTH, MAX_ITEM_CELLS } from '../limits.js';
import { invalid, limit, Refused } from '../refusal.js';
import { nearMisses, warnOnce } from './near-miss.js';
import type { ItemData, Rotation, Size } from '../types.js';

/** Checks an untrusted value and returns a frozen copy, or refuses with its path. */
export type Reader<V> = (value: unknown, path: string) => V;

export const { freeze, entries, fromEntries } = Object;

// Makes a reader from a test. It turns -0 into 0, as saving to JSON would.
export const expect =
  <V>(test: (value: V) => unknown, wanted: string): Reader<V> =>
  (value, path) =>
    test(value as V) ? ((value === 0 ? 0 : value) as V) : invalid(path, `must be ${wanted}`);

const wholeFrom = (least: number) =>
  expect<number>((value) => Number.isSafeInteger(value) && value >= least, `a whole number from ${least}`);

export const oneOf = <V>(...options: V[]): Reader<V> =>
  expect((value) => options.includes(value), `one of ${options.join(', ')}`);

/** Checks the string tag, since `instanceof` fails for a value from another realm. */
export const hasTag = (value: unknown, tag: string): boolean => ({}).toString.call(value) === tag;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  hasTag(value, '[object Object]');
export const isText = (value: unknown): value is string => typeof value === 'string';

export const object = expect<Record<string, unknown>>(isObject, 'an object');
export const text = expect<string>(isText, 'text');
export const flag = oneOf(true, false);
export const callback = expect((value) => typeof value === 'function', 'a function');
export const integer = expect<number>(Number.isSafeInteger, 'a whole number');
export const count = wholeFrom(0);
export const positive = wholeFrom(1);
export const amount = expect<number>(
  (value) => Number.isFinite(value) && value >= 0 && value <= 1e15,
  'a number from 0 to 1e15',
);
export const id = expect<string>(
  (value) => isText(value) && value && value.length <= MAX_ID_LENGTH,
  `text of 1 to ${MAX_ID_LENGTH} characters`,
);

export const ROTATIONS: readonly Rotation[] = [0, 90, 180, 270];

export const listOf =
  <V>(read: Reader<V>): Reader<readonly V[]> =>
  (value, path) => {
    if (!Array.isArray(value)) invalid(path, 'must be a list');
    limit(path, value.length, MAX_ENTRIES, 'entries');
    const list: V[] = [];
    for (let index = 0, { length } = value; index < length; index++)
      list.push(read(value[index], `${path}[${index}]`));
    return freeze(list);
  };

/** Like JSON, it leaves out what is undefined. */
export const recordOf =
  <V>(read: Reader<V>, readKey = text): Reader<Readonly<Record<string, V>>> =>
  (value, path) => {
    const source = object(value, path);
    const copy: Record<string, V> = {};
    const keyPath = `A key of ${path}`;
    for (const key of Object.keys(source)) {
      const entry = source[key];
      if (entry === undefined) continue;
      readKey(key, keyPath);
      const field = read(entry, `${path}.${key}`);
      // Assigning to an inherited key, such as `__proto__`, may not make a field.
      if (key in copy) Object.defineProperty(copy, key, { value: field, enumerable: true });
      else copy[key] = field;
    }
    return freeze(copy);
  };

/** While `sharingCopies` runs: the copy that each reader has made of each object. */
let copies: Map<Reader<unknown>, Map<object, unknown>> | undefined;

/** Runs `work`, in which an object that many fields refer to, as the commands of a batch may, is read only once. */
export function sharingCopies<V>(work: () => V): V {
  const outer = copies;
  copies = new Map();
  try {
    return work();
  } finally {
    copies = outer;
  }
}

function readField(read: Reader<unknown>, value: unknown, path: string): unknown {
  if (!copies || !value || typeof value !== 'object') return read(value, path);
  return cached(
    cached(copies, read, () => new Map()),
    value,
    () => read(value, path),
  );
}

/** Makes a reader for an object. It drops unknown fields, and warns if one looks like a typo. */
export function fields<V>(readers: Record<string, Reader<unknown>>, required: readonly string[] = []) {
  const known = new Map(entries(readers));
  const warnOfTypos = nearMisses([...known.keys()]);
  return (value: unknown, path: string, needed = required): V => {
    const source = object(value, path);
    const copy: Record<string, unknown> = {};
    let hasOthers = false;
    for (const key in source) {
      const read = known.get(key);
      const field = source[key];
      if (!read) hasOthers = true;
      else if (field !== undefined) {
        const result = readField(read, field, `${path}.${key}`);
        if (result !== undefined) copy[key] = result;
      }
    }
    if (hasOthers) warnOfTypos(source, path);
    for (const key of needed) if (!(key in copy)) invalid(`${path}.${key}`, 'is missing');
    return freeze(copy) as V;
  };
}

/**
 * For a field that an earlier release did not read, so a game may use its name for something else. A value of the
 * wrong form is ignored with a warning. A value that is past a limit is still refused.
 */
export const lenient =
  <V>(name: string, read: Reader<V>): Reader<V | undefined> =>
  (value, path) => {
    try {
      return read(value, path);
    } catch (error) {
      if (!(error instanceof Refused) || error.isPastLimit) throw error;
      const { message } = error.refusal;
      warnOnce(`malformed ${name}`, message, `${message} So "${name}" is ignored.`);
      return undefined;
    }
  };

const positives = listOf(positive);

export const size: Reader<Size> = (value, path) => {
  const pair = positives(value, path) as Size;
  if (pair.length !== 2) invalid(path, 'must be [columns, rows]');
  limit(path, pair[0] * pair[1], MAX_ITEM_CELLS, 'cells');
  return pair;
};

export const NOTHING: readonly never[] = freeze([]);
export const NO_DATA: ItemData = freeze({});

const scalar = expect(
  (value) => isText(value) || Number.isFinite(value) || value === null || value === !!value,
  'plain JSON',
);

export const data: Reader<ItemData> = (root, path) => {
  let size = 0;
  const ancestors: unknown[] = [];
  const copier =
    (depth: number): Reader<unknown> =>
    (value, innerPath) => {
      size += isText(value) ? value.length + 1 : 1;
      limit(path, size, MAX_DATA_SIZE, 'characters');
      ancestors[depth] = value;
      if (depth > MAX_DEPTH && new Set(ancestors).size <= depth)
        invalid(path, `has more than ${MAX_DEPTH} levels, since it contains itself`);
      limit(path, depth, MAX_DEPTH, 'levels');
      const copy = copier(depth + 1);
      const read = Array.isArray(value)
        ? listOf(copy)
        : isObject(value)
          ? recordOf(copy, copy as typeof text)
          : scalar;
      return read(value, innerPath);
    };
  return copier(0)(root ?? NO_DATA, path) as ItemData;
};

/** Any JSON, within the limits of `data`. */
export const json: Reader<unknown> = (value, path) => (value === null ? null : data(value, path));
