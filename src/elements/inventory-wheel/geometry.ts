// Where the wedges of a ring lie. Points are measured from its centre, rightwards and downwards, in cells.
import type { Box, Point } from '../../player/points.js';

const TURN = 2 * Math.PI;
const GAP = 0.06;
const RIM = 0.09;
/** An arc is drawn as straight pieces of at most this angle. */
const PIECE = TURN / 120;

/** The radii of a ring, in cells. */
export interface Radii {
  readonly inner: number;
  /** Where the items lie. */
  readonly middle: number;
  readonly outer: number;
  /** Half the side of the ring's box, which leaves room for the picked wedge to stand out. */
  readonly box: number;
}

/** A ring of many wedges grows, so that its items do not overlap. */
export function radiiOf(count: number): Radii {
  const middle = Math.max(2.25, (count * 1.4) / TURN);
  return { inner: middle - 0.8, middle, outer: middle + 0.8, box: middle + 0.95 };
}

/** The angle of a wedge's middle, clockwise from the top. */
export const angleOf = (wedge: number, count: number): number => (wedge * TURN) / count;

export const pointAtAngle = (angle: number, radius: number): Point => ({
  x: radius * Math.sin(angle),
  y: -radius * Math.cos(angle),
});

/** The wedge that lies in a direction. */
export const wedgeToward = ({ x, y }: Point, count: number): number =>
  (Math.round((Math.atan2(x, -y) / TURN) * count) + count) % count;

/** The points of a wedge's arc, clockwise. It stops short at both ends, so that the gaps have parallel sides. */
function arcOf(wedge: number, count: number, radius: number): Point[] {
  const half = TURN / count / 2 - (count > 1 ? GAP / 2 / radius : 0);
  const pieces = Math.ceil((2 * half) / PIECE);
  const start = angleOf(wedge, count) - half;
  return Array.from({ length: pieces + 1 }, (_, at) =>
    pointAtAngle(start + (2 * half * at) / pieces, radius),
  );
}

export const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;

/** A wedge's box in the ring, and the `clip-path` of the wedge and of its outer rim within that box. */
export function outlineOf(wedge: number, count: number): { box: Box; face: string; rim: string } {
  const { inner, outer } = radiiOf(count);
  const bandFrom = (radius: number): Point[] => [
    ...arcOf(wedge, count, outer),
    ...arcOf(wedge, count, radius).reverse(),
  ];
  const face = bandFrom(inner);
  const [xs, ys] = [face.map(({ x }) => x), face.map(({ y }) => y)];
  const box = {
    left: Math.min(...xs),
    top: Math.min(...ys),
    right: Math.max(...xs),
    bottom: Math.max(...ys),
  };
  const inBox = ({ x, y }: Point): string =>
    `${percent((x - box.left) / (box.right - box.left))} ${percent((y - box.top) / (box.bottom - box.top))}`;
  const polygon = (points: Point[]): string => `polygon(${points.map(inBox).join(',')})`;
  return { box, face: polygon(face), rim: polygon(bandFrom(outer - RIM)) };
}
