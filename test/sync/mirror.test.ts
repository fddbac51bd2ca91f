import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { lands, refuses } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';
import { Wire } from './wire.js';

const SEEN = ['alice', 'chest'];
const take = (id, container = 'alice') => ({ op: 'move', id, container }) as const;
const drink = () => ({ op: 'use', id: 'potions' }) as const;

test('a mirror starts with the catalog and its own containers, whichever side is first', async () => {
  const inventory = world();
  const wire = new Wire();
  const connecting = connect(wire.client);
  serve(inventory, wire.server, { containers: SEEN });
  for (const mirror of [await connecting, (await join(inventory)).mirror]) {
    assertMirrors(mirror, inventory, SEEN);
    assert.deepEqual(mirror.types(), inventory.types());
  }
});

test('one snapshot travels, and after it only the rows that change', async () => {
  const inventory = world();
  const wire = new Wire().hold();
  serve(inventory, wire.server, { containers: SEEN });
  const connecting = connect(wire.client);
  wire.settle();
  lands(await connecting, take('gem'));
  wire.settle();
  const sent = wire.down.log.map((text) => JSON.parse(text));
  assert.deepEqual(
    sent.map(({ type }) => type),
    ['ready', 'state', 'changes'],
  );
  assert.deepEqual(sent[2], { type: 'changes', n: 2, now: 0, ack: 1, items: [inventory.item('gem')] });
});

test('a command shows at once as pending, and its confirmation tells no change', async () => {
  const inventory = world();
  const { mirror, wire } = await join(inventory);
  const told: unknown[] = [];
  mirror.subscribe((_, command) => told.push([command?.op, mirror.isPending('gem')]));
  mirror.watch((notice) => told.push([notice, mirror.isPending('gem')]));
  wire.hold();
  const checked = mirror.check(take('gem'));
  assert.deepEqual(lands(mirror, take('gem')), checked);
  assert.equal(inventory.item('gem')!.container, 'chest');
  assert.equal(mirror.isPending('ore'), false);
  wire.settle();
  const notice = { kind: 'pending', ids: ['gem'] };
  assert.deepEqual(told, [
    ['move', true],
    [notice, true],
    [notice, false],
  ]);
  assertMirrors(mirror, inventory, SEEN);
});

test('two players grab one item: one owns it, and the other is refused once', async () => {
  const inventory = world();
  const [alice, bob] = [await join(inventory), await join(inventory, 'bob')];
  alice.wire.hold();
  const grab = take('gem');
  lands(alice.mirror, grab);
  lands(bob.mirror, take('gem', 'bob'));
  alice.wire.settle();
  assert.equal(inventory.item('gem')!.container, 'bob');
  assert.equal(alice.refusals.length, 1);
  assert.equal(alice.refusals[0].command, grab);
  assert.deepEqual(alice.refusals[0].refusal, {
    ok: false,
    reason: 'unknown-item',
    message: 'There is no item "gem".',
    item: 'gem',
  });
  assertMirrors(alice.mirror, inventory, SEEN);
  assertMirrors(bob.mirror, inventory, ['bob', 'chest']);
});

test('a refusal rolls back its own command, and leaves later ones standing', async () => {
  const inventory = world();
  const rule = ({ command }) => (command.id === 'gem' ? 'Not yours.' : undefined);
  const { mirror, wire, results, refusals } = await join(inventory, 'alice', { rule });
  wire.hold();
  lands(mirror, take('gem'));
  lands(mirror, drink());
  wire.up.deliver();
  wire.down.deliver(1);
  assert.deepEqual(
    results[2].changes.map(({ after }) => after),
    [inventory.item('gem')],
  );
  assert.deepEqual([mirror.item('potions')!.quantity, mirror.isPending('potions')], [3, true]);
  wire.settle();
  assert.equal(results.length, 3);
  assert.deepEqual(
    refusals.map(({ refusal }) => refusal.message),
    ['Not yours.'],
  );
  assertMirrors(mirror, inventory, SEEN);
});

test('ids from splits differ between mirrors, and survive confirmation', async () => {
  const inventory = world();
  const players = [await join(inventory), await join(inventory, 'bob')];
  const ids = players.map(({ mirror, wire }, y) => {
    wire.hold();
    const { changes } = lands(mirror, { op: 'split', id: 'ore', quantity: 10, x: 0, y: y + 1 });
    const { id } = changes.find(({ before }) => !before).after;
    lands(mirror, { op: 'move', id, x: 1, y: y + 1 });
    return id;
  });
  for (const { wire } of players) wire.settle();
  assert.notEqual(ids[0], ids[1]);
  assert.deepEqual(
    ids.map((id) => inventory.item(id)!.x),
    [1, 1],
  );
  assert.equal(inventory.item('ore')!.quantity, 880);
});

