import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addShop } from '../../src/mechanics/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { batch, labels, offered, put, tally, verb, world } from './world.js';

const terms = { containers: ['shop'], currency: 'coin', wallet: 'pack' };

function market(items: string[], options = {}, containers = {}) {
  const inventory = world(items, containers);
  addShop(inventory, { ...terms, ...options });
  return inventory;
}

const buy = (id, fields = {}) => verb('buy', { id, container: 'pack', ...fields });
const sell = (id, fields = {}) => verb('sell', { id, container: 'shop', ...fields });
const denies = (inventory, command, message, options?) =>
  assert.equal(refuses(inventory, command, 'denied', options).message, message);
const NOT_YOURS = 'That belongs to the shop';

describe('trading', () => {
  it('buys and sells at the place of the drop', () => {
    const inventory = market(['coin pack 50', 'lamp shop']);
    lands(inventory, offered(inventory, 'drop', { id: 'lamp', container: 'pack', x: 2, y: 3 }));
    assert.deepEqual(tally(inventory, 'pack'), { coin: 20, lamp: 1 });
    assert.equal(inventory.container('pack')!.itemAt(2, 3)?.id, 'lamp');
    lands(inventory, offered(inventory, 'drop', { id: 'lamp', container: 'shop', x: 1, y: 2 }));
    assert.deepEqual(tally(inventory, 'pack'), { coin: 35 });
    assert.equal(inventory.container('shop')!.itemAt(1, 2)?.id, 'lamp');
  });

  it('names the price for each gesture, and leaves other moves alone', () => {
    const inventory = market(['lamp shop', 'potion pack 3']);
    assert.deepEqual(labels(inventory, 'menu', { id: 'lamp' }), ['Buy for 30']);
    assert.deepEqual(labels(inventory, 'menu', { id: 'potion' }), ['Sell for 7']);
    assert.deepEqual(labels(inventory, 'transfer', { id: 'lamp', container: 'pack' }), ['Buy for 30']);
    assert.deepEqual(labels(inventory, 'drop', { id: 'potion', quantity: 1, container: 'shop' }), [
      'Sell for 2',
    ]);
    assert.deepEqual(labels(inventory, 'drop', { id: 'potion', container: 'stall' }), []);
    assert.deepEqual(labels(inventory, 'drop', { id: 'lamp', container: 'shop' }), []);
  });

  it('delivers from the menu to deliverTo, and pays from bags in the wallet', () => {
    const inventory = market(['bag pack', 'coin bag 30', 'lamp shop'], { deliverTo: 'stall' });
    lands(inventory, offered(inventory, 'menu', { id: 'lamp' }));
    assert.deepEqual([tally(inventory, 'pack'), tally(inventory, 'stall')], [{ bag: 1 }, { lamp: 1 }]);
  });

  it('says how much is lacking', () => {
    denies(market(['coin pack 29', 'lamp shop']), buy('lamp'), 'You need 1 more');
  });

  it('lets the goods take the cell of the coins, and the coins that of the goods', () => {
    const inventory = market(['coin pack 30', 'lamp shop'], {}, { pack: grid(1, 1) });
    lands(inventory, buy('lamp'));
    lands(inventory, sell('lamp'));
    assert.deepEqual(tally(inventory, 'pack'), { coin: 15 });
  });

  it('refuses a sale whose coins or goods do not fit', () => {
    refuses(market(['potion pack 2'], {}, { pack: grid(1, 1) }), sell('potion', { quantity: 1 }), 'no-space');
    refuses(market(['lamp pack', 'pebble shop'], {}, { shop: grid(1, 1) }), sell('lamp'), 'no-space');
  });

  it('takes a sale that is dropped on other goods, and swaps nothing', () => {
    const inventory = market(['potion pack 0,0', 'lamp shop 0,0', 'coin pack 1,0 40']);
    lands(inventory, sell('potion', { target: 'lamp', x: 0, y: 0 }));
    assert.deepEqual(tally(inventory, 'shop'), { lamp: 1, potion: 1 });
    refuses(inventory, buy('lamp', { target: 'coin', x: 1, y: 0 }), 'occupied');
  });

  it('tops up the stack under the hand, and delivers all that was paid for or nothing', () => {
    const items = ['coin pack 50', 'other:potion pack 1', 'mine:potion pack 3', 'potion shop 4'];
    const onStack = buy('potion', { target: 'mine', x: 2, y: 0 });
    refuses(market(items, {}, { pack: grid(3, 1) }), onStack, 'no-space');
    const inventory = market(items);
    lands(inventory, onStack);
    assert.deepEqual(tally(inventory, 'pack'), { coin: 30, potion: 8 });
    assert.deepEqual([inventory.item('other')!.quantity, inventory.item('mine')!.quantity], [1, 4]);
  });

  it('keeps stacks with other data apart', () => {
    const inventory = market(['coin pack 50', 'mine:potion pack', 'potion shop 2']);
    lands(inventory, { op: 'update', id: 'mine', data: { stale: true } });
    lands(inventory, buy('potion', { quantity: 1 }));
    assert.deepEqual([inventory.item('mine')!.quantity, tally(inventory, 'pack').potion], [1, 2]);
  });

  it('trades what costs nothing', () => {
    const inventory = market(['pebble shop']);
    lands(inventory, buy('pebble'));
    lands(inventory, sell('pebble'));
    assert.deepEqual(tally(inventory, 'pack'), {});
  });

  it("uses each actor's wallet", () => {
    const wallet = (actor) => ({ ann: 'pack', bo: 'stall' })[actor];
    const inventory = market(['coin pack 50', 'lamp shop'], { wallet });
    denies(inventory, buy('lamp'), 'You need 30 more', { actor: 'bo' });
    denies(inventory, buy('lamp'), 'You have no wallet', { actor: 'cy' });
    lands(inventory, buy('lamp'), { actor: 'ann' });
  });

  it('speaks the language of the game, also after it changes', () => {
    const strings = { buy: '{price} Gold', tooPoor: 'Es fehlen {price}', notYours: '' };
    const inventory = market(['lamp shop'], { strings });
    denies(inventory, buy('lamp'), 'Es fehlen 30');
    denies(inventory, { op: 'remove', id: 'lamp' }, NOT_YOURS);
    strings.buy = 'Acheter : {price}';
    assert.deepEqual(labels(inventory, 'menu', { id: 'lamp' }), ['Acheter : 30']);
  });

  it('leaves nothing behind after its cleanup', () => {
    const inventory = world(['lamp shop']);
    const close = addShop(inventory, terms);
    close();
    close();
    refuses(inventory, buy('lamp'), 'invalid');
    lands(inventory, { op: 'move', id: 'lamp', container: 'pack' });
  });
});

