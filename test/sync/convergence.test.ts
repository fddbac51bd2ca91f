// Whatever the link has done, every mirror converges once it is good. SEEDS=2000 makes a long run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { grid, lands, setUp } from '../model/harness.js';
import { seeded } from '../support/random.js';
import { fakeTime } from './fake-time.js';
import { randomChore, randomCommand, randomDeed } from './play.js';
import { assertMirrors } from './table.js';
import { define, TIME_VERBS, toll, VERBS } from './verbs.js';
import { Wire } from './wire.js';

const SEEDS = Number(process.env.SEEDS ?? 40);
const STEPS = 300;
const TIMEOUT = 1000;
const PLAYERS = ['ann', 'ben', 'cat'];
const LOOT = { rifle: 1, sword: 1, sack: 1, pouch: 2, potion: 14, ore: 20, gem: 3, anchor: 1 };

const HOUR = 3_600_000;

const ALL_VERBS = { ...VERBS, ...TIME_VERBS };
const TERMS = {
  allow: ['add', 'update', 'take', 'overrides', 'update-container'],
  verbs: Object.keys(ALL_VERBS).filter((name) => name !== 'glow'),
} as const;

function createWorld() {
  const inventory = setUp({
    chest: grid(6, 5, { pockets: [0, 3].map((x) => ({ x, y: 0, columns: 3, rows: 5 })) }),
    vault: grid(5, 5),
    shelf: { layout: 'list' },
    ...Object.fromEntries(PLAYERS.map((id) => [id, grid(4, 3)])),
  });
  for (const [type, quantity] of Object.entries(LOOT))
    lands(inventory, { op: 'add', type, quantity, container: 'chest' });
  lands(inventory, { op: 'add', id: 'treasure', type: 'ring', container: 'vault' });
  inventory.defineType('ore', { ...inventory.type('ore'), stackIgnores: ['glowing'] });
  inventory.addReaction(toll);
  return define(inventory, ALL_VERBS);
}

