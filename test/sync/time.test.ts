import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { lands } from '../model/harness.js';
import { fakeTime } from './fake-time.js';
import { join, world } from './table.js';
import { batch, define, table, verb } from './verbs.js';
import { Wire } from './wire.js';

const start = (owner, ms, more = {}) => ({ op: 'start-timer', owner, key: 'k', ms, ...more }) as const;
const ROT = { when: ({ timer }) => timer, plan: ({ id }) => [{ op: 'remove', id }] };

test('a mirror holds the timers of what it sees, without their verb and args', async () => {
  const inventory = define(world(), { rot: ROT });
  lands(inventory, start('ring', 500, { verb: 'rot', args: { into: 'secret' } }));
  lands(inventory, start('treasure', 900));
  inventory.advance(100);
  const { mirror, wire, serving } = await join(inventory);
  const agree = (...owners) => {
    for (const owner of ['ring', 'chest', 'treasure', 'vault'])
      assert.deepEqual(
        mirror.timer(owner, 'k'),
        owners.includes(owner) ? inventory.timer(owner, 'k') : undefined,
      );
  };
  assert.deepEqual(mirror.timer('ring', 'k'), { ms: 500, left: 400, speed: 1, end: 500 });

  const sent = wire.down.log.length;
  lands(inventory, start('vault', 900));
  assert.equal(wire.down.log.length, sent);
  lands(inventory, start('chest', 700));
  assert.equal(JSON.parse(wire.down.log.at(-1)!).containers, undefined);
  for (const speed of [0, 3]) {
    lands(inventory, { op: 'pace-timer', owner: 'chest', key: 'k', speed });
    agree('ring', 'chest');
  }
  lands(inventory, { op: 'move', id: 'treasure', container: 'alice' });
  lands(inventory, { op: 'move', id: 'pouch', container: 'bob' });
  agree('chest', 'treasure');
  serving.setContainers(['pouch', 'vault']);
  agree('ring', 'vault');
  wire.hold();
  lands(inventory, { op: 'stop-timer', owner: 'vault', key: 'k' });
  wire.down.drop();
  mirror.reconnect(wire.hold(false).client);
  agree('ring');
  assert.doesNotMatch(wire.down.log.join(), /"rot"|secret/);
});

test('a mirror counts on from the server’s clock, ends no timer, and ignores the date', async (t) => {
  const time = fakeTime(t);
  const inventory = define(world(), { rot: ROT });
  const { mirror, wire } = await join(inventory);
  let jumps = 0;
  mirror.watch(({ kind }) => kind === 'clock' && jumps++);
  lands(inventory, start('gem', 9000, { verb: 'rot' }));
  mirror.runClock();
  mirror.advance(5000);
  time.pass(700);
  assert.equal(mirror.now, 0);

  const sent = wire.down.log.length;
  const stop = inventory.runClock();
  time.pass(1000);
  time.setDate(-5 * 3_600_000);
  time.pass(2000);
  assert.deepEqual([mirror.now, mirror.timer('gem', 'k')!.left, mirror.isClockRunning], [3000, 6000, true]);
  stop();
  time.pass(2000);
  assert.deepEqual([mirror.now, mirror.isClockRunning], [3000, false]);
  inventory.advance(1000);
  assert.deepEqual([wire.down.log.length - sent, jumps], [2, 2]);
  inventory.advance(1001);
  assert.deepEqual([wire.down.log.length - sent, jumps, mirror.now], [3, 3, 5001]);

  inventory.runClock();
  wire.hold();
  time.pass(60_000);
  assert.deepEqual([inventory.item('gem'), mirror.timer('gem', 'k')!.left], [undefined, 0]);
  wire.settle();
  assert.deepEqual([mirror.item('gem'), mirror.timer('gem', 'k')], [undefined, undefined]);
});

test('a slow update does not turn a running clock back', async (t) => {
  const time = fakeTime(t);
  const inventory = world();
  inventory.runClock();
  const { mirror, wire } = await join(inventory);
  const notices: string[] = [];
  mirror.watch(({ kind }) => notices.push(kind));
  wire.hold();
  lands(inventory, { op: 'remove', id: 'gem' });
  time.pass(60);
  wire.settle();
  assert.deepEqual([mirror.now, notices], [60, []]);
});

test('a mirror follows a game loop, which costs a message only when it starts and stops', async (t) => {
  const time = fakeTime(t);
  const inventory = world();
  lands(inventory, start('potions', 1e6));
  const [alice, bob] = [await join(inventory), await join(inventory, 'bob')];
  const sentTo = ({ wire }) => wire.down.log.length - 2;
  for (let frame = 0; frame < 1000; frame++) inventory.advance(16);
  assert.equal(sentTo(alice), 0);
  time.pass(5000);

  for (let frame = 0; frame < 1000; frame++) {
    time.pass(16);
    inventory.advance(16);
  }
  assert.deepEqual([alice.mirror.now, sentTo(alice)], [32_000, 1]);
  time.pass(5000);
  assert.deepEqual([alice.mirror.now, sentTo(alice), sentTo(bob)], [32_000, 2, 0]);
});

