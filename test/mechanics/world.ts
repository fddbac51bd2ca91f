import { Inventory } from '../../src/model/index.js';
import { grid, lands } from '../model/harness.js';

const catalog = {
  coin: { name: 'Coin', maxStack: 100 },
  lamp: { name: 'Lamp', price: 30 },
  arrow: { name: 'Arrow', price: 1.1, maxStack: 100 },
  potion: { name: 'Potion', kind: 'consumable', price: 5, maxStack: 4 },
  flask: { name: 'Flask', kind: 'consumable', price: 5, maxStack: 3, keepEmpty: true },
  pebble: { name: 'Pebble', price: 0 },
  letter: { name: 'Letter' },
  idol: { name: 'Idol', price: 9, locked: true },
  bag: { name: 'Bag', price: 4, container: grid(2, 2) },
  ruby: { name: 'Ruby', kind: 'gem', price: 7, maxStack: 5 },
  sword: {
    name: 'Sword',
    price: 20,
    size: [1, 2],
    container: grid(1, 2, { sockets: true, accepts: ['gem'] }),
  },
  plank: { name: 'Plank', maxStack: 8 },
  stick: { name: 'Stick', maxStack: 8 },
  axe: { name: 'Axe' },
  ladder: { name: 'Ladder', size: [2, 1] },
};

/** Stocks a store. Items are `'id:type container x,y quantity'`; the type and all after the container are optional. */
export function put(inventory, ...items: string[]) {
  for (const line of items) {
    const [name, container, ...rest] = line.split(' ');
    const [id, type = id] = name.split(':');
    const [x, y] =
      rest
        .find((word) => word.includes(','))
        ?.split(',')
        .map(Number) ?? [];
    const quantity = Number(rest.find((word) => !word.includes(',')) ?? 1);
    lands(inventory, { op: 'add', id, type, container, x, y, quantity }, { force: true });
  }
}

export function world(items: string[] = [], containers = {}): Inventory {
  const inventory: Inventory = new Inventory({
    catalog,
    containers: {
      pack: grid(4, 4),
      shop: grid(4, 4),
      stall: grid(4, 4),
      bench: grid(3, 3, { layout: 'slots' }),
      output: grid(1, 1, { layout: 'slots' }),
      bar: grid(2, 2, { layout: 'slots' }),
      ...containers,
    },
  });
  put(inventory, ...items);
  inventory.clearHistory();
  return inventory;
}

export const verb = (name, fields = {}) => ({ op: 'verb', verb: name, ...fields }) as const;
export const batch = (...commands) => ({ op: 'batch', commands }) as const;

/** All that a container holds, at any depth. */
export const inside = (inventory, id) =>
  inventory.container(id)?.items.flatMap((item) => [item, ...inside(inventory, item.id)]) ?? [];

/** Units by type, at any depth. */
export function tally(inventory, ...containers): Record<string, number> {
  const totals = {};
  for (const { type, quantity } of containers.flatMap((id) => inside(inventory, id)))
    totals[type] = (totals[type] ?? 0) + quantity;
  return totals;
}

export const labels = (inventory, gesture, fields) =>
  inventory.offers(gesture, fields).map(({ label }) => label);

/** The command that the elements would give for a gesture. */
export const offered = (inventory, gesture, fields) => inventory.offers(gesture, fields)[0]?.command;

/** The command for taking what the output shows. */
export function takeOutput(inventory, fields, gesture = 'drop') {
  const [shown] = inventory.projections('output');
  return shown && offered(inventory, gesture, { verb: shown.verb, args: shown.args, ...fields });
}
