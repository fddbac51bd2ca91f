import type { Point } from '../player/points.js';

type Row = [number, number, number];
type Matrix = [Row, Row, Row];

/** Top left, top right, bottom right and bottom left. */
export type Corners = [Point, Point, Point, Point];

const cross = ([a, b, c]: Row, [d, e, f]: Row): Row => [b * f - c * e, c * d - a * f, a * e - b * d];

function transform(rows: Matrix, { x, y }: Point): Point {
  const [across, down, depth] = rows.map(([a, b, c]) => a * x + b * y + c) as Row;
  return { x: across / depth, y: down / depth };
}

/**
 * The map between a rectangle and where its corners lie on screen, under any scale, turn or perspective.
 * A point of the rectangle goes from 0 to 1 each way.
 */
export function mapOf([a, b, c, d]: Corners): {
  toScreen(at: Point): Point;
  fromScreen(point: Point): Point;
} {
  // How far the figure is from a parallelogram gives the depth along each side.
  const skew = { x: a.x - b.x + c.x - d.x, y: a.y - b.y + c.y - d.y };
  const area = (b.x - c.x) * (d.y - c.y) - (d.x - c.x) * (b.y - c.y);
  const g = (skew.x * (d.y - c.y) - (d.x - c.x) * skew.y) / area || 0;
  const h = ((b.x - c.x) * skew.y - skew.x * (b.y - c.y)) / area || 0;
  const across: Row = [b.x - a.x + g * b.x, b.y - a.y + g * b.y, g];
  const down: Row = [d.x - a.x + h * d.x, d.y - a.y + h * d.y, h];
  const origin: Row = [a.x, a.y, 1];
  const forth = [0, 1, 2].map((axis) => [across[axis], down[axis], origin[axis]]) as Matrix;
  const back: Matrix = [cross(down, origin), cross(origin, across), cross(across, down)];
  return { toScreen: (at) => transform(forth, at), fromScreen: (point) => transform(back, point) };
}
