import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands, refuses, setUp } from '../harness.js';

const ANN = { actor: 'ann' };
const smelt = { op: 'verb', verb: 'smelt', id: 'o' };

function start(durationMs: unknown = ({ quantity }) => 100 * quantity) {
  const inventory = setUp({ pack: grid(2, 1), chest: grid(2, 1) }, ['o ore pack', { quantity: 3 }]);
  inventory.defineVerb('smelt', {
    label: ({ quantity }) => `Smelt ${quantity}`,
    durationMs,
    plan: ({ id, quantity }) => [
      { op: 'add', type: 'gem', container: 'pack' },
      { op: 'remove', id, quantity },
    ],
  });
  const heard = [];
  inventory.subscribe((_, command) => command?.op === 'verb' && heard.push(`ran at ${inventory.now}`));
  inventory.watch((notice) => {
    if (notice.kind === 'doing') heard.push(notice.outcome ?? 'started');
    if (notice.kind === 'refused') heard.push(notice.refusal.reason);
  });
  return { inventory, heard, ore: () => inventory.container('pack').count('ore') };
}

test('it spends nothing until its time is up, and then runs for its actor', () => {
  const { inventory, heard, ore } = start();
  const started = { ok: true, changes: [], started: true, actor: 'ann' };
  assert.deepEqual([inventory.check(smelt, ANN), inventory.doing('ann')], [started, undefined]);
  assert.deepEqual(inventory.apply(smelt, ANN), started);
  inventory.advance(299);
  const doing = { command: { ...smelt, quantity: 3 }, label: 'Smelt 3', ms: 300, left: 1, end: 300 };
  assert.deepEqual([inventory.doing('ann'), inventory.doing(), ore()], [doing, undefined, 3]);
  assert.deepEqual(
    [inventory.canUndo, inventory.toJSON().version],
    [false, start().inventory.toJSON().version],
  );
  inventory.subscribe(({ actor }) => heard.push(actor));
  inventory.advance(1000);
  assert.deepEqual(
    [heard, ore(), inventory.doing('ann')],
    [['started', 'ran at 300', 'ann', 'finished'], 0, undefined],
  );
});

test('units that join the stack meanwhile are not included', () => {
  const { inventory, ore } = start();
  lands(inventory, smelt);
  lands(inventory, { op: 'add', type: 'ore', container: 'pack', quantity: 50 });
  inventory.advance(300);
  assert.equal(ore(), 50);
});

test('it is judged at the start and again at the end', () => {
  for (const [obstruct, reason] of [
    [(inventory) => lands(inventory, { op: 'add', type: 'ring', container: 'pack' }), 'no-space'],
    [(inventory) => inventory.addRule(() => 'Stunned'), 'denied'],
  ]) {
    const { inventory, heard, ore } = start();
    lands(inventory, smelt);
    obstruct(inventory);
    inventory.advance(300);
    refuses(inventory, smelt, reason);
    assert.deepEqual([heard, ore()], [['started', reason, 'refused'], 3]);
  }
});

test('an actor does one at a time, and stops only their own', () => {
  const { inventory, ore } = start();
  lands(inventory, smelt, ANN);
  refuses(inventory, smelt, 'denied', ANN);
  lands(inventory, { ...smelt, quantity: 1 }, { actor: 'bo' });
  lands(inventory, { op: 'stop-verb' });
  assert.ok(inventory.check({ op: 'stop-verb' }, ANN).ok);
  refuses(
    inventory,
    { op: 'batch', commands: [{ op: 'stop-verb' }, { op: 'use', id: 'x' }] },
    'unknown-item',
    ANN,
  );
  assert.ok(inventory.doing('ann'));
  lands(inventory, { op: 'stop-verb' }, ANN);
  inventory.advance(1000);
  assert.equal(ore(), 2);
});

test("a timer's stop-verb cancels the verb that has no actor", () => {
  const { inventory, ore } = start();
  inventory.defineVerb('stun', { plan: () => [{ op: 'stop-verb' }] });
  lands(inventory, { op: 'start-timer', owner: 'pack', key: 'poison', ms: 10, verb: 'stun' });
  lands(inventory, smelt);
  lands(inventory, { ...smelt, quantity: 1 }, ANN);
  inventory.advance(10);
  assert.equal(inventory.doing(), undefined);
  inventory.advance(1000);
  assert.equal(ore(), 2);
});

test('a load, a detach of its item or a reaction cancels it, and another detach does not', () => {
  for (const interrupt of [
    (inventory) => inventory.load(inventory.toJSON()),
    (inventory) => inventory.attach(inventory.detach(['pack']).save),
    (inventory) => {
      inventory.addReaction(({ command }) => (command.op === 'move' ? [{ op: 'stop-verb' }] : undefined));
      lands(inventory, { op: 'move', id: 'o', x: 1, y: 0 });
    },
  ]) {
    const { inventory, heard, ore } = start();
    lands(inventory, smelt);
    inventory.detach(['chest']);
    assert.ok(inventory.doing());
    interrupt(inventory);
    inventory.advance(1000);
    assert.deepEqual([heard, ore()], [['started', 'cancelled'], 3]);
  }
});

test('it cannot be part of a batch, a plan or a reaction, unless it takes no time', () => {
  for (const ms of [5, () => 0]) {
    const { inventory } = start(ms);
    inventory.defineVerb('hurry', { plan: () => [smelt] });
    inventory.addReaction(({ command }) => (command.op === 'use' ? [smelt] : undefined));
    for (const command of [
      { op: 'batch', commands: [smelt] },
      { op: 'verb', verb: 'hurry' },
      { op: 'use', id: 'o' },
    ])
      assert.equal(inventory.check(command).reason, ms === 5 ? 'denied' : undefined);
  }
  const { inventory, ore } = start(0);
  assert.deepEqual([lands(inventory, smelt).started, ore()], [undefined, 0]);
});

test('a listener can start the next one, and one long advance runs them all in turn', () => {
  const { inventory, heard } = start(100);
  inventory.defineVerb('wait', { durationMs: 100, plan: () => [] });
  inventory.subscribe(() => inventory.apply({ op: 'verb', verb: 'wait' }));
  lands(inventory, smelt);
  inventory.advance(350);
  assert.deepEqual(
    heard.filter((line) => line.startsWith('ran')),
    ['ran at 100', 'ran at 200', 'ran at 300'],
  );
});

test('a bad duration is named', (t) => {
  const [errors, warnings] = ['error', 'warn'].map((name) => t.mock.method(console, name, () => {}).mock);
  for (const bad of [NaN, -1, '5', undefined]) refuses(start(() => bad).inventory, smelt, 'denied');
  assert.match(errors.calls[0].arguments.join(' '), /"smelt".*durationMs must be a number/);
  assert.equal(lands(start('slow').inventory, smelt).started, undefined);
  assert.match(warnings.calls[0].arguments.join(' '), /verbs.smelt.durationMs/);
});
