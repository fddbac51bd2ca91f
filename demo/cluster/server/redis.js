// Redis connections that recover from failures, and Colyseus's presence and driver on top of them.
import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import Redis from 'ioredis';

const PING_MS = 1000;
const MAX_UNANSWERED_PINGS = 10;

/** The ioredis options of one world. A named world has a prefix on all its keys. */
export function redisOptions(url, world) {
  const { options } = new Redis(url, { lazyConnect: true });
  const keyPrefix = options.keyPrefix + (world ? `world:${world}:` : '');
  return { ...options, keyPrefix, lazyConnect: false };
}

// After a failover the old primary may stay up as a replica. A new connection finds the new primary.
const isDemoted = (error) => error.message.startsWith('READONLY');

/**
 * Options for Colyseus's connections. It handles few failed commands, so they are retried until Redis
 * returns.
 */
const patient = (options) => ({
  ...options,
  maxRetriesPerRequest: null,
  reconnectOnError: (error) => isDemoted(error) && 2, // 2 also sends the command again.
});

/** Reconnects when Redis stops answering. A machine that loses its power or network closes no sockets. */
function keepAlive(redis, onError) {
  let unanswered = 0;
  const onAnswer = () => (unanswered = 0);
  redis.on('error', onError).on('connect', onAnswer);
  // Pings are counted, not timed, so that a stall of this process is not blamed on Redis.
  setInterval(() => {
    if (!['connect', 'ready'].includes(redis.status)) return;
    if (++unanswered > MAX_UNANSWERED_PINGS) redis.stream.destroy(new Error('It has stopped answering.'));
    else if (redis.status === 'ready') redis.ping().then(onAnswer, () => {});
  }, PING_MS).unref();
  return redis;
}

/** The vault's connection. A write with an uncertain outcome fails at once, and its room closes. */
export const connectVault = (options, commandTimeout, onError) =>
  keepAlive(
    new Redis({ ...options, maxRetriesPerRequest: 0, commandTimeout, reconnectOnError: isDemoted }),
    onError,
  );

/** Redis shares its pub/sub channels among all databases and key prefixes, so each world needs its own names. */
export const channelPrefix = ({ db, keyPrefix }) => `db${db}:${keyPrefix}`;

export class WorldPresence extends RedisPresence {
  #prefix;

  constructor(options, onError) {
    super(patient(options));
    this.#prefix = channelPrefix(options);
    for (const redis of [this.pub, this.sub]) keepAlive(redis, onError);
  }

  subscribe(topic, callback) {
    return super.subscribe(this.#prefix + topic, callback);
  }

  unsubscribe(topic, callback) {
    return super.unsubscribe(this.#prefix + topic, callback);
  }

  publish(topic, data) {
    return super.publish(this.#prefix + topic, data);
  }

  async channels(pattern = '*') {
    const names = await super.channels(this.#prefix + pattern);
    return names.map((name) => name.slice(this.#prefix.length));
  }
}

export class WorldDriver extends RedisDriver {
  constructor(options, onError) {
    super(patient(options));
    keepAlive(this._client, onError);
  }

  /** Colyseus caches a failed read of the room list, and would return it to every later login. */
  getRooms(name) {
    return super.getRooms(name).catch((error) => {
      this._concurrentRoomCacheRequest = undefined;
      delete this._roomCacheRequestByName[name];
      throw error;
    });
  }
}
