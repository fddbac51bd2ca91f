import { elementViews } from '../player/game-views.js';
import { attachToElement } from './game-view/attach.js';
import { GameInventory } from './game-inventory/game-inventory.js';
import { InventoryConsumable } from './inventory-consumable/inventory-consumable.js';
import { InventoryItem } from './inventory-item/inventory-item.js';
import { InventoryWeapon } from './inventory-weapon/inventory-weapon.js';
import { defineElement } from './shared/define-element.js';

/** Registers the four tags, where there is a DOM and they are still free, and lets a game's own view have an `element`. */
export function defineElements(): void {
  // The grid is defined first, so that item elements already on the page find it when they upgrade.
  defineElement('game-inventory', GameInventory);
  defineElement('inventory-item', InventoryItem);
  defineElement('inventory-weapon', InventoryWeapon);
  defineElement('inventory-consumable', InventoryConsumable);
  elementViews.attach = attachToElement;
}

declare global {
  interface HTMLElementTagNameMap {
    'game-inventory': GameInventory;
    'inventory-item': InventoryItem;
    'inventory-weapon': InventoryWeapon;
    'inventory-consumable': InventoryConsumable;
  }
}
