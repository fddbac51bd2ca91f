import { boxOf } from '../../dom/boxes.js';
import { text } from '../../i18n/strings.js';
import type { Container, Item } from '../../model/index.js';
import { DIRECTIONS, type PlayerAction } from '../../player/controls.js';
import type { Box, Point } from '../../player/points.js';
import type { Direction, View } from '../../player/view.js';
import type { ElementSurface } from '../view/element-surface.js';
import { angleOf, pointAtAngle, radiiOf, wedgeToward } from './geometry.js';

/** The key of the middle, where no wedge is picked. A wedge's key is its number, clockwise from 0 at the top. */
export const CENTRE = -1;

export const MOST_WEDGES = 32;

/** A stick that is pushed less than this points at the centre. */
const DEAD_ZONE = 0.25;

/** The usable cells, row by row. A list has a cell for each item, and a free one after them. */
export function cellsOf(container: Container | undefined, most = MOST_WEDGES): Point[] {
  if (!container) return [];
  const { layout, columns, rows } = container;
  if (layout === 'list') {
    const taken = container.items.slice(0, most).map(({ y }) => y);
    return [...taken, taken.length ? rows : 0].slice(0, most).map((y) => ({ x: 0, y }));
  }
  const cells: Point[] = [];
  for (let y = 0; y < rows && cells.length < most; y++)
    for (let x = 0; x < columns && cells.length < most; x++) if (container.usable(x, y)) cells.push({ x, y });
  return cells;
}

/** A container's cells as a ring. */
export class WheelView implements View<number> {
  /** A wheel that is held open gives some actions a meaning of its own. */
  onAction?: (action: PlayerAction) => boolean;

  constructor(private readonly surface: ElementSurface) {}

  get container(): string {
    return this.surface.containerId;
  }

  get cells(): Point[] {
    return cellsOf(this.surface.container);
  }

  get help(): string {
    return text('wheelHelp');
  }

  cellOf(key: number): Point | undefined {
    return this.cells[key];
  }

  itemAt(key: number): Item | undefined {
    const cell = this.cellOf(key);
    return cell && this.surface.container?.itemAt(cell.x, cell.y);
  }

  /** The wedges of the cells that an item covers. */
  keysOf(item: Item): number[] {
    const shape = this.surface.player.inventory.shapeOf(item, this.container);
    return this.cells.flatMap(({ x, y }, key) => (shape.has(x - item.x, y - item.y) ? key : []));
  }

  keyOf(item: Item): number | undefined {
    return this.keysOf(item)[0];
  }

  /** Left and right go round the ring. Up and down jump to its top and its bottom. */
  step(key = CENTRE, direction: Direction): number | undefined {
    const { length } = this.cells;
    if (direction === 'first' || direction === 'page-up') return 0;
    if (direction === 'last' || direction === 'page-down') return length - 1;
    const [x, y] = DIRECTIONS[direction] as [number, number];
    const next = y || key === CENTRE ? wedgeToward({ x, y }, length) : (key + x + length) % length;
    return next === key ? undefined : next;
  }

  describe(key: number): string {
    if (key === CENTRE) return text('wheelCentre');
    return text('wedgePosition', { number: key + 1, count: this.cells.length });
  }

  speak(key: number, standard: string): string {
    return key === CENTRE ? text('wheelCentre') : standard;
  }

  keyToward(x: number, y: number): number | undefined {
    if (Math.hypot(x, y) >= DEAD_ZONE) return wedgeToward({ x, y }, this.cells.length);
    // An item in hand stays over its wedge when the stick springs back.
    return this.surface.player.state.carry ? undefined : CENTRE;
  }

  keyAt(clientX: number, clientY: number): number | undefined {
    const key = this.keyFromCentre(clientX, clientY, radiiOf(this.cells.length).box);
    return key === CENTRE ? undefined : key;
  }

  /** The wedge in the direction of a point of the window, which may lie up to `reach` cells from the centre. */
  keyFromCentre(clientX: number, clientY: number, reach = Infinity): number | undefined {
    const { length } = this.cells;
    const { centre, cellPx } = this.measure();
    if (!length || !cellPx.x) return;
    const offset = { x: (clientX - centre.x) / cellPx.x, y: (clientY - centre.y) / cellPx.y };
    const radius = Math.hypot(offset.x, offset.y);
    if (radius > reach) return;
    return radius < radiiOf(length).inner ? CENTRE : wedgeToward(offset, length);
  }

  /** The box of the wedge's item. */
  boxOf(key: number): Box {
    const { length } = this.cells;
    const { centre, cellPx } = this.measure();
    const { x, y } = pointAtAngle(angleOf(key, length || 1), key === CENTRE ? 0 : radiiOf(length).middle);
    return {
      left: centre.x + (x - 0.6) * cellPx.x,
      top: centre.y + (y - 0.6) * cellPx.y,
      right: centre.x + (x + 0.6) * cellPx.x,
      bottom: centre.y + (y + 0.6) * cellPx.y,
    };
  }

  private measure(): { centre: Point; cellPx: Point } {
    const { left, top, right, bottom } = boxOf(this.surface.cells);
    const side = 2 * radiiOf(this.cells.length).box;
    return {
      centre: { x: (left + right) / 2, y: (top + bottom) / 2 },
      cellPx: { x: (right - left) / side, y: (bottom - top) / side },
    };
  }
}
