// No order of actions makes or loses a unit.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cell, inHand, lift, play, release, show } from '../support/headless.js';
import { ITEMS, playAtRandom, unitsIn, workshop, WORKSHOP_GRIDS } from './random-play.js';

const scenes = {
  'a bench, with stacks in hand, marks and verbs': () =>
    show(workshop(), WORKSHOP_GRIDS, { pickup: 'click', multiple: true }),
  'a store': () => play(ITEMS, { multiple: true }),
};

describe('random play', () => {
  for (const [name, open] of Object.entries(scenes)) {
    for (const seed of [20261, 777777, 4242424, 1, 2, 3]) {
      it(`on ${name} keeps every unit, with seed ${seed}`, async (t) => {
        const logged = t.mock.method(console, 'error');
        const { grids, inventory, details } = open();
        const units = unitsIn(inventory);
        await playAtRandom({ grids, inventory }, seed, { cell, lift, release, laidOut() {} });
        for (const grid of grids) grid.toggle();

        assert.equal(logged.mock.callCount(), 0);
        assert.ok(details('change').length > 20);
        assert.equal(unitsIn(inventory) + details('use').length, units);
        assert.equal(inHand(), 'nothing');
      });
    }
  }
});
