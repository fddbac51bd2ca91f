// `npm start`. docs/cluster.md lists the settings.
import { existsSync } from 'node:fs';
import { startCluster } from './server/cluster.js';

const { env } = process;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function whole(name, fallback, least, most) {
  const text = env[name] || String(fallback);
  if (/^\d+$/.test(text) && text >= least && text <= most) return Number(text);
  fail(`${name} must be a whole number from ${least} to ${most}, not "${text}".`);
}

if (!existsSync(new URL('../../dist/mechanics/index.js', import.meta.url)))
  fail('The kit is not built. Run `npm run build` at the root of the repository.');
if (env.REDIS_URL && !/^rediss?:\/\//.test(env.REDIS_URL))
  fail('REDIS_URL must start with redis:// or rediss://.');
if (['0.0.0.0', '::'].includes(env.HOST) && !env.PUBLIC_HOST)
  fail(`With HOST=${env.HOST}, set PUBLIC_HOST to the name by which players reach this machine.`);

const processes = whole('PROCESSES', 3, 1, 16);
const cluster = await startCluster({
  processes,
  port: whole('PORT', 2567, 0, 65536 - processes),
  host: env.HOST || undefined,
  publicHost: env.PUBLIC_HOST || undefined,
  redisUrl: env.REDIS_URL || undefined,
  dataDir: env.DATA_DIR || undefined,
  log: console.log,
  onStarting({ stop }) {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop().then(process.exit));
  },
}).catch((error) => fail(error.message));

if (!cluster.redisUrl) {
  console.log('No REDIS_URL, and no redis-server on the PATH: this is one process, on local presence.');
  console.log('The world is kept in its memory, and ends with it.');
} else {
  const where = cluster.redis
    ? `a Redis of its own (pid ${cluster.redis.child.pid}) in ${cluster.dir}`
    : 'the Redis of REDIS_URL';
  console.log(`A cluster on ${where}. Kill any process, and it is started again.`);
  for (const [i, { name, child }] of cluster.processes.entries())
    console.log(`  ${name}: pid ${child.pid}, ${cluster.addresses[i]}`);
}
console.log(`Open ${cluster.addresses[0]}/`);
