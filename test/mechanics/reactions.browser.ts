import { expect } from '@open-wc/testing';
import { cell, drag, keys, lift, release } from '../support/player.js';
import { reads } from './gestures.js';
import { example, listed, show } from './manual.js';

describe('the recipe for a two-handed weapon', () => {
  async function start() {
    const { inventory } = await example('reactions', 'A two-handed weapon');
    const { grids } = await show(inventory, 'pack', 'main-hand', 'off-hand');
    const hands = () => ['main-hand', 'off-hand'].map((id) => inventory.container(id).items[0]?.type);
    return { inventory, grids, hands };
  }

  it('clears the other hand, blocks it, and is undone in one step', async () => {
    const { inventory, grids, hands } = await start();
    const [pack, main, off] = grids;
    await drag(cell(pack, 0, 0), cell(main, 0, 0));
    expect([hands(), listed(inventory, 'pack')]).to.eql([['axe', undefined], ['1 shield 0,0']]);
    await lift(cell(pack, 0, 0), cell(off, 0, 0));
    await reads('reason', 'Both hands are in use');
    await release();
    pack.focus();
    await keys('Control+z');
    expect(hands()).to.eql([undefined, 'shield']);
  });

  it('keeps the weapon out of the hand when the shield has nowhere to go', async () => {
    const { inventory, grids, hands } = await start();
    inventory.apply({ op: 'update-container', container: 'pack', accepts: ['weapon'] });
    await drag(cell(grids[0], 0, 0), cell(grids[1], 0, 0));
    expect(hands()).to.eql([undefined, 'shield']);
  });
});
