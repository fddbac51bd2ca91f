// The preview, the drop and speech must agree with the store about cells, lists, stackIgnores and reactions.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PALETTE } from '../../src/player/panel-kind.js';
import {
  act,
  cell,
  click,
  drag,
  hint,
  inHand,
  lift,
  release,
  shiftClick,
  show,
} from '../support/headless.js';
import { listed, placeOf, store } from '../support/store.js';

const reserved = (count: number, accepts: string[]) =>
  Array.from({ length: count }, (_, x) => ({ x, y: 0, accepts }));

it('previews a reserved cell as refused, and transfers to it first', () => {
  const rack = { columns: 3, rows: 1, cells: [{ x: 2, y: 0, accepts: ['weapon'] }] };
  const inventory = store(['dagger bag 0,0', 'potion bag 1,0'], { rack });
  const grids = show(inventory, ['bag', 'rack']);
  lift(cell(grids.bag, 1, 0), cell(grids.rack, 2, 0));
  assert.equal(hint(), 'Does not go there');
  release();
  shiftClick(cell(grids.bag, 0, 0));
  assert.deepEqual(listed(inventory, 'rack'), ['1 dagger 2,0']);
});

it('finds a displaced item a place to wait in, beyond many reserved cells', () => {
  const rack = { columns: 13, rows: 1, cells: reserved(10, ['head']) };
  const inventory = store(['potion rack 10,0 4', 'dagger rack 11,0'], { rack });
  const grids = show(inventory, ['rack'], { pickup: 'click' });
  click(cell(grids.rack, 10, 0), 'right');
  click(cell(grids.rack, 11, 0));
  assert.deepEqual([inHand(), placeOf(inventory, 'dagger')], ['Dagger 1', 'rack 12,0']);
});

it('lets a displaced item wait at the end of a list, however high its order numbers are', () => {
  const inventory = store(['potion pile 0,0 4', 'dagger pile 0,1', 'rock pile 0,1000000000000'], {
    pile: { layout: 'list' },
  });
  const { pile } = show(inventory, ['pile'], { pickup: 'click' });
  click(cell(pile, 0, 0), 'right');
  click(cell(pile, 0, 1));
  assert.deepEqual([inHand(), placeOf(inventory, 'dagger')], ['Dagger 1', 'pile 0,1000000000001']);
});

it("tops up a favourite stack with a palette's copy", () => {
  const inventory = store();
  inventory.defineType('coin', { maxStack: 9, stackIgnores: ['favourite'] });
  inventory.apply({ op: 'add', type: 'coin', container: 'chest', quantity: 2 });
  inventory.apply({ op: 'add', type: 'coin', container: 'bag', data: { favourite: true } });
  const { bag, chest } = show(inventory, ['bag', 'chest']);
  chest.settings = { kind: PALETTE };
  drag(cell(chest, 0, 0), cell(bag, 0, 0));
  assert.deepEqual(listed(inventory, 'bag'), ['3 coin 0,0']);
});

it('takes in hand what a swap has displaced, and not what a reaction has moved', () => {
  const inventory = store(['dagger bag 0,0', 'potion bag 1,0', 'clock bag 2,0']);
  inventory.addReaction(({ command }) =>
    command.op === 'swap' ? [{ op: 'move', id: 'clock', container: 'chest' }] : undefined,
  );
  const { bag } = show(inventory, ['bag', 'chest'], { pickup: 'click' });
  click(cell(bag, 0, 0));
  click(cell(bag, 1, 0));
  assert.deepEqual([inHand(), placeOf(inventory, 'clock')], ['Potion 1', 'chest 0,0']);
});

it('says that an item has gone when a reaction turns it into something else', () => {
  const inventory = store(['dagger bag 0,0']);
  inventory.addReaction(({ command }) =>
    command.op === 'move'
      ? [
          { op: 'remove', id: command.id },
          { op: 'add', type: 'potion', container: 'chest' },
        ]
      : undefined,
  );
  const { bag, said } = show(inventory, ['bag', 'chest']);
  bag.moveCursor();
  act('lift right lift');
  assert.equal(said.at(-1), 'Removed Dagger.');
});
