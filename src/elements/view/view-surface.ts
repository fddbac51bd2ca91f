import type { Inventory, Item } from '../../model/index.js';
import type { Hit } from '../../player/actions/pointing.js';
import type { Box, Point } from '../../player/points.js';
import { controllerOf } from '../../player/session.js';
import type { View } from '../../player/view.js';
import { ElementSurface } from './element-surface.js';
import type { ViewHost } from './settings.js';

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
    return { key, at: cell && { x: cell.x + 0.5, y: cell.y + 0.5 } };
  }

  /** A place that is not drawn counts as the whole view, so that its card still has somewhere to go. */
  boxOfKey(key: unknown): Box {
    return (key === undefined ? undefined : this.view.boxOf?.(key)) ?? this.box;
  }

  boxOfItem(item: Item): Box {
    return this.boxOfKey(this.view.keyOf(item));
  }
}