describe('prices', () => {
  it('count bags inside bags, and gems in sockets', () => {
    const inventory = market([
      'coin pack 100',
      'bag shop',
      'inner:bag bag',
      'lamp inner',
      'sword bag',
      'ruby sword',
    ]);
    lands(inventory, buy('bag'));
    assert.equal(inventory.item('coin')!.quantity, 100 - (4 + 4 + 30 + 20 + 7));
  });

  it('hold for what is taken out of a bag in the shop', () => {
    const inventory = market(['coin pack 50', 'bag shop', 'lamp bag']);
    denies(inventory, { op: 'move', id: 'lamp', container: 'pack' }, NOT_YOURS);
    lands(inventory, buy('lamp'));
    assert.deepEqual(tally(inventory, 'pack'), { coin: 20, lamp: 1 });
  });

  it('round against the player, and never for the error of a binary fraction', () => {
    const inventory = market(['arrow shop 100', 'mine:arrow pack 100'], { sellRate: 0.3 });
    for (let quantity = 1; quantity <= 100; quantity++) {
      const [cost, pay] = ['arrow', 'mine'].map((id) => labels(inventory, 'menu', { id, quantity })[0]);
      assert.equal(cost, `Buy for ${(BigInt(quantity) * 11n + 9n) / 10n}`);
      assert.equal(pay, `Sell for ${(BigInt(quantity) * 33n) / 100n}`);
    }
  });

  for (const [what, items] of Object.entries({
    'what has no price': ['it:letter HERE'],
    'a bag that holds it, however deep': ['it:bag HERE', 'bag it', 'letter bag'],
    coins: ['it:coin HERE 5'],
    'a bag of coins': ['it:bag HERE', 'hoard:coin it 90'],
    'a used-up stack': ['it:flask HERE 0'],
  })) {
    it(`leave out ${what}`, () => {
      for (const [container, trade] of Object.entries({ shop: buy('it'), pack: sell('it') })) {
        const inventory = market(['coin pack 100', ...items.map((line) => line.replace('HERE', container))]);
        inventory.defineType('coin', { maxStack: 100, price: 0.5 });
        denies(inventory, trade, 'That is not traded');
      }
    });
  }

  it('follow a type that is defined later, and refuse one whose price is no number', () => {
    const inventory = market(['coin pack 50', 'lamp shop 0,0']);
    for (const price of [undefined, '3', NaN, -1, Infinity, null, 1e300]) {
      inventory.defineType('novelty', { price });
      if (!inventory.item('novelty')) put(inventory, 'novelty pack');
      denies(inventory, sell('novelty'), 'That is not traded');
      denies(inventory, { op: 'swap', id: 'novelty', container: 'shop', x: 0, y: 0 }, NOT_YOURS);
    }
    inventory.defineType('novelty', { price: 8 });
    lands(inventory, sell('novelty'));
    assert.equal(inventory.item('coin')!.quantity, 54);
  });
});

