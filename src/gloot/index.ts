export { type GlootOptions, readProtoset } from './protoset.js';
export { type GlootInventoryOptions, readInventory } from './saved-inventory.js';
