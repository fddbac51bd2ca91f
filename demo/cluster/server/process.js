// One Colyseus process. Any of them serves the page, does matchmaking and can hold any place.
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { matchMaker, Server } from '@colyseus/core';
import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import { WebSocketTransport } from '@colyseus/ws-transport';
import express from 'express';
import Redis from 'ioredis';
import { placeRoom } from './place-room.js';
import { Vault } from './vault.js';
import { PLACES } from './world.js';

const MAX_FRAME_BYTES = 256 * 1024;
const places = Object.keys(PLACES);
// From cluster.js. Not an argument, since the Redis address may hold a password.
const { name, host, port, address, addresses, redisUrl, leaseMs } = JSON.parse(process.env.CLUSTER_PROCESS);

async function openRedis() {
  // With no Redis, the same scripts run on an imitation in this process's memory.
  if (!redisUrl) return new (await import('ioredis-mock')).default();
  // A write that is in doubt fails at once, and its room closes.
  const redis = new Redis(redisUrl, { maxRetriesPerRequest: 0, commandTimeout: 2 * leaseMs });
  return redis.on('error', (error) => console.warn(`Redis, on ${name}: ${error.message}`));
}

/** Keeps the places apart while there are processes enough, even when two are asked for at once. */
async function selectProcessIdToCreateRoom(place) {
  const busy = (await matchMaker.query()).map(({ processId }) => processId);
  const all = (await matchMaker.stats.fetchAll()).map(({ processId }) => processId).sort();
  const idle = all.filter((id) => !busy.includes(id));
  const preferred = all[places.indexOf(place) % all.length];
  return idle.includes(preferred) ? preferred : (idle.at(-1) ?? matchMaker.processId);
}

const app = express();
app.get('/', (_request, response) => response.redirect('/demo/cluster/page/'));
app.get('/addresses.json', (_request, response) => response.json(addresses));
for (const folder of ['demo', 'dist']) {
  const files = express.static(fileURLToPath(new URL(`../../../${folder}`, import.meta.url)));
  app.use(`/${folder}`, (request, response, next) =>
    /(\/|\.(html|js|map|css|svg|png|ttf))$/.test(request.path) ? files(request, response, next) : next(),
  );
}

// Any web page may open a socket to this machine, so only our own is let in.
const origins = addresses.flatMap((own) => [own, `http://localhost:${new URL(own).port}`]);
const server = new Server({
  transport: new WebSocketTransport({
    server: createServer(app),
    maxPayload: MAX_FRAME_BYTES,
    verifyClient: ({ origin }) => !origin || origins.includes(origin),
  }),
  ...(redisUrl && { presence: new RedisPresence(redisUrl), driver: new RedisDriver(redisUrl) }),
  publicAddress: new URL(address).host,
  selectProcessIdToCreateRoom,
  greet: false,
});
// Each player who waits for a room to open is one listener.
server.presence.setMaxListeners(0);
matchMaker.controller.exposedMethods = ['joinOrCreate'];
const vault = new Vault(await openRedis(), leaseMs);
for (const place of places) server.define(place, placeRoom(place, vault, name));

process.on('disconnect', () => process.exit(1));
try {
  await server.listen(port, host);
  process.send({ isReady: true });
} catch (error) {
  process.send({ error: `Cannot listen: ${error.message}. Set PORT or HOST to another.` }, () =>
    process.exit(1),
  );
}
