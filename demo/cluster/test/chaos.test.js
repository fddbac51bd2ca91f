// Real clients play on real processes and a real Redis, which are killed under them.
// ROUNDS (1) is how often each fault strikes. SEED (1) deals the faults and the bots' choices; timing still varies.
// BREAK=fencing, atomicity, confirmation or acceptance takes that safeguard away, and the test must then fail.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { bagOf } from '../page/terms.js';
import { Vault } from '../server/vault.js';
import { barsIn, hasAccepted, isSmelting, unitsOf } from './census.js';
import { Playtest } from './playtest.js';
import { DURABLE, RedisServer, startNetwork } from './redis-server.js';
import { arrival, find, give, itemsIn, needsRedis, seeded, units, until } from './support.js';

const { ROUNDS = '1', SEED = '1', BREAK } = process.env;
assert.match(ROUNDS, /^([1-9]\d?|100)$/, 'ROUNDS must be from 1 to 100.');
assert.match(SEED, /^\d{1,9}$/, 'SEED must be a whole number.');
assert.match(
  BREAK ?? '',
  /^(fencing|atomicity|confirmation|acceptance|)$/,
  'BREAK must be fencing, atomicity, confirmation or acceptance.',
);
const OUTAGE_MS = 25_000;
const BOTS = ['ada', 'bo', 'cy', 'di', 'ed', 'flo'];

/** Gives a function that runs subtests until one fails, since the rest would only repeat that failure. */
function stepsOf(t, games) {
  let hasFailed = false;
  return (name, run) =>
    hasFailed ||
    t.test(name, async () => {
      try {
        await run();
        for (const game of games) game.assertSound();
      } catch (error) {
        hasFailed = true;
        for (const { output } of games) t.diagnostic(`The processes last said:\n${output.join('\n')}`);
        throw error;
      }
    });
}

function faultsOf(game, redis, random) {
  const death = (child) =>
    until('the process to die', () => child.signalCode !== null || child.exitCode !== null);
  const killAt = (moment) => async () => death(await game.trip(moment, 'SIGKILL'));
  /** Gives the records of the write at hand, and the same records as Redis had them when the process died. */
  async function interrupt(moment) {
    await killAt(moment)();
    const { writing, stored } = game.atTrip;
    return { writing, stored: writing.flatMap(({ key }) => stored.find((each) => each.key === key) ?? []) };
  }
  const whileSmelting = (moment, check) => async () => {
    await game.stokeFurnace();
    check(await interrupt(moment));
    const bars = await game.countBars();
    await game.stokeFurnace();
    await until('the next room to make a bar', async () => (await game.countBars()) > bars);
  };
  const whileTrading = (moment, check) => async () => {
    check(await interrupt(moment));
    await game.playGoesOn();
    const { tradesDone } = game.log;
    await until('another trade', () => game.log.tradesDone > tradesDone);
  };
  const barsMade = ([town]) => -(town.spent.bar ?? 0);
  const goodsOf = (records) => records.map(({ save }) => unitsOf(save.items));
  const assertAccepted = ({ stored }) =>
    assert.ok(
      stored.some(({ save }) => hasAccepted(save)),
      'Redis had no accepted offer.',
    );
  return {
    'a kill in the middle of a smelt': whileSmelting('after a smelt under way', ({ stored }) =>
      assert.ok(isSmelting(stored[0].save), 'Redis had no smelt under way.'),
    ),
    'a kill before a bar is written': whileSmelting('before a bar', ({ stored, writing }) =>
      assert.ok(barsMade(writing) > barsMade(stored), 'No bar died with the process.'),
    ),
    'a kill after a bar is written': whileSmelting('after a bar', ({ stored, writing }) => {
      assert.ok(barsMade(stored) > 0, 'Redis had no bar.');
      assert.equal(barsIn(stored), barsIn(writing));
    }),
    'a kill when one player has accepted a trade': whileTrading('after an acceptance', assertAccepted),
    'a kill before an exchange is written': whileTrading('before an exchange', assertAccepted),
    'a kill after an exchange is written, before it is confirmed': whileTrading(
      'after an exchange',
      ({ stored, writing }) => assert.deepEqual(goodsOf(stored), goodsOf(writing)),
    ),
    'a kill before a sale is written': killAt('before a sale'),
    'a kill after a sale is written, before it is confirmed': killAt('after a sale'),
    'a kill before a leaving bag is written': killAt('before a departure'),
    'a kill after a leaving bag is written': killAt('after a departure'),
    'a kill after an arriving bag is claimed': killAt('after an arrival'),
    async 'a kill of any process'() {
      const { child } = random.pick(game.cluster.processes);
      child.kill('SIGKILL');
      await death(child);
    },
    async 'a kill of Redis'() {
      await redis.kill();
      await redis.restart();
    },
    async 'a process that freezes in a sale, and wakes when another has the town'() {
      const child = await game.trip('before a sale', 'SIGSTOP');
      try {
        // The first few may have been under way already.
        await game.playGoesOn();
        await game.playGoesOn();
      } finally {
        game.woken.delete(child);
        for (const each of game.tripped) each.kill('SIGCONT');
      }
      const outcome = await until('its late write', () => game.woken.get(child));
      game.assertSound();
      assert.equal(outcome, 'fenced');
    },
    async 'a return from an older snapshot, while the rooms are busy'() {
      await redis.takeSnapshot();
      await game.playGoesOn();
      await game.allowRollbacks(() => redis.returnToSnapshot());
    },
    async 'a return from an older snapshot, which breaks no connection, while the rooms are idle'() {
      game.setResting(true);
      const guest = `guest${random.below(2 ** 30)}`;
      const tab = await arrival(game.logIn(guest, 'dungeon'));
      const idler = await arrival(game.logIn('idler', 'dungeon'));
      // The room holds this bag in the snapshot, and has let it go by the time of the return.
      await redis.takeSnapshot();
      const [loot] = itemsIn(tab.mirror, 'hoard');
      const id = loot?.id ?? find(tab, bagOf(guest), 'sword').id;
      await give(tab, { op: 'move', id, container: loot ? bagOf(guest) : 'hoard' });
      tab.close();
      await until(
        'the bag to be let go',
        async () => !(await new Vault(redis.client).holderOf(bagOf(guest))),
      );
      await game.allowRollbacks(async () => {
        const closing = until('the idle room to close', () => {
          game.assertCounts();
          return idler.state !== 'arrived';
        });
        await Promise.all([redis.returnToSnapshotUnseen(), closing]);
        game.setResting(false);
      });
      idler.close();
    },
  };
}

