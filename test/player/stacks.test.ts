// A stack in hand: what is put down, swapped and kept.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { act, cell, click, inHand, play, show } from '../support/headless.js';
import { placeOf, stacks, store } from '../support/store.js';

const PICKUP = { pickup: 'click' } as const;

describe('pickup="click"', () => {
  it('keeps in hand what a swap displaces, what a stack has no room for, and what is refused', () => {
    const items = ['dagger bag 0,0', 'potion bag 2,0 5', 'b:potion bag 4,0 8', 'rock bag 5,0'];
    const { bag, inventory, details } = play(items, PICKUP);
    const held = [];
    for (const x of [0, 2, 4, 5]) held.push((click(cell(bag, x, 0)), inHand()));
    assert.deepEqual(held, ['Dagger 1', 'Potion 5', 'Potion 3', 'Potion 3']);
    assert.deepEqual(
      details('reject').map(({ reason }) => reason),
      ['locked'],
    );
    act('cancel');
    assert.deepEqual(stacks(inventory), ['bag 0,0 3', 'bag 2,0 1', 'bag 4,0 10', 'bag 5,0 1']);
  });

  for (const button of ['left', 'right']) {
    it(`swaps half of a stack with another item by the ${button} button, which waits in a free cell`, () => {
      const { bag, chest, inventory, said } = play(['potion bag 0,0 7', 'dagger chest 2,2'], PICKUP);
      click(cell(bag, 0, 0), 'right');
      click(cell(chest, 2, 2), button);
      assert.deepEqual([inHand(), placeOf(inventory, 'dagger')], ['Dagger 1', 'bag 1,0']);
      assert.deepEqual(stacks(inventory).sort(), ['bag 0,0 3', 'bag 1,0 1', 'chest 2,2 4']);
      assert.match(said.slice(-2).join(' '), /Potion.*Chest.*Holding Dagger/);
    });
  }

  it('swaps with an item that is too large for the place that is left', () => {
    const { bag, chest, inventory } = play(['dagger hand 0,0', 'potion bag 0,0', 'helmet chest 1,1'], PICKUP);
    for (const [x, y] of [
      [1, 0],
      [0, 1],
    ])
      inventory.apply({ op: 'add', type: 'rock', container: 'bag', x, y }, { force: true });
    click(cell(bag, 0, 0));
    click(cell(chest, 1, 1));
    assert.deepEqual([inHand(), placeOf(inventory, 'potion')], ['Helmet 1', 'chest 1,1']);
  });

  it('refuses that swap when the other item has nowhere to wait', () => {
    const inventory = store(['potion belt 0,0 7', 'dagger belt 1,0'], { belt: { columns: 2, rows: 1 } });
    const { belt } = show(inventory, ['belt'], PICKUP);
    click(cell(belt, 0, 0), 'right');
    click(cell(belt, 1, 0));
    assert.deepEqual([inHand(), stacks(inventory)], ['Potion 4', ['belt 0,0 7', 'belt 1,0 1']]);
  });
});

describe('half, one and gather', () => {
  const ITEMS = ['potion bag 0,0 7', 'b:potion chest 0,0 2'];

  it('obey the rules', () => {
    const { bag, inventory } = play(ITEMS, PICKUP);
    inventory.addRule(({ changes }) =>
      changes.some(({ before }) => before?.container === 'chest') ? 'Not yours' : undefined,
    );
    bag.moveCursor();
    act('gather cancel');
    assert.deepEqual(
      [stacks(inventory), placeOf(inventory, 'b')],
      [['bag 0,0 7', 'chest 0,0 2'], 'chest 0,0'],
    );
  });
});
