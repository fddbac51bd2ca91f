// The shop's own prices, and buying back.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { addShop } from '../../src/mechanics/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { assertMirrors, join } from '../sync/table.js';
import { batch, labels, offered, tally, verb, world } from './world.js';

const terms = { containers: ['shop'], currency: 'coin', wallet: 'pack' };
function vendor(items: string[], options: object = { buyBack: 'shelf' }) {
  const inventory = world(items, { shelf: grid(2, 1) });
  addShop(inventory, { ...terms, ...options });
  return inventory;
}
const sell = (id, quantity?) => verb('sell', { id, quantity, container: 'shop' });
const shelved = (inventory) => inventory.container('shelf').items;

it("asks `price` for each item, and keeps the type's price where it answers nothing", () => {
  const price = ({ data }, type) => data.wear && type.price * (1 - data.wear);
  const inventory = vendor(['bag shop', 'lamp bag'], { price });
  lands(inventory, { op: 'update', id: 'lamp', data: { wear: 0.5 } }, { force: true });
  assert.deepEqual(labels(inventory, 'menu', { id: 'bag' }), ['Buy for 19']);
});

it('hides the keys of stackIgnores from `price`, and stacks goods that differ only in them', () => {
  const inventory = vendor(['coin pack 50'], { price: ({ data }) => (data.favourite ? 40 : 2) });
  inventory.defineType('nail', { maxStack: 9, stackIgnores: ['favourite'] });
  for (const [container, data] of [
    ['shop', { favourite: true }],
    ['pack', {}],
  ])
    lands(inventory, { op: 'add', type: 'nail', id: `${container}-nail`, container, data }, { force: true });
  lands(inventory, verb('buy', { id: 'shop-nail' }));
  assert.deepEqual([inventory.item('pack-nail')!.quantity, tally(inventory, 'pack').coin], [2, 48]);
});

it('keeps each sale apart, and gives it back as it was for what was paid, also after a load', () => {
  const first = vendor(['potion pack 4']);
  lands(first, { op: 'update', id: 'potion', data: { brewer: 'Ann' } });
  lands(first, sell('potion', 1));
  lands(first, sell('potion', 2));
  const inventory = vendor([], { buyBack: 'shelf', price: () => 99 });
  assert.ok(inventory.load(first.toJSON()).ok);
  const prices = shelved(inventory).flatMap(({ id }) => labels(inventory, 'menu', { id }));
  assert.deepEqual(prices, ['Buy for 2', 'Buy for 5']);
  for (const { id } of shelved(inventory)) lands(inventory, offered(inventory, 'menu', { id }));
  assert.deepEqual(
    inventory.items().map(({ quantity, data }) => [quantity, data]),
    [[4, { brewer: 'Ann' }]],
  );
});

it('makes room by sending the oldest sale to the stock, where it has its usual price', () => {
  const inventory = vendor(['lamp pack', 'ruby pack', 'potion pack', 'arrow pack 10', 'coin pack 20']);
  for (const command of [
    sell('lamp'),
    sell('ruby'),
    verb('buy', { id: 'lamp' }),
    sell('potion'),
    sell('arrow'),
  ])
    lands(inventory, command);
  assert.deepEqual(tally(inventory, 'shelf'), { potion: 1, arrow: 10 });
  assert.deepEqual(
    [inventory.item('ruby')!.data, labels(inventory, 'menu', { id: 'ruby' })],
    [{}, ['Buy for 7']],
  );
});

it('lets nothing leave or enter the shelf but by a trade', () => {
  const inventory = vendor(['bag pack', 'potion bag', 'lamp pack']);
  lands(inventory, sell('bag'));
  for (const command of [
    { op: 'move', id: 'bag', container: 'pack' },
    { op: 'use', id: 'potion' },
    { op: 'move', id: 'lamp', container: 'shelf' },
    verb('buy', { id: 'potion' }),
    sell('bag'),
    verb('sell', { id: 'lamp', container: 'shelf' }),
  ])
    refuses(inventory, command, 'denied');
});

it('shares a shelf between two shops', () => {
  const inventory = vendor(['lamp pack', 'ruby pack']);
  addShop(inventory, { ...terms, containers: ['stall'], buyBack: 'shelf' });
  lands(inventory, sell('lamp'));
  lands(inventory, verb('sell', { id: 'ruby', container: 'stall' }));
  lands(inventory, batch(verb('buy', { id: 'lamp' }), verb('buy', { id: 'ruby' })));
  assert.deepEqual(tally(inventory, 'pack'), { lamp: 1, ruby: 1 });
});

it("keeps a served player from another's shelf, even one that they see", async () => {
  const room = grid(2, 2);
  const server = world(['lamp ann', 'coin bo 99'], {
    ann: room,
    bo: room,
    'ann-sold': room,
    'bo-sold': room,
  });
  const options = { ...terms, wallet: (actor) => actor, buyBack: (actor) => `${actor}-sold` };
  addShop(server, options);
  const enter = (actor) =>
    join(server, actor, { actor, containers: [actor, 'shop', 'ann-sold'], verbs: ['buy', 'sell'] });
  const [ann, bo] = [await enter('ann'), await enter('bo')];
  addShop(ann.mirror, options);
  lands(ann.mirror, offered(ann.mirror, 'menu', { id: 'lamp' }));
  for (const command of [
    verb('buy', { id: 'lamp' }),
    sell('lamp'),
    { op: 'move', id: 'lamp', container: 'bo' },
    { op: 'transfer', from: 'ann-sold', container: 'bo' },
    { op: 'remove', id: 'lamp' },
  ])
    assert.ok(bo.forge(command), command.op);
  lands(ann.mirror, offered(ann.mirror, 'menu', { id: 'lamp' }));
  assert.deepEqual(tally(server, 'ann'), { lamp: 1 });
  assertMirrors(ann.mirror, server, ann.options.containers);
});

it('gains no coin from any way to split sales and purchases', () => {
  const trades = fc.array(fc.tuple(fc.nat(9), fc.integer({ min: 1, max: 9 })), { maxLength: 25 });
  const law = fc.property(trades, (steps) => {
    const inventory = vendor(['arrow pack 30', 'coin pack 100']);
    const arrows = () => inventory.items().filter(({ type }) => type === 'arrow');
    for (const [pick, quantity] of steps) {
      const { id, container } = arrows()[pick % arrows().length];
      inventory.apply(container === 'pack' ? sell(id, quantity) : verb('buy', { id, quantity }));
    }
    for (const { id, container } of arrows()) if (container !== 'pack') lands(inventory, verb('buy', { id }));
    const { arrow, coin } = tally(inventory, 'pack');
    assert.ok(arrow === 30 && coin <= 100, `${arrow} arrows and ${coin} coins`);
  });
  fc.assert(law, { seed: 26, numRuns: 60 });
});

it('names a bad `price` or `buyBack`', () => {
  assert.throws(() => vendor([], { price: 3 }), new TypeError('price must be a function.'));
  assert.throws(() => vendor([], { buyBack: true }), new TypeError("buyBack must be a container's id."));
  assert.throws(() => vendor([], { buyBack: 'shop' }), /buyBack must be apart/);
});
