import './jsx.js';

export { GameInventory, InventoryConsumable, InventoryItem, InventoryWeapon } from './components.js';
export { useInventory } from './use-inventory.js';
