export { addBags, type BagsOptions } from './bags.js';
export { craftable } from './craftable.js';
export { addCrafting, type CraftingOptions } from './crafting.js';
export type { ContainerOf } from './options.js';
export type { Ingredient, Recipe, Units } from './recipes.js';
export { addShop, type ShopOptions } from './shop.js';
export { addShortcuts, type ShortcutsOptions } from './shortcuts.js';
export { addSockets, type SocketsOptions } from './sockets.js';
export type { MechanicsStrings } from './strings.js';
