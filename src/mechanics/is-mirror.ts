import type { Inventory } from '../model/index.js';

/** Whether a store is a server's mirror. `actor` cannot tell, since a server need not give its player one. */
export const isMirror = (inventory: Inventory): boolean => 'reconnect' in inventory;
