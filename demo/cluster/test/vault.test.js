import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import Redis from 'ioredis';
import Imitation from 'ioredis-mock';
import { startCluster } from '../server/cluster.js';
import { FencedError, recordKey, Vault } from '../server/vault.js';
import { needsRedis, until } from './support.js';

function laws(open) {
  let redis;
  let lasting;
  let brief;
  before(async () => {
    redis = await open();
    lasting = new Vault(redis, 600_000);
    brief = new Vault(redis, 20);
  });
  after(() => redis.disconnect());

  it('gives a record to one room at a time, and then its last value to the next', async () => {
    let { token, stamp, value } = await lasting.claim('a', 'one');
    assert.equal(value, undefined);
    assert.equal(await lasting.claim('b', 'one'), undefined);
    stamp = await lasting.write('a', [{ key: 'one', token, stamp, value: { coins: 1 } }]);
    assert.equal(await lasting.claim('b', 'one'), undefined);
    stamp = await lasting.write('a', [{ key: 'one', token, stamp, value: { coins: 2 }, release: true }]);
    await assert.rejects(lasting.write('a', [{ key: 'one', token, stamp, value: {} }]), FencedError);
    const next = await lasting.claim('b', 'one');
    assert.deepEqual([next.token, next.value], [token + 1, { coins: 2 }]);
  });

  it('writes none of the records if one has been claimed since, even by the same room', async () => {
    const chest = await lasting.claim('a', 'chest');
    const bag = await brief.claim('a', 'bag');
    await until('the lease to run out', () => lasting.claim('a', 'bag'));
    const records = [
      { key: 'chest', ...chest, value: 'late' },
      { key: 'bag', ...bag, value: 'late' },
    ];
    await assert.rejects(lasting.write('a', records), /token for "bag"/);
    for (const { key } of records) assert.equal(await redis.hget(recordKey(key), 'value'), null);
  });

  it('lets a slow room carry on if no other has come', async () => {
    const claim = await brief.claim('a', 'slow');
    await until('the lease to run out', async () => !(await brief.holderOf('slow')));
    await lasting.write('a', [{ key: 'slow', ...claim, value: 1 }]);
    assert.equal(await lasting.holderOf('slow'), 'a');
  });

  it('fences a room whose last write Redis has forgotten, though its token is still valid', async () => {
    const claim = await lasting.claim('a', 'older');
    const snapshot = await redis.hgetall(recordKey('older'));
    const stamp = await lasting.write('a', [{ key: 'older', ...claim, value: 1 }]);
    await redis.multi().del(recordKey('older')).hset(recordKey('older'), snapshot).exec();
    await assert.rejects(
      lasting.write('a', [{ key: 'older', ...claim, stamp, value: 2 }]),
      /lost its last write of "older"/,
    );
  });

  it('fences a room whose claim Redis has forgotten, though its token is given out again', async () => {
    const first = await lasting.claim('a', 'forgotten');
    await redis.del(...(await redis.keys('*:forgotten')));
    assert.equal((await lasting.claim('b', 'forgotten')).token, first.token);
    await assert.rejects(lasting.write('a', [{ key: 'forgotten', ...first, value: 1 }]), FencedError);
  });
}

describe('the vault on Redis', needsRedis, () => {
  let cluster;
  laws(async () => new Redis((cluster = await startCluster({ processes: 0, log: console.log })).redisUrl));
  after(() => cluster.stop());
});

describe('the vault in memory', () => laws(() => new Imitation()));
