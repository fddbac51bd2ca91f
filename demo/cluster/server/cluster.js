// The launcher. It starts this machine's processes, and a Redis if none is given.
import { fork } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { isIPv6 } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { checkRedis } from './check-redis.js';
import { hasRedisServer, prepareOwnRedis } from './own-redis.js';
import { freePorts, LOOPBACK } from './ports.js';
import { redisOptions } from './redis.js';
import { Supervisor } from './supervisor.js';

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

/** The address by which players reach each port. */
function publicAddresses(ports, publicHost, publicUrls) {
  const hostname = isIPv6(publicHost) ? `[${publicHost}]` : publicHost;
  const urls = publicUrls ?? [`http://${hostname}:{port}`];
  const addresses = ports.map((port, i) =>
    new URL((urls[i] ?? urls[0]).replaceAll('{port}', port)).href.replace(/\/+$/, ''),
  );
  if (new Set(addresses).size < ports.length || (urls.length > 1 && urls.length !== ports.length))
    throw new Error(
      `PUBLIC_URL must give each process its own address, and there are ${ports.length}. Put {port} in it, or list one address for each.`,
    );
  return addresses;
}

/** Resolves once every process listens. A `port` of 0 takes free ones. */
export async function startCluster(options) {
  const {
    host = LOOPBACK,
    publicHost = host,
    port = 0,
    leaseMs = 4000,
    origins = [],
    dataDir,
    world,
  } = options;
  let isStopping = false;
  // Stay quiet while stopping: Ctrl+C reaches Redis too, and every process would log an error about that.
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
    if (options.redisUrl) await checkRedis(redisOptions(options.redisUrl, world), log);
    if (startsRedis) {
      if (dataDir) mkdirSync(dataDir, { recursive: true });
      cluster.dir = dataDir ?? mkdtempSync(join(tmpdir(), 'inventory-cluster-'));
      const { url, supervisor } = await prepareOwnRedis(cluster.dir, log);
      Object.assign(cluster, { redisUrl: url, redis: supervisor });
      await supervisor.start();
    }
    cluster.ports = port ? Array.from({ length: count }, (_, i) => port + i) : await freePorts(count, host);
    const addresses = (cluster.addresses = publicAddresses(cluster.ports, publicHost, options.publicUrls));
    const shared = { host, addresses, origins, redisUrl: cluster.redisUrl, world, leaseMs };
    cluster.processes = cluster.ports.map((port, i) => {
      const settings = { ...shared, name: `process ${i + 1}`, port, address: addresses[i] };
      return new Supervisor(settings.name, () => launchProcess(settings, { ...options, log }), log);
    });
    await Promise.all(cluster.processes.map((each) => each.start()));
    return cluster;
  } catch (error) {
    await cluster.stop();
    throw error;
  }
}
