import type { Inventory, Item, Projection } from '../model/index.js';
import type { Point } from './points.js';

/** What a view draws: an item of the store, or a projection in the form of an item. */
export interface DisplayItem extends Item {
  readonly projection?: Projection;
}

function toDisplayItem(container: string, projection: Projection): DisplayItem {
  const { type, x, y, quantity = 1, overrides } = projection;
  const id = `${container}@${x},${y}`;
  return {
    id,
    type,
    container,
    x,
    y,
    rotation: 0,
    quantity,
    equipped: false,
    data: {},
    overrides,
    projection,
  };
}

/** A projection as it is when its verb is given several times at once. */
export function repeated(item: DisplayItem, times: number): DisplayItem {
  const { projection } = item;
  if (!projection || times === 1) return item;
  const args = { ...(projection.args as object), times };
  return { ...item, quantity: (projection.quantity ?? 1) * times, projection: { ...projection, args } };
}

/** A store's projections, read once after each change. One that has not changed stays the same object. */
export class ProjectionCache {
  private readonly lists = new Map<string, readonly DisplayItem[]>();
  private readonly fresh = new Set<string>();

  constructor(private readonly inventory: Inventory) {}

  invalidate(): void {
    if (this.fresh.size) this.fresh.clear();
  }

  in(container: string): readonly DisplayItem[] {
    const { lists, fresh } = this;
    const before = lists.get(container) ?? [];
    if (fresh.has(container)) return before;
    fresh.add(container);
    const now = this.inventory
      .projections(container)
      .map(
        (each) =>
          before.find(({ projection }) => JSON.stringify(projection) === JSON.stringify(each)) ??
          toDisplayItem(container, each),
      );
    if (now.length) lists.set(container, now);
    else lists.delete(container);
    return now;
  }

  at(container: string, { x, y }: Point): DisplayItem | undefined {
    return this.in(container).find((each) =>
      this.inventory.shapeOf(each, container).has(x - each.x, y - each.y),
    );
  }
}
