import { expect } from '@open-wc/testing';
import { addBags, addShop, addSockets } from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';
import { cell, drag, lift, parts, release } from '../support/player.js';
import { choose, reads } from './gestures.js';
import { listed, show } from './manual.js';

const catalog = {
  coin: { maxStack: 999 },
  rope: { price: 10, maxStack: 50 },
  helm: { price: 200 },
  ruby: { price: 90, kind: 'gem', maxStack: 5 },
  sword: { price: 20, container: { columns: 1, rows: 1, sockets: true, accepts: ['gem'] } },
  bag: { container: { columns: 2, rows: 2 } },
};
const openShop = (inventory) =>
  addShop(inventory, { containers: ['shop'], currency: 'coin', wallet: 'purse' });

/** Items are `'id:type container'`, and each container fills from its top left. */
async function market(items: string[], mechanics = [openShop]) {
  const room = { columns: 4, rows: 2 };
  const inventory: Inventory = new Inventory({
    catalog,
    containers: { pack: room, shop: room, purse: room },
  });
  inventory.apply({ op: 'add', type: 'coin', container: 'purse', quantity: 500 });
  for (const line of items) {
    const [name, container] = line.split(' ');
    const [id, type = id] = name.split(':');
    inventory.apply({ op: 'add', id, type, container });
  }
  for (const add of mechanics) add(inventory);
  const scene = await show(inventory, 'pack multiple', 'shop multiple');
  return { ...scene, inventory, coins: () => inventory.container('purse')!.count('coin') };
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

  it('is refused whole when one price rises after the label was read', async () => {
    const { pack, shop, coins, inventory, root, details } = await market(['rope shop', 'helm shop']);
    root.addEventListener('inventory-command', () => inventory.defineType('helm', { price: 201 }));
    await mark(shop, 'rope', 'helm');
    await drag(cell(shop, 0, 0), cell(pack, 0, 0));
    expect([coins(), details('reject')[0].message]).to.eql([500, 'The deal has changed']);
  });

  it('counts a label with a number in it, if its verb has no label for a group', async () => {
    const { pack, shop, inventory } = await market(['a:rope pack', 'b:rope pack', 'helm pack'], []);
    inventory.defineVerb('pawn', {
      on: ['drop'],
      when: ({ container }) => container === 'shop',
      label: ({ item }) => `Pawn for ${catalog[item.type].price}`,
      plan: () => [],
    });
    await mark(pack, 'a', 'b', 'helm');
    await lift(cell(pack, 0, 0), cell(shop, 0, 0));
    await reads('hint', 'Pawn for 10 (×2), Pawn for 200');
    await release();
  });

  it('shifts past its own bag, and goes into another', async () => {
    const { pack, shop, inventory } = await market(['rope pack', 'bag pack', 'other:bag shop'], [addBags]);
    await mark(pack, 'rope', 'bag');
    await drag(cell(pack, 0, 0), cell(pack, 1, 0));
    expect(listed(inventory, 'pack')).to.eql(['1 rope 1,0', '1 bag 2,0']);
    await mark(pack, 'rope', 'bag');
    await drag(cell(pack, 1, 0), cell(shop, 0, 0));
    expect(listed(inventory, 'other').length).to.equal(2);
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
