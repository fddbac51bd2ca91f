import type { Inventory, Item, ItemData, ItemType } from '../model/index.js';
import { stackingData } from './delivery.js';
import { contents, holdsUnplaced } from './places.js';

export const isPrice = (price: unknown): price is number => Number.isFinite(price) && (price as number) >= 0;

/** Removes floating-point error, which would make 100 × 1.1 round up to 111. */
export const exact = (value: number): number => (value % 1 ? +value.toPrecision(15) : value);

/** The price of one unit, in place of the type's. Undefined leaves the type's. */
export type Pricer<T extends string = string, C extends string = string, D = ItemData> = (
  item: Item<T, C, D>,
  type: ItemType,
) => number | undefined;

/** Returns a function for the worth of some units of an item, with all that it holds. NaN if any is not traded. */
export function valuer(inventory: Inventory, currency: string, pricer?: Pricer) {
  return function worth(item: Item, quantity = item.quantity): number {
    const type = inventory.typeOf(item);
    // Stacks that differ only in `stackIgnores` merge, so a price that read such a key could be raised by merging.
    const price = pricer?.({ ...item, data: stackingData(inventory, item) }, type) ?? type.price;
    // Trading the currency itself would create money, and an empty stack would be free.
    if (!isPrice(price) || item.type === currency || !quantity || holdsUnplaced(inventory, item.id))
      return NaN;
    return contents(inventory, item.id).reduce(
      (sum, inner) => exact(sum + worth(inner)),
      exact(price * quantity),
    );
  };
}
