// Starts the processes on this machine, and a Redis if need be. In production, that is your orchestrator's job.
import { fork, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { createServer, isIPv6 } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import Redis from 'ioredis';
import { Supervisor } from './supervisor.js';

const LOOPBACK = '127.0.0.1';

export const hasRedisServer = () => spawnSync('redis-server', ['--version']).status === 0;

async function freePorts(count, host) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, host));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function launchRedis(port, dir, log) {
  // Redis answers a write only once it is on disk.
  const settings = { bind: LOOPBACK, port, dir, save: '', appendonly: 'yes', appendfsync: 'always' };
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const ready = new Promise((resolve) => {
    createInterface(child.stdout).on('line', (line) => {
      if (/ready to accept connections/i.test(line)) resolve();
      else if (/ # .*(error|fail|can't|bad)/i.test(line) && !/warning/i.test(line)) log(line);
    });
  });
  return { child, ready };
}

function launchProcess(settings, { execArgv = [], log, onMessage }) {
  const env = { ...process.env, CLUSTER_PROCESS: JSON.stringify(settings) };
  const child = fork(new URL('process.js', import.meta.url), { env, execArgv, silent: true });
  for (const stream of [child.stdout, child.stderr]) createInterface(stream).on('line', log);
  const ready = new Promise((resolve, reject) => {
    child.on('message', (message) => {
      if (message.isReady) resolve();
      else if (message.error) reject(new Error(message.error));
      else onMessage?.(message, child);
    });
  });
  return { child, ready };
}

async function checkRedis(url) {
  const redis = new Redis(url, { lazyConnect: true, retryStrategy: null, commandTimeout: 5000 });
  let cause;
  redis.on('error', (error) => (cause ??= error));
  try {
    await redis.ping();
  } catch (error) {
    throw new Error(`Cannot use the Redis of REDIS_URL: ${(cause ?? error).message}`);
  } finally {
    redis.disconnect();
  }
}

/** Resolves once every process listens. A `port` of 0 takes free ones. */
export async function startCluster(options) {
  const { host = LOOPBACK, publicHost = host, port = 0, leaseMs = 4000, dataDir } = options;
  let isStopping = false;
  // Ctrl+C reaches Redis too, and every process would complain of that.
  const log = (line) => isStopping || options.log(line);
  const startsRedis = !options.redisUrl && hasRedisServer();
  const count = options.redisUrl || startsRedis ? (options.processes ?? 3) : 1;
  const cluster = {
    redisUrl: options.redisUrl,
    processes: [],
    async stop() {
      isStopping = true;
      await Promise.all(cluster.processes.map((each) => each.stop()));
      await cluster.redis?.stop();
      if (cluster.dir && !dataDir) rmSync(cluster.dir, { recursive: true, force: true });
    },
  };
  options.onStarting?.(cluster);

  try {
    if (options.redisUrl) await checkRedis(options.redisUrl);
    if (startsRedis) {
      const [redisPort] = await freePorts(1, LOOPBACK);
      if (dataDir) mkdirSync(dataDir, { recursive: true });
      cluster.dir = dataDir ?? mkdtempSync(join(tmpdir(), 'inventory-cluster-'));
      cluster.redisUrl = `redis://${LOOPBACK}:${redisPort}`;
      cluster.redis = new Supervisor('Redis', () => launchRedis(redisPort, cluster.dir, log), log);
      await cluster.redis.start();
    }
    const ports = port ? Array.from({ length: count }, (_, i) => port + i) : await freePorts(count, host);
    const hostname = isIPv6(publicHost) ? `[${publicHost}]` : publicHost;
    const addresses = (cluster.addresses = ports.map((each) => `http://${hostname}:${each}`));
    cluster.processes = ports.map((port, i) => {
      const name = `process ${i + 1}`;
      const settings = {
        name,
        host,
        port,
        address: addresses[i],
        addresses,
        redisUrl: cluster.redisUrl,
        leaseMs,
      };
      return new Supervisor(name, () => launchProcess(settings, { ...options, log }), log);
    });
    await Promise.all(cluster.processes.map((each) => each.start()));
    return cluster;
  } catch (error) {
    await cluster.stop();
    throw error;
  }
}
