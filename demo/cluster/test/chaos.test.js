// Real clients play on real processes and a real Redis, which are killed under them.
// ROUNDS (1) is how often each fault strikes. SEED (1) deals the faults and the bots' choices; timing still varies.
// BREAK=fencing, atomicity or confirmation takes that safeguard away, and the test must then fail.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import Redis from 'ioredis';
import { bagOf } from '../page/terms.js';
import { startCluster } from '../server/cluster.js';
import { PLACES } from '../server/world.js';
import { Bot } from './bot.js';
import { readRecords, surplusOf } from './census.js';
import { arrival, itemsIn, logIn, needsRedis, seeded, until } from './support.js';

const { ROUNDS = '1', SEED = '1', BREAK } = process.env;
assert.match(ROUNDS, /^([1-9]\d?|100)$/, 'ROUNDS must be from 1 to 100.');
assert.match(SEED, /^\d{1,9}$/, 'SEED must be a whole number.');
assert.match(
  BREAK ?? '',
  /^(fencing|atomicity|confirmation|)$/,
  'BREAK must be fencing, atomicity or confirmation.',
);
const LEASE_MS = 1500;
const SILENCE_MS = 4000;
const BOTS = ['ada', 'bo', 'cy', 'di', 'ed', 'flo'];

test(`no unit is made or lost, whatever dies when (seed ${SEED})`, needsRedis, async (t) => {
  const random = seeded(Number(SEED));
  const log = { trades: 0, moves: 0, town: 0, dungeon: 0, journeys: 0, doubleLogins: 0, rollbacks: [] };
  const counts = { taken: 0, wrong: [] };
  const output = [];
  const tripped = new Set();
  const woken = new Map();

  const cluster = await startCluster({
    leaseMs: LEASE_MS,
    execArgv: ['--import', new URL('tripwire.js', import.meta.url).href],
    log: (line) => output.push(line) > 40 && output.shift(),
    onMessage({ surplus, woke, tripped: moment }, child) {
      if (surplus && ++counts.taken && Object.keys(surplus).length) counts.wrong.push(surplus);
      if (woke) woken.set(child, woke);
      if (moment) {
        tripped.add(child);
        for (const each of processes) arm(each.child, undefined);
      }
    },
  });
  const { addresses, processes } = cluster;
  const redis = new Redis(cluster.redisUrl).on('error', () => {});
  t.after(() => (redis.disconnect(), cluster.stop()));

  // A process may have died a moment ago, and then the message goes nowhere.
  const arm = (child, armed) => child.send({ armed }, () => {});
  const isDead = (child) => child.signalCode !== null || child.exitCode !== null;

  async function trip(moment, signal) {
    tripped.clear();
    const armed = new Set();
    await until(`a process to stop ${moment}`, () => {
      if (tripped.size) return true;
      // One may have been started again meanwhile.
      for (const { child, isReady } of processes)
        if (isReady && !armed.has(child) && armed.add(child)) arm(child, { moment, signal });
    });
    return [...tripped][0];
  }

  async function playGoesOn() {
    const { town, dungeon } = log;
    await until('play in both places', () => log.town >= town + 8 && log.dungeon >= dungeon + 8);
  }

  const killAt = (moment) => async () => {
    const child = await trip(moment, 'SIGKILL');
    await until('the process to die', () => isDead(child));
  };
  const kill = (choose) => async () => {
    const { child } = choose();
    child.kill('SIGKILL');
    await until('the process to die', () => isDead(child));
  };
  const faults = {
    'a kill before a trade is written': killAt('before a trade'),
    'a kill after a trade is written, before it is confirmed': killAt('after a trade'),
    'a kill before a leaving bag is written': killAt('before a departure'),
    'a kill after a leaving bag is written': killAt('after a departure'),
    'a kill after an arriving bag is claimed': killAt('after an arrival'),
    'a kill of any process': kill(() => random.pick(processes)),
    'a kill of Redis': kill(() => cluster.redis),
    async 'a process that freezes in a trade, and wakes when another has the town'() {
      const child = await trip('before a trade', 'SIGSTOP');
      try {
        // The first few may have been under way already.
        await playGoesOn();
        await playGoesOn();
      } finally {
        woken.delete(child);
        for (const each of tripped) each.kill('SIGCONT');
      }
      const outcome = await until('its late write', () => woken.get(child));
      assertSound();
      assert.equal(outcome, 'fenced');
    },
  };

  function assertSound() {
    assert.deepEqual(counts.wrong[0], undefined, `Units made or lost: ${JSON.stringify(counts.wrong[0])}`);
    assert.deepEqual(
      log.rollbacks[0],
      undefined,
      `A confirmed bag changed: ${JSON.stringify(log.rollbacks[0])}`,
    );
  }

  let isOver = false;
  const bots = BOTS.map(
    (name) => new Bot({ name, seed: random.below(2 ** 30), addresses, silenceMs: SILENCE_MS, log }),
  );
  const playing = Promise.allSettled(bots.map((bot) => bot.play(() => isOver)));
  const deck = Array.from({ length: ROUNDS }, () => Object.keys(faults))
    .flat()
    .map((name) => ({ name, order: random.below(2 ** 30), delay: random.below(400) }))
    .sort((a, b) => a.order - b.order);

  // After one failure the rest would only repeat it.
  let hasFailed = false;
  const step = (name, run) =>
    hasFailed ||
    t.test(name, async () => {
      try {
        await run();
      } catch (error) {
        hasFailed = true;
        t.diagnostic(`The processes last said:\n${output.join('\n')}`);
        throw error;
      }
    });

  for (const { name, delay } of deck) {
    await step(name, async () => {
      await until('every process', () => [cluster.redis, ...processes].every(({ isReady }) => isReady));
      await sleep(delay);
      await faults[name]();
      await playGoesOn();
      assertSound();
    });
  }
  isOver = true;
  const outcomes = await playing;

  await step('new logins find every unit, and no confirmed change is gone', async () => {
    for (const { reason } of outcomes) assert.ifError(reason);
    const records = await readRecords(redis);
    const players = bots.flatMap((bot) => bot.players);
    const keys = [...players.map(bagOf), 'place:town', 'place:dungeon'];
    assert.deepEqual(records.map(({ key }) => key).sort(), keys.sort());

    const seen = [];
    for (const { key } of records) {
      const [kind, name] = key.split(':');
      const [player, place] = kind === 'bag' ? [name, 'town'] : [players[0], name];
      const tab = logIn(addresses, player, place, { silenceMs: SILENCE_MS });
      try {
        await arrival(tab);
        const containers = kind === 'bag' ? [key] : Object.keys(PLACES[name]);
        seen.push({ key, items: containers.flatMap((id) => itemsIn(tab.mirror, id)) });
      } finally {
        tab.close();
      }
    }
    const last = await readRecords(redis);
    const spentIn = (key) => last.find((record) => record.key === key).spent;
    assert.deepEqual(surplusOf(seen.map((each) => ({ ...each, spent: spentIn(each.key) }))), {});
    assertSound();

    const { trades, moves, journeys, doubleLogins } = log;
    const done = { faults: deck.length, trades, moves, journeys, doubleLogins, counts: counts.taken };
    t.diagnostic(JSON.stringify({ ...done, players: players.length }));
    for (const [name, count] of Object.entries(done)) assert.ok(count > 0, `There were no ${name}.`);
  });
});
