import type { CellSpec, Container } from '../model/index.js';
import type { Point } from './points.js';

const indexes = new WeakMap<readonly CellSpec[], Map<string, CellSpec>>();

/** What a container's `cells` say about one cell, if anything. */
export function cellSpecAt({ cells }: Container, { x, y }: Point): CellSpec | undefined {
  // A store from an older copy of the kit has no `cells`.
  if (!cells?.length) return;
  if (!indexes.has(cells)) indexes.set(cells, new Map(cells.map((cell) => [`${cell.x},${cell.y}`, cell])));
  return indexes.get(cells)?.get(`${x},${y}`);
}
