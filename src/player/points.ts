export interface Point {
  x: number;
  y: number;
}

/** A rectangle of the screen. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

export const floored = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });

export const isSamePoint = (a: Point, b: Point): boolean => a.x === b.x && a.y === b.y;

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const isInside = (box: Box, { x, y }: Point, margin = 0): boolean =>
  x >= box.left - margin && x < box.right + margin && y >= box.top - margin && y < box.bottom + margin;

/** The area that two boxes share. */
export const overlap = (a: Box, b: Box): number =>
  Math.max(0, Math.min(a.right, b.right) - Math.max(a.left, b.left)) *
  Math.max(0, Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top));
