// Redis goes back in time. The chaos test does that too, but cannot choose what happens before and after.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bagOf } from '../page/terms.js';
import { startCluster } from '../server/cluster.js';
import { Holdings, placeKey } from '../server/holdings.js';
import { Vault } from '../server/vault.js';
import { PLACES } from '../server/world.js';
import { readRecords, surplusOf } from './census.js';
import { RedisServer } from './redis-server.js';
import { enter, find, give, itemsIn, needsRedis, seeded, units, until } from './support.js';

const RUNS = 12;
const STEPS = 150;

test(
  'a sword that was left in the chest after the snapshot is back in the bag, and only there',
  needsRedis,
  async (t) => {
    const redis = await RedisServer.start(t);
    const cluster = await startCluster({ redisUrl: redis.url, processes: 1, log: () => {} });
    t.after(cluster.stop);
    const logIn = (player) => enter(t, cluster.addresses[0], player, 'town');
    const [ann, bob] = [await logIn('ann'), await logIn('bob')];

    await redis.takeSnapshot();
    await give(ann, { op: 'move', id: find(ann, 'bag:ann', 'sword').id, container: 'chest' });
    ann.close();
    await until('her bag to be let go', async () => !(await new Vault(redis.client).holderOf('bag:ann')));
    await redis.returnToSnapshot();

    const again = await logIn('ann');
    assert.deepEqual([units(again, 'bag:ann').sword, units(again, 'chest').sword], [1, undefined]);
    await until(
      'Bob, who did nothing, to see the same',
      () => bob.state === 'arrived' && !find(bob, 'chest', 'sword'),
    );
    assert.deepEqual(surplusOf(await readRecords(redis.client)), {});
  },
);

/** Rooms without Colyseus or timers, so that the seed alone decides the order of things. */
function actionsOn(redis, { pick, below }, tally) {
  const vault = new Vault(redis, 600_000);
  const rooms = new Set();
  // The first is an empty Redis.
  const snapshots = [[]];
  const inRoom = (act) => () => rooms.size && act(pick([...rooms]));

  async function open() {
    const place = pick(Object.keys(PLACES));
    if (await vault.holderOf(placeKey(place))) return;
    const room = { place, visitors: new Map() };
    room.holdings = await Holdings.open(vault, `room${tally.rooms++}`, place, () => {
      rooms.delete(room);
      tally.fenced++;
    });
    rooms.add(room);
  }
  const admit = inRoom(async ({ holdings, visitors }) => {
    const player = pick(['ann', 'bob', 'cy']);
    // After a return, a room can claim a bag that it already has.
    const letGo = await holdings
      .admit(player)
      .catch((error) => assert.match(error.message, /Cannot open the save/));
    if (letGo) visitors.set(player, letGo);
  });
  const leave = inRoom(async ({ visitors }) => {
    const player = pick([...visitors.keys()]);
    await visitors.get(player)?.();
    visitors.delete(player);
  });
  const move = inRoom(async ({ place, holdings, visitors }) => {
    const containers = [...Object.keys(PLACES[place]), ...Array.from(visitors.keys(), bagOf)];
    const item = pick(itemsIn(holdings.inventory, pick(containers)));
    if (!item) return;
    const how = item.quantity > 1 ? { op: 'split', quantity: 1 } : { op: 'move' };
    const { ok } = holdings.inventory.apply({ ...how, id: item.id, container: pick(containers) });
    if (below(2) && (await holdings.write()) && ok) tally.moves++;
  });
  const close = inRoom((room) => (rooms.delete(room), room.holdings.close()));
  async function expireLease() {
    const key = pick((await redis.keys('inventory:lease:*')).sort());
    if (key) await redis.del(key);
  }
  async function takeSnapshot() {
    const keys = await redis.keys('*');
    snapshots.push(await Promise.all(keys.map(async (key) => [key, 0, await redis.dumpBuffer(key)])));
  }
  // No connection breaks, so only the records can tell a room. Any snapshot will do, even of an abandoned history.
  async function returnToSnapshot() {
    await redis.flushdb();
    for (const entry of below(3) ? snapshots.at(-1) : pick(snapshots)) await redis.restore(...entry);
  }
  // The hardest case: the room's tokens are all still good, and only a bag that has left shows the difference.
  async function leaveBetween() {
    await takeSnapshot();
    for (const action of [move, move, move, leave]) await action();
    await returnToSnapshot();
  }
  const play = [open, admit, admit, leave, move, move, move];
  return [...play, ...play, close, expireLease, expireLease, takeSnapshot, returnToSnapshot, leaveBetween];
}

test(
  'every unit is there once, in any order of rooms, logins, moves, snapshots and returns',
  needsRedis,
  async (t) => {
    const { client } = await RedisServer.start(t);
    const tally = { rooms: 0, fenced: 0, moves: 0 };
    for (let seed = 1; seed <= RUNS; seed++) {
      await client.flushdb();
      const random = seeded(seed);
      const actions = actionsOn(client, random, tally);
      for (let step = 0; step < STEPS; step++) {
        await random.pick(actions)();
        const records = await readRecords(client);
        const ids = records.flatMap(({ items }) => items.map(({ id }) => id));
        assert.deepEqual(surplusOf(records), {}, `Units were made or lost at step ${step} of seed ${seed}.`);
        assert.equal(new Set(ids).size, ids.length, `Two items share an id at step ${step} of seed ${seed}.`);
      }
    }
    t.diagnostic(JSON.stringify(tally));
    for (const [name, count] of Object.entries(tally)) assert.ok(count > RUNS, `Too few ${name}.`);
  },
);
