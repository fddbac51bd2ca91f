// Random play on grids, for the tests in a browser and in Node.
import { addBags, addCrafting } from '../../src/mechanics/index.js';
import { seeded } from '../support/random.js';
import { store } from '../support/store.js';

const ACTIONS = (
  'up down left right left right first last next previous lift lift lift lift cancel turn turn use menu ' +
  'split transfer drop sort undo redo wider narrower taller shorter half half one one one gather mark mark'
).split(' ');

export const ITEMS = [
  'sword bag 0,0',
  'potion bag 1,0 9',
  'hook bag 2,0',
  'pouch bag 5,0',
  'clock bag 3,3',
  'dagger hand 0,0',
  'anvil chest 0,0',
  'rock chest 1,1',
  'more:potion chest 3,0 7',
];

export const WORKSHOP_GRIDS = ['bag', 'chest', 'bench', 'output'];

/** Its verbs turn potions into as many pills and back, so they keep the number of units. */
export function workshop() {
  const inventory = store(
    [
      'potion bag 1,0 9',
      'hook bag 2,0',
      'pouch bag 5,0',
      'sword bag 0,0',
      'more:potion chest 3,0 7',
      'few:potion bench 0,0 8',
    ],
    { bench: { columns: 2, rows: 1, layout: 'slots' }, output: { columns: 1, rows: 1, layout: 'slots' } },
  );
  inventory.defineType('pill', { name: 'Pill', maxStack: 5 });
  const recipes = { pill: { needs: { potion: 2 }, gives: { pill: 2 } } };
  addCrafting(inventory, { recipes, bench: 'bench', output: 'output', combine: false });
  addBags(inventory);
  inventory.defineVerb('refill', {
    on: ['use', 'menu'],
    when: ({ item }) => item?.type === 'pill',
    plan: ({ id, quantity }) => [
      { op: 'remove', id: id!, quantity },
      { op: 'add', type: 'potion', quantity, container: 'bench' },
    ],
  });
  return inventory;
}

export const unitsIn = (inventory) => inventory.items().reduce((sum, { quantity }) => sum + quantity, 0);

/** Six rounds. Each begins with a drag, and goes on with actions while the game moves items and closes grids. */
export async function playAtRandom({ grids, inventory }, seed: number, { cell, lift, release, laidOut }) {
  const { below: roll, pick } = seeded(seed);
  const someCell = (grid): [number, number] => {
    const { columns, rows, items } = inventory.container(grid.containerId);
    const item = roll(2) && pick(items);
    return item ? [item.x, item.y] : [roll(columns), roll(rows)];
  };

  for (let round = 0; round < 6; round++) {
    const [from, to] = [pick(grids), pick(grids)];
    await lift(cell(from, ...someCell(from)), cell(to, ...someCell(to)));
    for (let step = 0; step < 120; step++) {
      const grid = pick(grids);
      const kind = roll(40);
      if (step === 3) await release();
      else if (kind === 0) grid.toggle();
      else if (kind < 3)
        inventory.apply({ op: 'move', id: pick(inventory.items()).id, container: grid.containerId });
      else if (kind < 12) grid.moveCursor(...someCell(grid));
      else grid.perform(pick(ACTIONS));
    }
    for (const grid of grids) grid.show();
    await laidOut();
  }
}