// The outages are mostly waiting, so these tests run side by side.
describe(`no unit is made or lost (seed ${SEED})`, { ...needsRedis, concurrency: true }, () => {
  it('whatever dies when', async (t) => {
    const random = seeded(Number(SEED));
    const redis = await RedisServer.start(t, { ...DURABLE, 'enable-debug-command': 'local' });
    const game = await Playtest.start(t, { redisUrl: redis.url, names: BOTS, random });
    const step = stepsOf(t, [game]);
    const faults = faultsOf(game, redis, random);
    const deck = Array.from({ length: ROUNDS }, () => Object.keys(faults))
      .flat()
      .map((name) => ({ name, order: random.below(2 ** 30), delay: random.below(400) }))
      .sort((a, b) => a.order - b.order);

    for (const { name, delay } of deck) {
      await step(name, async () => {
        await until('every process', () => game.cluster.processes.every(({ isReady }) => isReady));
        await sleep(delay);
        await faults[name]();
        await game.playGoesOn();
      });
    }
    await step('new logins find every unit', async () => {
      await game.finish();
      const { rollbacks: _, ...counts } = game.log;
      const done = { faults: deck.length, bars: await game.countBars(), ...counts };
      t.diagnostic(JSON.stringify(done));
      for (const [name, count] of Object.entries(done)) assert.ok(count > 0, `There were no ${name}.`);
    });
  });

  it('in three worlds on one Redis', async (t) => {
    const redis = await RedisServer.start(t, DURABLE);
    const worlds = [
      { redisUrl: `${redis.url}/1`, processes: 2 },
      { redisUrl: `${redis.url}/2`, processes: 1 },
      { redisUrl: `${redis.url}/2`, processes: 1, world: 'north' },
    ];
    const games = await Promise.all(
      worlds.map((world, i) =>
        Playtest.start(t, { ...world, names: BOTS.slice(0, 2), random: seeded(Number(SEED) + i) }),
      ),
    );
    const inEach = (run) => Promise.all(games.map(run));
    const step = stepsOf(t, games);

    await step('a second login in one world leaves the same name alone in the others', async () => {
      const anns = await inEach((game) => arrival(game.logIn('ann', 'town')));
      for (const [i, game] of games.entries()) {
        const older = anns[i];
        anns[i] = await arrival(game.logIn('ann', 'town'));
        await until('the older login to end', () => older.state === 'elsewhere');
        assert.deepEqual(
          anns.map(({ state }) => state),
          ['arrived', 'arrived', 'arrived'],
        );
        await give(anns[i], { op: 'use', id: find(anns[i], 'bag:ann', 'apple').id });
      }
      assert.deepEqual(
        anns.map((ann) => units(ann, 'bag:ann').apple),
        [5, 5, 5],
      );
      for (const ann of anns) ann.close();
    });
    await step('Redis is dead for 25 seconds, while the players dial again', async () => {
      await redis.kill();
      await sleep(OUTAGE_MS);
      await redis.restart();
      await inEach((game) => game.everyBotPlays());
    });
    await step('new logins find every unit in each', () => inEach((game) => game.finish()));
  });

  it('when the network to Redis fails', async (t) => {
    const network = await startNetwork(t, (await RedisServer.start(t, DURABLE)).port);
    const options = {
      redisUrl: network.url,
      processes: 2,
      names: BOTS.slice(0, 2),
      random: seeded(Number(SEED)),
    };
    const game = await Playtest.start(t, options);
    const step = stepsOf(t, [game]);

    await step('it is silent for 25 seconds, and closes no connection', async () => {
      await game.everyBotPlays();
      network.cut();
      await sleep(OUTAGE_MS);
      network.mend();
      await game.everyBotPlays();
    });
    await step('new logins find every unit', () => game.finish());
  });
});
