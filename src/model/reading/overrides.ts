import { MAX_CACHED_TEXT, MAX_DATA_SIZE, MAX_ITEM_CELLS, MAX_OVERRIDE_CELLS } from '../limits.js';
import { invalid, limit } from '../refusal.js';
import { cached } from '../collections.js';
import { turnsOf, widthOf } from '../state/shape.js';
import type { ItemType, Overrides } from '../types.js';
import { readShape } from './container-spec.js';
import * as read from './read.js';

const RECTANGLE = { x: read.amount, y: read.amount, width: read.amount, height: read.amount };
const SIDES = Object.keys(RECTANGLE);

const atlasImage = read.fields(
  { src: read.text, ...RECTANGLE, rotated: read.flag, trim: read.fields(RECTANGLE, SIDES) },
  ['src', ...SIDES],
);

/** The fields of a type that an item may have its own values for. */
export const OVERRIDABLE_FIELDS: Record<keyof Overrides, read.Reader<unknown>> = {
  name: read.text,
  description: read.text,
  image: (value, path) => (read.isObject(value) ? atlasImage : read.text)(value, path),
  rarity: read.text,
  stats: read.recordOf(
    read.expect((value) => read.isText(value) || Number.isFinite(value), 'text or a number'),
  ),
  weight: read.amount,
  size: read.size,
  shape: readShape(MAX_ITEM_CELLS),
};

const NAMES = Object.keys(OVERRIDABLE_FIELDS);
const readFields = read.fields<Overrides>(OVERRIDABLE_FIELDS);

// Equal overrides are one object, so that they resolve to one type.
const byText = new Map<string, Overrides>();
const checked = new WeakSet<Overrides>();
let cachedText = 0;

/** Empty overrides read as `NO_DATA`, which `makeItem` leaves out. */
export const readOverrides: read.Reader<Overrides> = (value, path) => {
  if (checked.has(value as Overrides)) return value as Overrides;
  for (const [key, field] of read.entries(read.object(value, path))) {
    if (field !== undefined && !NAMES.includes(key))
      invalid(`${path}.${key}`, `cannot be overridden, only ${NAMES.join(', ')}`);
  }
  const overrides = readFields(value, path);
  const text = JSON.stringify(overrides);
  if (text === '{}') return read.NO_DATA;
  limit(path, text.length, MAX_DATA_SIZE, 'characters');
  const { size, shape } = overrides as Partial<ItemType>;
  const cells = shape ? widthOf(shape) * shape.length : size ? size[0] * size[1] : 0;
  limit(path, cells, MAX_OVERRIDE_CELLS, 'cells');
  if (size && shape) {
    const { columns, rows } = turnsOf(shape)[0]!;
    if (size[0] !== columns || size[1] !== rows) invalid(`${path}.size`, 'does not match the shape');
  }
  if (cachedText > MAX_CACHED_TEXT) {
    cachedText = 0;
    byText.clear();
  }
  return cached(byText, text, () => {
    cachedText += text.length;
    checked.add(overrides);
    return overrides;
  });
};
