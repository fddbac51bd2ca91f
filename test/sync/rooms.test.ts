import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../src/sync/index.js';
import { grid, lands, refuses, setUp } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';
import { Wire } from './wire.js';

test('a mirror hears containers leave and come back, and may do neither itself', async () => {
  const inventory = world();
  const { mirror, wire, results } = await join(inventory);
  const { save } = inventory.detach(['chest']) as any;
  assertMirrors(mirror, inventory, ['alice']);
  const sent = wire.up.log.length;
  for (const result of [mirror.attach(save), mirror.detach(['alice'])])
    assert.equal(!result.ok && result.reason, 'denied');
  assert.equal(wire.up.log.length, sent);
  assert.ok(inventory.attach(save).ok);
  assertMirrors(mirror, inventory, ['alice', 'chest']);
  assert.equal(results.length, 2);
});

test('a mirror follows its bag into another room, and a command left behind lands in neither', async () => {
  const town = world();
  const dungeon = setUp({ lair: grid(2, 2) }, 'potions gem lair 0 0');
  const { mirror, wire, serving, refusals } = await join(town);
  wire.hold();
  lands(mirror, { op: 'move', id: 'gem', container: 'alice' });
  serving();
  const { renamed } = dungeon.attach((town.detach(['alice']) as any).save) as any;
  const next = new Wire();
  serve(dungeon, next.server, { containers: ['alice', 'lair'] });
  mirror.reconnect(next.client);
  wire.settle();
  assertMirrors(mirror, dungeon, ['alice', 'lair']);
  assert.deepEqual(
    [mirror.item(renamed.potions)!.quantity, town.item('gem')!.container, refusals.length],
    [4, 'chest', 1],
  );
});

test("a stack that has taken a player's name gives way, in every mirror", async () => {
  const inventory = world();
  const [alice, carol] = [await join(inventory), await join(inventory, 'carol')];
  lands(alice.mirror, { op: 'split', id: 'ore', quantity: 5, newId: 'carol' });
  const { renamed } = inventory.attach(setUp({ carol: grid(2, 2) }, 'hers gem carol 0 0').toJSON()) as any;
  assert.equal(alice.mirror.item(renamed.carol)!.quantity, 5);
  assertMirrors(alice.mirror, inventory, ['alice', 'chest']);
  assertMirrors(carol.mirror, inventory, ['carol', 'chest']);
});

test('a mirror has the pockets of containers and of bags', async () => {
  const pockets = [0, 1].map((x) => ({ x, y: 0, columns: 1, rows: 2 }));
  const inventory = setUp({ alice: grid(2, 2, { pockets }), chest: grid(4, 2) }, 'plank plank chest 0 0');
  const { mirror, forge } = await join(inventory);
  inventory.defineType('rig', { container: grid(2, 2, { pockets }) });
  lands(inventory, { op: 'add', id: 'rig', type: 'rig', container: 'chest' });
  for (const container of ['alice', 'rig']) {
    assert.deepEqual(mirror.container(container)!.pockets, pockets);
    const across = { op: 'move', id: 'plank', container, x: 0, y: 0, rotation: 0 };
    refuses(mirror, across, 'out-of-bounds');
    assert.equal(forge(across).reason, 'out-of-bounds');
  }
});
