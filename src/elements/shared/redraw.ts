/** How to draw each connected grid anew. */
export const redraws = new Set<() => void>();

/** For settings that every grid on the page shares. */
export function redrawAll(): void {
  for (const redraw of redraws) redraw();
}
