// What a live example gets from any entry of the kit. It is the built kit, but it notes the stores that are made.
import * as kit from 'built/index.js';
import * as sync from 'built/sync/index.js';

export * from 'built/index.js';
export * from 'built/catalog/index.js';
export * from 'built/gameface/index.js';
export * from 'built/gloot/index.js';
export * from 'built/list/index.js';
export * from 'built/mechanics/index.js';
export * from 'built/player/index.js';
export * from 'built/sync/index.js';
export * from 'built/testing/index.js';
export * from 'built/wheel/index.js';

/** Each store of the example, as `{ inventory, isMirror }`. */
export const storesMade = [];

function note(inventory, isMirror) {
  storesMade.push({ inventory, isMirror });
  return inventory;
}

// A proxy, unlike a subclass, keeps `instanceof` true for the stores that the kit makes itself.
export const Inventory = new Proxy(kit.Inventory, {
  construct: (...args) => note(Reflect.construct(...args), false),
});

export function connect(...args) {
  const mirror = sync.connect(...args);
  Promise.resolve(mirror).then(
    (inventory) => note(inventory, true),
    // The example hears of a failure itself.
    () => {},
  );
  return mirror;
}
