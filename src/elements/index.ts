// The element classes and their settings. Importing this registers no tag.
import '../compat/index.js';
import { removeDomStubs } from './shared/without-dom.js';

export type {
  ActionBindings,
  GameAction,
  InputDevice,
  PlayerAction,
  ButtonBindings,
  KeyBindings,
} from '../player/controls.js';
export type { Comparison } from '../player/comparison.js';
export type { AskDetail } from '../player/events.js';
export { defaultFormat, type Format } from '../i18n/format.js';
export { defineElements } from './define.js';
export type { InventoryEventMap } from './events.js';
export { GameInventory } from './game-inventory/game-inventory.js';
export type { ItemAction } from '../player/item-action.js';
export { preloadImages } from './images.js';
export { InventoryConsumable } from './inventory-consumable/inventory-consumable.js';
export { InventoryItem } from './inventory-item/inventory-item.js';
export type { ItemRenderer } from './inventory-item/look.js';
export { InventoryWeapon } from './inventory-weapon/inventory-weapon.js';
export { registerKind } from './kinds.js';
export { defaultStrings, setFormat, setStrings, type Strings } from './strings.js';

removeDomStubs();
