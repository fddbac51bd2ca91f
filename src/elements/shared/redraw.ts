import { surfaces } from '../../input/surface.js';

/** For settings that every grid on the page shares. */
export function redrawAll(): void {
  for (const surface of surfaces) surface.drawAll();
}
