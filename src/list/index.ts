// Registers <inventory-list>, and with it the tags of the root entry, which draw its items.
import '../index.js';
import { InventoryList } from '../elements/inventory-list/inventory-list.js';
import { defineElement } from '../elements/shared/define-element.js';

export type { ListField } from '../elements/inventory-list/fields.js';
export { InventoryList };

defineElement('inventory-list', InventoryList);

declare global {
  interface HTMLElementTagNameMap {
    'inventory-list': InventoryList;
  }
}
