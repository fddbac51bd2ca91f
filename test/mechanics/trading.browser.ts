import { expect } from '@open-wc/testing';
import { addSockets } from '../../src/mechanics/index.js';
import { cell, lift, parts, release } from '../support/player.js';
import { choose, reads } from './gestures.js';
import { show } from './manual.js';
import { openShop, stockMarket } from './market.js';

async function market(items: string[], mechanics?) {
  const { inventory, coins } = stockMarket(items, mechanics);
  return { ...(await show(inventory, 'pack multiple', 'shop multiple')), coins };
}

async function mark(grid, ...ids: string[]) {
  grid.marked = ids;
  await grid.updateComplete;
}

describe('a group of marked items', () => {
  it('is bought by a drag and sold by a transfer for the total in its label', async () => {
    const { pack, shop, coins } = await market(['rope shop', 'helm shop', 'ruby shop']);
    await mark(shop, 'rope', 'helm', 'ruby');
    await lift(cell(shop, 0, 0), cell(pack, 0, 0));
    await reads('hint', 'Buy for 300');
    await release();
    expect(coins()).to.equal(200);
    await mark(pack, 'rope', 'helm', 'ruby');
    expect(await choose(cell(pack, 0, 0), 'transfer')).to.contain('Sell for 150');
    expect(coins()).to.equal(350);
  });
});

for (const mechanics of [
  [openShop, addSockets],
  [addSockets, openShop],
]) {
  it(`a gem lights up only what it would be set in, with ${mechanics[0].name} first`, async () => {
    const swords = ['free:sword pack', 'full:sword pack', 'set:ruby full', 'stock:sword shop'];
    const { pack, shop } = await market(['ruby pack', ...swords, 'dear:ruby shop'], mechanics);
    const lit = () => parts('target').map((view) => view.getAttribute('item-id'));
    await lift(cell(pack, 0, 0), cell(pack, 0, 1));
    expect(lit()).to.eql(['free']);
    await release();
    await lift(cell(shop, 1, 0), cell(shop, 1, 1));
    expect(lit()).to.eql([]);
    await release();
  });
}
