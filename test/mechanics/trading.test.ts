// Marked items are traded as a group.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addBags, addShop } from '../../src/mechanics/index.js';
import { act, cell, choose, click, drag, entries, hint, lift, release, show } from '../support/headless.js';
import { listed } from '../support/store.js';
import { catalog, stockMarket } from './market.js';

function market(items: string[], mechanics?) {
  const { inventory, coins } = stockMarket(items, mechanics);
  return { ...show(inventory, ['pack', 'shop'], { multiple: true }), coins };
}

describe('a group of marked items', () => {
  it('is refused whole when one price rises after the label was read', () => {
    const { pack, shop, coins, inventory, root, details } = market(['rope shop', 'helm shop']);
    root.addEventListener('inventory-command', () => inventory.defineType('helm', { price: 201 }));
    shop.mark('rope', 'helm');
    drag(cell(shop, 0, 0), cell(pack, 0, 0));
    assert.deepEqual([coins(), details('reject')[0].message], [500, 'The deal has changed']);
  });

  it('counts a label with a number in it, if its verb has no label for a group', () => {
    const { pack, shop, inventory } = market(['a:rope pack', 'b:rope pack', 'helm pack'], []);
    inventory.defineVerb('pawn', {
      on: ['drop'],
      when: ({ container }) => container === 'shop',
      label: ({ item }) => `Pawn for ${catalog[item.type].price}`,
      plan: () => [],
    });
    pack.mark('a', 'b', 'helm');
    lift(cell(pack, 0, 0), cell(shop, 0, 0));
    assert.equal(hint(), 'Pawn for 10 (×2), Pawn for 200');
    release();
  });

  it('shifts past its own bag, and goes into another', () => {
    const { pack, shop, inventory } = market(['rope pack', 'bag pack', 'other:bag shop'], [addBags]);
    pack.mark('rope', 'bag');
    drag(cell(pack, 0, 0), cell(pack, 1, 0));
    assert.deepEqual(listed(inventory, 'pack'), ['1 rope 1,0', '1 bag 2,0']);
    pack.mark('rope', 'bag');
    drag(cell(pack, 1, 0), cell(shop, 0, 0));
    assert.equal(listed(inventory, 'other').length, 2);
  });
});

describe("the menu's Buy", () => {
  it('asks how many of a stack that is too dear as a whole, and buys those', () => {
    const { shop, coins, inventory } = market(['ruby shop']);
    inventory.apply({ op: 'update', id: 'ruby', quantity: 5 }, { force: true });
    inventory.apply({ op: 'take', container: 'purse', type: 'coin', quantity: 200 });
    assert.equal(choose(cell(shop, 0, 0), 'buy'), 'Buy for 90');
    assert.equal(coins(), 300);
    act('up up use');
    assert.deepEqual([coins(), inventory.item('ruby').quantity], [30, 2]);
  });

  it('is given by a use too with buyOnUse, and is in the menu once', () => {
    const terms = { containers: ['shop'], currency: 'coin', wallet: 'purse', buyOnUse: true };
    const { shop, coins } = market(['helm shop', 'rope shop'], [(inventory) => addShop(inventory, terms)]);
    click(cell(shop, 0, 0), 'right');
    assert.equal(coins(), 300);
    click(cell(shop, 1, 0));
    assert.equal(entries().filter((id) => ['buy', 'use'].includes(id)).length, 1);
  });

  it('asks nothing of one unit, of a drag or of a sale', () => {
    const { pack, shop, coins, inventory } = market(['helm shop', 'rope shop']);
    inventory.apply({ op: 'update', id: 'rope', quantity: 4 }, { force: true });
    choose(cell(shop, 0, 0), 'buy');
    drag(cell(shop, 1, 0), cell(pack, 0, 0));
    assert.equal(coins(), 260);
    choose(cell(pack, 0, 0), 'sell');
    assert.equal(coins(), 280);
  });
});
