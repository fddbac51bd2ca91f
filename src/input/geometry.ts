export interface Point {
  x: number;
  y: number;
}

export const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(value, high));

export const floored = ({ x, y }: Point): Point => ({ x: Math.floor(x), y: Math.floor(y) });

export const pointOf = (event: { clientX: number; clientY: number }): Point => ({
  x: event.clientX,
  y: event.clientY,
});

export const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();

export const isInside = (box: DOMRect, { x, y }: Point): boolean =>
  x >= box.left && x < box.right && y >= box.top && y < box.bottom;
