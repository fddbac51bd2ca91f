// Registers the tags, and types them in React's JSX.
import '../index.js';
import './jsx.js';

export { GameInventory, InventoryConsumable, InventoryItem, InventoryWeapon } from './components.js';
export { InventoryList } from './list.js';
export { InventoryWheel } from './wheel.js';
export { useInventory } from './use-inventory.js';
