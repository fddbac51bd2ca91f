// `npm start`. docs/cluster.md lists the settings.
import { existsSync } from 'node:fs';
import { startCluster } from './server/cluster.js';
import { readSettings } from './server/settings.js';

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!existsSync(new URL('../../dist/mechanics/index.js', import.meta.url)))
  fail('The kit is not built. Run `npm run build` at the root of the repository.');

let cluster;
try {
  cluster = await startCluster({
    ...readSettings(process.env),
    log: console.log,
    onStarting({ stop }) {
      for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.on(signal, () => stop().then(process.exit));
    },
  });
} catch (error) {
  fail(error.message);
}

if (!cluster.redisUrl) {
  console.log('No REDIS_URL, and no redis-server on the PATH: this is one process, on local presence.');
  console.log('The world is kept in its memory, and ends with it.');
} else {
  const where = cluster.redis
    ? `a Redis of its own (pid ${cluster.redis.child.pid}) in ${cluster.dir}`
    : 'the Redis of REDIS_URL';
  console.log(`A cluster on ${where}. Kill any process, and it is started again.`);
  for (const [i, { name, child }] of cluster.processes.entries())
    console.log(`  ${name}: pid ${child.pid}, port ${cluster.ports[i]}, ${cluster.addresses[i]}`);
}
console.log(`Open ${cluster.addresses[0]}/`);
