import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../src/sync/index.js';
import { lands, refuses, setUp } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';
import { Wire } from './wire.js';

const batch = (...commands) => ({ op: 'batch', commands });
const OWNERS_COMMANDS = [
  { op: 'add', type: 'gem', container: 'alice' },
  { op: 'update', id: 'gem', data: { cut: 1 } },
  { op: 'resize-item', id: 'panel', size: [2, 1] },
  { op: 'resize-container', container: 'alice', columns: 9, rows: 9 },
  { op: 'add-container', container: 'crate', columns: 1, rows: 1 },
  { op: 'remove-container', container: 'crate' },
];

test("the owner's commands are denied, at any depth of a batch", async () => {
  const inventory = world();
  const { forge, mirror } = await join(inventory);
  for (const command of OWNERS_COMMANDS) {
    for (const form of [command, batch({ op: 'use', id: 'potions' }, batch(command))]) {
      assert.equal(forge(form).reason, 'denied');
      refuses(mirror, form, 'denied');
    }
  }
  for (const op of ['undo', 'redo', 'load']) assert.equal(forge({ op }).reason, 'invalid');
  assert.equal(forge({ op: 'remove', id: 'anchor', force: true }, { force: true }).reason, 'locked');
  assert.deepEqual(inventory.toJSON(), world().toJSON());
});

test('`allow` opens them, within the same containers', async () => {
  const inventory = world();
  lands(inventory, { op: 'add', id: 'panel', type: 'panel', container: 'alice', x: 0, y: 3 });
  const options = { containers: ['alice', 'chest', 'crate'], allow: OWNERS_COMMANDS.map(({ op }) => op) };
  const { mirror, refusals } = await join(inventory, 'alice', options);
  for (const command of OWNERS_COMMANDS) lands(mirror, command);
  assert.deepEqual(refusals, []);
  assertMirrors(mirror, inventory, ['alice', 'chest']);

  const { forge } = await join(inventory, 'alice', options);
  const crate = (container) =>
    batch({ ...OWNERS_COMMANDS[4], container }, { op: 'move', id: 'gem', container });
  assert.equal(forge({ op: 'add', type: 'gem', container: 'bob' }).reason, 'unknown-container');
  assert.equal(forge(crate('unlisted')).reason, 'unknown-container');
  assert.equal(forge(crate('crate')), undefined);
});

test('what is out of scope is refused exactly as what does not exist', async () => {
  const commands = [
    ...['move', 'remove', 'use', 'equip', 'unequip'].map((op) => ({ op, id: 'secret-potions' })),
    { op: 'swap', id: 'potions', container: 'bob', x: 0, y: 0 },
    { op: 'move', id: 'secret-dagger', container: 'alice' },
    { op: 'move', id: 'gem', container: 'secret-sack' },
    { op: 'merge', id: 'potions', into: 'secret-potions' },
    { op: 'split', id: 'potions', quantity: 1, container: 'bob' },
    { op: 'sort', container: 'bob' },
    { op: 'move', id: 'secret-dagger', x: 'left' },
    batch({ op: 'remove', id: 'anchor' }, { op: 'remove', id: 'secret-dagger' }),
    // A batch may use an id that it creates, but only after the step that creates it, and only if that step really
    // does.
    batch(
      { op: 'remove', id: 'secret-dagger' },
      { op: 'split', id: 'ore', quantity: 1, newId: 'secret-dagger' },
    ),
    batch({ op: 'use', id: 'gem', newId: 'secret-dagger' }, { op: 'remove', id: 'secret-dagger' }),
  ];
  const [inventory, emptied] = [world(), world()];
  for (const id of ['secret-dagger', 'secret-sack']) lands(emptied, { op: 'remove', id });
  lands(emptied, { op: 'remove-container', container: 'bob' });
  const [here, there] = [await join(inventory), await join(emptied)];
  for (const command of commands) {
    const refusal = here.forge(command);
    assert.ok(refusal, JSON.stringify(command));
    assert.deepEqual(refusal, there.forge(command));
  }
  const stolen = batch(
    { op: 'split', id: 'ore', quantity: 1, newId: 'treasure' },
    { op: 'remove', id: 'treasure' },
  );
  assert.equal(here.forge(stolen).reason, 'invalid');
  assert.deepEqual(inventory.toJSON(), world().toJSON());
});

