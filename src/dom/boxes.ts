import type { Box, Point } from '../player/points.js';
import { lineage } from './ancestors.js';

export const pointOf = (event: { clientX: number; clientY: number }): Point => ({
  x: event.clientX,
  y: event.clientY,
});

export const windowBox = (): Box => ({ left: 0, top: 0, right: innerWidth, bottom: innerHeight });

/** The CSS zoom of an element, with that of its ancestors. */
export const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  lineage(element).reduce((zoom, each) => zoom * (parseFloat(getComputedStyle(each).zoom) || 1), 1);

let dividesByZoom: boolean | undefined;

/** WebKit, and Chromium before 128, divide an element's box by its zoom, but not the pointer's position. */
function measuresWithoutZoom(): boolean {
  const probe = document.createElement('div');
  probe.style.cssText = 'position:fixed;width:100px;zoom:2';
  document.documentElement.appendChild(probe);
  const { width } = probe.getBoundingClientRect();
  const isZoomed = getComputedStyle(probe).zoom === '2';
  probe.remove();
  return isZoomed && Math.round(width) === 100;
}

/** An element's box, in the same coordinates as pointer events. */
export function boxOf(element: Element): Box {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  dividesByZoom ??= measuresWithoutZoom();
  const zoom = dividesByZoom ? zoomOf(element) : 1;
  return { left: left * zoom, top: top * zoom, right: right * zoom, bottom: bottom * zoom };
}
