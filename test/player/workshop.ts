// A bench that makes planks of logs.
import { Inventory } from '../../src/index.js';
import { addCrafting } from '../../src/mechanics/index.js';

const slots = (columns, rows) => ({ columns, rows, layout: 'slots' as const });
export const RULES = {
  bench: 'bench',
  output: 'output',
  recipes: { planks: { needs: { log: 1 }, gives: { plank: 4 } } },
};

/** Items are `'type container x quantity'`. */
export function workshop(items: string[]) {
  const inventory = new Inventory({
    catalog: {
      log: { name: 'Log', maxStack: 64 },
      plank: { name: 'Plank', maxStack: 64 },
      rock: { name: 'Rock', maxStack: 64 },
    },
    containers: { bench: slots(2, 1), output: slots(1, 1), pack: slots(4, 1), belt: slots(1, 1) },
  }) as Inventory;
  addCrafting(inventory, RULES);
  for (const line of items) {
    const [type, container, x, quantity] = line.split(' ');
    const result = inventory.apply({ op: 'add', type, container, x: +x, y: 0, quantity: +quantity });
    if (!result.ok) throw new Error(`Could not add "${line}": ${result.message}`);
  }
  return inventory;
}

export const contents = (inventory) =>
  inventory
    .items()
    .map(({ type, container, x, quantity }) => `${type} ${container} ${x} ${quantity}`)
    .sort();
