// What a server and a mirror do for a change must not grow with what the change does not involve.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Store } from '../../src/model/state/store.js';
import { grid, lands } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';

test('a served store attaches, detaches, loads and redefines without going through its catalog', async (t) => {
  const inventory = world();
  const { mirror } = await join(inventory);
  const types = t.mock.method(inventory, 'types');
  const { save } = inventory.detach(['chest']);
  assert.ok(inventory.attach(save).ok && inventory.load(inventory.toJSON()).ok);
  inventory.defineType('ore', { maxStack: 10 });
  assert.equal(types.mock.callCount(), 0);
  assertMirrors(mirror, inventory, ['alice', 'chest']);
});

test('a type that is defined while nobody is served reaches the next player', async () => {
  const inventory = world();
  const first = await join(inventory);
  first.serving();
  inventory.defineType('gem', { name: 'Opal' });
  const { wire } = await join(inventory);
  first.mirror.reconnect(wire.client);
  assert.equal(first.mirror.type('gem')!.name, 'Opal');
});

test('a new type on a mirror rewrites only its own items and what they hold', async (t) => {
  const inventory = world();
  const { mirror } = await join(inventory);
  const write = t.mock.method(Store.prototype, 'write');
  const rewritten = (type, spec) => {
    write.mock.resetCalls();
    inventory.defineType(type, spec);
    assertMirrors(mirror, inventory, ['alice', 'chest']);
    const edits = write.mock.calls
      .filter((call) => call.this === mirror.store)
      .flatMap((call) => call.arguments[0]);
    return [...new Set(edits.map(({ id }) => id))].sort();
  };
  assert.deepEqual(rewritten('unused', { size: [2, 2] }), []);
  assert.deepEqual(rewritten('gem', { size: [1, 2], weight: 3 }), ['gem']);
  assert.deepEqual(rewritten('pouch', { weight: 1, container: grid(3, 3) }), ['pouch', 'ring']);
});

test("a mirror keeps the items of a type that it has made to extend the server's", async () => {
  const inventory = world();
  const { mirror } = await join(inventory);
  mirror.defineType('potion', { extends: 'ore' });
  inventory.defineType('ore', { maxStack: 3 });
  lands(inventory, { op: 'move', id: 'gem', x: 0, y: 1 });
  assert.deepEqual([mirror.item('potions')!.quantity, mirror.unplaced], [4, []]);
});