test("other players' items are never sent, nor where a taken item went", async () => {
  const inventory = world();
  const [alice, bob] = [await join(inventory), await join(inventory, 'bob')];
  const sent = alice.wire.down.log.length;
  lands(bob.mirror, { op: 'move', id: 'secret-dagger', container: 'secret-sack' });
  assert.equal(alice.wire.down.log.length, sent);
  lands(bob.mirror, { op: 'move', id: 'pouch', container: 'secret-sack' });
  assert.doesNotMatch(alice.wire.down.log.join(), /secret|bob|vault|treasure/);
  assertMirrors(alice.mirror, inventory, ['alice', 'chest']);
  lands(bob.mirror, { op: 'move', id: 'secret-sack', container: 'chest' });
  assert.equal(alice.mirror.item('ring')!.container, 'pouch');
  assertMirrors(alice.mirror, inventory, ['alice', 'chest']);
});

test('a batch may use what it makes, but nobody may choose an id like those of a mirror', async () => {
  const inventory = world();
  const { forge } = await join(inventory);
  const split = (newId) => ({ op: 'split', id: 'ore', quantity: 1, newId });
  assert.equal(forge(batch(split('half'), { op: 'move', id: 'half', container: 'alice' })), undefined);
  assert.equal(forge(split('~other.1.1')).reason, 'denied');
});

test("a player's rule sees what a swap would displace, and binds no one else", async () => {
  const inventory = world();
  const rule = ({ changes }) =>
    changes.some(({ before }) => before?.id === 'gem') ? 'Hands off.' : undefined;
  const [alice, bob] = [await join(inventory, 'alice', { rule }), await join(inventory, 'bob')];
  assert.equal(
    alice.forge({ op: 'swap', id: 'potions', container: 'chest', x: 0, y: 0 }).message,
    'Hands off.',
  );
  assert.equal(bob.forge({ op: 'remove', id: 'gem' }), undefined);
});

test('ids such as __proto__ travel like any other', async () => {
  const inventory = setUp({ ['__proto__']: { columns: 2, rows: 1 } }, 'constructor gem __proto__ 0 0');
  const { mirror } = await join(inventory, '__proto__');
  lands(mirror, { op: 'move', id: 'constructor', x: 1, y: 0 });
  assertMirrors(mirror, inventory, ['__proto__']);
});

test('malformed and oversized messages are reported and change nothing', async () => {
  const inventory = world();
  const { wire, faults, forge } = await join(inventory);
  const junk = [
    ...['', '{', 'null', '[]', '7', '{"type":"load"}', '{"type":"hello"}', '['.repeat(60_000)],
    ...['{"type":"command","seq":"1"}', '{"type":"command","seq":1,"after":{"toString":1}}'],
    JSON.stringify({ type: 'hello', client: 'x'.repeat(101) }),
    new Uint8Array(4),
    undefined,
  ];
  for (const message of junk) wire.client.send(message as string);
  wire.client.send(' '.repeat(65_537));
  assert.deepEqual(faults, [...junk.map(() => 'malformed'), 'oversized']);
  let deep: unknown = { op: 'remove', id: 'gem' };
  for (let level = 0; level < 1000; level++) deep = batch(deep);
  for (const command of [undefined, 7, { op: 'batch' }, deep]) assert.equal(forge(command).reason, 'invalid');
  assert.deepEqual(inventory.toJSON(), world().toJSON());
  assert.equal(forge({ op: 'use', id: 'potions' }), undefined);
});

