// One fault of a link at a time. convergence.test.ts mixes them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { lands } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';
import { Wire } from './wire.js';

const SEEN = ['alice', 'chest'];
const drink = () => ({ op: 'use', id: 'potions' }) as const;
const nudge = (inventory) => lands(inventory, { op: 'remove', id: 'ore', quantity: 1 });
const states = ({ down }: Wire) =>
  down.log.map((text) => JSON.parse(text)).filter(({ type }) => type === 'state');

function dial(inventory, mirror?) {
  const wire = new Wire().hold();
  serve(inventory, wire.server, { containers: SEEN });
  mirror?.reconnect(wire.client);
  return wire;
}

test('the newer connection keeps the mirror, whichever the server meets first', async () => {
  for (const isServedLate of [false, true]) {
    const inventory = world();
    const { mirror } = await join(inventory);
    const first = new Wire().hold();
    const serveFirst = () => serve(inventory, first.server, { containers: SEEN });
    if (!isServedLate) serveFirst();
    mirror.reconnect(first.client);
    const second = dial(inventory, mirror);
    second.hold(false).settle();
    if (isServedLate) serveFirst();
    first.settle();
    nudge(inventory);
    lands(mirror, drink());
    assertMirrors(mirror, inventory, SEEN);
    assert.deepEqual([states(first).length, states(second).length], [0, 1]);
  }
});

test('a client that does not number its hellos is invited back at the next update', () => {
  const inventory = world();
  const [first, second] = [dial(inventory), dial(inventory)];
  const greet = (wire: Wire, more = {}) => {
    wire.client.send(JSON.stringify({ type: 'hello', client: 'old', ...more }));
    wire.settle();
  };
  greet(second);
  greet(first);
  nudge(inventory);
  assert.equal(second.down.log.at(-1), '{"type":"ready"}');
  greet(second, { invited: true });
  assert.equal(states(second).length, 2);
});

test('commands that time out before a new link answers are never sent', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const inventory = world();
  const { mirror, refusals } = await join(inventory);
  const wire = dial(inventory, mirror);
  for (let count = 0; count < 4; count++) {
    lands(mirror, drink());
    t.mock.timers.tick(5000);
  }
  wire.settle();
  assert.deepEqual([refusals.length, inventory.item('potions')!.quantity], [4, 4]);
  assert.equal(states(wire).length, 1);
  lands(mirror, drink());
  wire.settle();
  assert.equal(inventory.item('potions')!.quantity, 3);
});

test('a command that has waited for the link gets its full time once it is sent', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const inventory = world();
  const { mirror, refusals } = await join(inventory);
  const wire = dial(inventory, mirror);
  lands(mirror, drink());
  t.mock.timers.tick(4999);
  wire.up.deliver();
  wire.down.deliver();
  t.mock.timers.tick(4999);
  wire.settle();
  assert.deepEqual([refusals, inventory.item('potions')!.quantity], [[], 3]);
});

test('bytes are read as text is, on both sides', async () => {
  const forms = [Buffer.from, (text: string) => new TextEncoder().encode(text).buffer];
  for (const toBytes of forms) {
    const inventory = world();
    inventory.defineType('gem', { name: 'Émeraude 💎' });
    const wire = new Wire();
    const inBytes = (channel) => ({ ...channel, send: (text) => channel.send(toBytes(text)) });
    const faults: string[] = [];
    serve(inventory, inBytes(wire.server), { containers: SEEN, onFault: (fault) => faults.push(fault) });
    const mirror = await connect(inBytes(wire.client));
    lands(mirror, drink());
    assert.deepEqual([mirror.type('gem')!.name, inventory.item('potions')!.quantity], ['Émeraude 💎', 3]);
    inBytes(wire.client).send(' '.repeat(65_537));
    assert.deepEqual(faults, ['oversized']);
  }
});

test('a channel that hands on neither is named as the cause', async () => {
  const wire = new Wire();
  serve(
    world(),
    { ...wire.server, send: (text) => wire.server.send(new Blob([text]) as never) },
    { containers: SEEN },
  );
  await assert.rejects(connect(wire.client, { timeout: 1 }), /not JSON as text or bytes/);
});

