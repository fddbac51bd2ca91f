import type { JsonSource } from '../model/reading/decode.js';
import { MAX_DEPTH } from '../model/limits.js';
import { nearMisses } from '../model/reading/near-miss.js';
import * as read from '../model/reading/read.js';
import { invalid, limit, orThrow } from '../model/refusal.js';
import type { ItemTypeSpec, Size } from '../model/types.js';
import { readGodotJson } from './godot-json.js';
import { fromLiteral, readVector } from './literal.js';

export type Properties = Readonly<Record<string, unknown>>;

export interface GlootOptions {
  /** Takes the place of `res://` in image paths, such as `'assets/'`. Without it they stay as they are. */
  imageBase?: string;
}

export const checkOptions = nearMisses(['imageBase', 'protoset', 'container']);

/** The properties that mean something to GLoot. */
interface Known {
  size?: Size;
  stack_size?: number;
  max_stack_size?: number;
  weight?: number;
  image?: string;
  rotated?: boolean;
  positive_rotation?: boolean;
}

const number = read.expect<number>(Number.isFinite, 'a number');

/** GLoot truncates a fractional count, and treats a negative one as unlimited. */
const count: read.Reader<number> = (value, path) => {
  const whole = Math.trunc(number(value, path));
  return whole < 0 ? Infinity : Math.min(whole, Number.MAX_SAFE_INTEGER);
};

const flag: read.Reader<boolean> = (value, path) =>
  typeof value === 'number' ? !!value : read.flag(value, path);

const readFields = read.fields<Known>({
  size: (value, path) => read.size(readVector(value, path), path),
  stack_size: count,
  max_stack_size: count,
  weight: read.amount,
  image: (value, path) => read.text(value || '', path),
  rotated: flag,
  positive_rotation: flag,
});

/** A null property hides the inherited value, so the default applies. */
export const readKnown: read.Reader<Known> = (properties, path) =>
  readFields(
    read.fromEntries(read.entries(properties as Properties).filter(([, value]) => value !== null)),
    path,
  );

export const refuseGloot2 = (what: string): never =>
  invalid(what, 'is from GLoot 2, and only the files of GLoot 3 are read');

/** Each prototype's properties, with those that it inherits. */
export function readPrototypes(source: unknown): Map<string, Properties> {
  const json = readGodotJson(source, 'The protoset');
  if (Array.isArray(json) && json[0]?.id) refuseGloot2('The protoset');
  const written = new Map(read.entries(read.recordOf(read.object, read.id)(json, 'protoset')));
  const inherit = (id: string, depth: number): Properties => {
    const { inherits, ...own } = written.get(id)!;
    const path = `protoset.${id}.inherits`;
    const properties = read.recordOf(fromLiteral)(own, `protoset.${id}`);
    if ((inherits ?? '') === '') return properties;
    const parent = read.text(inherits, path);
    if (!written.has(parent)) invalid(path, `names the unknown prototype "${parent}"`);
    limit(path, depth + 1, MAX_DEPTH, 'levels, or a cycle');
    return { ...inherit(parent, depth + 1), ...properties };
  };
  return new Map(Array.from(written.keys(), (id) => [id, inherit(id, 0)]));
}

/** Escapes the characters in a file name that are special in a URL. */
function urlOf(image: string, base?: string): string {
  if (base === undefined || !image.startsWith('res://')) return image;
  return base + image.slice('res://'.length).replace(/[%#?]/g, encodeURIComponent);
}

export function toType(
  id: string,
  properties: Properties,
  path: string,
  options: GlootOptions,
): ItemTypeSpec {
  const { size = [1, 1], max_stack_size: most = 1, weight = 1, image } = readKnown(properties, path);
  const { name = id, description } = properties;
  return {
    name: typeof name === 'object' ? id : String(name),
    ...(read.isText(description) && { description }),
    ...(image && { image: urlOf(image, options.imageBase) }),
    size,
    maxStack: most === Infinity ? 'unlimited' : most || 1,
    weight,
    // Kept apart from the type's fields, so that the kit does not act on a game's own `kind` or `locked`.
    properties,
  };
}

export const toCatalog = (prototypes: Map<string, Properties>, options: GlootOptions) =>
  new Map(Array.from(prototypes, ([id, own]) => [id, toType(id, own, `protoset.${id}`, options)]));

/**
 * Reads a GLoot 3 protoset as a catalog. Each type keeps all of its prototype's `properties`.
 * @throws TypeError that names the bad field.
 */
export function readProtoset(source: JsonSource, options: GlootOptions = {}): Record<string, ItemTypeSpec> {
  checkOptions(options, 'options');
  return orThrow(() => read.fromEntries(toCatalog(readPrototypes(source), options)));
}
