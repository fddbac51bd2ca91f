// A shared chest, the Market and the Guild, each for two browser tabs: `npm run demo:multiplayer`.
// Settings, from the environment: PORT (8080), HOST (127.0.0.1) and SAVE_FILE (world.save, beside this file).
// The scenes' saves have the same name, with .market or .guild added.
// It has no accounts: whoever reaches it may play as either player.
import { existsSync, closeSync, fsyncSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { WebSocketServer } from 'ws';
import * as mechanics from '../../dist/mechanics/index.js';
import { Inventory } from '../../dist/model/index.js';
import { serve, webSocketChannel } from '../../dist/sync/index.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { PORT = '8080', HOST = '127.0.0.1', SAVE_FILE = here('world.save') } = process.env;
const PAGE = '/demo/multiplayer/index.html';
const MARKET_PAGE = '/demo/scenes/market/index.html';
const GUILD_PAGE = '/demo/scenes/guild/index.html';
const SERVED_PAGES = [PAGE, MARKET_PAGE, GUILD_PAGE];
const PHASER = '/node_modules/phaser/dist/phaser.min.js';
const MAX_FRAME_BYTES = 256 * 1024;
const MAX_UNSENT_BYTES = 4 * 1024 * 1024;
const MEDIA_TYPES = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.map', 'application/json'],
  ['.svg', 'image/svg+xml'],
  ['.png', 'image/png'],
  ['.jpg', 'image/jpeg'],
  ['.ttf', 'font/ttf'],
]);

function fail(message) {
  console.error(message);
  process.exit(1);
}

// The catalogs and the rules are classic scripts: the very files that the pages load.
const scripts = { window: {}, document: { currentScript: { src: '/demo/shared/catalog.js' } } };
for (const path of [
  '../shared/catalog.js',
  'world.js',
  '../scenes/market/catalog.js',
  '../scenes/market/rules.js',
  '../scenes/guild/catalog.js',
  '../scenes/guild/rules.js',
])
  runInNewContext(readFileSync(here(path), 'utf8'), scripts);
const { world, catalogs, market, guild } = scripts.window;

/** A crash at any moment leaves the old save or the new one, never half of either. */
function save(inventory, path) {
  try {
    const file = openSync(`${path}.tmp`, 'w');
    writeFileSync(file, JSON.stringify(inventory));
    fsyncSync(file);
    closeSync(file);
    renameSync(`${path}.tmp`, path);
  } catch (error) {
    fail(`Cannot save to ${path}: ${error.message}`);
  }
}

function keptIn(path, inventory) {
  if (existsSync(path)) {
    const result = inventory.load(readFileSync(path));
    if (!result.ok) fail(`Cannot load ${path}: ${result.message} Move it away to start afresh.`);
  }
  // The first listener, so a change is on disk before any player hears that it has landed.
  inventory.subscribe(({ changes }) => changes.length && save(inventory, path));
  return inventory;
}

const chestStore = keptIn(SAVE_FILE, world.create({ Inventory }, catalogs.fantasy));
const marketStore = keptIn(`${SAVE_FILE}.market`, market.create({ Inventory, ...mechanics }));
const guildStore = keptIn(`${SAVE_FILE}.guild`, guild.create({ Inventory, ...mechanics }));

/** A socket's address is a game's path, and then perhaps a player's name. */
const GAMES = [
  {
    path: '/market/',
    players: market.heroes,
    seat: (channel, hero, onFault) => serve(marketStore, channel, { ...market.termsOf(hero), onFault }),
  },
  {
    path: '/guild/',
    players: guild.heroes,
    seat: (channel, hero, onFault) => serve(guildStore, channel, { ...guild.termsOf(hero), onFault }),
  },
  { path: '/', players: world.players, seat: (...seating) => world.seat({ serve }, chestStore, ...seating) },
];

async function sendFile({ url }, response) {
  const path = url.split('?')[0].replace(/\/$/, '/index.html');
  if (path === '/index.html') return response.writeHead(302, { location: PAGE }).end();
  const type = MEDIA_TYPES.get(extname(path));
  // No part of the path may start with a dot, so none leads out of the two folders.
  const isPublic = type && (path === PHASER || /^\/(demo|dist)(\/\w[\w.-]*)+$/.test(path));
  const body = isPublic && (await readFile(here(`../..${path}`)).catch(() => undefined));
  if (!body) return response.writeHead(404).end('Not found');
  response.writeHead(200, { 'content-type': type, 'cache-control': 'no-cache' });
  response.end(SERVED_PAGES.includes(path) ? `${body}`.replace('<body', '<body data-served') : body);
}

const server = createServer(sendFile);
const sockets = new WebSocketServer({
  server,
  maxPayload: MAX_FRAME_BYTES,
  // Any web page may open a socket to this machine, so only our own is let in.
  verifyClient: ({ origin, req }) => !origin || origin === `http://${req.headers.host}`,
});

sockets.on('connection', (socket, { url }) => {
  const game = GAMES.find(({ path }) => url.startsWith(path)) ?? GAMES.at(-1);
  const tabsOf = (name) =>
    [...sockets.clients].filter((other) => other.game === game && other.player === name).length;
  const asked = game.players.find((name) => url === game.path + name);
  socket.game = game;
  socket.player = asked ?? [...game.players].sort((a, b) => tabsOf(a) - tabsOf(b))[0];
  const { send, listen } = webSocketChannel(socket);
  const channel = {
    listen,
    // A tab that has stopped reading must not fill the server's memory.
    send: (message) => (socket.bufferedAmount > MAX_UNSENT_BYTES ? socket.terminate() : send(message)),
  };
  const onFault = (fault) => socket.close(1008, fault);
  socket.on('close', game.seat(channel, socket.player, onFault));
  socket.on('error', (error) => console.error(`${socket.player}: ${error.message}`));
});

sockets.on('error', (error) => fail(`Cannot listen: ${error.message}. Set PORT or HOST to another.`));
if (!/^\d+$/.test(PORT) || PORT > 65535) fail(`PORT must be a number up to 65535, not "${PORT}".`);
server.listen(Number(PORT), HOST, () => {
  const { address, family, port } = server.address();
  const origin = `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`;
  console.log(
    `Open one of these in two tabs:\n${SERVED_PAGES.map((page) => `  ${origin}${page}`).join('\n')}`,
  );
});
