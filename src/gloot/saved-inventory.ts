import { readContainerSpec } from '../model/reading/container-spec.js';
import { type JsonSource, readJson } from '../model/reading/decode.js';
import { readItem, same } from '../model/reading/item.js';
import * as read from '../model/reading/read.js';
import { invalid, orThrow } from '../model/refusal.js';
import type { ContainerSpec, ItemTypeSpec, Save } from '../model/types.js';
import { fromLiteral, readVector } from './literal.js';
import {
  type GlootOptions,
  type Properties,
  readKnown,
  readPrototypes,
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
const LIST_COLUMNS = 10;

interface SavedItem {
  prototype_id: string;
  properties?: Properties;
}

interface Saved {
  node_name?: string;
  protoset?: string;
  constraints?: Record<string, { data?: Properties }>;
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

/** The container, and where each item lies in it. With no grid, the items fill slots in order. */
function readLayout({ constraints = {}, items = [], node_name: label }: Saved) {
  const constraint = (script: string) => {
    const found = read
      .entries(constraints)
      .find(([path]) => path.split('/').pop() === `${script}_constraint.gd`);
    return found && (found[1].data ?? {});
  };
  const grid = constraint('grid');
  const capacity = fromLiteral(constraint('weight')?.capacity);
  const shared = {
    label,
    maxWeight: capacity === undefined ? capacity : read.amount(capacity, 'weight.capacity'),
  };
  if (grid) {
    const [columns, rows] = readVector(grid.size ?? [10, 10], 'grid.size');
    const positions = read.recordOf(readVector)(grid.item_positions ?? {}, 'grid.item_positions');
    const fill = fromLiteral(grid.insertion_priority) === 0 ? 'rows' : 'columns';
    return {
      spec: { ...shared, columns, rows, fill },
      position: (index: number) => positions[index] ?? [0, 0],
    };
  }
  const roomy = (Math.floor(items.length / LIST_COLUMNS) + 1) * LIST_COLUMNS;
  const slots = read.positive(
    fromLiteral(constraint('item_count')?.capacity) ?? roomy,
    'item_count.capacity',
  );
  const columns = slots % LIST_COLUMNS ? slots : LIST_COLUMNS;
  return {
    spec: { ...shared, columns, rows: slots / columns, layout: 'slots' },
    position: (index: number) => [index % columns, Math.floor(index / columns)],
  };
}

function convert(source: JsonSource, options: GlootInventoryOptions) {
  const saved = readSaved(readJson(source, 'The inventory'), 'inventory');
  if (saved.node_name === undefined && saved.protoset === undefined)
    invalid('This', 'is not a GLoot inventory');
  const embedded = saved.protoset?.trim().startsWith('{') ? saved.protoset : undefined;
  const protoset = options.protoset ?? embedded;
  if (!protoset && saved.items?.length)
    invalid('The option protoset', `must hold ${saved.protoset ?? 'the protoset'}`);
  const prototypes = readPrototypes(protoset ?? {});
  const catalog = toCatalog(prototypes, options);
  const container = read.id(options.container ?? (saved.node_name || 'inventory'), 'The option container');
  const layout = readLayout(saved);
  const spec = readContainerSpec(layout.spec, 'inventory');

  const items = (saved.items ?? []).map(({ prototype_id: prototype, properties: own = {} }, index) => {
    const path = `inventory.items[${index}]`;
    const inherited = prototypes.get(prototype);
    const properties = { ...inherited, ...own };
    const { stack_size: quantity, rotated, positive_rotation: clockwise } = readKnown(properties, path);
    const id = `${container}/${index}`;
    // An unknown prototype gets no type, so that its item waits in `unplaced`.
    const differs = inherited && TYPE_KEYS.some((key) => !same(properties[key], inherited[key]));
    const type = differs ? `${prototype}@${id}` : prototype;
    if (differs) catalog.set(type, toType(prototype, properties, path, options));
    const isData = (key: string) => !PLACEMENT_KEYS.includes(key) && !(inherited && TYPE_KEYS.includes(key));
    const data = read.fromEntries(read.entries(own).filter(([key]) => isData(key)));
    const [x, y] = layout.position(index);
    const rotation = rotated ? (clockwise ? 90 : 270) : 0;
    return readItem({ id, type, container, x, y, rotation, quantity, data }, path);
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
  return orThrow(() => convert(source, options));
}
