import type { Command, Inventory, Result } from '../model/index.js';

/** `Inventory.prototype`, found from a store, since importing the class would add the whole model to this entry. */
function basePrototype(object: object): Inventory {
  const parent = Object.getPrototypeOf(object) as object;
  return Object.getPrototypeOf(parent) ? basePrototype(parent) : (object as Inventory);
}

/**
 * What some commands would do, if only room counted. It is forced, so neither rules nor `locked` apply. A mirror's
 * own `check` would refuse commands that a player may not send, such as `add`, so the base class's is called.
 */
export const dryRun = (inventory: Inventory, commands: readonly Command[]): Result =>
  basePrototype(inventory).check.call(inventory, { op: 'batch', commands }, { force: true });
