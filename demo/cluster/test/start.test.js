// The one command, as a user runs it.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { startCluster } from '../server/cluster.js';
import { arrival, give, itemsIn, logIn, needsRedis, unitsOf, until } from './support.js';

function start(t, env) {
  const script = fileURLToPath(new URL('../start.js', import.meta.url));
  const child = spawn(process.execPath, [script], { env: { PORT: '0', ...env } });
  const run = { said: '', ended: once(child, 'close'), stop: () => (child.kill(), run.ended) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (run.said += text));
  run.address = async () => (await until('the address', () => run.said.match(/Open (\S+)\/\n/)))[1];
  t.after(run.stop);
  return run;
}

async function enter(t, address, player, place) {
  const tab = logIn([address], player, place);
  t.after(() => tab.close());
  await arrival(tab);
  return tab;
}

const find = ({ mirror }, container, type) => itemsIn(mirror, container).find((item) => item.type === type);
const units = ({ mirror }, container) => unitsOf(itemsIn(mirror, container));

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
  const bag = { dagger: 1, purse: 1, health: 3, apple: 6, coins: 232, lantern: 1, crown: 1 };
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
    const pids = Array.from(run.said.matchAll(/pid (\d+)/g), ([, pid]) => Number(pid));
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

test('a bad setting is named', async (t) => {
  for (const [name, value] of Object.entries({ PORT: 'http', PROCESSES: '0', REDIS_URL: 'localhost' })) {
    const run = start(t, { [name]: value });
    assert.equal((await run.ended)[0], 1);
    assert.match(run.said, new RegExp(`^${name} must`));
  }
});
