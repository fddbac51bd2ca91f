import assert from 'node:assert/strict';
import { it } from 'node:test';
import { cell, click, play } from '../support/headless.js';
import { placeOf } from '../support/store.js';

for (const [transferTo, place] of [
  [undefined, 'chest 0,0'],
  [['gone', 'bag'], 'bag 0,0'],
  [['hand'], 'chest 0,0'],
] as const)
  it(`takes a worn item off to ${place}, after play in the chest, with transfer-to ${transferTo}`, () => {
    const { chest, hand, inventory } = play(['dagger chest 2,2']);
    hand.settings = { transferTo };
    click(cell(chest, 2, 2), 'right');
    assert.equal(placeOf(inventory, 'dagger'), 'hand 0,0');
    click(cell(hand, 0, 0), 'right');
    assert.equal(placeOf(inventory, 'dagger'), place);
  });
