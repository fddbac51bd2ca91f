import type { Item, ItemType, Rotation } from '../../model/index.js';
import { clamp } from '../points.js';
import type { Resolver, GestureContext } from './resolver.js';

export const turned = (rotation: Rotation): Rotation => ((rotation + 90) % 360) as Rotation;

/** The item's type, if the player may turn or resize items where it lies. */
export const reshapable = ({
  inventory,
  item,
  from,
}: Pick<GestureContext, 'inventory' | 'item' | 'from'>): ItemType | undefined =>
  from.isStorage && inventory.container(item.container)?.layout === 'grid'
    ? inventory.type(item.type)
    : undefined;

export const turn: Resolver = {
  on: 'turn',
  resolve(context) {
    const { id, rotation } = context.item;
    if (reshapable(context)?.rotatable) {
      return { name: 'turn', command: { op: 'move', id, rotation: turned(rotation) } };
    }
  },
};

/** The size is clamped to the type's limits. */
export const resize: Resolver = {
  on: 'resize',
  resolve(context) {
    const { inventory, item, extent } = context;
    const limits = reshapable(context)?.resizable;
    if (!limits || !extent) return;
    const [wide, high] = item.rotation % 180 ? [extent.y, extent.x] : [extent.x, extent.y];
    const { min, max } = limits;
    const size = [clamp(wide, min[0], max[0]), clamp(high, min[1], max[1])] as const;
    const now = inventory.shapeOf({ ...item, rotation: 0 });
    if (size[0] === now.columns && size[1] === now.rows) return;
    const target: Item = { ...item, size };
    return { name: 'move', command: { op: 'resize-item', id: item.id, size }, target };
  },
};
