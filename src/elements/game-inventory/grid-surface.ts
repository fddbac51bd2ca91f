import type { Area, Item } from '../../model/index.js';
import { boxOf } from '../../dom/boxes.js';
import { mapOf, type Corners } from '../../dom/cell-map.js';
import type { Hit } from '../../player/actions/pointing.js';
import { GridView } from '../../player/grid-view.js';
import { kindOf } from '../../player/panel-kind.js';
import { isSortable } from '../../player/panel.js';
import { distance, floored, isInside, type Box, type Point } from '../../player/points.js';
import { ElementSurface } from '../view/element-surface.js';
import type { ElementControls } from '../view/settings.js';

/** A narrower header has room for its label only. */
const SORT_BUTTON_FROM_COLUMNS = 4;

/** Maps between the cells of a `<game-inventory>` and the screen. */
export class GridSurface extends ElementSurface {
  readonly view: GridView = new GridView(this);
  private cachedMap?: { carried?: Item; box: string; map: ReturnType<typeof mapOf> };
  private readonly corners: Element[] = Array.from(this.cells.querySelectorAll('.corner'));

  get wantsSortButton(): boolean {
    const { host, container, player } = this;
    const isWideEnough = container?.layout === 'grid' && container.columns >= SORT_BUTTON_FROM_COLUMNS;
    const hasHeader = !!(this.title || host.closable);
    return isWideEnough && hasHeader && kindOf(host).isStorage && isSortable(player.inventory, container);
  }

  locate(point: Point): Hit | undefined {
    const { columns = 0, rows = 0 } = this.container ?? {};
    const hit = this.locateBeyond(point);
    return isInside({ left: 0, top: 0, right: columns, bottom: rows }, hit.at) ? hit : undefined;
  }

  locateBeyond(point: Point): Required<Hit> {
    const { columns = 1, rows = 1 } = this.container ?? {};
    const map = this.map();
    const { x, y } = map.fromScreen(point);
    // Rounded, or the ghost would get a new size with every move.
    const cellPx =
      Math.round(64 * distance(map.toScreen({ x, y }), map.toScreen({ x, y: y + 1 / rows }))) / 64;
    // The epsilon keeps rounding errors from putting a point on a cell's edge in the cell before.
    const at = { x: x * columns + 1e-7, y: y * rows + 1e-7 };
    return { key: floored(at), at, cellPx };
  }

  boxOfKey(cell: Point): Box {
    return this.boxOfArea({ ...cell, columns: 1, rows: 1 });
  }

  boxOfItem(item: Item): Box {
    const { columns, rows } = this.player.inventory.shapeOf(item, this.container?.id);
    return this.boxOfArea({ x: item.x, y: item.y, columns, rows });
  }

  /** An active slot makes a grid a hotbar, and a hotbar is a HUD. */
  protected override readControls(): ElementControls {
    const controls = super.readControls();
    // A bare `active-slot`, which a framework writes as '', means the first slot.
    const activeSlot = Reflect.get(this.host, 'activeSlot') === '' ? 0 : controls.activeSlot;
    const hotbar = controls.hotbar || activeSlot !== undefined;
    return { ...controls, activeSlot, hotbar, hud: controls.hud || hotbar };
  }

  private boxOfArea({ x, y, columns: wide, rows: high }: Area): Box {
    const { columns = 1, rows = 1 } = this.container ?? {};
    const map = this.map();
    const corners = [x, x + wide].flatMap((across) =>
      [y, y + high].map((down) => map.toScreen({ x: across / columns, y: down / rows })),
    );
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  }

  /** Measured from the grid's four corners, since an ancestor may have rotated or tilted it. */
  private map(): ReturnType<typeof mapOf> {
    const { left, top, right, bottom } = boxOf(this.cells);
    const carried = this.player.state.carry?.item;
    const box = `${left} ${top} ${right} ${bottom}`;
    // During one carry, the corners are measured again only when the grid's box has changed.
    if (!carried || carried !== this.cachedMap?.carried || box !== this.cachedMap.box) {
      const corners = this.corners.map(boxOf).map(({ left, top }) => ({ x: left, y: top }));
      this.cachedMap = { carried, box, map: mapOf(corners as Corners) };
    }
    return this.cachedMap.map;
  }
}
