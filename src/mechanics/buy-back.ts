// Sold goods that wait to be bought back. Each stack carries its receipt in `data`, so the price follows it through
// saves and renamed ids, and two sales never merge.
import type { Command, Inventory, Item, Place } from '../model/index.js';
import { deliver } from './delivery.js';
import { dryRun } from './dry-run.js';
import { contents } from './places.js';
import { isPrice } from './prices.js';

interface Receipt {
  /** The coins that were paid for each unit. */
  readonly price: number;
  /** Rises with each sale. */
  readonly order: number;
  /** The first container of the shop that bought the goods. */
  readonly shop: string;
  /** Where they wait. A receipt counts nowhere else. */
  readonly container: string;
}

export function receiptOf(item: Item | undefined): Receipt | undefined {
  const receipt = item?.data.buyBack as Receipt | undefined;
  return isPrice(receipt?.price) && receipt.container === item!.container ? receipt : undefined;
}

/** Runs commands that move some units of a stack, with other `data` on the units that move. */
function withData(item: Item, quantity: number, data: Item['data'], moves: Command[]): Command[] {
  const { id } = item;
  const restore: Command[] = quantity < item.quantity ? [{ op: 'update', id, data: item.data }] : [];
  return [{ op: 'update', id, data }, ...moves, ...restore];
}

/**
 * The commands that put sold goods aside. The oldest goods go to the shop's stock until there is room. Undefined if
 * that makes no room.
 */
export function putAside(
  inventory: Inventory,
  item: Item,
  quantity: number,
  sale: Omit<Receipt, 'order'>,
  stock: string,
): Command[] | undefined {
  const { container } = sale;
  const { id } = item;
  const orderOf = (each: Item): number => receiptOf(each)?.order ?? 0;
  const waiting = [...contents(inventory, container)].sort((a, b) => orderOf(a) - orderOf(b));
  const order = waiting.length ? orderOf(waiting[waiting.length - 1]!) + 1 : 1;
  const arrival = withData(item, quantity, { ...item.data, buyBack: { ...sale, order } }, [
    quantity < item.quantity ? { op: 'split', id, quantity, container } : { op: 'move', id, container },
  ]);
  // A mirror that does not see the container leaves the sale to its server.
  if (!inventory.container(container) || dryRun(inventory, arrival).ok) return arrival;
  const evictions: Command[] = [];
  for (const oldest of waiting) {
    evictions.push(
      { op: 'update', id: oldest.id, data: withoutReceipt(oldest).data },
      { op: 'transfer', id: oldest.id, container: stock },
    );
    const eviction = dryRun(inventory, evictions);
    if (!eviction.ok || eviction.leftover) return;
    if (dryRun(inventory, [...evictions, ...arrival]).ok) return [...evictions, ...arrival];
  }
}

function withoutReceipt(item: Item): Item {
  const { buyBack, ...data } = item.data;
  return receiptOf(item) ? { ...item, data } : item;
}

/** The commands that return waiting goods, as they were before the sale. */
export function handBack(
  inventory: Inventory,
  item: Item,
  quantity: number,
  container: string,
  aim: Partial<Place> & { target?: Item },
): Command[] {
  const plain = withoutReceipt(item);
  return withData(item, quantity, plain.data, deliver(inventory, plain, quantity, container, aim));
}
