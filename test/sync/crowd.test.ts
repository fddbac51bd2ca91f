// Many players on one store, and one player who asks too much of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { grid, lands, setUp } from '../model/harness.js';
import { join, world } from './table.js';
import { batch, table, verb } from './verbs.js';
import { Wire } from './wire.js';

/** Players who each see a bag of their own. They have said hello, and have no mirror. */
function crowd(count: number) {
  const names = Array.from({ length: count }, (_, index) => `player${index}`);
  const inventory = setUp(Object.fromEntries(['chest', ...names].map((name) => [name, grid(2, 2)])));
  const addPlayer = (name: string) => {
    const wire = new Wire();
    const stop = serve(inventory, wire.server, { containers: [name] });
    wire.client.send(JSON.stringify({ type: 'hello', client: name }));
    return { wire, stop, prefix: JSON.parse(wire.down.log.at(-1)!).terms.prefix };
  };
  return { inventory, names, addPlayer, players: names.map(addPlayer) };
}

test('a listener rewards 1,200 served players, and each hears of it', () => {
  const { inventory, names, players } = crowd(1200);
  const results: boolean[] = [];
  inventory.subscribe((_, command: any) => {
    if (command?.container !== 'chest') return;
    for (const container of names) results.push(inventory.apply({ op: 'add', type: 'gem', container }).ok);
  });
  lands(inventory, { op: 'add', type: 'gem', container: 'chest' });
  assert.deepEqual(results, Array(1200).fill(true));
  assert.deepEqual(
    players.map(({ wire }) => JSON.parse(wire.down.log.at(-1)!).items[0].container),
    names,
  );
});

test('a move in a private bag reads the store as often with 200 players as with 2', (t) => {
  const [few, many] = [2, 200].map((count) => {
    const { inventory } = crowd(count);
    const reads = t.mock.method(inventory, 'item');
    lands(inventory, { op: 'add', type: 'gem', container: 'player0' });
    return reads.mock.callCount();
  });
  assert.ok(few > 0);
  assert.equal(many, few);
});

test('all of 1,200 players may drop out and be remembered, and a long queue of others is not', () => {
  const { names, addPlayer, players } = crowd(1200);
  const [stayer, ...leavers] = players;
  for (const { stop } of leavers) stop();
  const returned = names.slice(1).map(addPlayer);
  assert.deepEqual(
    returned.map(({ prefix }) => prefix),
    leavers.map(({ prefix }) => prefix),
  );
  for (const { stop } of returned) stop();
  for (let count = 0; count < 2200; count++) addPlayer(`passer${count}`).stop();
  assert.equal(addPlayer('player0').prefix, stayer.prefix);
  assert.notEqual(addPlayer('player1').prefix, leavers[0].prefix);
});

test('a listener that was there before a player joined runs before they are told', async () => {
  const inventory = world();
  await join(inventory, 'bob');
  const seen: unknown[] = [];
  inventory.subscribe(() => seen.push(mirror.item('gem')?.id));
  const { mirror } = await join(inventory);
  lands(inventory, { op: 'remove', id: 'gem' });
  assert.deepEqual([seen, mirror.item('gem')], [['gem'], undefined]);
});

test('a store that nobody was served for a while serves what it has now', async () => {
  const inventory = world();
  (await join(inventory)).serving();
  inventory.defineType('coin', {});
  lands(inventory, { op: 'add', id: 'coin', type: 'coin', container: 'alice' });
  const wire = new Wire();
  serve(inventory, wire.server, { containers: ['alice'] });
  const mirror = await connect(wire.client);
  lands(inventory, { op: 'move', id: 'coin', x: 3, y: 3 });
  assert.deepEqual(mirror.item('coin'), inventory.item('coin'));
});

const sort = { op: 'sort', container: 'alice' };
const TOO_MANY = /Too many commands/;

test('slow sorts stop after 80 ms, cost no move, and come back with time', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const rule = ({ command }) => void (command.op === 'sort' && t.mock.timers.tick(20));
  const { forge, faults } = await join(world(), 'alice', { rule });
  for (let count = 0; count < 200; count++) forge(sort);
  assert.ok(Date.now() >= 80 && Date.now() <= 120, `${Date.now()} ms`);
  for (const heavy of [sort, { op: 'transfer', from: 'chest', container: 'alice' }])
    assert.match(forge(heavy).message, TOO_MANY);
  assert.equal(forge({ op: 'swap', id: 'gem', container: 'alice', x: 0, y: 0 }), undefined);
  // Someone who sorts three times a second for over a minute.
  for (let count = 0; count < 240; count++) {
    t.mock.timers.tick(313);
    assert.equal(forge(sort), undefined);
  }
  assert.deepEqual(faults, []);
});

test('a batch is stopped halfway when its time is up, and a single step never is', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const { inventory, fails, forge } = await table({ verbs: ['slow', 'script'] });
  inventory.defineVerb('slow', { plan: () => (t.mock.timers.tick(20), []) });
  const steps = Array(15)
    .fill([sort, verb('slow')])
    .flat();
  assert.match(fails(batch(...steps)).message, TOO_MANY);
  assert.equal(Date.now(), 80);
  t.mock.timers.tick(1000);
  assert.equal(forge(verb('script', { args: steps })), undefined);
  // The sort took 300 ms, so the time budget must refill by that much first.
  t.mock.timers.tick(2000);
  assert.match(fails(verb('script', { args: steps })).message, TOO_MANY);
  t.mock.timers.tick(1000);
  assert.equal(forge(sort), undefined);
});

test('a flood of slow sorts goes unread far sooner than a flood of moves', async (t) => {
  t.mock.timers.enable({ apis: ['Date'] });
  const rule = ({ command }) => void (command.op === 'sort' && t.mock.timers.tick(20));
  const answersTo = async (command) => {
    const { wire } = await join(world(), 'alice', { rule });
    const { prefix } = JSON.parse(wire.down.log.at(-1)!).terms;
    const before = wire.down.log.length;
    for (let seq = 1; seq <= 12_000; seq++)
      wire.client.send(JSON.stringify({ type: 'command', seq, ids: `${prefix}.${seq}.`, command }));
    return wire.down.log.length - before;
  };
  assert.equal(await answersTo({ op: 'move', id: 'gem', x: 0, y: 1 }), 10_000);
  const sorts = await answersTo(sort);
  assert.ok(sorts > 1000 && sorts < 2000, `${sorts} answers`);
});
