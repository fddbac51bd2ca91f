import type { Container, Item } from '../model/index.js';
import { DIRECTIONS } from './controls.js';
import { clamp, isSamePoint, ORIGIN, type Point } from './points.js';
import type { Direction, View } from './view.js';

const PAGE_ROWS = 10;

/** A container as rows and columns. Its keys are its cells, so it is the one view in which items can be resized. */
export class GridView implements View<Point> {
  constructor(private readonly source: { readonly containerId: string; readonly container?: Container }) {}

  get container(): string {
    return this.source.containerId;
  }

  itemAt({ x, y }: Point): Item | undefined {
    return this.source.container?.itemAt(x, y);
  }

  keyOf({ x, y }: Item): Point {
    return { x, y };
  }

  cellOf(key: Point): Point {
    return key;
  }

  step({ x, y }: Point = ORIGIN, direction: Direction): Point | undefined {
    if (direction === 'first') return ORIGIN;
    if (direction === 'last') return this.nearest({ x: Infinity, y: Infinity });
    const [across, down] = DIRECTIONS[direction] ?? [0, direction === 'page-up' ? -PAGE_ROWS : PAGE_ROWS];
    const next = this.nearest({ x: x + across, y: y + down });
    return isSamePoint(next, { x, y }) ? undefined : next;
  }

  /** The cell itself, or the closest one if it lies outside the container. */
  nearest(cell: Point): Point {
    const { columns = 1, rows = 1 } = this.source.container ?? {};
    const inside = { x: clamp(cell.x, 0, columns - 1), y: clamp(cell.y, 0, rows - 1) };
    return isSamePoint(inside, cell) ? cell : inside;
  }
}

export const isGridView = (view: View): view is GridView => view instanceof GridView;
