import type { Command, Container, Inventory, Item } from '../model/index.js';
import type { Carry } from './carry.js';
import { clamp } from './geometry.js';

/** The other items under a landing one, that under the hand first. */
function coveredItems(inventory: Inventory, container: Container, carry: Carry): Item[] {
  const { landing, cell } = carry;
  const shape = inventory.shapeOf(landing, container.id);
  const covered = new Set([container.itemAt(cell.x, cell.y)]);
  for (let y = 0; y < shape.rows; y++) {
    for (let x = 0; x < shape.columns; x++) {
      if (shape.has(x, y)) covered.add(container.itemAt(landing.x + x, landing.y + y));
    }
  }
  return [...covered].filter((other): other is Item => !!other && other.id !== landing.id);
}

/** A drop on free cells is `move`; on a stack that can take some of it, `merge`; otherwise `swap`. */
export function dropCommand(inventory: Inventory, carry: Carry): Command | undefined {
  const { item, part, source, target } = carry;
  if (!target?.container) return;
  const { id, type, container, x, y, rotation, quantity, data, size } = carry.landing;
  const place = { container, x, y, rotation };
  const units = part ? { quantity } : {};
  if (target.host.palette) return source.host.palette ? undefined : { op: 'remove', id, ...units };
  if (source.host.palette) return { op: 'add', type, quantity, data, size, ...place };
  if (container === item.container && x === item.x && y === item.y && rotation === item.rotation) return;

  const covered = coveredItems(inventory, target.container, carry);
  for (const other of covered) {
    const merge: Command = { op: 'merge', id, into: other.id, ...units };
    if (other.type !== type) continue;
    const result = inventory.check(merge);
    // A merge that weight or a rule refuses is still a merge: the player must see that reason.
    if (result.ok || !['not-accepted', 'stack-full'].includes(result.reason)) return merge;
  }
  if (part) return { op: 'split', id, quantity, ...place };
  return { op: covered.length ? 'swap' : 'move', id, ...place };
}

/** Resizes to so many cells as drawn, held within the type's limits. Absent when nothing would change. */
export function resizeCommand(
  inventory: Inventory,
  item: Item,
  columns: number,
  rows: number,
): Command | undefined {
  const limits = inventory.type(item.type)?.resizable;
  if (!limits) return;
  const [wide, high] = item.rotation % 180 ? [rows, columns] : [columns, rows];
  const { min, max } = limits;
  const size = [clamp(wide, min[0], max[0]), clamp(high, min[1], max[1])] as const;
  const now = inventory.shapeOf({ ...item, rotation: 0 });
  if (size[0] !== now.columns || size[1] !== now.rows) return { op: 'resize-item', id: item.id, size };
}