async function play(t, time, seed: number, heartbeat: number | undefined, count) {
  const random = seeded(seed);
  const { below, pick } = random;
  t.mock.method(crypto, 'getRandomValues', (bits) => bits.set(bits.map(() => below(2 ** 31))));
  const landed = new Set<string>();
  let inventory = start();
  let stopClock = inventory.runClock();
  let save = inventory.toJSON();
  let away;

  function start() {
    const store = createWorld();
    const apply = store.apply.bind(store);
    store.apply = (command, options) => {
      const result = apply(command, options);
      if (!options?.idPrefix || !result.ok) return result;
      // The prefix of a command's ids ends in its number.
      const key = `${options.actor} ${options.idPrefix.split('.')[1]}`;
      assert.ok(!landed.has(key), 'a command landed twice');
      landed.add(key);
      count.landed++;
      count.ops.add(command.verb ?? command.op);
      return result;
    };
    store.subscribe(
      ({ actor }, command) => command && count.ops.add(`${actor ? 'ran' : 'timer'} ${command.verb}`),
    );
    return store;
  }

  function plugIn(player) {
    const { wire, containers, readonly, name } = player;
    player.serving = serve(inventory, wire.server, { containers, readonly, actor: name, ...TERMS });
    player.servings.push(player.serving);
  }

  function redial(player) {
    // The server may not have noticed that the old connection is dead, and it may still deliver messages.
    if (below(2)) player.serving();
    player.wires.push((player.wire = new Wire().hold()));
    plugIn(player);
    player.mirror.reconnect(player.wire.client);
  }

  function restart() {
    if (below(2)) save = inventory.toJSON();
    stopClock();
    inventory = start();
    stopClock = inventory.runClock();
    assert.ok(inventory.load(save, { elapsed: below(500) }).ok);
    for (const player of players) {
      for (const stop of player.servings.splice(0)) stop();
      // Messages to the old process are lost. Messages from it may still arrive.
      for (const { up } of player.wires) up.drop();
      // A transport such as Socket.IO keeps its channel, and tells the mirror nothing.
      (below(2) ? redial : plugIn)(player);
    }
    count.restarts++;
  }

  /** The chest leaves the room, or comes back. */
  function detachOrAttach() {
    if (inventory.container('chest')) away = inventory.detach(['chest']).save;
    else assert.ok(inventory.attach(away).ok);
  }

  /** The game pauses, carries on, or skips ahead. */
  function changeClock() {
    if (below(2)) inventory.advance(1001 + below(2000));
    else if (inventory.isClockRunning) stopClock();
    else stopClock = inventory.runClock();
  }

  function disturb({ waiting }) {
    if (!waiting.length) return;
    const at = below(waiting.length);
    const [message] = below(3) ? waiting.splice(at, 1) : [waiting[at]];
    // The message is lost, reordered or repeated.
    if (below(3)) waiting.splice(below(waiting.length + 1), 0, message);
    count.faults++;
  }

  const players: any[] = [];
  for (const name of PLAYERS) {
    const wire = new Wire().hold();
    const player: any = {
      name,
      containers: [name, 'chest', 'shelf'],
      readonly: [],
      wire,
      wires: [wire],
      servings: [],
    };
    plugIn(player);
    const connecting = connect(wire.client, { timeout: TIMEOUT, heartbeat });
    wire.settle();
    // One mirror has no plans and no reaction, so it cannot predict them.
    const verbs = name === 'cat' ? Object.fromEntries(TERMS.verbs.map((each) => [each, {}])) : ALL_VERBS;
    players.push(Object.assign(player, { mirror: define(await connecting, verbs) }));
    if (name !== 'cat') player.mirror.addReaction(toll);
    player.dateError = (below(25) - 12) * HOUR;
    player.mirror.watch(({ kind, outcome }) => {
      if (kind !== 'doing') return;
      // Starts and ends alternate.
      assert.equal(!outcome, (player.isDoing = !player.isDoing));
      count.ops.add(outcome);
    });
  }

  for (let step = 0; step < STEPS; step++) {
    const player = pick(players);
    const { mirror, wire } = player;
    const roll = below(100);
    time.setDate(player.dateError);
    if (roll < 25) {
      const command = pick([randomCommand, randomDeed, randomChore])(mirror, random);
      const checked = mirror.check(command);
      assert.deepEqual(mirror.apply(command), checked);
    } else if (roll < 29) inventory.apply(randomCommand(inventory, random));
    else if (roll < 31) changeClock();
    else if (roll < 32) detachOrAttach();
    else if (roll < 50) wire.up.deliver(1 + below(3));
    else if (roll < 70) wire.down.deliver(1 + below(6));
    else if (roll < 85) disturb(pick([wire.up, wire.down]));
    else if (roll < 87) pick([wire.up, wire.down]).drop();
    else if (roll < 90) pick(player.wires).up.deliver(1);
    else if (roll < 93) redial(player);
    else if (roll < 94) restart();
    else if (roll < 96) inventory.defineType('gem', { size: [1 + below(2), 1], name: `Gem ${below(2)}` });
    else if (roll < 98) {
      player.containers = below(4) ? [player.name, 'chest', 'shelf'] : [player.name];
      player.readonly = below(4) ? [] : [pick(['chest', 'shelf'])];
      player.serving.setContainers(player.containers, { readonly: player.readonly });
    } else time.pass(TIMEOUT);
    time.pass(10);
  }

  // From here on the link is good. Nobody redials, and what was late arrives.
  const pass = () => {
    for (let round = 0; round < 3; round++) {
      for (const { wires } of [...players, ...players])
        for (const wire of [...wires].reverse()) wire.settle();
      time.pass(TIMEOUT);
    }
    for (const { wire } of players) wire.settle();
  };
  pass();
  // With no heartbeat, a loss shows at the next update.
  if (!heartbeat) {
    for (const container of PLAYERS)
      lands(inventory, { op: 'resize-container', container, columns: 5, rows: 3 });
    for (const { wire } of players) wire.settle();
  }
  stopClock();
  for (const { wire } of players) wire.settle();
  for (const { mirror, containers, readonly, name, isDoing } of players) {
    const seen = [...new Set([...containers, ...readonly])].filter((id) => inventory.container(id));
    assertMirrors(mirror, inventory, seen);
    assert.deepEqual(
      [mirror.now, mirror.isClockRunning, !!isDoing],
      [inventory.now, false, !!mirror.doing()],
    );
    // The verb of an older connection, which the server has not closed, is not this one's.
    if (mirror.doing()) assert.deepEqual(mirror.doing(), inventory.doing(name));
    for (const container of seen)
      assert.equal(mirror.check({ op: 'sort', container }).reason === 'denied', readonly.includes(container));
    for (const type of inventory.types()) assert.deepEqual(mirror.type(type.id), type);
    mirror.close();
  }
}

for (const heartbeat of [undefined, TIMEOUT]) {
  test(`every mirror converges, ${heartbeat ? 'by its heartbeat' : 'at the next update'}`, async (t) => {
    const time = fakeTime(t);
    // The store catches what rules and listeners throw.
    const errors = t.mock.method(console, 'error', () => {});
    const count = { landed: 0, faults: 0, restarts: 0, ops: new Set() };
    for (let seed = 1; seed <= SEEDS; seed++) {
      try {
        await play(t, time, seed, heartbeat, count);
        assert.deepEqual(
          errors.mock.calls.map((call) => call.arguments),
          [],
        );
      } catch (error) {
        t.diagnostic(`seed ${seed}`);
        throw error;
      }
    }
    const timed = ['ran carry', 'timer glow', 'stop-verb', 'finished', 'cancelled', 'refused'];
    for (const op of ['transfer', 'take', 'update', 'update-container', 'batch', ...TERMS.verbs, ...timed])
      assert.ok(count.ops.has(op), op);
    assert.ok(count.landed > 5 * SEEDS && count.faults > 10 * SEEDS && count.restarts > SEEDS);
  });
}
