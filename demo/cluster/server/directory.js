// The public addresses of a world's processes. They are shared through Redis, so launchers need not know each
// other.
const KEY = 'inventory:addresses';
const ANNOUNCE_MS = 5000;
/** How long after its last announcement a process is offered to players. */
const OFFERED_MS = 60_000;
/** How long a process's origin stays allowed. Its pages stay open in browsers after the process has gone. */
const TRUSTED_MS = 24 * 60 * 60 * 1000;

function originsOf(address) {
  const url = new URL(address);
  const { origin } = url;
  url.hostname = 'localhost';
  return url.protocol === 'http:' ? [origin, url.origin] : [origin];
}

export class Directory {
  #redis;
  #local;
  #otherOrigins;

  /**
   * `local` are the addresses of this launcher's processes. `otherOrigins` are further origins whose pages
   * may play.
   */
  constructor(redis, local, otherOrigins) {
    this.#redis = redis;
    this.#local = local;
    this.#otherOrigins = otherOrigins;
  }

  /** Lists an address, and keeps it listed while this process lives. */
  async announce(address) {
    const renew = async () => {
      try {
        await this.#redis.zadd(KEY, Date.now(), address);
        await this.#redis.zremrangebyscore(KEY, 0, Date.now() - TRUSTED_MS);
      } catch {
        // Redis is unreachable, which its connection reports. The next renewal tries again.
      }
    };
    setInterval(renew, ANNOUNCE_MS).unref();
    await renew();
  }

  /** Where a player can log in, with this launcher's processes first. */
  addresses() {
    return this.#seenWithin(OFFERED_MS);
  }

  /** Whether a page of this origin may play. */
  async allows(origin) {
    if ([...this.#otherOrigins, ...this.#local.flatMap(originsOf)].includes(origin)) return true;
    return (await this.#seenWithin(TRUSTED_MS)).flatMap(originsOf).includes(origin);
  }

  async #seenWithin(ms) {
    const listed = await this.#redis.zrangebyscore(KEY, Date.now() - ms, '+inf').catch(() => []);
    return [...new Set([...this.#local, ...listed])];
  }
}
