// Saves in Redis, under leases. Each script runs as one atomic step.
//
//     inventory:record:KEY   a hash of `value`, `token`, `holder` and `stamp`, kept for good
//     inventory:lease:KEY    the holder's name, until it expires
//
// The lease says when another room may claim a record. The token says who may write it, so a room that has
// stalled past its lease does no harm, and no clock needs to be right. The stamp is random, and changes with every
// claim and write. A write must bring each record's last stamp, so it replaces only what its room has seen, even
// if Redis has gone back to a snapshot in which the room's token is still valid.
import { randomUUID } from 'node:crypto';

const CLAIM = `
  local record, lease, holder, ms, stamp = KEYS[1], KEYS[2], ARGV[1], ARGV[2], ARGV[3]
  if redis.call('EXISTS', lease) == 1 then return {} end
  redis.call('SET', lease, holder, 'PX', ms)
  redis.call('HSET', record, 'holder', holder, 'stamp', stamp)
  return { redis.call('HINCRBY', record, 'token', 1), redis.call('HGET', record, 'value') }`;

// Each record has two keys, and four arguments after the first three: token, stamp, value and what to do next.
const WRITE = `
  local holder, ms, newStamp = ARGV[1], ARGV[2], ARGV[3]
  for i = 1, #KEYS / 2 do
    local record, token, stamp = KEYS[2 * i - 1], ARGV[4 * i], ARGV[4 * i + 1]
    if redis.call('HGET', record, 'token') ~= token or redis.call('HGET', record, 'holder') ~= holder then
      return { 'token', i }
    end
    if redis.call('HGET', record, 'stamp') ~= stamp then return { 'stamp', i } end
  end
  for i = 1, #KEYS / 2 do
    local record, lease, value, next = KEYS[2 * i - 1], KEYS[2 * i], ARGV[4 * i + 2], ARGV[4 * i + 3]
    redis.call('HSET', record, 'value', value, 'stamp', newStamp)
    if next == 'release' then
      redis.call('HSET', record, 'holder', '')
      redis.call('DEL', lease)
    else
      redis.call('SET', lease, holder, 'PX', ms)
    end
  end
  return {}`;

export const recordKey = (key) => `inventory:record:${key}`;
const leaseKey = (key) => `inventory:lease:${key}`;

export class FencedError extends Error {}

export class Vault {
  constructor(redis, leaseMs) {
    this.redis = redis;
    this.leaseMs = leaseMs;
  }

  /**
   * Returns `{ token, stamp, value }`, with no value for a new record. Returns undefined while the record is
   * leased.
   */
  async claim(holder, key) {
    // Random, because a Redis restored from a snapshot would repeat a counter's values.
    const stamp = randomUUID();
    const keys = [recordKey(key), leaseKey(key)];
    const [token, value] = await this.redis.eval(CLAIM, keys.length, ...keys, holder, this.leaseMs, stamp);
    return token && { token, stamp, value: value ? JSON.parse(value) : undefined };
  }

  /**
   * Writes every `{ key, token, stamp, value, release }` or none, and renews or releases each lease.
   * Gives the stamp that the next write of these records must bring.
   * @throws FencedError if any record is not as this holder's last claim or write left it.
   */
  async write(holder, records) {
    const newStamp = randomUUID();
    const keys = records.flatMap(({ key }) => [recordKey(key), leaseKey(key)]);
    const args = records.flatMap(({ token, stamp, value, release }) => [
      String(token),
      stamp,
      JSON.stringify(value),
      release ? 'release' : 'renew',
    ]);
    const [stale, position] = await this.redis.eval(
      WRITE,
      keys.length,
      ...keys,
      holder,
      this.leaseMs,
      newStamp,
      ...args,
    );
    if (!stale) return newStamp;
    const { key } = records[position - 1];
    throw new FencedError(
      stale === 'token'
        ? `Its token for "${key}" is out of date.`
        : `Redis has lost its last write of "${key}".`,
    );
  }

  /** The holder of a record's current lease, if any. */
  holderOf(key) {
    return this.redis.get(leaseKey(key));
  }
}
