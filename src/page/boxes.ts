import type { Point } from '../player/points.js';

export const pointOf = (event: { clientX: number; clientY: number }): Point => ({
  x: event.clientX,
  y: event.clientY,
});

export const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();
