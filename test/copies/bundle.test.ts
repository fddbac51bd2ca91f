// The script and the ES modules are two copies of the kit, and a game may use both.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as gameface from '../../src/gameface/index.js';
import * as main from '../../src/index.js';
import * as list from '../../src/list/index.js';
import * as mechanics from '../../src/mechanics/index.js';
import * as player from '../../src/player/index.js';
import * as sync from '../../src/sync/index.js';
import * as wheel from '../../src/wheel/index.js';

const modules = { ...main, ...list, ...wheel, ...player, ...sync, ...mechanics, ...gameface };
const script = readFileSync('dist/game-inventory-kit.js', 'utf8');
const bundle: typeof modules = new Function(`${script};return GameInventoryKit`)();

function stocked({ Inventory }: typeof modules) {
  const inventory = new Inventory<string, string>({
    catalog: {
      hook: { name: 'Hook', shape: ['##', '#.'], weight: 2 },
      potion: { name: 'Potion', kind: 'consumable', maxStack: 10 },
      pouch: { name: 'Pouch', container: { columns: 2, rows: 2 } },
    },
    containers: { bag: { columns: 4, rows: 3, maxWeight: 9 } },
  });
  for (const type of ['potion', 'hook', 'pouch'])
    assert.ok(inventory.apply({ op: 'add', id: type, type, container: 'bag', arrange: true }).ok);
  return inventory;
}

test('with no DOM, the bundle loads and exports what the modules do', () => {
  assert.deepEqual(Object.keys(bundle).sort(), Object.keys(modules).sort());
});

test('results, types and saves are the same from both', () => {
  const [fromBundle, fromModules] = [bundle, modules].map((kit) => {
    const inventory = stocked(kit);
    const results = [
      inventory.apply({ op: 'add', type: 'hook', container: 'bag', quantity: 9, partial: true }),
      inventory.apply({ op: 'sort', container: 'bag' }),
      inventory.apply({ op: 'move', id: 'pouch', container: 'pouch' }),
      inventory.undo(),
    ];
    return JSON.stringify([results, inventory.types(), inventory.containers(), inventory]);
  });
  assert.equal(fromBundle, fromModules);
});

for (const [name, server, client] of [
  ['bundle', bundle, modules],
  ['modules', modules, bundle],
] as const) {
  test(`the ${name} can serve the other copy's store to the other copy's mirror`, async (t) => {
    const { port1, port2 } = new MessageChannel();
    t.after(() => port1.close());
    const inventory = stocked(client);
    t.after(server.serve(inventory, server.messagePortChannel(port1), { containers: ['bag'] }));
    const mirror = await client.connect(client.messagePortChannel(port2));
    t.after(() => mirror.close());
    assert.ok(mirror.apply({ op: 'move', id: 'potion', container: 'pouch' }).ok);
    await new Promise((confirmed) => mirror.watch(confirmed));
    assert.equal(inventory.item('potion')?.container, 'pouch');
    assert.deepEqual(mirror.items(), inventory.items());
  });
}
