import type { JsonSource } from '../model/reading/decode.js';
import { compareText, readItem, same } from '../model/reading/item.js';
import * as read from '../model/reading/read.js';
import { invalid, orThrow } from '../model/refusal.js';
import type { ContainerSpec, ItemTypeSpec, Save } from '../model/types.js';
import { type Constraints, readLayout } from './constraints.js';
import { readGodotJson } from './godot-json.js';
import { fromLiteral } from './literal.js';
import {
  checkOptions,
  type GlootOptions,
  type Properties,
  readKnown,
  readPrototypes,
  refuseGloot2,
  toCatalog,
  toType,
} from './protoset.js';

export interface GlootInventoryOptions extends GlootOptions {
  /** The protoset that the save refers to. Not needed when the save holds it. */
  protoset?: JsonSource;
  /** The container's id. Default: the node's name. */
  container?: string;
}

/** The properties of an item that this kit keeps in its type. */
const TYPE_KEYS = ['name', 'description', 'image', 'size', 'max_stack_size', 'weight'];
const PLACEMENT_KEYS = ['stack_size', 'rotated', 'positive_rotation'];

interface SavedItem {
  prototype_id: string;
  properties?: Properties;
}

interface Saved {
  node_name?: string;
  protoset?: string;
  constraints?: Constraints;
  items?: SavedItem[];
}

const readOverride: read.Reader<unknown> = (value, path) =>
  fromLiteral(read.text(read.object(value, path).value, `${path}.value`));

const readSaved = read.fields<Saved>({
  node_name: read.text,
  protoset: read.text,
  constraints: read.recordOf(read.fields({ data: read.object })),
  items: read.listOf(
    read.fields({ prototype_id: read.id, properties: read.recordOf(readOverride) }, ['prototype_id']),
  ),
});

const without = (properties: Properties, keys: readonly string[]): Properties =>
  read.fromEntries(read.entries(properties).filter(([key]) => !keys.includes(key)));

/** A hash (64-bit FNV-1a) that is the same for equal properties in every file. */
function fingerprint(properties: Properties): string {
  let hash = 0xcbf29ce484222325n;
  for (const letter of JSON.stringify(read.entries(properties).sort(([a], [b]) => compareText(a, b))))
    hash = BigInt.asUintN(64, (hash ^ BigInt(letter.codePointAt(0)!)) * 0x100000001b3n);
  return hash.toString(36);
}

function convert(source: JsonSource, options: GlootInventoryOptions) {
  const json = readGodotJson(source, 'The inventory');
  if (read.isObject(json) && 'item_protoset' in json) refuseGloot2('The inventory, which has item_protoset,');
  const saved = readSaved(json, 'inventory');
  if (saved.node_name === undefined && saved.protoset === undefined)
    invalid('This', 'is not a GLoot inventory');
  const embedded = saved.protoset?.trim().startsWith('{') ? saved.protoset : undefined;
  const protoset = options.protoset ?? embedded;
  if (!protoset && saved.items?.length)
    invalid('The option protoset', `must hold ${saved.protoset ?? 'the protoset'}`);
  const prototypes = readPrototypes(protoset ?? {});
  const catalog = toCatalog(prototypes, options);
  const container = read.id(options.container ?? (saved.node_name || 'inventory'), 'The option container');

  /** The type of an item, which is added to the catalog if the item overrides its prototype's fields. */
  function typeFor(
    { prototype_id: prototype, properties: own = {} }: SavedItem,
    id: string,
    path: string,
  ): string {
    const inherited = prototypes.get(prototype);
    const properties = { ...inherited, ...own };
    // An unknown prototype gets no type, so that its item waits in `unplaced`.
    if (!inherited || TYPE_KEYS.every((key) => same(properties[key], inherited[key]))) return prototype;
    const type = toType(prototype, properties, path, options);
    // Defined for a stackable item too, because an earlier save may name this type.
    catalog.set(`${prototype}@${id}`, type);
    if (type.maxStack === 1) return `${prototype}@${id}`;
    // Stacks merge only within a type, so those with equal overrides share one.
    const overrides = without(own, PLACEMENT_KEYS);
    const shared = `${prototype}@${fingerprint(overrides)}`;
    catalog.set(shared, { ...type, properties: { ...inherited, ...overrides } });
    return shared;
  }

  const stacks = (saved.items ?? []).flatMap((item, index) => {
    const path = `inventory.items[${index}]`;
    const known = readKnown({ ...prototypes.get(item.prototype_id), ...item.properties }, path);
    if (known.stack_size === Infinity)
      invalid(`${path}.stack_size`, 'is endless, and a stack here has a count');
    return known.stack_size === 0 ? [] : [{ item, index, path, known }];
  });
  const { spec, position } = readLayout(saved.constraints ?? {}, stacks.length, saved.node_name);

  const items = stacks.map(({ item, index, path, known }, order) => {
    const id = `${container}/${index}`;
    const type = typeFor(item, id, path);
    const typeKeys = prototypes.has(item.prototype_id) ? TYPE_KEYS : [];
    const data = without(item.properties ?? {}, [...PLACEMENT_KEYS, ...typeKeys]);
    const [x, y] = position(index, order);
    const rotation = known.rotated ? (known.positive_rotation ? 90 : 270) : 0;
    return readItem({ id, type, container, x, y, rotation, quantity: known.stack_size, data }, path);
  });

  const containers: Record<string, ContainerSpec> = { [container]: spec };
  const save: Save = { format: 'game-inventory-kit', version: 1, containers, items };
  return { catalog: read.fromEntries(catalog), save };
}

/**
 * Reads a saved GLoot 3 inventory as a catalog for `new Inventory`, and a save for its `load`.
 * @throws TypeError that names the bad field.
 */
export function readInventory(
  source: JsonSource,
  options: GlootInventoryOptions = {},
): { catalog: Record<string, ItemTypeSpec>; save: Save } {
  checkOptions(options, 'options');
  return orThrow(() => convert(source, options));
}
