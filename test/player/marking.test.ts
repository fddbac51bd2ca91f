// Several marked items move as one.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  cell,
  click,
  controlClick,
  drag,
  lift,
  moveTo,
  OUTSIDE,
  play,
  release,
  shiftClick,
  show,
} from '../support/headless.js';
import { placeOf, store } from '../support/store.js';

const ITEMS = ['dagger bag 0,0', 'potion bag 1,0 3', 'sword bag 2,0', 'hook bag 4,0'];
const places = (inventory) => ['dagger', 'potion', 'sword'].map((id) => placeOf(inventory, id));

function withThreeMarked() {
  const scene = play(ITEMS, { multiple: true, droppable: true });
  scene.bag.mark('dagger', 'potion', 'sword');
  return scene;
}

describe('marked items', () => {
  it('moves none when one has no room', () => {
    const { bag, inventory, details } = withThreeMarked();
    drag(cell(bag, 0, 0), cell(bag, 2, 0));
    assert.deepEqual(
      [places(inventory), details('reject')[0].reason],
      [['bag 0,0', 'bag 1,0', 'bag 2,0'], 'occupied'],
    );
  });

  it('transfers them in one batch, with the verbs of each', () => {
    const { bag, inventory, details } = withThreeMarked();
    const plan = ({ id }) => [{ op: 'remove', id }] as any;
    inventory.defineVerb('sell', { on: ['transfer'], when: ({ item }) => item.id === 'potion', plan });
    shiftClick(cell(bag, 0, 0));
    assert.deepEqual(
      [places(inventory), details('command').length],
      [['chest 0,0', undefined, 'chest 1,0'], 1],
    );
  });

  it('drops all of them into the world, or none', () => {
    const { bag, inventory, details } = withThreeMarked();
    const allow = inventory.addRule(({ changes }) =>
      changes.some(({ before }) => before.id === 'sword') ? 'No' : undefined,
    );
    drag(cell(bag, 0, 0), OUTSIDE);
    allow();
    drag(cell(bag, 0, 0), OUTSIDE);
    assert.deepEqual(
      details('drop').map(({ item, quantity }) => `${item.id} ${quantity}`),
      ['dagger 1', 'potion 3', 'sword 1'],
    );
  });

  describe('in several grids', () => {
    function withMarksInTwo() {
      const inventory = store(['dagger bag 0,0', 'potion bag 1,0 3', 'hook chest 2,2'], {
        cart: { columns: 4, rows: 4 },
      });
      const scene = show(inventory, ['bag', 'cart', 'chest'], { multiple: true });
      const { bag, chest } = scene;
      for (const spot of [cell(chest, 2, 2), cell(bag, 0, 0), cell(bag, 1, 0)]) controlClick(spot);
      assert.deepEqual([bag.controls.marked, chest.controls.marked], [['dagger', 'potion'], ['hook']]);
      const where = () => ['dagger', 'potion', 'hook'].map((id) => placeOf(inventory, id));
      return { ...scene, where };
    }

    it('moves none when they are put back', () => {
      const { bag, cart, where } = withMarksInTwo();
      lift(cell(bag, 0, 0), cell(cart, 1, 3));
      moveTo(cell(bag, 0, 0));
      release();
      assert.deepEqual(where(), ['bag 0,0', 'bag 1,0', 'chest 2,2']);
    });

    for (const to of ['cart', 'chest']) {
      it(`sends them all to one container, the ${to}`, () => {
        const { bag, where } = withMarksInTwo();
        bag.settings = { multiple: true, transferTo: [to] };
        shiftClick(cell(bag, 0, 0));
        assert.deepEqual(
          where().map((place) => place.split(' ')[0]),
          [to, to, to],
        );
      });
    }

    it('unmarks them all with a click on an empty cell', () => {
      const { bag, cart, chest } = withMarksInTwo();
      click(cell(cart, 0, 0));
      assert.deepEqual([bag.controls.marked, chest.controls.marked], [[], []]);
    });
  });

  it('leaves an unmarked item to move alone', () => {
    const { bag, inventory } = withThreeMarked();
    drag(cell(bag, 4, 0), cell(bag, 4, 2));
    assert.deepEqual([placeOf(inventory, 'hook'), placeOf(inventory, 'dagger')], ['bag 4,2', 'bag 0,0']);
  });
});
