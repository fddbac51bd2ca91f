// The Redis that the launcher starts when it is given none.
//
// Two Redis servers on one folder would corrupt its files. So each folder has a permanent port, stored in
// `redis.port`, which acts as a lock: Redis binds its port before it opens any file, and only one process can
// bind it.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePorts, isFree, LOOPBACK } from './ports.js';
import { Supervisor } from './supervisor.js';

/** How long the Redis of a launcher that has just died may take to stop. */
const STOPPING_MS = 5000;
const RETRY_MS = 100;

export const hasRedisServer = () => spawnSync('redis-server', ['--version']).status === 0;

/** Stops `child` when this process ends, even by `kill -9`. A watchdog shell waits for its input to close. */
function tieToThisProcess(child, log) {
  const script = `read line; kill ${child.pid}`;
  const watchdog = spawn('/bin/sh', ['-c', script], { stdio: ['pipe', 'ignore', 'ignore'] });
  watchdog.on('error', (error) => log(`Redis may outlive this launcher: ${error.message}`));
  child.on('close', () => watchdog.kill('SIGKILL'));
}

/** `settings` are those of redis.conf. A list gives a setting several values. */
export function launchRedis(settings, log) {
  const args = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value].flat().map(String));
  const child = spawn('redis-server', args, { stdio: ['ignore', 'pipe', 'inherit'] });
  tieToThisProcess(child, log);
  const ready = new Promise((resolve) => {
    createInterface(child.stdout).on('line', (line) => {
      if (/ready to accept connections/i.test(line)) resolve();
      else if (/ # .*(error|fail|can't|bad)/i.test(line) && !/warning/i.test(line)) log(line);
    });
  });
  return { child, ready };
}

async function readOrChoosePort(file) {
  if (!existsSync(file)) {
    const [port] = await freePorts(1);
    const draft = `${file}.${port}`;
    writeFileSync(draft, String(port));
    try {
      // Unlike a rename, a link fails if another launcher has created the file first.
      linkSync(draft, file);
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
    } finally {
      rmSync(draft);
    }
  }
  const port = Number(readFileSync(file, 'utf8'));
  if (Number.isInteger(port) && port > 0 && port < 65536) return port;
  throw new Error(`${file} holds no port. Stop any Redis on that folder, and delete the file.`);
}

/** Returns a folder's port, after waiting for any Redis there to stop. */
async function waitForPort(dir) {
  const file = join(dir, 'redis.port');
  const port = await readOrChoosePort(file);
  for (const deadline = Date.now() + STOPPING_MS; Date.now() < deadline; await sleep(RETRY_MS))
    if (await isFree(port)) return port;
  throw new Error(
    `Another Redis seems to run on ${dir}: its port, ${port}, is taken. ` +
      `Stop it, or share its world with REDIS_URL=redis://${LOOPBACK}:${port}. ` +
      `If no Redis runs on this folder, delete ${file}.`,
  );
}

/** Returns the address of the folder's Redis, and a supervisor for it that is not started yet. */
export async function prepareOwnRedis(dir, log) {
  const port = await waitForPort(dir);
  // Redis answers a write only once it is on disk.
  const settings = { bind: LOOPBACK, port, dir, save: '', appendonly: 'yes', appendfsync: 'always' };
  const supervisor = new Supervisor('Redis', () => launchRedis(settings, log), log);
  return { url: `redis://${LOOPBACK}:${port}`, supervisor };
}
