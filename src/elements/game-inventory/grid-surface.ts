import type { Area, Container, Item } from '../../model/index.js';
import { boxOf } from '../../dom/boxes.js';
import { cellMapOf, type CellMap, type Corners } from '../../dom/cell-map.js';
import type { Hit } from '../../player/actions/pointing.js';
import { GridView } from '../../player/grid-view.js';
import { kindOf } from '../../player/panel-kind.js';
import { isSortable } from '../../player/panel.js';
import { distance, floored, isInside, type Box, type Point } from '../../player/points.js';
import { ElementSurface } from '../view/element-surface.js';
import type { ElementControls } from '../view/settings.js';

/** A narrower header has room for its label only. */
const SORT_BUTTON_FROM_COLUMNS = 4;
/** How far above the grid `.aspect-probe` lies when the cells are square. */
const ASPECT_PROBE_PX = 10_000;

/** Maps between the cells of a `<game-inventory>` and the screen. */
export class GridSurface extends ElementSurface {
  readonly view: GridView = new GridView(this);
  private cachedMap?: { carried?: Item; box: string; map: CellMap };
  /** A square as large as the gap between cells. */
  readonly gapProbe = this.find('gap-probe');
  private readonly aspectProbe = this.find('aspect-probe');
  private readonly corners: Element[] = Array.from(this.cells.querySelectorAll('.corner'));

  /** A list has no cells, so the grid treats it like a container that does not exist. */
  override get container(): Container | undefined {
    const container = super.container;
    return container?.layout === 'list' ? undefined : container;
  }

  get isGivenList(): boolean {
    return super.container?.layout === 'list';
  }

  get wantsSortButton(): boolean {
    const { host, container, player } = this;
    const isWideEnough = container?.layout === 'grid' && container.columns >= SORT_BUTTON_FROM_COLUMNS;
    const hasHeader = !!(this.title || host.closable);
    return isWideEnough && hasHeader && kindOf(host).isStorage && isSortable(player.inventory, container);
  }

  get spacing(): { aspect: number; gap: number } {
    const { x } = this.map().gap;
    return { aspect: this.aspect, gap: x / (1 - x) };
  }

  private get aspect(): number {
    return -this.aspectProbe.offsetTop / ASPECT_PROBE_PX || 1;
  }

  locate(point: Point): Hit | undefined {
    const { columns = 0, rows = 0 } = this.container ?? {};
    const hit = this.locateBeyond(point);
    return isInside({ left: 0, top: 0, right: columns, bottom: rows }, hit.at) ? hit : undefined;
  }

  locateBeyond(point: Point): Required<Hit> {
    const map = this.map();
    const { x, y } = map.fromScreen(point);
    const height = distance(point, map.toScreen({ x, y: y + 1 - map.gap.y }));
    // Rounded, or the ghost would get a new size with every move.
    const cellPx = Math.round((64 * height) / this.aspect) / 64;
    // The epsilon keeps rounding errors from putting a point on a cell's edge in the cell before.
    const at = { x: x + 1e-7, y: y + 1e-7 };
    return { key: floored(at), at, cellPx, gap: map.gap };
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

  private boxOfArea({ x, y, columns, rows }: Area): Box {
    const { gap, toScreen } = this.map();
    const corners = [x + gap.x / 2, x + columns - gap.x / 2].flatMap((across) =>
      [y + gap.y / 2, y + rows - gap.y / 2].map((down) => toScreen({ x: across, y: down })),
    );
    const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
    return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  }

  /** Measured from the grid's four corners, since an ancestor may have rotated or tilted it. */
  private map(): CellMap {
    const { columns = 1, rows = 1 } = this.container ?? {};
    const { left, top, right, bottom } = boxOf(this.cells);
    const carried = this.player.state.carry?.item;
    const box = `${left} ${top} ${right} ${bottom} ${columns} ${rows}`;
    // During one carry, the corners are measured again only when the grid's box has changed.
    if (!carried || carried !== this.cachedMap?.carried || box !== this.cachedMap.box) {
      const corners = this.corners.map(boxOf).map(({ left, top }) => ({ x: left, y: top }));
      // The last marker is the far corner of the gap's probe.
      const gapEnd = corners.pop() as Point;
      this.cachedMap = { carried, box, map: cellMapOf(corners as Corners, gapEnd, columns, rows) };
    }
    return this.cachedMap.map;
  }
}
