import { type JsonSource, readJson } from '../model/reading/decode.js';
import { MAX_DEPTH } from '../model/limits.js';
import * as read from '../model/reading/read.js';
import { invalid, limit, orThrow } from '../model/refusal.js';
import type { ItemTypeSpec, Size } from '../model/types.js';
import { fromLiteral, readVector } from './literal.js';

export type Properties = Readonly<Record<string, unknown>>;

export interface GlootOptions {
  /** Takes the place of `res://` in image paths, such as `'assets/'`. Without it they stay as they are. */
  imageBase?: string;
}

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

export const readKnown = read.fields<Known>({
  size: (value, path) => read.size(readVector(value, path), path),
  stack_size: read.positive,
  max_stack_size: read.positive,
  weight: read.amount,
  image: read.text,
  rotated: read.flag,
  positive_rotation: read.flag,
});

/** Each prototype's properties, with those that it inherits. */
export function readPrototypes(source: unknown): Map<string, Properties> {
  const json = readJson(source, 'The protoset');
  const written = new Map(read.entries(read.recordOf(read.object, read.id)(json, 'protoset')));
  const inherit = (id: string, depth: number): Properties => {
    const { inherits, ...own } = written.get(id)!;
    const path = `protoset.${id}.inherits`;
    const properties = read.recordOf(fromLiteral)(own, `protoset.${id}`);
    if (inherits === undefined) return properties;
    const parent = read.text(inherits, path);
    if (!written.has(parent)) invalid(path, `names the unknown prototype "${parent}"`);
    limit(path, depth + 1, MAX_DEPTH, 'levels, or a cycle');
    return { ...inherit(parent, depth + 1), ...properties };
  };
  return new Map(Array.from(written.keys(), (id) => [id, inherit(id, 0)]));
}

export function toType(
  id: string,
  properties: Properties,
  path: string,
  options: GlootOptions,
): ItemTypeSpec {
  const { size = [1, 1], max_stack_size: maxStack = 1, weight = 1, image } = readKnown(properties, path);
  const { name = id, description } = properties;
  const { imageBase = 'res://' } = options;
  return {
    name: String(name),
    ...(read.isText(description) && { description }),
    ...(image && { image: image.replace(/^res:\/\//, () => imageBase) }),
    size,
    maxStack,
    weight,
    // Apart from the type's own fields, so that a game's `kind` or `locked` keeps the game's meaning.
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
  return orThrow(() => read.fromEntries(toCatalog(readPrototypes(source), options)));
}
