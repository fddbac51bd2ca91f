// The released clients and servers themselves, against today's other side. test/package/releases/add.mjs
// makes their files.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../../src/sync/index.js';
import { catalog, grid, lands, units } from '../../model/harness.js';
import { seeded } from '../../support/random.js';
import { randomCommand } from '../play.js';
import { assertMirrors, world } from '../table.js';
import { Wire } from '../wire.js';

const idsIn = (store, container) => store.container(container).items.map(({ id }) => id);

/** Asserts that the client has every item in order, each in a cell of its own container. */
function assertShows(mirror, inventory) {
  const describe = (store, { id }) =>
    store.container(id)?.items.map((item) => [item.id, item.quantity, describe(store, item)]);
  for (const view of mirror.containers()) assert.deepEqual(describe(mirror, view), describe(inventory, view));
  for (const item of mirror.items()) {
    const view = mirror.container(item.container);
    if (view.layout === 'slots') assert.equal(view.itemAt(item.x, item.y), item);
  }
}

for (const version of ['0.1.0', '0.2.0']) {
  const release = await import(`../../fixtures/release-${version}.mjs`);

  async function seat(t, options = {}) {
    const logs = ['error', 'warn'].map((level) => t.mock.method(console, level));
    t.after(() => logs.forEach((log) => assert.equal(log.mock.callCount(), 0)));
    const inventory = world();
    inventory.defineType('satchel', { container: { layout: 'list' } });
    lands(inventory, { op: 'add-container', container: 'list', layout: 'list', data: { page: 1 } });
    lands(inventory, { op: 'add', id: 'satchel', type: 'satchel', container: 'alice' });
    lands(inventory, {
      op: 'update-container',
      container: 'alice',
      cells: [{ x: 3, y: 3, accepts: ['ore'] }],
    });
    const wire = new Wire();
    const containers = ['alice', 'chest', 'list'];
    const serving = serve(inventory, wire.server, { containers, onFault: assert.fail, ...options });
    const mirror = await release.connect(wire.client);
    t.after(() => mirror.close());
    const refusals: string[] = [];
    mirror.watch(({ refusal }) => refusal && refusals.push(refusal.reason));
    return { inventory, wire, serving, mirror, refusals };
  }

  test(`a client of ${version} is sent only what it can read, and is corrected`, async (t) => {
    const { inventory, wire, mirror, refusals } = await seat(t, { readonly: ['chest'] });
    lands(mirror, { op: 'move', id: 'potions', x: 3, y: 3 });
    lands(mirror, { op: 'move', id: 'gem', container: 'alice' });
    assert.deepEqual(refusals, ['not-accepted', 'denied']);
    assertShows(mirror, inventory);
    assert.doesNotMatch(wire.down.log.join(), /"(cells|page|readonly|now)"|"layout":"list"/);
  });

  test(`a client of ${version} is sent nothing about time, but sees what a timer does`, async (t) => {
    const { inventory, wire, mirror } = await seat(t);
    inventory.defineVerb('rot', { plan: ({ id }) => [{ op: 'remove', id: id! }] });
    const sent = wire.down.log.length;
    lands(inventory, { op: 'start-timer', owner: 'gem', key: 'k', ms: 9000, verb: 'rot' });
    inventory.runClock()();
    inventory.advance(5000);
    assert.equal(wire.down.log.length, sent);
    inventory.advance(5000);
    assert.equal(mirror.item('gem'), undefined);
  });

  for (const container of ['list', 'satchel']) {
    test(`a client of ${version} plays on the ${container} as one column of slots`, async (t) => {
      const { inventory, wire, mirror, refusals } = await seat(t);
      const { layout, columns } = mirror.container(container);
      assert.deepEqual([layout, columns], ['slots', 1]);
      lands(inventory, { op: 'add', type: 'sword', quantity: 90, container });
      lands(mirror, { op: 'move', id: 'gem', container });
      assert.equal(inventory.item('gem')!.y, 90);

      // The order numbers outgrow the most rows that the client can hold.
      lands(inventory, { op: 'add', id: 'far', type: 'ring', container, x: 0, y: 5_000_000 });
      lands(inventory, { op: 'remove', id: idsIn(inventory, container)[0] });
      assertShows(mirror, inventory);
      lands(mirror, { op: 'swap', id: 'potions', container, x: 0, y: mirror.item('far').y });
      lands(mirror, { op: 'move', id: 'pouch', container, x: 0, y: mirror.item('potions').y + 1 });
      assert.deepEqual([idsIn(inventory, container).slice(-3), refusals], [['gem', 'potions', 'pouch'], []]);
      mirror.reconnect(wire.client);
      assertShows(mirror, inventory);
    });
  }

  test(`a client of ${version} follows the server through random play`, async (t) => {
    const { inventory, wire, serving, mirror } = await seat(t, { limits: { burst: 1e9 } });
    const random = seeded(1);
    const expected = units(inventory);
    let landed = 0;
    inventory.subscribe(() => landed++);
    wire.hold();
    for (let step = 0; step < 600; step++) {
      mirror.apply(randomCommand(mirror, random, false));
      if (random.below(4)) continue;
      const { id } = random.pick(inventory.items());
      const container = random.pick(['list', 'satchel']);
      inventory.apply({ op: 'move', id, container, x: 0, y: random.below(random.pick([9, 9, 1e9])) });
      serving.setContainers(random.below(5) ? ['alice', 'chest', 'list'] : ['chest', 'satchel']);
      wire.settle();
      assertShows(mirror, inventory);
    }
    assert.ok(landed > 200);
    assert.deepEqual(units(inventory), expected);
  });

  test(`a mirror plays on a server of ${version}, and refuses what that would misread`, async () => {
    const inventory = new release.Inventory({ catalog, containers: { pack: grid(3, 3), chest: grid(3, 3) } });
    lands(inventory, { op: 'add', id: 'ore', type: 'ore', quantity: 9, container: 'chest' });
    const wire = new Wire();
    release.serve(inventory, wire.server, { containers: ['pack', 'chest'], allow: ['add-container'] });
    const mirror = await connect(wire.client);
    for (const command of [
      { op: 'transfer', id: 'ore', quantity: 1, container: 'pack' },
      { op: 'transfer', from: 'chest', existing: true, container: 'pack' },
      { op: 'add-container', container: 'box', ...grid(1, 1), data: { lit: true } },
    ] as const)
      assert.deepEqual(mirror.apply(command), {
        ok: false,
        reason: 'denied',
        message: 'The server is too old for that.',
      });
    lands(mirror, { op: 'split', id: 'ore', quantity: 2, container: 'pack' });
    assert.equal(inventory.container('pack').items[0].quantity, 2);
    assertMirrors(mirror, inventory, ['pack', 'chest']);
  });
}