describe('the stock', () => {
  const items = [
    'coin pack 50',
    'mine:potion pack',
    'lamp shop 1,1',
    'potion shop 3',
    'till:coin shop 9',
    'arrow shop 9',
  ];
  const out = { op: 'move', id: 'lamp', container: 'pack' };
  const back = { op: 'move', id: 'lamp', container: 'shop', x: 1, y: 1 };

  for (const [what, command] of Object.entries({
    'a move out': out,
    'a move within': { op: 'move', id: 'lamp', x: 3, y: 3 },
    'a gift': { op: 'move', id: 'mine', container: 'shop' },
    'a swap': { op: 'swap', id: 'mine', container: 'shop', x: 1, y: 1 },
    'a split': { op: 'split', id: 'potion', quantity: 1, container: 'pack' },
    "a merge of the shop's coins": { op: 'merge', id: 'till', into: 'coin' },
    'a removal': { op: 'remove', id: 'lamp' },
    'a drink': { op: 'use', id: 'potion' },
    'a use that spends nothing': { op: 'use', id: 'lamp' },
    equipping: { op: 'equip', id: 'lamp' },
    'a sort': { op: 'sort', container: 'shop' },
    'a transfer': { op: 'transfer', from: 'shop', container: 'pack' },
    'a take': { op: 'take', container: 'shop', type: 'coin', quantity: 1 },
    'a resize': { op: 'resize-container', container: 'shop', columns: 5, rows: 5 },
    'borrowing within a batch': batch(out, { op: 'use', id: 'lamp' }, back),
    'borrowing a part': batch(
      { op: 'split', id: 'arrow', quantity: 1, newId: 'loan', container: 'pack' },
      { op: 'use', id: 'loan' },
      { op: 'merge', id: 'loan', into: 'arrow' },
    ),
    'a sale that is taken back': batch(sell('mine', { x: 3, y: 3 }), {
      op: 'move',
      id: 'mine',
      container: 'pack',
    }),
    'a theft beside a purchase': batch(batch(buy('potion')), batch(out)),
    'borrowing beside a purchase': batch(buy('potion'), batch(out, { op: 'use', id: 'lamp' }, back)),
    "a game's verb that only reads": verb('study', { id: 'lamp' }),
    "a game's verb that aims at it": verb('study', { id: 'mine', target: 'lamp' }),
  })) {
    it(`is closed to ${what}`, () => {
      const inventory = market(items);
      inventory.defineVerb('study', { label: 'Study', plan: () => [] });
      denies(inventory, command, NOT_YOURS);
      lands(inventory, command, { force: true });
    });
  }

  it('is closed to undo', () => {
    const inventory = market(items);
    lands(inventory, buy('lamp'));
    assert.equal(inventory.undo().ok, false);
    assert.equal(inventory.undo({ force: true }).ok, true);
  });

  it('is open to several trades in one batch', () => {
    const inventory = market(items);
    lands(inventory, batch(buy('lamp'), sell('mine'), { op: 'move', id: 'lamp', x: 3, y: 3 }));
    assert.deepEqual(tally(inventory, 'pack'), { coin: 22, lamp: 1 });
  });

  it('cannot be sold to its own shop, nor bought into it', () => {
    const inventory = market(items, { deliverTo: 'shop' });
    for (const command of [
      sell('lamp'),
      buy('lamp', { container: 'shop' }),
      verb('buy', { id: 'lamp' }),
      buy('mine'),
    ])
      refuses(inventory, command, 'denied');
  });

  it('cannot be carried off with the cart that holds it', () => {
    const inventory = market(['bag stall 0,0', 'lamp bag', 'pebble pack'], { containers: ['bag'] });
    denies(inventory, { op: 'swap', id: 'pebble', container: 'stall', x: 0, y: 0 }, NOT_YOURS);
    denies(inventory, { op: 'transfer', from: 'stall', container: 'pack' }, NOT_YOURS);
  });

  it('does not take a locked item', () => {
    refuses(market(['idol pack']), sell('idol'), 'locked');
  });
});

