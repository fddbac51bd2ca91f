import { redrawAll } from './shared/redraw.js';

const BUILT_IN = { item: 'inventory-item', weapon: 'inventory-weapon', consumable: 'inventory-consumable' };
const tags = new Map(Object.entries(BUILT_IN));

/** Has grids draw items of a kind with `tag`, which the game defines as a subclass of `InventoryItem`. */
export function registerKind(kind: string, tag: string): void {
  tags.set(kind, tag);
  redrawAll();
}

/** @internal */
export const tagOfKind = (kind = ''): string => tags.get(kind) ?? BUILT_IN.item;

/** @internal */
export const isBuiltInTag = (tag: string): boolean => Object.values(BUILT_IN).includes(tag);
