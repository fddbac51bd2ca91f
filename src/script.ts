// The classic script: all but the framework adapters and GLoot, under the global `GameInventoryKit`.
// The imports only set the order. Gzip looks 32 kB back, so like beside like saves half a kilobyte.
import './compat/index.js';
import './elements/inventory-item/inventory-item.styles.js';
import './elements/game-inventory/game-inventory.styles.js';
import './elements/game-inventory/marks.styles.js';
import './elements/game-inventory/card.styles.js';
import './elements/shared/themes.js';

export * from './model/index.js';
export * from './sync/index.js';
export * from './index.js';
export * from './gameface/index.js';