test('a mirror refuses undo, load and what only the owner may do, even with force', async () => {
  const { mirror, wire } = await join(world());
  lands(mirror, take('gem'));
  const sent = wire.up.log.length;
  for (const result of [mirror.undo(), mirror.redo(), mirror.load(mirror.toJSON())])
    assert.equal(!result.ok && result.reason, 'denied');
  assert.equal(mirror.canUndo, false);
  refuses(mirror, { op: 'remove-container', container: 'chest' }, 'denied', { force: true });
  refuses(mirror, take('anchor'), 'locked', { force: true });
  refuses(mirror, null, 'invalid');
  refuses(mirror, { op: 'batch', commands: Array(5000).fill(take('ore')) }, 'denied');
  assert.equal(wire.up.log.length, sent);
});

test('a listener that gives commands keeps them in order, on both sides', async () => {
  const inventory = world();
  // The server answers each move of the gem by shuffling a bag that is just coming into scope.
  inventory.subscribe((_, command: any) => {
    if (command?.id !== 'gem') return;
    lands(inventory, take('secret-sack', 'chest'));
    lands(inventory, { op: 'move', id: 'secret-potions', x: 1, y: 1 });
    lands(inventory, { op: 'add', type: 'gem', container: 'secret-sack', x: 0, y: 0 });
  });
  const { mirror, refusals } = await join(inventory);
  mirror.subscribe((_, command: any) => command?.id === 'gem' && lands(mirror, drink()));
  lands(mirror, take('gem'));
  assert.equal(inventory.item('potions')!.quantity, 3);
  assert.deepEqual(refusals, []);
  assertMirrors(mirror, inventory, SEEN);
});

test("a server's listener that changes the store again never shows a mirror two items in one cell", async () => {
  const inventory = world();
  inventory.subscribe((_, command: any) => {
    if (command?.y !== 1) return;
    lands(inventory, { op: 'remove', id: 'ore' });
    lands(inventory, { op: 'move', id: 'gem', x: 2, y: 0 });
  });
  const { mirror, results } = await join(inventory);
  lands(inventory, { op: 'move', id: 'gem', x: 0, y: 1 });
  assert.equal(results.length, 1);
  assertMirrors(mirror, inventory, SEEN);
});

test('a burst of 2,000 commands lands whole under the default limits', async (t) => {
  // With the clock stopped, no credit comes back.
  t.mock.timers.enable({ apis: ['Date'] });
  for (const isHeld of [false, true]) {
    const inventory = world();
    const { mirror, wire, results, refusals, faults } = await join(inventory);
    wire.hold(isHeld);
    for (let step = 1; step <= 2000; step++) lands(mirror, { op: 'move', id: 'gem', x: step % 3, y: 2 });
    wire.settle();
    assert.deepEqual([results.length, refusals, faults], [2000, [], []]);
    assertMirrors(mirror, inventory, SEEN);
  }
});

test('the catalog follows the server, also when a type no longer fits', async () => {
  const inventory = world();
  const { mirror } = await join(inventory);
  const notices: unknown[] = [];
  mirror.watch((notice) => notices.push(notice));
  inventory.defineType('coin', { name: 'Coin' });
  lands(inventory, { op: 'add', type: 'coin', container: 'alice' });
  inventory.defineType('gem', { name: 'Big gem', size: [3, 3] });
  inventory.defineType('pouch', { container: { columns: 3, rows: 1 } });
  assert.equal(inventory.unplaced.length, 2);
  assert.deepEqual(
    notices,
    ['coin', 'gem', 'pouch'].map((type) => ({ kind: 'catalog', type })),
  );
  assertMirrors(mirror, inventory, SEEN);
});

test("the server's undo, load and resize reach the mirror", async () => {
  const inventory = world();
  const save = inventory.toJSON();
  const { mirror } = await join(inventory);
  const steps = [
    () => inventory.apply({ op: 'remove', id: 'pouch' }),
    () => inventory.undo(),
    () => inventory.apply({ op: 'resize-container', container: 'alice', columns: 7, rows: 2 }),
    () => inventory.load(save),
  ];
  for (const step of steps) {
    assert.ok(step().ok);
    assertMirrors(mirror, inventory, SEEN);
  }
});

test('a chest opens and closes, also under a pending command', async () => {
  const inventory = world();
  const { mirror, wire, serving, refusals } = await join(inventory);
  serving.setContainers([...SEEN, 'vault']);
  assertMirrors(mirror, inventory, [...SEEN, 'vault']);
  wire.hold();
  lands(mirror, take('potions', 'pouch'));
  serving.setContainers(['alice']);
  wire.settle();
  assert.equal(refusals[0].refusal.reason, 'unknown-container');
  assertMirrors(mirror, inventory, ['alice']);
  assert.equal(mirror.container('pouch'), undefined);
});

test('a listed bag is a plain container until it comes into scope as an item', async () => {
  const inventory = world();
  const { mirror } = await join(inventory, 'alice', { containers: ['alice', 'pouch'] });
  assertMirrors(mirror, inventory, ['alice', 'pouch']);
  refuses(mirror, take('pouch'), 'unknown-item');
  lands(inventory, take('pouch'));
  assertMirrors(mirror, inventory, ['alice']);
  lands(inventory, take('pouch', 'bob'));
  assertMirrors(mirror, inventory, ['alice', 'pouch']);
});

