// Registers <inventory-wheel>, and with it the tags of the root entry, which draw its items.
import '../index.js';
import { InventoryWheel } from '../elements/inventory-wheel/inventory-wheel.js';
import { defineElement } from '../elements/shared/define-element.js';

export { InventoryWheel };

defineElement('inventory-wheel', InventoryWheel);

declare global {
  interface HTMLElementTagNameMap {
    'inventory-wheel': InventoryWheel;
  }
}
