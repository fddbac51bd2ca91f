import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import { WebSocket, WebSocketServer } from 'ws';
import { type Channel, connect, messagePortChannel, serve, webSocketChannel } from '../../src/sync/index.js';
import { lands } from '../model/harness.js';
import { assertMirrors, world } from './table.js';

const options = { timeout: 20_000 };
const drink = { op: 'use', id: 'potions' };

/** Resolves once the condition holds after a change or a notice on the mirror. */
const until = (mirror, condition) =>
  new Promise<void>((resolve) => {
    const look = () => condition() && resolve();
    mirror.subscribe(look);
    mirror.watch(look);
    look();
  });

test('over a real ws server: a race, junk, and a reconnect', options, async (t) => {
  const inventory = world();
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  t.after(() => {
    for (const socket of server.clients) socket.terminate();
    server.close();
  });
  const faults: string[] = [];
  server.on('connection', (socket, { url }) => {
    const containers = [url!.slice(1), 'chest'];
    socket.on(
      'close',
      serve(inventory, webSocketChannel(socket), { containers, onFault: (fault) => faults.push(fault) }),
    );
  });
  await once(server, 'listening');
  const dial = (name) => new WebSocket(`ws://127.0.0.1:${(server.address() as any).port}/${name}`);
  const socket = dial('alice');
  const [alice, bob] = await Promise.all(
    [socket, dial('bob')].map((each) => connect(webSocketChannel(each))),
  );

  socket.send(new Uint8Array(8));
  lands(alice, { op: 'move', id: 'gem', container: 'alice' });
  lands(bob, { op: 'move', id: 'gem', container: 'bob' });
  await Promise.all([alice, bob].map((mirror) => until(mirror, () => !mirror.isPending('gem'))));
  assert.equal([alice, bob].filter((mirror) => mirror.item('gem')).length, 1);
  assert.deepEqual(faults, ['malformed']);

  lands(alice, drink);
  socket.terminate();
  lands(alice, drink);
  alice.reconnect(webSocketChannel(dial('alice')));
  await until(alice, () => !alice.isPending('potions'));
  assert.equal(inventory.item('potions')!.quantity, 2);
  assertMirrors(alice, inventory, ['alice', 'chest']);
  assertMirrors(bob, inventory, ['bob', 'chest']);
});

test('over a MessagePort', options, async (t) => {
  const inventory = world();
  const { port1, port2 } = new MessageChannel();
  t.after(() => port1.close());
  serve(inventory, messagePortChannel(port1), { containers: ['alice'] });
  const mirror = await connect(messagePortChannel(port2));
  lands(mirror, drink);
  await until(mirror, () => !mirror.isPending('potions'));
  assert.equal(inventory.item('potions')!.quantity, 3);
});

// The recipe of docs/multiplayer.md.
const socketChannel = (socket): Channel => ({
  send: (message) => void socket.emit('inventory', message),
  listen(handler) {
    socket.on('inventory', handler);
    return () => void socket.off('inventory', handler);
  },
});

test('over Socket.IO, which reconnects by itself', options, async (t) => {
  const inventory = world();
  const http = createServer().listen(0, '127.0.0.1');
  const server = new Server(http);
  server.on('connection', (socket) => {
    socket.on('disconnect', serve(inventory, socketChannel(socket), { containers: ['alice', 'chest'] }));
  });
  await once(http, 'listening');
  const socket = io(`http://127.0.0.1:${(http.address() as any).port}`, { reconnectionDelay: 10 });
  t.after(() => (socket.close(), server.close()));
  const mirror = await connect(socketChannel(socket));

  lands(mirror, drink);
  socket.io.engine.close();
  await once(socket as any, 'disconnect');
  lands(mirror, drink);
  lands(inventory, { op: 'remove', id: 'gem' });
  await until(mirror, () => !mirror.isPending('potions'));
  assert.equal(inventory.item('potions')!.quantity, 2);
  assertMirrors(mirror, inventory, ['alice', 'chest']);
});

/** Uses a potion four times, each after the last has timed out. Timers are mocked only during this call. */
function drinkInVain(t, mirror) {
  let refusals = 0;
  const unwatch = mirror.watch(({ kind }) => (refusals += +(kind === 'refused')));
  t.mock.timers.enable({ apis: ['setTimeout'] });
  for (let count = 0; count < 4; count++) {
    lands(mirror, drink);
    t.mock.timers.tick(5000);
  }
  t.mock.timers.reset();
  unwatch();
  assert.equal(refusals, 4);
}

/** Uses one more potion and waits for its answer, so all earlier messages have arrived. */
async function assertOnlyTheNextLands(mirror, inventory) {
  lands(mirror, drink);
  await until(mirror, () => !mirror.isPending('potions'));
  assert.equal(inventory.item('potions')!.quantity, 3);
  assertMirrors(mirror, inventory, ['alice']);
}

test('what was refused while a WebSocket was opening does not land when it opens', options, async (t) => {
  const inventory = world();
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  t.after(() => (server.clients.forEach((socket) => socket.terminate()), server.close()));
  server.on('connection', (socket) => {
    // As `ws` gives them: Buffers.
    const listen = (handler) => (socket.on('message', handler), () => socket.off('message', handler));
    socket.on(
      'close',
      serve(inventory, { send: (text) => socket.send(text), listen }, { containers: ['alice'] }),
    );
  });
  await once(server, 'listening');
  const dial = () => webSocketChannel(new WebSocket(`ws://127.0.0.1:${(server.address() as any).port}`));
  const mirror = await connect(dial());
  mirror.reconnect(dial());
  drinkInVain(t, mirror);
  await assertOnlyTheNextLands(mirror, inventory);
});

test('what was refused while Socket.IO was offline does not land when it is back', options, async (t) => {
  const inventory = world();
  const http = createServer().listen(0, '127.0.0.1');
  const server = new Server(http);
  server.on('connection', (socket) => {
    socket.on('disconnect', serve(inventory, socketChannel(socket), { containers: ['alice'] }));
  });
  await once(http, 'listening');
  const socket = io(`http://127.0.0.1:${(http.address() as any).port}`, { reconnectionDelay: 10 });
  t.after(() => (socket.close(), server.close()));
  const mirror = await connect(socketChannel(socket));
  const isOffline = once(socket as any, 'disconnect');
  socket.io.engine.close();
  await isOffline;
  drinkInVain(t, mirror);
  await assertOnlyTheNextLands(mirror, inventory);
});
