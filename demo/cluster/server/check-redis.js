// Checks Redis at startup, and refuses one on which items could be duplicated or lost, or logins would fail.
import { randomUUID } from 'node:crypto';
import Redis from 'ioredis';
import { channelPrefix } from './redis.js';
import { recordKey, Vault } from './vault.js';

const TIMEOUT_MS = 10_000;
const OLDEST_VERSION = 5;

/** Uses INFO, because hosted Redis services often disable CONFIG. */
async function readInfo(redis) {
  const lines = (await redis.info()).matchAll(/^(\w+):(.*)/gm);
  return Object.fromEntries(Array.from(lines, ([, name, value]) => [name, value]));
}

function objectionTo(info) {
  const { redis_version: version, role, maxmemory_policy: policy } = info;
  if (info.cluster_enabled === '1')
    return 'it is in cluster mode, where a room cannot write its place and its bags in one step. Use a single primary.';
  if ((info.redis_mode ?? info.server_mode) === 'sentinel')
    return 'it is a Sentinel, which holds no data. Use the address of the primary.';
  if (role !== 'master') return `it is a replica (role:${role}). Use the address of the primary.`;
  if (parseInt(version) < OLDEST_VERSION) return `it is version ${version}. Use ${OLDEST_VERSION} or later.`;
  if (policy !== 'noeviction')
    return `its maxmemory-policy is ${policy}, so it may evict bags or their leases. Set it to noeviction.`;
}

/** Runs the commands that the rooms will need, because access rules or full memory can forbid any of them. */
async function rehearse(redis, options) {
  const vault = new Vault(redis, TIMEOUT_MS);
  const key = `check:${randomUUID()}`;
  const claim = await vault.claim('check', key);
  await vault.write('check', [{ ...claim, key, value: {}, release: true }]);
  await redis.del(recordKey(key));
  const channel = channelPrefix(options) + key;
  await redis.publish(channel, '');
  await redis.subscribe(channel);
}

/** Throws an error that names the cause. `warn` is called for a setting that is allowed but risky. */
export async function checkRedis(options, warn) {
  const redis = new Redis({
    ...options,
    db: 0,
    lazyConnect: true,
    retryStrategy: null,
    commandTimeout: TIMEOUT_MS,
  });
  let connectionError;
  redis.on('error', (error) => (connectionError ??= error));
  try {
    const info = await readInfo(redis);
    const objection = objectionTo(info);
    if (objection) throw new Error(objection);
    // When a database does not exist, ioredis carries on in database 0, which may be another world's.
    if (options.db !== 0) await redis.select(options.db);
    await rehearse(redis, options);
    if (info.aof_enabled !== '1')
      warn(
        'Warning: this Redis has appendonly off. If it restarts, the world goes back to its last snapshot, or starts anew if it has none.',
      );
  } catch (error) {
    throw new Error(`Cannot use the Redis of REDIS_URL: ${(connectionError ?? error).message}`);
  } finally {
    redis.disconnect();
  }
}
