import assert from 'node:assert/strict';
import { it } from 'node:test';
import {
  addCooldowns,
  addCrafting,
  addShop,
  addShortcuts,
  addStation,
  addTrade,
} from '../../src/mechanics/index.js';
import { grid, lands } from '../model/harness.js';
import { join } from '../sync/table.js';
import { world } from './world.js';

/** Returns a function that waits for the warnings, and gives those since its last call. */
function listen(test): () => Promise<string[]> {
  const warnings: string[] = [];
  test.mock.method(console, 'warn', (_, text) => warnings.push(text));
  return () => new Promise((resolve) => setImmediate(() => resolve(warnings.splice(0))));
}

const add = (inventory, container) => lands(inventory, { op: 'add-container', container, ...grid(1, 1) });

it('names the mechanic, the option and the container that was probably meant', async (test) => {
  const warnings = listen(test);
  const inventory = world([], { 'ann-offer': grid(1, 1) });
  addShop(inventory, { containers: ['shop', 'stal'], currency: 'coin', wallet: 'pakc', buyBack: 'Bench' });
  addCrafting(inventory, { recipes: {}, bench: 'bemch', output: 'outputs', book: 'bra', from: 'pak' });
  addStation(inventory, { input: 'ench', output: 'out_put', fuel: 'paack', recipes: {} });
  addShortcuts(inventory, { container: 'barr', from: ['pack', 'shpo'] });
  addCooldowns(inventory, { owner: 'PACK' });
  addTrade(inventory, { offers: { ann: 'annOffer', bo: 'bo-offer' }, home: () => 'pack' });
  const all = await warnings();
  assert.equal(
    all[0],
    'addShop: containers[1] is "stal", but the store has no such container. Did you mean "stall"?',
  );
  assert.deepEqual(
    all.map((text) => text.replace(/^add(.*) is .* mean "(.*)"\?/, '$1 $2')),
    [
      ...['Shop: containers[1] stall', 'Shop: wallet pack', 'Shop: buyBack bench'],
      ...['Crafting: bench bench', 'Crafting: output output', 'Crafting: book bar', 'Crafting: from pack'],
      ...['Station: input bench', 'Station: output output', 'Station: fuel pack'],
      ...['Shortcuts: container bar', 'Shortcuts: from[1] shop'],
      ...['Cooldowns: owner pack', 'Trade: offers.ann ann-offer'],
    ],
  );
});

it('warns once when the container that was meant arrives later, unless the mechanic has gone', async (test) => {
  const warnings = listen(test);
  const inventory = world();
  addCooldowns(inventory, { owner: 'vualt' });
  addCooldowns(inventory, { owner: 'valut' })();
  assert.deepEqual(await warnings(), []);
  add(inventory, 'vault');
  add(inventory, 'Vault');
  assert.match((await warnings()).join(), /^addCooldowns: owner is "vualt".*"vault"\?$/);
});

it('is silent about a container that is yet to come, has left, or is hidden from a mirror', async (test) => {
  const warnings = listen(test);
  const inventory = world([], { chest1: grid(1, 1), 'tent-a': grid(1, 1), tentA: grid(1, 1) });
  const from = ['packs', 'shops', 'chest2', 'chest', 'tent-b', 'tentB', 'bag', 'sack', 'cellar'];
  addShortcuts(inventory, { container: 'bar', from });
  add(inventory, 'packs');
  add(inventory, 'shops');
  inventory.detach(['shops']);
  const { mirror } = await join(inventory, 'pack', {}, { timeout: Infinity });
  addCooldowns(mirror, { owner: 'packs' });
  assert.deepEqual(await warnings(), []);
});
