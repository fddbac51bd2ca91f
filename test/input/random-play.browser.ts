import { expect } from '@open-wc/testing';
import {
  grid,
  cell,
  cellsOf,
  deepAll,
  errorsOf,
  laidOut,
  lift,
  mount,
  parts,
  play,
  release,
  until,
  viewsOf,
} from '../support/player.js';
import { ITEMS, playAtRandom, unitsIn, workshop, WORKSHOP_GRIDS } from './random-play.js';

const scenes = {
  'a bench, with stacks in hand, marks and verbs': () =>
    mount(WORKSHOP_GRIDS.map((id) => grid(id, 'pickup="click" multiple')).join(''), workshop()),
  'a store': () => play(ITEMS, 'closable multiple'),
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

describe('random play', function () {
  // Each test draws 720 actions, while other groups share the cores.
  this.timeout(60_000);

  for (const [name, open] of Object.entries(scenes)) {
    // random-play.test.ts plays more seeds on the two stores. Markup needs a browser.
    for (const seed of name === 'markup' ? [20261, 777777, 4242424] : [20261]) {
      it(`on ${name} keeps every unit and draws each item once, with seed ${seed}`, async () => {
        const { grids, inventory, details } = await open();
        const units = unitsIn(inventory);
        const errors = await errorsOf(() =>
          playAtRandom({ grids, inventory }, seed, { cell, lift, release, laidOut }),
        );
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