test('one advance sends one update, however many timers it ends', async () => {
  const again = { plan: ({ id }) => [{ op: 'remove', id, quantity: 1 }, start(id, 10, { verb: 'again' })] };
  const inventory = define(world(), { again });
  lands(inventory, start('ore', 10, { verb: 'again' }));
  const { mirror, wire } = await join(inventory);
  for (const ms of [505, 5000]) {
    const sent = wire.down.log.length;
    inventory.advance(ms);
    assert.deepEqual([wire.down.log.length - sent, mirror.now], [1, inventory.now]);
    assert.deepEqual(mirror.timer('ore', 'k'), inventory.timer('ore', 'k'));
  }
  assert.equal(mirror.item('ore')!.quantity, 350);
});

test('a player can neither send a timer command nor give a timer’s verb', async () => {
  const allow = ['start-timer', 'stop-timer', 'pace-timer'];
  const { inventory, mirror, fails } = await table({ allow, verbs: ['rot'] });
  define(inventory, { rot: ROT });
  lands(inventory, start('gem', 500, { verb: 'rot' }));
  for (const op of allow) {
    const command = start('gem', 1, { op, ...(op === 'pace-timer' && { speed: 9 }) });
    for (const each of [command, batch(command)])
      assert.deepEqual([fails(each).reason, mirror.apply(each).ok], ['denied', false]);
  }
  const timer = inventory.timer('gem', 'k');
  assert.equal(fails(verb('rot', { id: 'gem', timer }), { timer }).reason, 'denied');
});

test('a mirror predicts what a command does to timers, and takes it back', async () => {
  const { inventory, mirror, wire, results } = await table();
  define(mirror);
  lands(inventory, start('potions', 800));
  const timers = (store) =>
    store.items().flatMap(({ id }) => (store.timer(id, 'k') ? [[id, store.timer(id, 'k')]] : []));
  const command = batch(
    { op: 'split', id: 'potions', quantity: 1, newId: 'one' },
    { op: 'remove', id: 'potions' },
    verb('script', { args: [start('gem', 300, { verb: 'roll' })] }),
  );
  const before = timers(mirror);
  const removeRule = inventory.addRule(() => 'No.');
  wire.hold();
  lands(mirror, command);
  assert.deepEqual(
    timers(mirror).map(([id]) => id),
    ['one', 'gem'],
  );
  wire.settle();
  assert.deepEqual(timers(mirror), before);

  removeRule();
  lands(mirror, command);
  const heard = results.length;
  wire.settle();
  assert.deepEqual([timers(mirror), results.length], [timers(inventory), heard]);
});

test('a timer that ends just before a command does not acknowledge it', async (t) => {
  const time = fakeTime(t);
  const inventory = define(world(), { rot: ROT });
  const { mirror, refusals } = await join(inventory);
  inventory.runClock();
  lands(inventory, start('gem', 500, { verb: 'rot' }));
  time.stall(600);
  lands(mirror, { op: 'move', id: 'gem', container: 'alice' });
  assert.deepEqual([refusals[0]?.refusal.reason, mirror.item('gem')], ['unknown-item', undefined]);
});

test('a plan cannot touch the timers of a read-only container', async () => {
  const { fails } = await table({ readonly: ['chest'] });
  for (const owner of ['chest', 'ring'])
    assert.equal(fails(verb('script', { args: [start(owner, 5)] })).reason, 'denied');
});

test('the refusal of a timer command in a plan does not reveal a hidden owner', async () => {
  const { fails } = await table();
  const pace = (owner) => fails(verb('script', { args: [{ op: 'pace-timer', owner, key: 'k', speed: 2 }] }));
  for (const owner of ['treasure', 'vault']) assert.deepEqual(pace(owner), pace('nothing'));
});

test('a mirror takes the clock of the room that it enters', async () => {
  const [first, second] = [world(), world()];
  first.advance(50_000);
  lands(first, start('potions', 800));
  first.advance(300);
  const [one, two] = [new Wire(), new Wire()];
  serve(first, one.server, { containers: ['alice'] });
  const mirror = await connect(one.client);
  second.detach(['alice']);
  second.attach(first.save({ only: ['alice'] }));
  serve(second, two.server, { containers: ['alice'] });
  mirror.reconnect(two.client);
  assert.deepEqual(
    [mirror.now, mirror.timer('potions', 'k')],
    [0, { ms: 800, left: 500, speed: 1, end: 500 }],
  );
});
