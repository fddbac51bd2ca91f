import * as elements from '../elements/index.js';
import { VIEW_EVENTS, wrap, type Wrapper } from './wrap.js';

/** `<game-inventory>`, with its properties as props and its events as `onInventoryChange` and so on. */
export const GameInventory: Wrapper<'game-inventory'> = wrap('game-inventory', elements.GameInventory, {
  ...VIEW_EVENTS,
  onInventorySlot: 'inventory-slot',
});

/** `<inventory-item>`, with its properties as props. */
export const InventoryItem: Wrapper<'inventory-item'> = wrap('inventory-item', elements.InventoryItem, {});

/** `<inventory-weapon>`, with its properties as props. */
export const InventoryWeapon: Wrapper<'inventory-weapon'> = wrap(
  'inventory-weapon',
  elements.InventoryWeapon,
  {},
);

/** `<inventory-consumable>`, with its properties as props. */
export const InventoryConsumable: Wrapper<'inventory-consumable'> = wrap(
  'inventory-consumable',
  elements.InventoryConsumable,
  {},
);
