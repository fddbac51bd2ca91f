// Each wrong Redis is a real one.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startCluster } from '../server/cluster.js';
import { freePorts, LOOPBACK } from '../server/ports.js';
import { DURABLE, RedisServer } from './redis-server.js';
import { needsRedis } from './support.js';

const launch = (redisUrl, log = () => {}) => startCluster({ redisUrl, processes: 0, log });
const refused = (redisUrl, cause) => assert.rejects(launch(redisUrl), cause);
const userWithout = (right) => ({ user: ['default', 'on', 'nopass', '~*', '&*', '+@all', right] });

describe('the launcher refuses a Redis', needsRedis, () => {
  const cases = [
    ['that may evict any key', { 'maxmemory-policy': 'allkeys-lru' }, /maxmemory-policy is allkeys-lru/],
    ['that may evict leases', { 'maxmemory-policy': 'volatile-ttl' }, /maxmemory-policy is volatile-ttl/],
    ['that is full', { maxmemory: 1 }, /OOM/],
    ['that takes no writes', { 'min-replicas-to-write': 1 }, /NOREPLICAS/],
    ['that wants a password', { requirepass: 'open-sesame' }, /NOAUTH/],
    ['that forbids scripts', userWithout('-eval'), /NOPERM.*eval/],
    ['that forbids pub/sub', userWithout('-subscribe'), /NOPERM.*subscribe/],
  ];
  for (const [name, settings, cause] of cases)
    it(name, async (t) => refused((await RedisServer.start(t, settings)).url, cause));

  it('in cluster mode', async (t) => {
    const [busPort] = await freePorts(1);
    const { url } = await RedisServer.start(t, { 'cluster-enabled': 'yes', 'cluster-port': busPort });
    await refused(url, /cluster mode/);
    await refused(`${url}/1`, /cluster mode/);
  });

  it('that is a replica, even one that takes writes', async (t) => {
    const { port } = await RedisServer.start(t);
    const { url } = await RedisServer.start(t, { replicaof: [LOOPBACK, port], 'replica-read-only': 'no' });
    await refused(url, /it is a replica/);
  });

  it('that has no such database', async (t) => {
    await refused(`${(await RedisServer.start(t, { databases: 2 })).url}/2`, /DB index is out of range/);
  });

  it('but only warns of one that keeps snapshots alone', async (t) => {
    const said = [];
    await launch((await RedisServer.start(t)).url, (line) => said.push(line));
    assert.match(said.join(), /^Warning: this Redis has appendonly off/);
  });

  it('but takes a sound one without CONFIG, and leaves nothing in it', async (t) => {
    const { url, client } = await RedisServer.start(t, { ...DURABLE, ...userWithout('-config') });
    await launch(url, assert.fail);
    assert.equal(await client.dbsize(), 0);
  });
});
