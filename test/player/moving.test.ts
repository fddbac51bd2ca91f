// Drags, transfers and undo in grids.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { PALETTE } from '../../src/player/panel-kind.js';
import { act, cell, drag, lift, play, release, show } from '../support/headless.js';
import { placeOf, store } from '../support/store.js';

describe('a drag', () => {
  it('grabs only filled cells', () => {
    const { bag, inventory } = play(['hook bag 0,0', 'potion bag 1,1']);
    drag(cell(bag, 1, 1), cell(bag, 4, 2));
    drag(cell(bag, 1, 1), cell(bag, 3, 2));
    assert.deepEqual([placeOf(inventory, 'hook'), placeOf(inventory, 'potion')], ['bag 0,0', 'bag 4,2']);
  });

  it('lifts the next item unturned', () => {
    const { bag, inventory } = play(['sword bag 0,0', 'other:sword bag 1,0']);
    lift(cell(bag, 0, 0), cell(bag, 5, 3));
    act('turn');
    release();
    drag(cell(bag, 1, 0), cell(bag, 2, 0));
    assert.deepEqual([placeOf(inventory, 'sword'), placeOf(inventory, 'other')], ['bag 3,3 90', 'bag 2,0']);
  });

  it('swaps with a stack that is full or has other data', () => {
    const { bag, inventory } = play(['a:potion bag 0,0 4', 'b:potion bag 2,0 10', 'c:potion bag 4,0']);
    inventory.apply({ op: 'update', id: 'c', data: { spoiled: true } });
    drag(cell(bag, 0, 0), cell(bag, 2, 0));
    drag(cell(bag, 2, 0), cell(bag, 4, 0));
    assert.deepEqual(
      ['a', 'b', 'c'].map((id) => placeOf(inventory, id)),
      ['bag 4,0', 'bag 0,0', 'bag 2,0'],
    );
  });
});

describe('a transfer', () => {
  it('sends what the weight allows, as the model does', () => {
    const inventory = store([], { cart: { columns: 3, rows: 1, maxWeight: 20 } });
    inventory.defineType('ore', { name: 'Ore', weight: 1, maxStack: 10 });
    for (const [x, quantity] of [7, 7, 2].entries())
      inventory.apply({ op: 'add', type: 'ore', container: 'cart', x, y: 0, quantity });
    inventory.apply({ op: 'add', id: 'ore', type: 'ore', container: 'chest', quantity: 10 });
    const { chest } = show(inventory, ['chest', 'cart']);
    chest.moveCursor();
    act('transfer');
    assert.deepEqual([inventory.container('cart').count('ore'), inventory.item('ore').quantity], [20, 6]);
  });
});

describe('a palette', () => {
  it('adds to the very stack that its copy is dropped on', () => {
    const inventory = store(['potion chest 0,0', 'first:potion bag 0,0 2', 'second:potion bag 2,0 2']);
    const { chest, bag } = show(inventory, ['chest', 'bag']);
    chest.settings = { kind: PALETTE };
    for (const x of [2, 0, 2]) drag(cell(chest, 0, 0), cell(bag, x, 0));
    assert.deepEqual(
      ['potion', 'first', 'second'].map((id) => inventory.item(id).quantity),
      [1, 3, 4],
    );
  });
});

describe('undo', () => {
  it('takes back neither what the game gave nor a use', () => {
    const { bag, inventory } = play(['potion bag 0,0 3']);
    bag.moveCursor();
    act('undo use undo');
    assert.equal(inventory.item('potion').quantity, 2);
  });
});

describe('a sort by keys', () => {
  it('shows the details of the item that comes under the cursor', () => {
    const { bag, inventory, details } = play(['helmet bag 0,0', 'potion bag 3,3']);
    bag.moveCursor();
    act('sort');
    assert.equal(placeOf(inventory, 'potion'), 'bag 0,0');
    assert.deepEqual(
      details('select').map(({ item }) => item.id),
      ['helmet', 'potion'],
    );
  });
});
