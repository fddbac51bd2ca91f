import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lands } from '../model/harness.js';
import { assertMirrors } from './table.js';
import { batch, define, table, verb } from './verbs.js';

const take = { op: 'move', id: 'gem', container: 'alice' } as const;
const drink = { op: 'use', id: 'potions' } as const;
const onTaking = (answer) => (context) =>
  context.command.op === 'move' && context.command.id === 'gem' ? answer(context) : undefined;
const reward = onTaking(() => [{ op: 'add', type: 'ring', container: 'alice' }]);
const rings = (store) => store.container('alice').count('ring');

for (const [onServer, onMirror] of [
  [1, 1],
  [1, 0],
  [0, 1],
]) {
  test(`a reaction that the server has ${onServer} and the mirror ${onMirror} times`, async () => {
    const { inventory, mirror, wire, results, refusals } = await table();
    if (onServer) inventory.addReaction(reward);
    if (onMirror) mirror.addReaction(reward);
    wire.hold();
    lands(mirror, take);
    // An update from elsewhere makes the mirror replay the command.
    lands(inventory, { op: 'remove', id: 'ore' });
    wire.down.deliver();
    assert.equal(rings(mirror), onMirror);
    wire.settle();
    assert.deepEqual(
      [rings(mirror), results.length, refusals],
      [onServer, onServer === onMirror ? 2 : 3, []],
    );
    assertMirrors(mirror, inventory, ['alice', 'chest']);
  });
}

const REACHING = {
  names: () => [{ op: 'move', id: 'treasure', container: 'alice' }],
  reads: ({ inventory }) => [
    { op: 'move', id: inventory.container('vault').items[0].id, container: 'alice' },
  ],
};

for (const [how, answer] of Object.entries(REACHING)) {
  test(`a mirror waits for the server when a reaction ${how} what is out of sight`, async (t) => {
    const errors = t.mock.method(console, 'error');
    const { inventory, mirror, wire } = await table();
    for (const store of [inventory, mirror]) store.addReaction(onTaking(answer));
    wire.hold();
    assert.deepEqual(mirror.check(take), mirror.apply(take));
    lands(inventory, { op: 'remove', id: 'ore' });
    wire.down.deliver();
    assert.deepEqual([mirror.item('gem')!.container, mirror.isPending('gem')], ['chest', true]);
    wire.settle();
    assert.deepEqual([mirror.container('alice')!.count('gem'), errors.mock.callCount()], [2, 0]);
  });
}

test('a mirror does not send what its own reaction refuses, or fails on', async (t) => {
  const errors = t.mock.method(console, 'error', () => {});
  const { mirror, wire } = await table();
  const sent = wire.up.log.length;
  for (const answer of [
    () => 'Cursed.',
    () => [{ op: 'remove', id: 'anchor' }],
    () => assert.fail('A bug'),
  ]) {
    const remove = mirror.addReaction(onTaking(answer));
    assert.equal(mirror.apply(take).ok, false);
    remove();
  }
  assert.deepEqual([wire.up.log.length, errors.mock.callCount()], [sent, 1]);
});

test('the refusal of a reaction is the same whatever went wrong out of sight', async () => {
  const { inventory, fails } = await table();
  for (const commands of [
    [{ op: 'remove', id: 'no-such-item' }],
    [{ op: 'add', type: 'sword', container: 'vault' }],
    [{ op: 'add', type: 'gem', container: 'alice', id: 'treasure' }],
    [{ op: 'take', type: 'ore', quantity: 1, container: 'bob' }],
    [{ op: 'update-container', container: 'vault', accepts: ['weapon'] }],
    [{ op: 'move', id: 'treasure', container: 'alice', x: 0, y: 0 }],
    [
      { op: 'move', id: 'secret-dagger', container: 'alice' },
      { op: 'move', id: 'secret-dagger', x: 9, y: 9 },
    ],
    [
      { op: 'move', id: 'secret-dagger', container: 'alice' },
      { op: 'update-container', container: 'alice', accepts: ['item', 'consumable'] },
    ],
  ]) {
    const remove = inventory.addReaction(onTaking(() => commands));
    for (const command of [take, batch(drink, take), verb('script', { args: [take] })])
      assert.deepEqual(fails(command), { ok: false, reason: 'denied', message: 'That cannot be done.' });
    remove();
  }
});

test('a refusal does not name a hidden item that a reaction has put in the way', async () => {
  const { inventory, fails } = await table();
  const place = { container: 'alice', x: 3, y: 3 };
  for (const last of [
    { op: 'move', id: 'potions', ...place },
    { op: 'add', type: 'gem', ...place },
    { op: 'resize-container', container: 'alice', columns: 2, rows: 2 },
    { op: 'update-container', container: 'alice', shape: ['##'] },
    { op: 'update-container', container: 'alice', cells: [{ x: 3, y: 3, accepts: ['ore'] }] },
  ]) {
    const remove = inventory.addReaction(
      onTaking(() => [{ op: 'move', id: 'secret-dagger', ...place }, last]),
    );
    assert.doesNotMatch(JSON.stringify(fails(take)), /dagger/i);
    remove();
  }
});

test('a player is told a reaction’s own text, and a cause that is in sight', async () => {
  const { inventory, fails } = await table();
  const remove = inventory.addReaction(onTaking(() => [{ op: 'remove', id: 'anchor' }]));
  assert.equal(fails(take).reason, 'locked');
  remove();
  inventory.addReaction(onTaking(() => [{ op: 'remove', id: 'treasure' }]));
  inventory.addReaction(({ command }) => (command.op === 'remove' ? 'An alarm rings.' : undefined));
  assert.deepEqual(fails(take), { ok: false, reason: 'denied', message: 'An alarm rings.' });
});

for (const hasPlan of [true, false]) {
  test(`a mirror hears a use inside a verb once, ${hasPlan ? 'at once' : 'with the answer'}`, async () => {
    const { inventory, mirror, wire, results } = await table();
    define(mirror, hasPlan ? undefined : { script: {} });
    inventory.addReaction(({ command }) => {
      if (command.op === 'use' && command.id === 'potions') return [{ op: 'use', id: 'secret-potions' }];
    });
    const uses = () => results.flatMap(({ steps }) => steps);
    wire.hold();
    lands(mirror, verb('script', { args: [drink] }));
    assert.deepEqual(uses(), hasPlan ? [drink] : []);
    wire.settle();
    assert.deepEqual(uses(), [drink]);
    assert.equal(inventory.item('secret-potions'), undefined);
    assert.doesNotMatch(wire.down.log.join(), /secret/);
  });
}

test('a mirror hears no use of a refused verb, or of another player', async () => {
  const { inventory, mirror, results } = await table();
  define(mirror, { script: {} });
  lands(mirror, verb('script', { args: [drink, { op: 'remove', id: 'anchor' }] }));
  lands(inventory, verb('script', { args: [drink] }));
  assert.deepEqual(
    results.flatMap(({ steps }) => steps),
    [],
  );
});
