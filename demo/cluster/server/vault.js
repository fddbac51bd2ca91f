// Saves in Redis, under leases. Each script runs as one atomic step.
//
//     inventory:record:KEY   a hash of `value`, `token` and `holder`, kept for good
//     inventory:lease:KEY    the holder's name, until it expires
//
// The lease says when another room may claim a record. Only the token says who may write it, so a room that
// has stalled past its lease does no harm, and no clock needs to be right.

const CLAIM = `
  local record, lease, holder, ms = KEYS[1], KEYS[2], ARGV[1], ARGV[2]
  if redis.call('EXISTS', lease) == 1 then return {} end
  redis.call('SET', lease, holder, 'PX', ms)
  redis.call('HSET', record, 'holder', holder)
  return { redis.call('HINCRBY', record, 'token', 1), redis.call('HGET', record, 'value') }`;

// The holder is compared too, because a Redis that has lost its last writes gives out a token again.
const WRITE = `
  local holder, ms = ARGV[1], ARGV[2]
  for i = 1, #KEYS / 2 do
    local record, token = KEYS[2 * i - 1], ARGV[3 * i]
    if redis.call('HGET', record, 'token') ~= token or redis.call('HGET', record, 'holder') ~= holder then
      return i
    end
  end
  for i = 1, #KEYS / 2 do
    local record, lease, value, next = KEYS[2 * i - 1], KEYS[2 * i], ARGV[3 * i + 1], ARGV[3 * i + 2]
    redis.call('HSET', record, 'value', value)
    if next == 'release' then
      redis.call('HSET', record, 'holder', '')
      redis.call('DEL', lease)
    else
      redis.call('SET', lease, holder, 'PX', ms)
    end
  end
  return 0`;

export const recordKey = (key) => `inventory:record:${key}`;
const leaseKey = (key) => `inventory:lease:${key}`;

export class FencedError extends Error {}

export class Vault {
  constructor(redis, leaseMs) {
    this.redis = redis;
    this.leaseMs = leaseMs;
  }

  /** Gives `{ token, value }`, with no value for a new record. Gives nothing while a lease on it runs. */
  async claim(holder, key) {
    const [token, value] = await this.redis.eval(
      CLAIM,
      2,
      recordKey(key),
      leaseKey(key),
      holder,
      this.leaseMs,
    );
    return token && { token, value: value ? JSON.parse(value) : undefined };
  }

  /**
   * Writes every `{ key, token, value, release }` or none, and renews or releases each lease.
   * @throws FencedError if any record has been claimed since.
   */
  async write(holder, records) {
    const keys = records.flatMap(({ key }) => [recordKey(key), leaseKey(key)]);
    const args = records.flatMap(({ token, value, release }) => [
      String(token),
      JSON.stringify(value),
      release ? 'release' : 'renew',
    ]);
    const stale = await this.redis.eval(WRITE, keys.length, ...keys, holder, this.leaseMs, ...args);
    if (stale) throw new FencedError(`Its token for "${records[stale - 1].key}" is out of date.`);
  }

  /** Whose lease is running, if anyone's. */
  holderOf(key) {
    return this.redis.get(leaseKey(key));
  }
}
