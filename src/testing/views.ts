// What the harness knows about each kind of view element. It tests for members and not with `instanceof`, since
// a tag may belong to another copy of the kit.
import type { GameInventory } from '../elements/index.js';
import type { InventoryList } from '../list/index.js';
import type { InventoryWheel } from '../wheel/index.js';

export type AnyView = GameInventory | InventoryList | InventoryWheel;

const isView = (node: ParentNode): node is AnyView => 'moveCursor' in node && 'containerId' in node;

/** A list has no cells, so its cursor goes to an item, and the store picks the place of a drop. */
export const isList = (view: AnyView): view is InventoryList => 'tiles' in view;

/** The views at and under `root`, also those in open shadow roots, such as an opened bag's. */
export function viewsIn(root: ParentNode): AnyView[] {
  const { shadowRoot } = root as Partial<Element>;
  const inside = [...(shadowRoot?.children ?? []), ...root.children].flatMap(viewsIn);
  return isView(root) ? [root, ...inside] : inside;
}

/** False for an item that a list's filter hides. */
export const showsItem = (view: AnyView, id: string): boolean =>
  view.inventory.item(id)?.container === view.containerId &&
  (!isList(view) || view.items.some((item) => item.id === id));

/** Moves the cursor to a cell. In a list it goes to the item `id`, or with none to the free room at the end. */
export function moveCursor(view: AnyView, cell: { x: number; y: number }, id?: string): void {
  if (isList(view)) view.moveCursor(id);
  else view.moveCursor(cell.x, cell.y);
}

/** The entries of the open card. In an engine with no top layer, the card may be in the view's stand-in. */
export const menuOf = (view: AnyView): Element[] =>
  [view, ...viewsIn(view.ownerDocument).filter(({ deferHydration }) => deferHydration)].flatMap(
    ({ shadowRoot }) => Array.from(shadowRoot?.querySelectorAll('[data-action]') ?? []),
  );
