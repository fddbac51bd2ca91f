// The one command, as a user runs it.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import Redis from 'ioredis';
import { startCluster } from '../server/cluster.js';
import { readSettings } from '../server/settings.js';
import { start } from './launcher.js';
import { arrival, enter, find, give, logIn, needsRedis, temporaryFolder, units, until } from './support.js';

/** Ann buys a lantern, leaves her sword for Bob, takes the crown from the dungeon, and logs in again. */
async function play(t, address) {
  const [ann, bob] = await Promise.all(['ann', 'bob'].map((name) => enter(t, address, name, 'town')));
  await give(ann, { op: 'verb', verb: 'buy', id: find(ann, 'shop', 'lantern').id });
  await give(ann, { op: 'move', id: find(ann, 'bag:ann', 'sword').id, container: 'chest' });
  await until('Bob to see the sword', () => find(bob, 'chest', 'sword'));
  assert.equal(bob.mirror.container('bag:ann'), undefined);

  ann.go('dungeon');
  await arrival(ann);
  assert.equal(ann.mirror.container('chest'), undefined);
  await give(ann, { op: 'move', id: find(ann, 'hoard', 'crown').id, container: 'bag:ann' });
  const processes = { town: bob.processName, dungeon: ann.processName };

  const again = await enter(t, address, 'ann', 'town');
  await until('the first login to end', () => ann.state === 'elsewhere');
  const bag = {
    dagger: 1,
    purse: 1,
    health: 3,
    apple: 6,
    coins: 232,
    ore: 20,
    coal: 5,
    lantern: 1,
    crown: 1,
  };
  assert.deepEqual(units(again, 'bag:ann'), bag);
  for (const tab of [bob, again]) tab.close();
  return processes;
}

test('with no Redis it is one process, and says so', async (t) => {
  const run = start(t, { PATH: '' });
  const address = await run.address();
  assert.match(run.said, /one process, on local presence/);
  assert.match(address, /^http:\/\/127\.0\.0\.1:/);
  assert.deepEqual(await play(t, address), { town: 'process 1', dungeon: 'process 1' });

  const stranger = logIn([address], 'bag:ann', 'town');
  await until('a refusal', () => stranger.state === 'refused');
  assert.match(stranger.reason, /A name is 1 to 20 letters/);

  const second = start(t, { PATH: '', PORT: new URL(address).port });
  assert.equal((await second.ended)[0], 1);
  assert.match(second.said, /Cannot listen.*Set PORT/);
});

test(
  'with a redis-server the places are on different processes, and a stop leaves nothing',
  needsRedis,
  async (t) => {
    const run = start(t, { PATH: process.env.PATH, PROCESSES: '2' });
    const { town, dungeon } = await play(t, await run.address());
    assert.notEqual(town, dungeon);

    const [, folder] = run.said.match(/\) in (.+?)\. Kill/);
    const pids = run.pids();
    assert.equal(pids.length, 3);
    assert.ok(existsSync(folder));
    await run.stop();
    assert.ok(!existsSync(folder));
    for (const pid of pids) assert.throws(() => process.kill(pid, 0), { code: 'ESRCH' });
  },
);

test('with REDIS_URL the world outlives the cluster', needsRedis, async (t) => {
  const { redisUrl, stop } = await startCluster({ processes: 0, log: console.log });
  t.after(stop);
  const env = { PATH: '', REDIS_URL: redisUrl, PROCESSES: '1' };
  const first = start(t, env);
  const before = await enter(t, await first.address(), 'ann', 'dungeon');
  await give(before, { op: 'move', id: find(before, 'hoard', 'ring').id, container: 'bag:ann' });
  before.close();
  await first.stop();

  const second = start(t, env);
  const after = await enter(t, await second.address(), 'ann', 'dungeon');
  assert.deepEqual([units(after, 'bag:ann').ring, units(after, 'hoard').ring], [1, undefined]);
  after.close();
  await second.stop();

  await stop();
  const third = start(t, env);
  assert.equal((await third.ended)[0], 1);
  assert.match(third.said, /Cannot use the Redis of REDIS_URL: connect ECONNREFUSED/);
});

test(
  'a folder has one Redis, beside a second launcher and after a kill -9 of the first',
  needsRedis,
  async (t) => {
    const env = { PATH: process.env.PATH, PROCESSES: '1', DATA_DIR: temporaryFolder() };
    const first = start(t, env);
    const before = await enter(t, await first.address(), 'ann', 'dungeon');

    const rival = start(t, env);
    await until('the second launcher to give up or start', () => /Another Redis|Open /.test(rival.said));
    assert.match(rival.said, /Another Redis seems to run on/);
    assert.equal((await rival.ended)[0], 1);
    await give(before, { op: 'move', id: find(before, 'hoard', 'ring').id, container: 'bag:ann' });
    before.close();

    const [redisUrl] = rival.said.match(/redis:\/\/[\d.]+:\d+/);
    const oldRedis = new Redis(redisUrl, { retryStrategy: null }).on('error', () => {});
    t.after(() => oldRedis.disconnect());
    await oldRedis.ping();
    first.child.kill('SIGKILL');
    const second = start(t, env);
    const address = await second.address();
    assert.equal(oldRedis.status, 'end');
    const after = await enter(t, address, 'ann', 'dungeon');
    assert.deepEqual([units(after, 'bag:ann').ring, units(after, 'hoard').ring], [1, undefined]);
  },
);

test('a bad setting is named', async (t) => {
  const bad = [
    ['PORT', 'http'],
    ['PROCESSES', '0'],
    ['REDIS_URL', 'localhost'],
    ['REDIS_URL', 'redis://127.0.0.1/two'],
    ['WORLD', 'a:b'],
    ['PUBLIC_HOST', 'https://play.example.com'],
    ['PUBLIC_URL', 'play.example.com'],
    ['ORIGINS', 'https://www.example.com/game'],
  ];
  for (const [name, value] of bad)
    assert.throws(() => readSettings({ [name]: value }), new RegExp(`: ${name} must`));

  const run = start(t, { PATH: '', PUBLIC_URL: 'https://a.example.com,https://b.example.com' });
  assert.equal((await run.ended)[0], 1);
  assert.match(run.said, /^PUBLIC_URL must give each process its own address/);
});
