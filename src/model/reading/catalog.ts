import { readContainerSpec } from './container-spec.js';
import { MAX_DEPTH } from '../limits.js';
import * as read from './read.js';
import { same } from './item.js';
import { OVERRIDABLE_FIELDS } from './overrides.js';
import { invalid, limit } from '../refusal.js';
import { cached } from '../collections.js';
import { type Footprint, rectangleTurns, turnsOf } from '../state/shape.js';
import type { ItemType, Overrides, Size } from '../types.js';
import { toMass } from '../state/weight.js';

/** A type's own fields, checked, before `extends` and the defaults. */
export type Declaration = Partial<ItemType>;

/** A resolved type, with its rotated shapes and its mass precomputed. */
export interface Definition {
  readonly type: ItemType;
  readonly turns: readonly Footprint[];
  readonly mass: bigint;
  /** A consumable that says nothing of `maxStack`. Its author probably expects it to stack. */
  readonly lacksMaxStack: boolean;
  /** A cache of this type with different overrides applied. */
  variants?: WeakMap<Overrides, Definition>;
}

const readFields = read.fields<Declaration>({
  ...OVERRIDABLE_FIELDS,
  extends: read.id,
  kind: read.text,
  maxStack: (value, path) =>
    value === 'unlimited' || value === Infinity ? Number.MAX_SAFE_INTEGER : read.positive(value, path),
  tags: read.listOf(read.text),
  rotatable: read.flag,
  locked: read.flag,
  resizable: read.fields({ min: read.size, max: read.size }, ['min', 'max']),
  keepEmpty: read.flag,
  stackIgnores: read.lenient('stackIgnores', read.listOf(read.text)),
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

export const hasKindOrTag = ({ kind, tags }: ItemType, name: string): boolean =>
  kind === name || tags.includes(name);

type Lookup = (id: string) => Declaration | undefined;

function inherit(id: string, lookup: Lookup, depth = 0): Declaration {
  const declaration = lookup(id)!;
  if (!declaration.extends) return declaration;
  const { extends: parent, ...own } = declaration;
  const path = `catalog.${id}.extends`;
  if (!lookup(parent)) invalid(path, `names the unknown type "${parent}"`);
  limit(path, depth + 1, MAX_DEPTH, 'levels, or a cycle');
  return overlay(inherit(parent, lookup, depth + 1), own);
}

function overlay(base: Declaration, own: Declaration): Declaration {
  // `size` and `shape` describe the same thing, so giving either replaces both.
  const { size, shape, ...withoutShape } = base;
  return { ...(own.size || own.shape ? withoutShape : base), ...own };
}

export const resolve = (id: string, lookup: Lookup): Definition => complete(id, inherit(id, lookup));

/** A type with an item's overrides applied. An overridden size or shape also turns `resizable` off. */
export function variantOf(base: Definition, overrides: Overrides): Definition {
  return cached((base.variants ??= new WeakMap()), overrides, () => {
    const { resizable, ...notResizable } = base.type;
    const type = overrides.size || overrides.shape ? notResizable : base.type;
    return complete(type.id, overlay(type, overrides as Declaration));
  });
}

function complete(id: string, own: Declaration): Definition {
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
    tags: read.NOTHING,
    stats: read.NO_DATA as ItemType['stats'],
    rotatable: true,
    locked: false,
    keepEmpty: false,
    ...own,
    id,
    size,
    ...(shape && { shape: picture }),
  });
  const lacksMaxStack = type.kind === 'consumable' && !own.maxStack && !own.container;
  return { type, turns, mass: toMass(type.weight), lacksMaxStack };
}