test('a flood is refused and then not read, harms no one else, and is forgiven in time', async (t) => {
  t.mock.timers.enable({ apis: ['Date', 'setTimeout'] });
  const inventory = world();
  const alice = await join(inventory, 'alice', { limits: { burst: 11, perSecond: 10 } });
  const bob = await join(inventory, 'bob');
  const mine = { op: 'remove', id: 'ore', quantity: 1 };
  for (let count = 0; count < 100; count++) lands(alice.mirror, mine);
  assert.equal(inventory.item('ore')!.quantity, 890);
  assert.equal(alice.refusals.length, 12);
  assert.match(alice.refusals[0].refusal.message, /Too many/);
  assert.deepEqual(alice.faults, Array(90).fill('too-frequent'));
  lands(bob.mirror, mine);
  t.mock.timers.tick(5000);
  lands(alice.mirror, mine);
  assert.deepEqual([inventory.item('ore')!.quantity, alice.refusals.length], [888, 90]);
  assertMirrors(alice.mirror, inventory, ['alice', 'chest']);
});

test('steps, slow work and repeated snapshots all count against the limit', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const look = { op: 'use', id: 'gem' };
  const limits = { burst: 20, perSecond: 0 };
  const costly = {
    steps: ({ forge }) => forge(batch(...Array(20).fill(look))),
    work: ({ forge }) => forge({ op: 'sort', container: 'alice' }),
    snapshots: ({ wire }) => Array.from({ length: 5 }, () => wire.client.send(wire.up.log[0])),
  };
  const rule = ({ command }) => void (command.op === 'sort' && t.mock.timers.tick(20));
  for (const [name, spend] of Object.entries(costly)) {
    const player = await join(world(), 'alice', { limits, rule });
    spend(player);
    assert.match(player.forge(look)?.message ?? name, /Too many/);
  }
});

test('one connection cannot make the server forget another player', async () => {
  const inventory = world();
  const [alice, bob] = [await join(inventory), await join(inventory, 'bob', { limits: { burst: 1e9 } })];
  alice.wire.hold();
  lands(alice.mirror, { op: 'use', id: 'potions' });
  for (let name = 0; name < 1001; name++) bob.wire.client.send(`{"type":"hello","client":"${name}"}`);
  const next = new Wire();
  serve(inventory, next.server, alice.options);
  alice.mirror.reconnect(next.client);
  assert.deepEqual([inventory.item('potions')!.quantity, alice.refusals], [3, []]);
});

test('a channel that throws stops nothing for the others', async (t) => {
  const errors = t.mock.method(console, 'error', () => {});
  const inventory = world();
  const [alice, bob] = [await join(inventory), await join(inventory, 'bob')];
  alice.wire.server.send = () => assert.fail('broken');
  lands(bob.mirror, { op: 'remove', id: 'gem' });
  assert.equal(errors.mock.callCount(), 1);
  assertMirrors(bob.mirror, inventory, ['bob', 'chest']);
});

test('after stop nothing is heard or sent', async () => {
  const inventory = world();
  const { wire, serving } = await join(inventory);
  const sent = wire.down.log.length;
  serving();
  serving();
  serving.setContainers(['vault']);
  lands(inventory, { op: 'remove', id: 'gem' });
  assert.deepEqual([wire.down.log.length, wire.up.handlers.size], [sent, 0]);
});

test('bad options throw, and name the field', () => {
  const start = (options) => () => serve(world(), new Wire().server, options);
  assert.throws(start({ containers: 'alice' }), /containers must be a list/);
  assert.throws(start({ containers: [], allow: 'add' }), /allow must be a list/);
  assert.throws(start({ containers: [], limits: { burst: -1 } }), /limits.burst must be/);
});

test("a typo in an option is named, and a typo in a player's command is not", async (t) => {
  const warnings = t.mock.method(console, 'warn', () => {});
  const options = { verb: [], limits: { perSeconds: 1 } };
  const { forge } = await join(world(), 'alice', options, { timeOut: 9, heartBeat: 9 });
  forge({ op: 'remove', id: 'gem', quantiy: 1 });
  assert.deepEqual(
    warnings.mock.calls.map((call) => `${call.arguments}`.match(/Did you mean "(\w+)"/)![1]),
    ['verbs', 'perSecond', 'timeout', 'heartbeat'],
  );
});