for (const updatesBefore of [0, 1, 5]) {
  test(`a restarted server's lost snapshot is noticed at the next update, after ${updatesBefore}`, async () => {
    const inventory = world();
    const { mirror } = await join(inventory);
    for (let count = 0; count < updatesBefore; count++) nudge(inventory);
    const restarted = world();
    lands(restarted, { op: 'remove', id: 'gem' });
    const wire = dial(restarted, mirror);
    wire.up.deliver();
    wire.down.drop();
    nudge(restarted);
    wire.settle();
    assertMirrors(mirror, restarted, SEEN);
  });
}

test('a lost first snapshot, or a lost invitation, is noticed at the next update', async () => {
  const inventory = world();
  const wire = new Wire().hold();
  const stop = serve(inventory, wire.server, { containers: SEEN });
  const connecting = connect(wire.client);
  const loseAndGoOn = () => {
    wire.up.deliver();
    wire.down.drop();
    lands(inventory, { op: 'update', id: 'ring', data: { at: wire.down.log.length } });
    wire.settle();
  };
  loseAndGoOn();
  const mirror = await connecting;
  stop();
  nudge(inventory);
  serve(inventory, wire.server, { containers: SEEN });
  loseAndGoOn();
  assertMirrors(mirror, inventory, SEEN);
});

test('a lost hello is said again after the timeout', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const inventory = world();
  const { mirror, serving } = await join(inventory);
  serving();
  nudge(inventory);
  const wire = dial(inventory, mirror);
  wire.up.drop();
  wire.down.drop();
  t.mock.timers.tick(5000);
  wire.settle();
  assertMirrors(mirror, inventory, SEEN);
});

test('one lost update with ten behind it costs one snapshot', async () => {
  const inventory = world();
  const { mirror, wire, faults } = await join(inventory);
  wire.hold();
  for (let count = 0; count < 11; count++) nudge(inventory);
  wire.down.waiting.shift();
  wire.settle();
  assert.deepEqual([states(wire).length, faults], [2, []]);
  assertMirrors(mirror, inventory, SEEN);
});

test('a heartbeat finds a last update that was lost, and otherwise costs no snapshot', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const inventory = world();
  const { mirror, wire } = await join(inventory, 'alice', {}, { heartbeat: 100 });
  for (let count = 0; count < 3; count++) t.mock.timers.tick(100);
  assert.deepEqual([wire.up.log.length, states(wire).length], [4, 1]);
  wire.hold();
  nudge(inventory);
  wire.down.drop();
  t.mock.timers.tick(100);
  wire.settle();
  assertMirrors(mirror, inventory, SEEN);
  mirror.close();
  t.mock.timers.tick(1000);
  assert.deepEqual(wire.up.waiting, []);
  await assert.rejects(connect(wire.client, { heartbeat: 0 }), /heartbeat must be/);
});

test('rows travel with the type that changed them', async () => {
  const inventory = world();
  const { mirror, wire } = await join(inventory);
  const sent = wire.down.log.length;
  inventory.defineType('gem', { resizable: { min: [1, 1], max: [2, 2] } });
  const [update, ...more] = wire.down.log.slice(sent).map((text) => JSON.parse(text));
  assert.deepEqual(
    [update.types, update.items, more],
    [[inventory.type('gem')], [inventory.item('gem')], []],
  );
  assertMirrors(mirror, inventory, SEEN);
});

test('an unchanged catalog is not sent again, even by a restarted server', async () => {
  const inventory = world();
  const { mirror } = await join(inventory);
  const hasTypes = (store) => {
    const wire = dial(store, mirror);
    wire.hold(false).settle();
    assertMirrors(mirror, store, SEEN);
    for (const type of store.types()) assert.deepEqual(mirror.type(type.id), type);
    return states(wire).map((state) => 'types' in state);
  };
  assert.deepEqual(hasTypes(inventory), [false]);
  const restarted = world();
  mirror.defineType('gem', { name: 'A name of its own' });
  assert.deepEqual(hasTypes(restarted), [false]);
  restarted.defineType('coin', { name: 'Coin' });
  assert.deepEqual(hasTypes(restarted), [false]);
  assert.deepEqual(hasTypes(inventory), [true]);
  assert.deepEqual(hasTypes(inventory), [false]);
  const patched = world();
  patched.defineType('ring', { name: 'Rang', tags: ['jewel'] });
  assert.deepEqual(hasTypes(patched), [true]);
});
