import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import { grid, lands, setUp, units } from '../model/harness.js';
import { seeded } from '../support/random.js';
import { randomCommand } from './play.js';
import { assertMirrors } from './table.js';
import { Wire } from './wire.js';

const PLAYERS = Array.from({ length: 8 }, (_, index) => `player${index}`);
const STEPS = 3000;

const firstStep = (command) => (command.commands ? firstStep(command.commands[0]) : command);

for (const seed of [1, 2, 3]) {
  test(`8 players, one chest, delays and disconnects: seed ${seed}`, async (t) => {
    const random = seeded(seed);
    t.mock.timers.enable({ apis: ['setTimeout', 'Date'] });
    // Ids break ties in a sort, so they must follow from the seed too.
    t.mock.method(crypto, 'getRandomValues', (bits) => bits.set(bits.map(() => random.below(2 ** 31))));

    const inventory = setUp({
      chest: grid(8, 6),
      ...Object.fromEntries(PLAYERS.map((id) => [id, grid(4, 3)])),
    });
    const loot = { rifle: 2, sword: 2, sack: 2, pouch: 2, potion: 24, ore: 20, gem: 5, anchor: 1 };
    for (const [type, quantity] of Object.entries(loot))
      lands(inventory, { op: 'add', type, quantity, container: 'chest' });
    for (const container of PLAYERS) lands(inventory, { op: 'add', type: 'potion', quantity: 7, container });
    const expected = units(inventory);
    inventory.subscribe(({ changes }, command) => {
      if (command?.op === 'use' && changes.length) expected.set('potion', expected.get('potion') - 1);
    });

    const count = { landed: 0, refused: 0, timedOut: 0, reconnects: 0 };
    const landings = new Set<string>();
    const players: any[] = [];
    const plugIn = (player) => {
      player.wire = new Wire().hold();
      player.serving = serve(inventory, player.wire.server, {
        containers: player.containers,
        rule: player.rule,
      });
    };
    for (const name of PLAYERS) {
      const player: any = { name, containers: [name, 'chest'], refused: new Set() };
      // Each command carries a number of its own, in a field that its op does not read.
      player.rule = ({ command }) => {
        const { label } = firstStep(command);
        assert.ok(!landings.has(label), 'a command landed twice');
        landings.add(label);
        count.landed++;
      };
      plugIn(player);
      const connecting = connect(player.wire.client, { timeout: 3000 });
      player.wire.settle();
      player.mirror = await connecting;
      // What a view would hold, from the results alone.
      player.drawn = new Map(player.mirror.items().map((item) => [item.id, item]));
      player.mirror.subscribe(({ changes }) => {
        for (const { kind, before, after } of changes) {
          if (kind !== 'item') continue;
          assert.deepEqual(player.drawn.get((before ?? after).id), before);
          if (after) player.drawn.set(after.id, after);
          else player.drawn.delete(before.id);
        }
      });
      player.mirror.watch(({ kind, command, refusal }) => {
        if (kind !== 'refused') return;
        assert.ok(!player.refused.has(command), 'a command was refused twice');
        player.refused.add(command);
        count[/did not answer/.test(refusal.message) ? 'timedOut' : 'refused']++;
      });
      players.push(player);
    }
    // The store catches what rules and listeners throw.
    const errors = t.mock.method(console, 'error', () => {});

    const given = new Map();
    for (let step = 0; step < STEPS; step++) {
      const player = random.pick(players);
      const { mirror, wire } = player;
      const roll = random.below(100);
      if (roll < 50) {
        const label = `${step}`;
        const command = randomCommand(mirror, random);
        firstStep(command).label = label;
        const checked = mirror.check(command);
        assert.deepEqual(mirror.apply(command), checked);
        if (checked.ok) given.set(label, [player, command]);
      } else if (roll < 72) wire.up.deliver(1 + random.below(4));
      else if (roll < 95) wire.down.deliver(1 + random.below(20));
      else if (roll < 96) random.pick([wire.up, wire.down]).drop();
      else if (roll < 98) {
        player.containers = random.below(4) ? [player.name, 'chest'] : [player.name];
        player.serving.setContainers(player.containers);
      } else {
        // At times the server has not yet noticed that the old connection is dead.
        if (random.below(2)) player.serving();
        plugIn(player);
        mirror.reconnect(player.wire.client);
        player.wire.up.deliver(random.below(2));
        wire.up.deliver();
        count.reconnects++;
      }
      t.mock.timers.tick(10);
    }
    for (const player of players) {
      player.serving();
      plugIn(player);
      player.mirror.reconnect(player.wire.client);
    }
    for (const { wire } of [...players, ...players]) wire.settle();

    assert.deepEqual(
      errors.mock.calls.map((call) => call.arguments),
      [],
    );
    assert.deepEqual(units(inventory), expected);
    for (const { mirror, containers, drawn } of players) {
      assertMirrors(mirror, inventory, containers);
      assert.deepEqual(drawn, new Map(mirror.items().map((item) => [item.id, item])));
    }
    for (const [label, [{ refused }, command]] of given)
      assert.ok(landings.has(label) || refused.has(command), 'a command neither landed nor was refused');
    assert.ok(
      count.landed > 200 && count.refused > 10 && count.timedOut && count.reconnects > 20,
      JSON.stringify(count),
    );
  });
}
