// A real redis-server that a test can kill and bring back, and a network to it that can fail.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import Redis from 'ioredis';
import { launchRedis } from '../server/own-redis.js';
import { freePorts, LOOPBACK } from '../server/ports.js';
import { temporaryFolder, until } from './support.js';

export const DURABLE = { appendonly: 'yes', appendfsync: 'always' };

export class RedisServer {
  #settings;
  #child;

  /** It keeps nothing but the snapshots that it is asked for, unless `settings` say otherwise. */
  static async start(t, settings) {
    const server = new RedisServer();
    [server.port] = await freePorts(1);
    server.url = `redis://${LOOPBACK}:${server.port}`;
    server.#settings = { bind: LOOPBACK, port: server.port, dir: temporaryFolder(), save: '', ...settings };
    t.after(() => (server.client?.disconnect(), server.kill()));
    await server.restart();
    server.client = new Redis(server.url, { maxRetriesPerRequest: null }).on('error', () => {});
    return server;
  }

  async restart(changes) {
    const { child, ready } = launchRedis({ ...this.#settings, ...changes }, () => {});
    this.#child = child;
    const ended = once(child, 'exit').then(() => Promise.reject(new Error('Redis did not start.')));
    await Promise.race([ready, ended]);
  }

  async kill() {
    if (this.#child.kill('SIGKILL')) await once(this.#child, 'exit');
  }

  takeSnapshot() {
    return this.client.save();
  }

  /** Kills Redis, and starts it from its last snapshot, as after a crash or from a backup. */
  async returnToSnapshot() {
    await this.kill();
    await this.restart({ appendonly: 'no' });
    await this.#rewriteLog();
  }

  /** The same with no connection broken, as when a proxy hides a failover. It needs `enable-debug-command`. */
  async returnToSnapshotUnseen() {
    await this.client.debug('RELOAD', 'NOSAVE');
    await this.#rewriteLog();
  }

  /** The append-only file still has the history that was given up. */
  async #rewriteLog() {
    if (this.#settings.appendonly !== 'yes') return;
    await this.client.config('SET', 'appendonly', 'no');
    await this.client.config('SET', 'appendonly', 'yes');
    await until('a new append-only file', async () =>
      /aof_rewrite_in_progress:0\s+aof_rewrite_scheduled:0/.test(await this.client.info('persistence')),
    );
  }
}

/** Relays connections to a port. Those that `cut()` catches never answer again and never close, as in a power cut. */
export async function startNetwork(t, port) {
  const sockets = new Set();
  let isCut = false;
  const keep = (socket) => (sockets.add(socket), socket.on('error', () => {}).setNoDelay());
  const relay = createServer((socket) => {
    keep(socket);
    if (!isCut) socket.pipe(keep(connect(port, LOOPBACK))).pipe(socket);
  });
  await once(relay.listen(0, LOOPBACK), 'listening');
  t.after(() => (relay.close(), sockets.forEach((socket) => socket.destroy())));
  return {
    url: `redis://${LOOPBACK}:${relay.address().port}`,
    cut() {
      isCut = true;
      for (const socket of sockets) socket.unpipe();
    },
    mend: () => (isCut = false),
  };
}
