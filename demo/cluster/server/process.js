// One Colyseus process. Any of them serves the page, does matchmaking and can hold any place.
import { createServer } from 'node:http';
import { matchMaker, Server } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { Directory } from './directory.js';
import { placeRoom } from './place-room.js';
import { connectVault, redisOptions, WorldDriver, WorldPresence } from './redis.js';
import { createSite } from './site.js';
import { Vault } from './vault.js';
import { PLACES } from './world.js';

const MAX_FRAME_BYTES = 256 * 1024;
const places = Object.keys(PLACES);
// Set by cluster.js. It is not a command-line argument, because the Redis address may hold a password.
const settings = JSON.parse(process.env.CLUSTER_PROCESS);
const { name, host, port, address, leaseMs } = settings;

// A process ends with its launcher, which may have died while this one was loading.
process.on('disconnect', () => process.exit(1));
if (!process.connected) process.exit(1);
// Colyseus sends many Redis commands without handling their failure. Those must not end the process.
process.on('unhandledRejection', (error) => console.warn(`On ${name}:`, error));

let lastComplaint;
function complain({ message }) {
  if (message !== lastComplaint) console.warn(`Redis, on ${name}: ${message}`);
  lastComplaint = message;
}

const options = settings.redisUrl && redisOptions(settings.redisUrl, settings.world);
// With no Redis, the same Lua scripts run on an in-memory mock.
const redis = options
  ? connectVault(options, 2 * leaseMs, complain)
  : new (await import('ioredis-mock')).default();
redis.on('ready', () => (lastComplaint = undefined));
const directory = new Directory(redis, settings.addresses, settings.origins);

/** Puts each place on its own process while there are enough, even when two are requested at once. */
async function selectProcessIdToCreateRoom(place) {
  const busy = (await matchMaker.query()).map(({ processId }) => processId);
  const all = (await matchMaker.stats.fetchAll()).map(({ processId }) => processId).sort();
  const idle = all.filter((id) => !busy.includes(id));
  const preferred = all[places.indexOf(place) % all.length];
  return idle.includes(preferred) ? preferred : (idle.at(-1) ?? matchMaker.processId);
}

const server = new Server({
  transport: new WebSocketTransport({
    server: createServer(createSite(address, directory)),
    maxPayload: MAX_FRAME_BYTES,
    // Any web page can open a socket to this machine, so only this world's origins are allowed.
    verifyClient: async ({ origin }, answer) => answer(!origin || (await directory.allows(origin))),
  }),
  ...(options && {
    presence: new WorldPresence(options, complain),
    driver: new WorldDriver(options, complain),
  }),
  // The client adds ws:// or wss://, to match the address at which it logged in.
  publicAddress: address.replace(/^https?:\/\//, ''),
  selectProcessIdToCreateRoom,
  greet: false,
});
// Each player who waits for a room to open adds a listener.
server.presence.setMaxListeners(0);
matchMaker.controller.exposedMethods = ['joinOrCreate'];
const vault = new Vault(redis, leaseMs);
for (const place of places) server.define(place, placeRoom(place, vault, name));

try {
  await server.listen(port, host);
  await directory.announce(address);
  process.send({ isReady: true });
} catch (error) {
  process.send({ error: `Cannot listen: ${error.message}. Set PORT or HOST to another.` }, () =>
    process.exit(1),
  );
}
