import { readContainerSpec, readShape } from './container-spec.js';
import { MAX_DEPTH, MAX_ITEM_CELLS } from '../limits.js';
import * as read from './read.js';
import { same } from './item.js';
import { invalid, limit } from '../refusal.js';
import { type Footprint, rectangleTurns, turnsOf } from '../state/shape.js';
import type { ItemType, Size } from '../types.js';
import { toMass } from '../state/weight.js';

/** A type's own fields, checked, before `extends` and the defaults. */
export type Declaration = Partial<ItemType>;

/** A resolved type, with what the commands need of it worked out once. */
export interface Definition {
  readonly type: ItemType;
  readonly turns: readonly Footprint[];
  readonly mass: bigint;
}

const atlasImage = read.fields(
  { src: read.text, x: read.amount, y: read.amount, width: read.amount, height: read.amount },
  ['src', 'x', 'y', 'width', 'height'],
);

const readFields = read.fields<Declaration>({
  extends: read.id,
  name: read.text,
  kind: read.text,
  description: read.text,
  image: (value, path) => (read.isObject(value) ? atlasImage : read.text)(value, path),
  size: read.size,
  shape: readShape(MAX_ITEM_CELLS),
  maxStack: read.positive,
  weight: read.amount,
  tags: read.listOf(read.text),
  rarity: read.text,
  stats: read.recordOf(
    read.expect((value) => read.isText(value) || Number.isFinite(value), 'text or a number'),
  ),
  rotatable: read.flag,
  locked: read.flag,
  resizable: read.fields({ min: read.size, max: read.size }, ['min', 'max']),
  keepEmpty: read.flag,
  container: readContainerSpec,
});

export function readDeclaration(id: string, value: unknown): Declaration {
  const path = `catalog.${read.id(id, 'A type id')}`;
  const known = readFields(value, path);
  const declaration: Record<string, unknown> = { ...(value as object), ...known };
  // As in JSON, what is undefined is left out, so it does not hide a default.
  for (const key in declaration) if (declaration[key] === undefined) delete declaration[key];
  return declaration;
}

export const isWithin = (size: Size, { min, max }: { min: Size; max: Size }): boolean =>
  size.every((length, axis) => length >= min[axis]! && length <= max[axis]!);

type Lookup = (id: string) => Declaration | undefined;

function inherit(id: string, lookup: Lookup, depth = 0): Declaration {
  const declaration = lookup(id)!;
  if (!declaration.extends) return declaration;
  const { extends: parent, ...own } = declaration;
  const path = `catalog.${id}.extends`;
  if (!lookup(parent)) invalid(path, `names the unknown type "${parent}"`);
  limit(path, depth + 1, MAX_DEPTH, 'levels, or a cycle');
  const base = inherit(parent, lookup, depth + 1);
  // Size and shape are two spellings of one thing: either replaces both.
  const { size, shape, ...formless } = base;
  return { ...(own.size || own.shape ? formless : base), ...own };
}

const NO_TAGS = read.freeze([]);

export function resolve(id: string, lookup: Lookup): Definition {
  const own = inherit(id, lookup);
  const { shape, size: givenSize, resizable } = own;
  const path = `catalog.${id}`;
  const turns = shape ? turnsOf(shape) : rectangleTurns(givenSize ?? resizable?.min ?? [1, 1]);
  const { columns, rows, picture } = turns[0]!;
  const size: Size = read.freeze([columns, rows] as const);
  if (givenSize && !same(givenSize, size)) invalid(`${path}.size`, 'does not match the shape');
  if (resizable && (shape || !isWithin(size, resizable)))
    invalid(`${path}.resizable`, 'needs a size from min to max, and no shape');
  if (own.container && own.maxStack! > 1) invalid(`${path}.maxStack`, 'must be 1 for a container');
  const type: ItemType = read.freeze({
    name: id,
    kind: 'item',
    description: '',
    maxStack: 1,
    weight: 0,
    tags: NO_TAGS,
    stats: read.NO_DATA as ItemType['stats'],
    rotatable: true,
    locked: false,
    keepEmpty: false,
    ...own,
    id,
    size,
    ...(shape && { shape: picture }),
  });
  return { type, turns, mass: toMass(type.weight) };
}
