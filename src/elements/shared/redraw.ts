/** The redraw function of each connected view. */
export const redraws = new Set<() => void>();

/** Call after changing a setting that every view on the page shares. */
export function redrawAll(): void {
  for (const redraw of redraws) redraw();
}
