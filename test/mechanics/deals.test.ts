import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addShop } from '../../src/mechanics/index.js';
import { lands, refuses } from '../model/harness.js';
import { assertMirrors, join } from '../sync/table.js';
import { batch, offered, put, tally, verb, world } from './world.js';

const terms = { containers: ['shop'], currency: 'coin', wallet: (actor = 'pack') => actor };

function market(...items: string[]) {
  const inventory = world(['coin pack 100', ...items]);
  addShop(inventory, terms);
  return inventory;
}

const force = (inventory, command) => lands(inventory, command, { force: true });
const isWorse = (inventory, command) =>
  assert.equal(refuses(inventory, command, 'denied').message, 'The deal has changed');
const priceLampsAt = (inventory, price) => inventory.defineType('lamp', { name: 'Lamp', price });

for (const gesture of ['menu', 'drop', 'transfer']) {
  const to = (container) => (gesture === 'menu' ? {} : { container });
  const buy = (inventory, id) => offered(inventory, gesture, { id, ...to('pack') });
  const sell = (inventory, id) => offered(inventory, gesture, { id, ...to('shop') });

  describe(`a trade by ${gesture}`, () => {
    it('is for the units that were shown, though the stack has grown', () => {
      const inventory = market('potion shop 1', 'ruby pack 2');
      const both = batch(buy(inventory, 'potion'), sell(inventory, 'ruby'));
      for (const id of ['potion', 'ruby']) force(inventory, { op: 'update', id, quantity: 4 });
      lands(inventory, both);
      assert.deepEqual(tally(inventory, 'pack'), { coin: 100 - 5 + 7, potion: 1, ruby: 2 });
    });

    it('is refused when the stack has shrunk', () => {
      const inventory = market('potion shop 3', 'ruby pack 3');
      const trades = [buy(inventory, 'potion'), sell(inventory, 'ruby')];
      for (const id of ['potion', 'ruby']) force(inventory, { op: 'remove', id, quantity: 1 });
      for (const trade of trades) refuses(inventory, trade, 'invalid');
    });

    it('is refused at a worse price, and lands at a better one', () => {
      const inventory = market('lamp shop', 'mine:lamp pack');
      const [purchase, sale] = [buy(inventory, 'lamp'), sell(inventory, 'mine')];
      priceLampsAt(inventory, 40);
      isWorse(inventory, purchase);
      assert.ok(inventory.check(sale).ok);
      priceLampsAt(inventory, 20);
      isWorse(inventory, sale);
      lands(inventory, purchase);
      assert.equal(inventory.item('coin')!.quantity, 80);
    });

    it('is refused when a bag has gained or lost anything of worth', () => {
      for (const [home, trade] of [
        ['shop', buy],
        ['pack', sell],
      ] as const) {
        for (const change of [
          { op: 'remove', id: 'lamp' },
          { op: 'add', type: 'ruby', container: 'inner' },
          batch({ op: 'remove', id: 'lamp' }, { op: 'add', type: 'potion', quantity: 6, container: 'inner' }),
        ]) {
          const inventory = market(`bag ${home}`, 'inner:bag bag', 'lamp inner');
          const command = trade(inventory, 'bag');
          force(inventory, change);
          isWorse(inventory, command);
        }
      }
    });
  });
}

it('refuses other goods that have taken the id of those shown', () => {
  const inventory = market('lamp shop');
  const command = offered(inventory, 'menu', { id: 'lamp' });
  force(inventory, { op: 'remove', id: 'lamp' });
  put(inventory, 'lamp:potion shop');
  isWorse(inventory, command);
});

it('takes a price alone from code, and names a deal that is malformed', () => {
  const inventory = market('lamp shop');
  const buy = (args) => verb('buy', { id: 'lamp', args });
  isWorse(inventory, buy({ price: 29 }));
  for (const args of [{ price: '30' }, { price: null }, { price: -1 }, { goods: {} }, { goods: [['lamp']] }])
    assert.equal(refuses(inventory, buy(args), 'denied').message, 'That is no price or list of goods');
  lands(inventory, buy({ price: 30 }));
});

it('keeps an offer plain data', () => {
  const [offer] = market('lamp shop').offers('menu', { id: 'lamp' });
  assert.deepEqual(structuredClone(offer), offer);
});

describe('under a server', () => {
  async function enter(server, actor) {
    const player = await join(server, actor, { actor, containers: [actor, 'shop'], verbs: ['buy', 'sell'] });
    addShop(player.mirror, terms);
    return player;
  }

  it("a buyer pays what was shown, though another's sale arrives first", async () => {
    const server = market('arrow shop 10', 'more:arrow stall 40');
    const [ann, bob] = [await enter(server, 'pack'), await enter(server, 'stall')];
    ann.wire.hold();
    lands(ann.mirror, offered(ann.mirror, 'menu', { id: 'arrow' }));
    lands(bob.mirror, offered(bob.mirror, 'menu', { id: 'more' }));
    assert.equal(server.item('arrow')!.quantity, 50);
    ann.wire.settle();
    assert.deepEqual(
      [tally(server, 'pack'), tally(server, 'shop')],
      [{ coin: 89, arrow: 10 }, { arrow: 40 }],
    );
    assertMirrors(ann.mirror, server, ['pack', 'shop']);
  });

  it('a price that rose on the way is refused, and the buyer is told', async () => {
    const server = market('lamp shop');
    const { mirror, wire, refusals } = await enter(server, 'pack');
    wire.hold();
    lands(mirror, offered(mirror, 'menu', { id: 'lamp' }));
    priceLampsAt(server, 31);
    wire.settle();
    assert.deepEqual(
      [tally(mirror, 'pack'), refusals[0].refusal.message],
      [{ coin: 100 }, 'The deal has changed'],
    );
  });

  it('a client that sends no deal, as 0.2.0 does, trades at the price of the moment', async () => {
    const server = market('potion shop 2', 'lamp pack');
    const { forge } = await enter(server, 'pack');
    assert.equal(forge(verb('buy', { id: 'potion' })), undefined);
    assert.equal(forge(verb('sell', { id: 'lamp', container: 'shop' })), undefined);
    assert.deepEqual(tally(server, 'pack'), { coin: 105, potion: 2 });
  });
});
