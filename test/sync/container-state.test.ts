import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lands } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';

const cells = [{ x: 3, y: 0, accepts: ['ore'], pinned: true, label: 'Fuel' }];
const update = (container, fields) => ({ op: 'update-container', container, ...fields }) as const;

test('a container’s data and cells reach a mirror, which predicts with them', async () => {
  const inventory = world();
  lands(inventory, update('alice', { data: { lit: true }, cells }));
  const { mirror, wire, results } = await join(inventory);
  assert.deepEqual(
    [mirror.container('alice')!.data, mirror.container('alice')!.cells],
    [{ lit: true }, cells],
  );

  wire.hold();
  assert.equal(mirror.check({ op: 'move', id: 'gem', container: 'alice', x: 3, y: 0 }).ok, false);
  lands(mirror, { op: 'transfer', id: 'ore', quantity: 5, container: 'alice' });
  assert.equal(mirror.container('alice')!.itemAt(3, 0)!.quantity, 5);
  lands(mirror, { op: 'transfer', from: 'chest', container: 'alice', existing: true });
  wire.hold(false).settle();
  assert.equal(results.length, 2, 'nothing was corrected');
  assert.deepEqual(
    [inventory.container('alice')!.count('ore'), inventory.item('gem')!.container],
    [900, 'chest'],
  );

  lands(inventory, update('alice', { data: null, cells: null }));
  assert.deepEqual([mirror.container('alice')!.data, mirror.container('alice')!.cells], [{}, []]);
  const sent = wire.down.log.length;
  lands(inventory, update('vault', { data: { code: 1234 } }));
  assert.equal(wire.down.log.length, sent);
});

test('update-container needs allow, and a container in sight', async () => {
  const inventory = world();
  const command = update('alice', { maxWeight: 99 });
  const plain = await join(inventory);
  assert.equal(plain.mirror.apply(command).ok, false);
  assert.equal(plain.forge({ op: 'batch', commands: [command] }).reason, 'denied');

  const trusted = await join(inventory, 'alice', { allow: ['update-container'] });
  assert.equal(trusted.forge(update('vault', { label: 'Mine' })).reason, 'unknown-container');
  const { mirror, wire, refusals } = await join(inventory, 'alice', { allow: ['update-container'] });
  lands(mirror, command);
  assert.equal(plain.mirror.container('alice')!.maxWeight, 99);

  wire.hold();
  lands(mirror, update('alice', { cells }));
  lands(inventory, { op: 'move', id: 'gem', container: 'alice', x: 3, y: 0 });
  wire.settle();
  assert.deepEqual([refusals[0].refusal.reason, mirror.container('alice')!.cells], ['not-accepted', []]);
});

test('a mirror stacks by stackIgnores, and adds to a list, as its server does', async (t) => {
  const warnings = t.mock.method(console, 'warn');
  const inventory = world();
  inventory.defineType('arrow', { maxStack: 9, stackIgnores: ['favourite'] });
  lands(inventory, { op: 'add-container', container: 'list', layout: 'list' });
  lands(inventory, {
    op: 'add',
    id: 'a',
    type: 'arrow',
    container: 'list',
    x: 0,
    y: 7,
    data: { favourite: true },
  });
  lands(inventory, { op: 'add', id: 'b', type: 'arrow', container: 'chest' });
  const { mirror, wire, results } = await join(inventory, 'list');
  wire.hold();
  lands(mirror, { op: 'transfer', id: 'b', container: 'list' });
  lands(mirror, { op: 'move', id: 'pouch', container: 'list' });
  wire.settle();
  assert.equal(results.length, 2, 'nothing was corrected');
  assert.deepEqual([mirror.item('a')!.quantity, mirror.item('pouch')!.y], [2, 8]);
  assertMirrors(mirror, inventory, ['list', 'chest']);
  assert.equal(warnings.mock.callCount(), 0);
});
