import type { Item, ItemType, Shape } from '../../model/index.js';
import { cells } from '../shared/styled.js';
import type { InventoryItem } from './inventory-item.js';

/** Draws an item's content, details or tooltip: a node, a text or a Lit template. Nothing keeps the default. */
export type ItemRenderer = (item: Item, type: ItemType) => unknown;

/**
 * All that an item view draws.
 * @internal
 */
export interface Look {
  item: Item;
  type: ItemType;
  /** As it lies: turned, and one cell in a slot. */
  shape: Shape;
  /** How far the art is turned. */
  rotation: number;
  /** Words such as `lifted` and `equipped`, with spaces between them. */
  states: string;
  label: string;
  renderContent?: ItemRenderer;
}

let styleWatcher: MutationObserver | undefined;

/**
 * Puts a declared child back in its place after a framework has rewritten its `style` attribute.
 * @internal
 */
export function guardPlace(child: InventoryItem): void {
  styleWatcher ??= new MutationObserver((records) => {
    for (const { target } of records) {
      const view = target as InventoryItem;
      if (!(view.look ? view.style.width : view.style.display)) applyLook(view, view.look);
    }
    styleWatcher?.takeRecords();
  });
  styleWatcher.observe(child, { attributes: true, attributeFilter: ['style'] });
}

/**
 * Places a view, or hides it, at once. What is inside follows with its next update.
 * @internal
 */
export function applyLook(view: InventoryItem, look: Look | undefined): void {
  const { style, look: before } = view;
  view.look = look;
  if (!view.isDrawn) {
    style.display = look ? '' : 'none';
    style.position = view.owner ? '' : 'relative';
  }
  if (!look) return;
  const { item, shape, states, label } = look;
  style.left = cells(item.x);
  style.top = cells(item.y);
  // One cell is the style sheet's size, and most items are spared two declarations.
  if (shape.columns * shape.rows > 1 || before || !view.isDrawn) {
    style.width = cells(shape.columns);
    style.height = cells(shape.rows);
  }
  // `::part()` reaches the views that a grid draws, and `[data-state]` those that the page declares.
  if (view.isDrawn) view.setAttribute('part', `item ${states}`.trim());
  if (states || before?.states || !view.isDrawn) view.setAttribute('data-state', states);
  view.setAttribute('role', 'group');
  view.setAttribute('aria-label', label);
}
