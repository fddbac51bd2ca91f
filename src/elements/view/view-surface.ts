import type { Inventory, Item } from '../../model/index.js';
import type { Hit } from '../../player/actions/pointing.js';
import { clamp, type Box, type Point } from '../../player/points.js';
import { controllerOf } from '../../player/session.js';
import type { View } from '../../player/view.js';
import { ElementSurface } from './element-surface.js';
import type { ViewHost } from './settings.js';

/** How far along a place's box a point lies, short of 1 so that it stays in that cell. */
const shareAlong = (at: number, from: number, to: number): number =>
  clamp((at - from) / (to - from || 1), 0, 0.999);

/** A surface that knows its places only through the public `View`, whether the kit or a game has written that. */
export class ViewSurface<Own extends View = View> extends ElementSurface {
  readonly view: Own;
  readonly wantsSortButton = false;

  /** `createView` must not read `surface.view` or `surface.controls` before it has returned. */
  constructor(
    host: ViewHost,
    inventory: Inventory,
    containerId: string,
    createView: (surface: ElementSurface) => Own,
  ) {
    super(host, controllerOf(inventory), containerId);
    this.view = createView(this);
  }

  locate({ x, y }: Point): Hit | undefined {
    const key = this.view.keyAt?.(x, y) ?? undefined;
    if (key === undefined) return;
    const cell = this.view.cellOf?.(key);
    const box = cell && this.view.boxOf?.(key);
    if (!box) return { key };
    const at = {
      x: cell.x + shareAlong(x, box.left, box.right),
      y: cell.y + shareAlong(y, box.top, box.bottom),
    };
    return { key, at, cellPx: box.right - box.left };
  }

  /** A place that is not drawn counts as the whole view, so that its card still has somewhere to go. */
  boxOfKey(key: unknown): Box {
    return (key === undefined ? undefined : this.view.boxOf?.(key)) ?? this.box;
  }

  /** In a view with cells, that reaches from the place of the item's first cell to that of its last. */
  boxOfItem(item: Item): Box {
    const { view } = this;
    const first = this.boxOfKey(view.keyOf(item));
    const { columns, rows } = this.player.inventory.shapeOf(item, this.container?.id);
    if (!view.cellOf || columns * rows === 1) return first;
    const lastKey = view.keyOf({ ...item, x: item.x + columns - 1, y: item.y + rows - 1 });
    const last = (lastKey === undefined ? undefined : view.boxOf?.(lastKey)) ?? first;
    return {
      left: Math.min(first.left, last.left),
      top: Math.min(first.top, last.top),
      right: Math.max(first.right, last.right),
      bottom: Math.max(first.bottom, last.bottom),
    };
  }
}
