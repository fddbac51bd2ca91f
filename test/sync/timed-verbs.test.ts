import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { lands } from '../model/harness.js';
import { fakeTime } from './fake-time.js';
import { join, world } from './table.js';
import { batch, define, verb } from './verbs.js';
import { Wire } from './wire.js';

const SIP = { sip: { label: 'Sip', durationMs: 2000, plan: ({ id }) => [{ op: 'use', id }] } };
const sip = verb('sip', { id: 'potions' });
const STOP = { op: 'stop-verb' } as const;
const left = (inventory) => inventory.item('potions').quantity;

/** A player who may sip, with a log of what their mirror says about the verb. */
async function seat(inventory, options = {}, verbs: object = SIP) {
  const player = await join(inventory, 'alice', { verbs: ['sip'], ...options });
  const log: string[] = [];
  define(player.mirror, verbs).watch(
    ({ kind, outcome }) => kind === 'doing' && log.push(outcome ?? 'started'),
  );
  return { ...player, log };
}

for (const [knowledge, verbs] of Object.entries({ knows: SIP, 'does not know': { sip: {} } })) {
  test(`a verb takes its time on a mirror that ${knowledge} it, and is heard at the end`, async () => {
    const inventory = define(world(), SIP);
    const { mirror, wire, results, log } = await seat(inventory, { actor: 'alice' }, verbs);
    const other = await seat(inventory, { actor: 'bob' });
    wire.hold();
    assert.equal(lands(mirror, sip).started, verbs === SIP || undefined);
    assert.equal(!!mirror.doing(), verbs === SIP);
    wire.hold(false).settle();
    inventory.advance(1500);
    const doing = { command: { ...sip, quantity: 4 }, label: 'Sip', ms: 2000, left: 500, end: 2000 };
    assert.deepEqual(
      [mirror.doing(), mirror.doing('alice'), inventory.doing('alice')],
      [doing, doing, doing],
    );
    assert.deepEqual([mirror.doing('bob'), other.mirror.doing('alice')], [undefined, undefined]);
    assert.deepEqual([left(mirror), mirror.isPending('potions')], [4, false]);
    assert.deepEqual(
      results.flatMap(({ steps }) => steps),
      [],
    );

    const sent = wire.down.log.length;
    const heard: unknown[] = [];
    mirror.subscribe((_, command) => heard.push(command));
    inventory.advance(500);
    assert.deepEqual(heard, [doing.command]);
    assert.deepEqual([left(mirror), mirror.doing(), log], [3, undefined, ['started', 'finished']]);
    assert.deepEqual(
      results.flatMap(({ steps }) => steps),
      [{ op: 'use', id: 'potions' }],
    );
    assert.equal(wire.down.log.length, sent + 1);
    assert.doesNotMatch(other.wire.down.log.join(), /doing|used/);
  });
}

test('it is judged afresh at its end, and a failure arrives as refused', async () => {
  const changes = {
    'unknown-item': ({ serving }) => serving.setContainers(['chest']),
    denied: ({ serving }) => serving.setContainers([], { readonly: ['alice'] }),
  };
  for (const [reason, change] of Object.entries(changes)) {
    const inventory = define(world(), SIP);
    const player = await seat(inventory);
    lands(player.mirror, sip);
    change(player);
    inventory.advance(2000);
    const [{ command, refusal }, ...more] = player.refusals;
    assert.deepEqual([command === sip, refusal.reason, more], [true, reason, []]);
    assert.deepEqual([left(inventory), player.log], [4, ['started', 'refused']]);
    player.mirror.reconnect(player.wire.client);
    assert.equal(player.refusals.length, 1);
  }
});

test('a second verb, or one in a batch, is denied on both sides', async () => {
  const inventory = define(world(), SIP);
  const { mirror, wire } = await seat(inventory);
  wire.hold();
  assert.equal(mirror.apply(batch(sip)).ok, false);
  lands(mirror, sip);
  assert.deepEqual([mirror.check(sip).ok, mirror.apply(sip).ok], [false, false]);
  const { forge } = await seat(inventory);
  assert.deepEqual(
    [batch(sip), sip, sip].map((each) => forge(each)?.reason),
    ['denied', undefined, 'denied'],
  );
});

test('players with no actor share nothing, and each can stop only their own', async () => {
  const inventory = define(world(), SIP);
  const [one, two] = [await seat(inventory), await seat(inventory)];
  for (const { mirror } of [one, two]) lands(mirror, sip);
  lands(inventory, STOP);
  one.wire.hold();
  lands(one.mirror, STOP);
  assert.equal(one.mirror.doing(), undefined);
  one.wire.settle();
  inventory.advance(2000);
  assert.deepEqual(
    [left(inventory), one.log, two.log],
    [3, ['started', 'cancelled'], ['started', 'finished']],
  );
});

test('it is cancelled by the end of its serve, a load, a detach, the game, or another mirror', async () => {
  for (const cancel of [
    ({ serving }) => serving(),
    (_, inventory) => inventory.load(inventory.toJSON()),
    (_, inventory) => inventory.attach(inventory.detach(['alice']).save),
    (_, inventory) => inventory.apply(STOP, { actor: 'alice', force: true }),
    async ({ wire, mirror }) => (mirror.close(), (await connect(wire.client)).close()),
  ]) {
    const inventory = define(world(), SIP);
    const player = await seat(inventory, { actor: 'alice' });
    lands(player.mirror, sip);
    inventory.addRule(({ command }) => (command.op === 'stop-verb' ? 'Drink up.' : undefined));
    await cancel(player, inventory);
    assert.deepEqual([inventory.doing('alice'), player.mirror.doing()], [undefined, undefined]);
    inventory.advance(2000);
    assert.deepEqual([left(inventory), player.log], [4, ['started', 'cancelled']]);
  }
});

test('a snapshot restores the verb, and a new serve starts it from the beginning', async (t) => {
  const time = fakeTime(t);
  const inventory = define(world(), SIP);
  inventory.runClock();
  const { mirror, wire, serving, options, log } = await seat(inventory, { actor: 'alice' });
  wire.down.isHeld = true;
  lands(mirror, sip);
  time.pass(1500);
  wire.down.drop();
  mirror.reconnect(wire.hold(false).client);
  assert.deepEqual([mirror.doing()!.left, log], [500, ['started']]);

  wire.hold();
  serving();
  const next = new Wire();
  serve(inventory, next.server, options);
  mirror.reconnect(next.client);
  lands(mirror, sip);
  time.pass(1990);
  assert.equal(left(mirror), 4);
  time.pass(10);
  assert.deepEqual([left(mirror), log], [3, ['started', 'cancelled', 'started', 'finished']]);
});

test('a heavy verb does not use up the player’s time for heavy work while it waits', async (t) => {
  const time = fakeTime(t);
  const plan = () => Array(2).fill({ op: 'sort', container: 'alice' });
  const inventory = define(world(), { sip: { durationMs: 2000, plan } });
  inventory.runClock();
  const { mirror, refusals, log } = await seat(inventory, {}, { sip: {} });
  lands(mirror, sip);
  time.pass(9000);
  lands(mirror, { op: 'sort', container: 'alice' });
  assert.deepEqual([refusals, log], [[], ['started', 'finished']]);
});
