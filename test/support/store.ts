// The store that most tests of play start from, in a browser or in Node.
import { Inventory } from '../../src/index.js';

export const CATALOG = {
  sword: {
    name: 'Sword',
    kind: 'weapon',
    size: [1, 3],
    weight: 4,
    stats: { damage: 10 },
    description: 'Sharp.',
  },
  dagger: { name: 'Dagger', kind: 'weapon', weight: 1, stats: { damage: 4 }, rarity: 'rare' },
  hook: { name: 'Hook', shape: ['##', '#.'] },
  potion: { name: 'Potion', kind: 'consumable', maxStack: 10 },
  helmet: { name: 'Helmet', kind: 'head', size: [2, 2] },
  anvil: { name: 'Anvil', weight: 50 },
  rock: { name: 'Rock', locked: true },
  pouch: { name: 'Pouch', container: { columns: 2, rows: 2 } },
  clock: { name: 'Clock', resizable: { min: [1, 1], max: [3, 2] } },
};

/** A store with a bag, a chest and a hand. Items are `'id:type container x,y quantity'`; the type may be left out. */
export function store(items: string[] = [], containers = {}): Inventory {
  const inventory = new Inventory({
    catalog: CATALOG,
    containers: {
      bag: { columns: 6, rows: 4, maxWeight: 30, label: 'Bag' },
      chest: { columns: 4, rows: 4, label: 'Chest' },
      hand: { columns: 1, rows: 1, layout: 'slots', accepts: ['weapon'], equips: true, label: 'Hand' },
      ...containers,
    },
  }) as Inventory;
  for (const line of items) {
    const [name, container, at, quantity = 1] = line.split(' ');
    const [id, type = id] = name.split(':');
    const [x, y] = at.split(',').map(Number);
    const result = inventory.apply({ op: 'add', id, type, container, x, y, quantity: +quantity });
    if (!result.ok) throw new Error(`Could not add "${line}": ${result.message}`);
  }
  return inventory;
}

/** `'bag 2,1'`, with the rotation after it when there is one. */
export function placeOf(inventory, id) {
  const item = inventory.item(id);
  return item && `${item.container} ${item.x},${item.y}${item.rotation ? ` ${item.rotation}` : ''}`;
}

/** What lies in a container, as `'3 type x,y'`. */
export const listed = (inventory, id) =>
  inventory.container(id).items.map(({ quantity, type, x, y }) => `${quantity} ${type} ${x},${y}`);

/** Every item of a store, as `'bag 2,1 quantity'`. */
export const stacks = (inventory) =>
  inventory.items().map(({ container, x, y, quantity }) => `${container} ${x},${y} ${quantity}`);