for (const lost of ['up', 'down'] as const) {
  test(`after a reconnect, commands lost on the way ${lost} land once, or are refused once`, async () => {
    const inventory = world();
    const rule = ({ command }) => (command.id === 'gem' ? 'Not yours.' : undefined);
    const { mirror, wire, serving, options, refusals } = await join(inventory, 'alice', { rule });
    wire[lost].isHeld = true;
    for (const command of [drink(), take('gem'), drink()]) lands(mirror, command);
    serving();
    lands(inventory, { op: 'remove', id: 'ore' });
    const next = new Wire();
    serve(inventory, next.server, options);
    mirror.reconnect(next.client);
    assert.equal(inventory.item('potions')!.quantity, 2);
    assert.equal(refusals.length, 1);
    assert.equal(wire.down.handlers.size + wire.up.handlers.size, 0);
    assertMirrors(mirror, inventory, SEEN);
  });
}

test('a mirror catches up by itself when its channel is served again', async () => {
  const inventory = world();
  const { mirror, wire, serving, options } = await join(inventory);
  serving();
  lands(mirror, drink());
  serve(inventory, wire.server, options);
  assert.equal(inventory.item('potions')!.quantity, 3);
  assertMirrors(mirror, inventory, SEEN);
});

test('a restarted server is not sent a command that it may have saved', async () => {
  const inventory = world();
  const { mirror, wire, options, refusals } = await join(inventory);
  wire.down.isHeld = true;
  lands(mirror, drink());
  const restarted = world();
  restarted.load(inventory.toJSON());
  const next = new Wire();
  serve(restarted, next.server, options);
  mirror.reconnect(next.client);
  assert.deepEqual([restarted.item('potions')!.quantity, refusals.length], [3, 1]);
  lands(mirror, drink());
  assertMirrors(mirror, restarted, SEEN);
});

test('every message may come twice', async () => {
  const inventory = world();
  const wire = new Wire();
  const twice = (channel) => ({ ...channel, send: (text) => [text, text].forEach(channel.send) });
  serve(inventory, twice(wire.server), { containers: SEEN });
  const mirror = await connect(twice(wire.client));
  lands(mirror, drink());
  for (const text of wire.down.log.slice()) wire.server.send(text);
  assert.equal(inventory.item('potions')!.quantity, 3);
  assertMirrors(mirror, inventory, SEEN);
});

test('a lost update is noticed at the next one', async () => {
  const inventory = world();
  const { mirror, wire } = await join(inventory);
  wire.hold();
  lands(inventory, take('gem', 'bob'));
  wire.down.drop();
  lands(inventory, { op: 'move', id: 'ore', x: 0, y: 0 });
  wire.settle();
  assertMirrors(mirror, inventory, SEEN);
});

test('silence rolls back, and a command that builds on a lost one does not land', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const inventory = world();
  const { mirror, wire, refusals } = await join(inventory, 'alice', {}, { timeout: 300 });
  wire.hold();
  const commands = [take('gem'), drink()];
  for (const command of commands) lands(mirror, command);
  wire.up.waiting.shift();
  wire.settle();
  t.mock.timers.tick(299);
  assert.equal(mirror.isPending('gem'), true);
  t.mock.timers.tick(1);
  assertMirrors(mirror, world(), SEEN);
  assert.deepEqual(
    refusals.map(({ command }) => command),
    commands,
  );
  lands(mirror, drink());
  wire.settle();
  t.mock.timers.tick(1000);
  assert.deepEqual([inventory.item('potions')!.quantity, refusals.length], [3, 2]);
  assertMirrors(mirror, inventory, SEEN);
});

test('connect fails on silence or a bad timeout, and leaves no listener', async () => {
  const wire = new Wire();
  await assert.rejects(connect(wire.client, { timeout: 1 }), /sent no state in 1 ms/);
  await assert.rejects(connect(wire.client, { timeout: NaN }), /timeout must be/);
  assert.equal(wire.down.handlers.size, 0);
});

test('close rolls back, stops listening and refuses from then on', async () => {
  const { mirror, wire, refusals } = await join(world());
  wire.hold();
  lands(mirror, drink());
  mirror.close();
  mirror.close();
  assertMirrors(mirror, world(), SEEN);
  assert.deepEqual([refusals.length, wire.down.handlers.size], [1, 0]);
  refuses(mirror, drink(), 'denied');
});

test('a bad update is reported, and leaves the mirror as it was', async (t) => {
  const errors = t.mock.method(console, 'error', () => {});
  const { mirror, wire, results } = await join(world());
  wire.hold();
  lands(mirror, take('gem'));
  const before = mirror.toJSON();
  const stray = { id: 'stray', type: 'gem', container: 'nowhere', x: 0, y: 0 };
  for (const text of ['', 'null', '{"type":"state"}', JSON.stringify({ type: 'changes', items: [stray] })])
    wire.server.send(text);
  wire.down.deliver();
  assert.match(`${errors.mock.calls[0].arguments}`, /"stray" lies in the unknown container "nowhere"/);
  assert.deepEqual([mirror.toJSON(), results.length], [before, 1]);
  mirror.close();
});
