import { redrawAll } from './shared/redraw.js';

const tags = new Map([
  ['weapon', 'inventory-weapon'],
  ['consumable', 'inventory-consumable'],
]);

/** Has grids draw items of a kind with `tag`, which the game defines as a subclass of `InventoryItem`. */
export function registerKind(kind: string, tag: string): void {
  tags.set(kind, tag);
  redrawAll();
}

/** @internal */
export const tagOfKind = (kind = ''): string => tags.get(kind) ?? 'inventory-item';
