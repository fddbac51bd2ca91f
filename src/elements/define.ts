import { GameInventory } from './game-inventory/game-inventory.js';
import { InventoryConsumable } from './inventory-consumable/inventory-consumable.js';
import { InventoryItem } from './inventory-item/inventory-item.js';
import { InventoryWeapon } from './inventory-weapon/inventory-weapon.js';
import { defineElement } from './shared/define-element.js';

/** Registers the four tags, where there is a DOM and they are still free. */
export function defineElements(): void {
  // The grid is defined first, so that item elements already on the page find it when they upgrade.
  defineElement('game-inventory', GameInventory);
  defineElement('inventory-item', InventoryItem);
  defineElement('inventory-weapon', InventoryWeapon);
  defineElement('inventory-consumable', InventoryConsumable);
}

declare global {
  interface HTMLElementTagNameMap {
    'game-inventory': GameInventory;
    'inventory-item': InventoryItem;
    'inventory-weapon': InventoryWeapon;
    'inventory-consumable': InventoryConsumable;
  }
}