describe('wallets and neighbours', () => {
  it('pays nothing from a wallet that lies in the shop, or into one that is being sold', () => {
    denies(
      market(['bag shop', 'coin bag 50', 'lamp shop'], { wallet: 'bag' }),
      buy('lamp'),
      'You have no wallet',
    );
    denies(market(['outer:bag pack', 'bag outer'], { wallet: 'bag' }), sell('outer'), 'You have no wallet');
  });

  it('pays nothing from the till of a shop that lies in the wallet', () => {
    denies(
      market(['bag pack', 'coin bag 50', 'lamp bag'], { containers: ['bag'] }),
      buy('lamp'),
      'You have no wallet',
    );
  });

  it('keeps two shops apart, each at its own rate', () => {
    const inventory = market(['coin pack 50', 'lamp shop', 'potion stall 2']);
    addShop(inventory, { ...terms, containers: ['stall'], sellRate: 1 });
    for (const name of ['buy', 'sell']) {
      denies(inventory, verb(name, { id: 'lamp', container: 'stall' }), NOT_YOURS);
      denies(inventory, verb(name, { id: 'potion', container: 'shop' }), NOT_YOURS);
    }
    lands(inventory, batch(buy('lamp'), sell('lamp', { container: 'stall' }), buy('potion'), sell('potion')));
    assert.deepEqual(tally(inventory, 'pack'), { coin: 50 - 30 + 30 - 10 + 5 });
  });

  it("does not spend another shop's coins", () => {
    const inventory = market(['bag stall', 'coin bag 50', 'lamp shop'], { wallet: 'bag' });
    addShop(inventory, { ...terms, containers: ['stall'] });
    denies(inventory, buy('lamp'), NOT_YOURS);
  });
});

it('names the cause of bad options, and adds nothing', () => {
  const inventory = world(['lamp shop']);
  for (const [options, message] of [
    [{ currency: 'gold' }, 'currency names the unknown type "gold".'],
    [{ sellrate: 0.1 }, 'There is no option "sellrate".'],
    [{ containers: 'shop' }, 'containers must be a list of container ids.'],
    [{ containers: [] }, "containers[0] must be a container's id."],
    [{ wallet: undefined }, "wallet must be a container's id."],
    [{ deliverTo: 3 }, "deliverTo must be a container's id."],
    ...[1.01, -1, NaN, '0.5'].map((sellRate) => [{ sellRate }, 'sellRate must be a number from 0 to 1.']),
  ] as any) {
    assert.throws(() => addShop(inventory, { ...terms, ...options }), new TypeError(message));
  }
  for (const price of ['30', NaN, -1]) {
    inventory.defineType('lamp', { price });
    assert.throws(
      () => addShop(inventory, terms),
      new TypeError('catalog.lamp.price must be a number from 0.'),
    );
  }
  lands(inventory, { op: 'remove', id: 'lamp' });
});

it('tops up a stack whose data and overrides were written in another order', () => {
  const inventory = market(['coin pack 50', 'mine:arrow pack 1,0 5', 'arrow shop 5']);
  const stats = { damage: 1, range: 2 };
  lands(inventory, { op: 'update', id: 'mine', data: { a: 1, b: 2 }, overrides: { name: 'Bolt', stats } });
  const overrides = { stats: { range: 2, damage: 1 }, name: 'Bolt' };
  lands(inventory, { op: 'update', id: 'arrow', data: { b: 2, a: 1 }, overrides }, { force: true });
  lands(inventory, buy('arrow', { target: 'mine', x: 1, y: 0 }));
  assert.equal(inventory.item('mine')!.quantity, 10);
});

it('does not trade a bag that holds an unplaced item', () => {
  const inventory = market(['coin pack 50', 'bag pack', 'lamp bag', 'stock:bag shop', 'other:lamp stock']);
  inventory.defineType('lamp', { price: 30, size: [3, 3] });
  for (const trade of [sell('bag'), buy('stock')]) denies(inventory, trade, 'That is not traded');
});

it("trades no bag that is a shop's stock, or holds one, with that shop or another", () => {
  const items = ['coin pack 99', 'outer:bag stall', 'bag outer', 'lamp bag', 'cart:bag shop'];
  const inventory = market(items, { containers: ['shop', 'bag', 'cart'] });
  addShop(inventory, { ...terms, containers: ['bench'] });
  for (const container of ['shop', 'bench'])
    for (const id of ['bag', 'outer']) denies(inventory, sell(id, { container }), NOT_YOURS);
  denies(inventory, batch(sell('outer')), NOT_YOURS);
  denies(inventory, buy('cart'), NOT_YOURS);
});

it('does not take a bag that holds a locked item, however deep', () => {
  const inventory = market(['bag pack', 'inner:bag bag', 'idol inner']);
  for (const id of ['bag', 'inner']) refuses(inventory, sell(id), 'locked');
  lands(inventory, sell('bag'), { force: true });
});

it('does not take goods of some worth for no coins', () => {
  const inventory = market(['arrow pack 3']);
  denies(inventory, sell('arrow', { quantity: 1 }), 'The shop pays nothing for that');
  lands(inventory, sell('arrow', { quantity: 2 }));
  denies(market(['lamp pack'], { sellRate: 0 }), sell('lamp'), 'The shop pays nothing for that');
});
