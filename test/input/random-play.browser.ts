import { expect } from '@open-wc/testing';
import { addBags, addCrafting } from '../../src/mechanics/index.js';
import {
  grid,
  store,
  cell,
  cellsOf,
  deepAll,
  errorsOf,
  laidOut,
  mount,
  moveTo,
  parts,
  play,
  press,
  release,
  until,
  viewsOf,
} from '../support/player.js';
import { seeded } from '../support/random.js';

const ACTIONS = (
  'up down left right left right first last next previous lift lift lift lift cancel turn turn use menu ' +
  'split transfer drop sort undo redo wider narrower taller shorter half half one one one gather mark mark'
).split(' ');

/** Its verbs turn potions into as many pills and back, so they keep the number of units. */
async function workshop() {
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
  const markup = ['bag', 'chest', 'bench', 'output'].map((id) => grid(id, 'pickup="click" multiple'));
  return mount(markup.join(''), inventory);
}

const scenes = {
  'a bench, with stacks in hand, marks and verbs': workshop,
  'a store': () =>
    play(
      [
        'sword bag 0,0',
        'potion bag 1,0 9',
        'hook bag 2,0',
        'pouch bag 5,0',
        'clock bag 3,3',
        'dagger hand 0,0',
        'anvil chest 0,0',
        'rock chest 1,1',
        'more:potion chest 3,0 7',
      ],
      'closable multiple',
    ),
  markup: () =>
    mount(`
      <game-inventory columns="5" rows="4">
        <inventory-weapon name="Axe" size="1x3"></inventory-weapon>
        <inventory-consumable name="Potion" quantity="30"><b>P</b></inventory-consumable>
        <inventory-item name="Hook" shape="##/#."></inventory-item>
        <inventory-item name="Sack" container="2x2"></inventory-item>
      </game-inventory>
      <game-inventory columns="3" rows="3">
        <inventory-consumable name="Potion" quantity="5"></inventory-consumable>
      </game-inventory>
      <game-inventory columns="1" rows="1" layout="slots" accepts="weapon" equips></game-inventory>`),
};

const unitsIn = (inventory) => inventory.items().reduce((sum, { quantity }) => sum + quantity, 0);

describe('random play', () => {
  for (const [name, open] of Object.entries(scenes)) {
    for (const seed of [20261, 777777, 4242424]) {
      it(`on ${name} keeps every unit and draws each item once, with seed ${seed}`, async () => {
        const { grids, inventory, details } = await open();
        const units = unitsIn(inventory);
        const roll = seeded(seed).below;
        const pick = (list) => list[roll(list.length)];
        const someCell = (grid): [number, number] => {
          const { columns, rows, items } = inventory.container(grid.containerId);
          const item = roll(2) && pick(items);
          return item ? [item.x, item.y] : [roll(columns), roll(rows)];
        };

        const errors = await errorsOf(async () => {
          for (let round = 0; round < 6; round++) {
            const [from, to] = [pick(grids), pick(grids)];
            await moveTo(cell(from, ...someCell(from)));
            await press();
            await moveTo(cell(to, ...someCell(to)));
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
        });
        for (const grid of grids) (grid.hide(), grid.show());
        await until(() => deepAll('*').every((element) => !element.getAnimations().length));

        expect(errors).to.eql([]);
        expect(details('change').length).to.be.above(20);
        expect(unitsIn(inventory) + details('use').length).to.equal(units);
        expect(parts('ghost')).to.have.length(0);
        const drawn = (grid, { id }) => viewsOf(id).map((view) => cellsOf(view, grid).split(' ')[0]);
        const shown = grids.flatMap((grid) =>
          inventory.container(grid.containerId).items.map((item) => [grid, item]),
        );
        expect(shown.map(([grid, item]) => drawn(grid, item))).to.eql(
          shown.map(([, { x, y }]) => [`${x},${y}`]),
        );
      });
    }
  }
});
