import type { Point } from '../player/points.js';

type Vector3 = [number, number, number];
type Matrix = [Vector3, Vector3, Vector3];

/** Top left, top right, bottom right and bottom left. */
export type Corners = [Point, Point, Point, Point];

export interface PointMap {
  toScreen(at: Point): Point;
  fromScreen(point: Point): Point;
}

const cross = ([a, b, c]: Vector3, [d, e, f]: Vector3): Vector3 => [
  b * f - c * e,
  c * d - a * f,
  a * e - b * d,
];

function transform(rows: Matrix, { x, y }: Point): Point {
  const [across, down, depth] = rows.map(([a, b, c]) => a * x + b * y + c) as Vector3;
  return { x: across / depth, y: down / depth };
}

/**
 * Converts between points of a rectangle and points on screen, given where the rectangle's corners are drawn.
 * It holds under any scale, rotation or perspective. Rectangle coordinates go from 0 to 1 on each axis.
 */
export function mapOf([a, b, c, d]: Corners): PointMap {
  // The corners' deviation from a parallelogram gives the perspective terms, `g` and `h`.
  const skew = { x: a.x - b.x + c.x - d.x, y: a.y - b.y + c.y - d.y };
  const area = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const g = (skew.x * (d.y - c.y) - (d.x - c.x) * skew.y) / area || 0;
  const h = ((b.x - c.x) * skew.y - skew.x * (b.y - c.y)) / area || 0;
  const across: Vector3 = [b.x - a.x + g * b.x, b.y - a.y + g * b.y, g];
  const down: Vector3 = [d.x - a.x + h * d.x, d.y - a.y + h * d.y, h];
  const origin: Vector3 = [a.x, a.y, 1];
  const forward = [0, 1, 2].map((axis) => [across[axis], down[axis], origin[axis]]) as Matrix;
  const inverse: Matrix = [cross(down, origin), cross(origin, across), cross(across, down)];
  return { toScreen: (at) => transform(forward, at), fromScreen: (point) => transform(inverse, point) };
}

/**
 * A map whose coordinates are cells. Each cell reaches to the middle of the gaps around it, so a point in a gap
 * belongs to the nearest cell.
 */
export interface CellMap extends PointMap {
  /** The share of the distance from one cell to the next that is gap, on each axis. */
  readonly gap: Point;
}

/** `gapEnd` is where the point is drawn that lies one gap to the right of the first corner, and one gap below it. */
export function cellMapOf(corners: Corners, gapEnd: Point, columns: number, rows: number): CellMap {
  const map = mapOf(corners);
  const measured = map.fromScreen(gapEnd);
  // A grid that has no size yet gives NaN.
  const gap = { x: measured.x || 0, y: measured.y || 0 };
  const pitch = { x: (1 + gap.x) / columns, y: (1 + gap.y) / rows };
  return {
    gap: { x: gap.x / pitch.x, y: gap.y / pitch.y },
    toScreen: ({ x, y }) => map.toScreen({ x: x * pitch.x - gap.x / 2, y: y * pitch.y - gap.y / 2 }),
    fromScreen(point) {
      const { x, y } = map.fromScreen(point);
      return { x: (x + gap.x / 2) / pitch.x, y: (y + gap.y / 2) / pitch.y };
    },
  };
}
