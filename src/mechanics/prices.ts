import type { Inventory, Item } from '../model/index.js';
import { contents, holdsUnplaced } from './places.js';

export const isPrice = (price: unknown): price is number => Number.isFinite(price) && (price as number) >= 0;

/** Removes floating-point error, which would make 100 × 1.1 round up to 111. */
export const exact = (value: number): number => (value % 1 ? +value.toPrecision(15) : value);

/** The worth of some units of an item, with all that it holds. NaN when any of it is not traded. */
export function worth(inventory: Inventory, currency: string, item: Item, quantity = item.quantity): number {
  const { price } = inventory.type(item.type)!;
  // Trading the currency itself would create money, and an empty stack would be free.
  if (!isPrice(price) || item.type === currency || !quantity || holdsUnplaced(inventory, item.id)) return NaN;
  return contents(inventory, item.id).reduce(
    (sum, inner) => exact(sum + worth(inventory, currency, inner)),
    exact(price * quantity),
  );
}
