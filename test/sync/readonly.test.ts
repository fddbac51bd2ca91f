import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../src/sync/index.js';
import { lands } from '../model/harness.js';
import { assertMirrors, join, world } from './table.js';
import { batch, define, table, verb } from './verbs.js';
import { Wire } from './wire.js';

const ALLOW = ['add', 'update', 'take', 'update-container', 'resize-container', 'remove-container'];
const script = (...args) => verb('script', { args });

const ATTEMPTS = [
  { op: 'move', id: 'gem', container: 'alice' },
  { op: 'move', id: 'gem', x: 0, y: 0 },
  { op: 'move', id: 'ring', container: 'alice' },
  { op: 'move', id: 'potions', container: 'pouch' },
  { op: 'swap', id: 'potions', container: 'chest', x: 0, y: 0 },
  { op: 'split', id: 'ore', quantity: 1, container: 'alice' },
  { op: 'use', id: 'gem' },
  { op: 'equip', id: 'gem' },
  { op: 'remove', id: 'ring' },
  { op: 'sort', container: 'pouch' },
  { op: 'transfer', from: 'chest', container: 'alice', existing: true },
  { op: 'transfer', id: 'potions', quantity: 1, container: 'chest' },
  { op: 'take', container: 'chest', type: 'ore', quantity: 1 },
  { op: 'add', container: 'pouch', type: 'gem' },
  { op: 'update-container', container: 'chest', data: { mine: true } },
  verb('pawn', { id: 'gem' }),
  verb('script', { target: 'ring', args: [] }),
  verb('script', { container: 'chest', args: [] }),
  script({ op: 'move', id: 'potions', container: 'chest' }),
  script({ op: 'move', id: 'ring', container: 'alice' }),
  script({ op: 'use', id: 'gem' }),
  script({ op: 'move', id: 'gem', container: 'alice' }, { op: 'move', id: 'gem', container: 'chest' }),
  batch({ op: 'use', id: 'potions' }, { op: 'remove', id: 'gem' }),
];

for (const containers of [['alice'], ['alice', 'chest', 'pouch']]) {
  test(`a read-only container is seen, but not used or changed (containers: ${containers})`, async () => {
    const { inventory, mirror, wire, fails } = await table({ containers, readonly: ['chest'], allow: ALLOW });
    define(mirror);
    assertMirrors(mirror, inventory, ['alice', 'chest']);
    for (const command of ATTEMPTS) {
      const refusal = fails(command);
      assert.deepEqual([refusal.reason, refusal.message], ['denied', 'You can only look at that.']);
      const sent = wire.up.log.length;
      assert.deepEqual(mirror.apply(command), refusal);
      assert.equal(wire.up.log.length, sent);
    }
    assert.deepEqual(mirror.offers('menu', { id: 'ore' }), []);
    assert.equal(mirror.offers('menu', { id: 'potions' }).length, 1);
    lands(inventory, { op: 'remove', id: 'ring' });
    assertMirrors(mirror, inventory, ['alice', 'chest']);
  });
}

test('a read-only bag may move within its container, but cannot be emptied or carried off', async () => {
  const { inventory, fails, forge } = await table({ readonly: ['pouch'], allow: ALLOW });
  lands(inventory, { op: 'add', id: 'sack', type: 'sack', container: 'alice' });
  lands(inventory, { op: 'move', id: 'pouch', container: 'sack' });
  for (const command of [
    { op: 'take', container: 'alice', type: 'ring', quantity: 1 },
    { op: 'move', id: 'pouch', container: 'chest' },
    { op: 'transfer', from: 'alice', container: 'chest' },
    { op: 'remove', id: 'sack' },
    verb('pawn', { id: 'sack' }),
  ])
    assert.equal(fails(command).reason, 'denied', command.op);
  assert.equal(forge({ op: 'move', id: 'pouch', x: 2, y: 2 }), undefined);
  assert.equal(forge({ op: 'sort', container: 'sack' }), undefined);
});

test('a reaction is the game’s own, and may write to a read-only container', async () => {
  const inventory = world();
  inventory.addReaction(({ command }) => {
    if (command.op === 'use') return [{ op: 'update-container', container: 'chest', data: { drunk: 1 } }];
  });
  const { mirror } = await join(inventory, 'alice', { readonly: ['chest'] });
  lands(mirror, { op: 'use', id: 'potions' });
  assert.deepEqual(mirror.container('chest')!.data, { drunk: 1 });
});

test('setContainers keeps the read-only list unless it is given one, and the mirror follows', async () => {
  const inventory = world();
  const { mirror, serving, wire, refusals } = await join(inventory);
  const take = { op: 'move', id: 'gem', container: 'alice' } as const;
  let redraws = 0;
  mirror.watch(({ kind }) => kind === 'rules' && redraws++);

  // A command that is on its way is judged by the new list.
  wire.hold();
  lands(mirror, take);
  serving.setContainers(['alice', 'chest'], { readonly: ['chest'] });
  wire.hold(false).settle();
  assert.deepEqual([refusals.length, redraws], [1, 1]);

  serving.setContainers(['alice']);
  assertMirrors(mirror, inventory, ['alice', 'chest']);
  mirror.reconnect(wire.client);
  assert.equal(mirror.check(take).ok, false);

  serving.setContainers(['alice', 'chest'], { readonly: [] });
  lands(mirror, take);
  assert.deepEqual([inventory.item('gem')!.container, redraws], ['alice', 2]);
});

test('a readonly that is no list of ids is an error, and changes nothing', async (t) => {
  const inventory = world();
  const { mirror, serving } = await join(inventory, 'alice', { readonly: ['chest'] });
  for (const readonly of ['chest', [1]] as never[]) {
    assert.throws(() => serve(inventory, new Wire().server, { containers: [], readonly }), /readonly/);
    assert.throws(() => serving.setContainers(['vault'], { readonly }), /readonly/);
  }
  const warnings = t.mock.method(console, 'warn', () => {});
  serving.setContainers(['alice'], { readonly: true as never });
  assert.match(warnings.mock.calls[0].arguments.join(), /readonly is ignored/);
  assertMirrors(mirror, inventory, ['alice', 'chest']);
});
