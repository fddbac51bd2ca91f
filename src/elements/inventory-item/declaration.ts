import { Inventory, type Item, type ItemTypeSpec, type Rotation } from '../../model/index.js';
import {
  AMOUNT,
  COUNT,
  defined,
  INDEX,
  isOn,
  LIST,
  OBJECT,
  read,
  ROTATION,
  SHAPE,
  SIZE,
  type AttributeFormat,
} from '../shared/attributes.js';
import { rarityToken } from '../shared/rarity.js';
import { report } from '../shared/report.js';
import type { ItemView, Look } from './look.js';

const CONSUMABLE_STACK = 99;

const LIMITS: AttributeFormat<ItemTypeSpec['resizable']> = [
  'two sizes, such as "1x1-3x2"',
  (given) => {
    if (typeof given === 'object') return given as ItemTypeSpec['resizable'];
    const [min, max] = `${given}`.split(/-|–|to|\.\./).map(SIZE[1]);
    return min && max && { min, max };
  },
];

type ParsedProperty =
  'shape' | 'size' | 'container' | 'x' | 'y' | 'stats' | 'maxStack' | 'weight' | 'tags' | 'resizable';
type Flag = 'rotatable' | 'locked' | 'keepEmpty' | 'equipped';

/** An item element, with the properties that declare an item. */
type DeclaringItem = ItemView &
  Pick<ItemTypeSpec, 'name' | 'kind' | 'image' | 'description' | 'rarity'> &
  Partial<Record<ParsedProperty | Flag | 'rotation' | 'quantity' | 'data', unknown>> & { type?: string };

/** An item as the attributes of a child element declare it. */
export interface ItemDeclaration {
  child: ItemView;
  type: string;
  /** Absent when the child names a type of the catalog. */
  spec?: ItemTypeSpec;
  /** Items of one type may still each have their own image and texts. */
  looks: Pick<ItemTypeSpec, 'image' | 'description' | 'rarity' | 'stats'>;
  place: { x?: number; y?: number; rotation?: Rotation };
  quantity?: number;
  equipped: boolean;
  data?: Item['data'];
}

export function declarationOf(child: DeclaringItem): ItemDeclaration {
  const { name, image, description, rarity } = child;
  const shape = read(child, 'shape', SHAPE);
  const size = shape ? undefined : read(child, 'size', SIZE);
  const bag = read(child, 'container', SIZE);
  const x = read(child, 'x', INDEX);
  const y = read(child, 'y', INDEX);
  const looks = defined({ image, description, rarity, stats: read(child, 'stats', OBJECT) });
  const spec = defined({
    ...looks,
    name: `${name || 'Item'}`,
    kind: child.kind || (child.constructor as { defaultKind?: string }).defaultKind,
    shape,
    size,
    maxStack: read(child, 'maxStack', COUNT),
    weight: read(child, 'weight', AMOUNT),
    tags: read(child, 'tags', LIST),
    rotatable: isOn(child.rotatable ?? true) && undefined,
    locked: isOn(child.locked) || undefined,
    keepEmpty: isOn(child.keepEmpty) || undefined,
    resizable: read(child, 'resizable', LIMITS),
    container: bag && { columns: bag[0], rows: bag[1] },
  });
  return {
    child,
    type: child.type || `${child.localName}:${spec.name}:${shape?.join('/') ?? size?.join('x') ?? '1x1'}`,
    spec: child.type ? undefined : spec,
    looks,
    place: defined({
      ...((x ?? y) !== undefined && { x: x ?? 0, y: y ?? 0 }),
      rotation: read(child, 'rotation', ROTATION) as Rotation | undefined,
    }),
    quantity: read(child, 'quantity', INDEX),
    equipped: isOn(child.equipped),
    data: read(child, 'data', OBJECT),
  };
}

/**
 * Defines a declared type. If the store rejects the type, it reports an error on `child` and returns false.
 */
export function defineDeclared(
  inventory: Inventory,
  { child, type }: ItemDeclaration,
  spec: ItemTypeSpec,
): boolean {
  try {
    const stacks = spec.kind === 'consumable' && !spec.container;
    inventory.defineType(type, stacks ? { maxStack: CONSUMABLE_STACK, ...spec } : spec);
    return true;
  } catch (error) {
    report(child, (error as Error).message);
    return false;
  }
}

/** The look of an item element outside any grid, as in a shop's list. It comes from the attributes alone. */
export function standaloneLook(child: DeclaringItem): Look | undefined {
  const declaration = declarationOf(child);
  const { spec = {}, place, quantity = 1, equipped, data } = declaration;
  const scratch = new Inventory();
  const type = defineDeclared(scratch, declaration, spec) && scratch.type(declaration.type);
  if (!type) return;
  const { rotation = 0 } = place;
  const id = child.itemId ?? '';
  const item = { id, type: type.id, container: '', x: 0, y: 0, rotation, quantity, equipped, data } as Item;
  const edge = rarityToken(type.rarity, child, child.redraw);
  return { item, type, shape: scratch.shapeOf(item), rotation, states: '', label: type.name, edge };
}
