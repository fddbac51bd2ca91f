// The deal that a player was shown. It is sent in a trade's `args`, because the store may change before the
// trade runs.
import type { Inventory, Item } from '../model/index.js';
import { isText } from './options.js';
import { everythingIn } from './places.js';
import { isPrice } from './prices.js';

export interface Deal {
  /** The coins for all of the goods. */
  readonly price?: number;
  /** Units by type, with all that a bag holds. */
  readonly goods?: readonly (readonly [type: string, units: number])[];
}

export function dealFor(inventory: Inventory, item: Item, quantity: number, price: number): Required<Deal> {
  const goods = new Map([[item.type, quantity]]);
  for (const { type, quantity } of everythingIn(inventory, item.id))
    goods.set(type, (goods.get(type) ?? 0) + quantity);
  return { price, goods: [...goods] };
}

const isGoods = (goods: unknown): boolean =>
  Array.isArray(goods) &&
  goods.every((entry) => Array.isArray(entry) && isText(entry[0]) && isPrice(entry[1]));

/**
 * Reads a command's `args`. A field that is left out is not enforced. Returns undefined if a field is
 * malformed.
 */
export function readDeal(args: unknown): Deal | undefined {
  const { price, goods } = (args ?? {}) as Deal;
  if ((price === undefined || isPrice(price)) && (goods === undefined || isGoods(goods)))
    return { price, goods };
}

/** Whether `larger` has all the goods of `smaller`, for no more coins. */
function covers(larger: Required<Deal>, smaller: Required<Deal>): boolean {
  const units = new Map(larger.goods);
  return (
    larger.price <= smaller.price && smaller.goods.every(([type, least]) => (units.get(type) ?? 0) >= least)
  );
}

/** Whether the player would give no more, and get no less, than they were shown. */
export function isHonoured(shown: Deal, actual: Required<Deal>, isSale: boolean): boolean {
  const { price = actual.price, goods = actual.goods } = shown;
  return isSale ? covers({ price, goods }, actual) : covers(actual, { price, goods });
}
