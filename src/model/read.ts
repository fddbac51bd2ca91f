import { MAX_DATA_SIZE, MAX_DEPTH, MAX_ID_LENGTH, MAX_ITEM_CELLS, MAX_ITEMS } from './limits.js';
import { invalid } from './refusal.js';
import type { ItemData, Rotation, Size } from './types.js';

/** Checks an untrusted value and returns a frozen copy, or refuses with its path. */
export type Reader<V> = (value: unknown, path: string) => V;

export const { freeze } = Object;

export const expect =
  <V>(test: (value: V) => unknown, wanted: string): Reader<V> =>
  (value, path) =>
    test(value as V) ? (value as V) : invalid(path, `must be ${wanted}`);

// Adding 0 turns -0, which JSON would not keep, into 0.
const numeric =
  (test: (value: number) => boolean, wanted: string): Reader<number> =>
  (value, path) =>
    expect(test, wanted)(value, path) + 0;

const wholeFrom = (least: number) =>
  numeric((value) => Number.isSafeInteger(value) && value >= least, `a whole number from ${least}`);

export const oneOf = <V>(...options: V[]): Reader<V> =>
  expect((value) => options.includes(value), `one of ${options.join(', ')}`);

export const isObject = (value: unknown): value is Record<string, unknown> =>
  ({}).toString.call(value) === '[object Object]';

export const object = expect<Record<string, unknown>>(isObject, 'an object');
export const text = expect<string>((value) => typeof value === 'string', 'text');
export const flag = oneOf(true, false);
export const integer = numeric(Number.isSafeInteger, 'a whole number');
export const count = wholeFrom(0);
export const positive = wholeFrom(1);
export const amount = numeric(
  (value) => typeof value === 'number' && value >= 0 && value <= 1e15,
  'a number from 0 to 1e15',
);
export const id = expect<string>(
  (value) => typeof value === 'string' && value && value.length <= MAX_ID_LENGTH,
  `text of 1 to ${MAX_ID_LENGTH} characters`,
);

export const ROTATIONS: readonly Rotation[] = [0, 90, 180, 270];
export const rotation = oneOf(...ROTATIONS);

export const listOf =
  <V>(read: Reader<V>, most = MAX_ITEMS): Reader<readonly V[]> =>
  (value, path) => {
    if (!Array.isArray(value)) invalid(path, 'must be a list');
    if (value.length > most) invalid(path, `has more than ${most} entries`);
    return freeze(Array.from(value, (entry, index) => read(entry, `${path}[${index}]`)));
  };

export const recordOf =
  <V>(read: Reader<V>): Reader<Readonly<Record<string, V>>> =>
  (value, path) =>
    freeze(
      Object.fromEntries(
        Object.entries(object(value, path)).map(([key, entry]) => [key, read(entry, `${path}.${key}`)]),
      ),
    );

/** Reads the fields that it has a reader for, and leaves out the rest. */
export function fields<V>(readers: Record<string, Reader<unknown>>, required: readonly string[] = []) {
  const known = new Map(Object.entries(readers));
  return (value: unknown, path: string, needed = required): V => {
    const source = object(value, path);
    const copy: Record<string, unknown> = {};
    for (const key in source) {
      const read = known.get(key);
      const field = source[key];
      if (read && field !== undefined) copy[key] = read(field, `${path}.${key}`);
    }
    for (const key of needed) if (!(key in copy)) invalid(`${path}.${key}`, 'is missing');
    return freeze(copy) as V;
  };
}

export function checkCells(cells: number, most: number, path: string): void {
  if (cells > most) invalid(path, `has more than ${most} cells`);
}

export const size: Reader<Size> = (value, path) => {
  const pair = listOf(positive)(value, path) as Size;
  if (pair.length !== 2) invalid(path, 'must be [columns, rows]');
  checkCells(pair[0] * pair[1], MAX_ITEM_CELLS, path);
  return pair;
};

export const NO_DATA: ItemData = freeze({});

/** Copies JSON with its keys sorted, so that equal data has equal text. */
export const data: Reader<ItemData> = (root, path) => {
  let room = MAX_DATA_SIZE;
  const copy = (value: unknown, depth: number): unknown => {
    room -= typeof value === 'string' ? value.length + 1 : 1;
    if (room < 0 || depth > MAX_DEPTH) invalid(path, 'is too large or too deep');
    if (Array.isArray(value)) return freeze(Array.from(value, (entry) => copy(entry, depth + 1)));
    if (isObject(value)) {
      const keys = Object.keys(value).filter((key) => value[key] !== undefined);
      return freeze(
        Object.fromEntries(keys.sort().map((key) => [copy(key, 0), copy(value[key], depth + 1)])),
      );
    }
    if (Number.isFinite(value)) return (value as number) + 0;
    return value === null || typeof value === 'string' || typeof value === 'boolean'
      ? value
      : invalid(path, 'must be plain JSON');
  };
  return copy(root ?? NO_DATA, 0) as ItemData;
};
