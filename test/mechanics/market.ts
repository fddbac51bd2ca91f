// A pack, a shop and a purse of 500 coins.
import { addShop } from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';

export const catalog = {
  coin: { maxStack: 999 },
  rope: { price: 10, maxStack: 50 },
  helm: { price: 200 },
  ruby: { price: 90, kind: 'gem', maxStack: 5 },
  sword: { price: 20, container: { columns: 1, rows: 1, sockets: true, accepts: ['gem'] } },
  bag: { container: { columns: 2, rows: 2 } },
};
export const openShop = (inventory) =>
  addShop(inventory, { containers: ['shop'], currency: 'coin', wallet: 'purse' });

/** Items are `'id:type container'`, and each container fills from its top left. */
export function stockMarket(items: string[], mechanics = [openShop]) {
  const room = { columns: 4, rows: 2 };
  const inventory: Inventory = new Inventory({
    catalog,
    containers: { pack: room, shop: room, purse: room },
  });
  inventory.apply({ op: 'add', type: 'coin', container: 'purse', quantity: 500 });
  for (const line of items) {
    const [name, container] = line.split(' ');
    const [id, type = id] = name.split(':');
    inventory.apply({ op: 'add', id, type, container });
  }
  for (const add of mechanics) add(inventory);
  return { inventory, coins: () => inventory.container('purse')!.count('coin') };
}
