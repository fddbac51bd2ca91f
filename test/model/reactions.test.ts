import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands, picture, quantities, refuses, setUp, slot } from './harness.js';

const start = () =>
  setUp(
    { pack: grid(3, 1), chest: grid(2, 1), hand: slot() },
    'a dagger pack',
    ['p potion pack', { quantity: 3 }],
    'k anchor chest',
  );
const wield = { op: 'move', id: 'a', container: 'hand' };
const gem = (container = 'chest') => ({ op: 'add', type: 'gem', id: 'g', container });
/** A reaction that gives this answer when the dagger has moved. */
const onWield = (answer) => (context) => (context.command.id === 'a' ? answer : undefined);
const logged = (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  return () => mock.calls.map((call) => call.arguments.slice(1).join(' '));
};

test('a command and its reactions are one result, one proposal and one undo step', () => {
  const inventory = start();
  const before = inventory.toJSON();
  const heard = [];
  let calls = 0;
  inventory.addReaction((context) => (calls++, onWield([gem()])(context)));
  inventory.addRule(({ changes }) => void heard.push(['rule', changes.length]));
  inventory.subscribe(({ changes }) => heard.push(['listener', changes.length]));
  const result = lands(inventory, wield);
  assert.deepEqual(result.steps, [wield, gem()]);
  assert.deepEqual(heard, [
    ['rule', 2],
    ['listener', 2],
  ]);
  const after = inventory.toJSON();
  assert.deepEqual(inventory.undo().steps, []);
  assert.deepEqual(inventory.toJSON(), before);
  inventory.redo();
  assert.ok(inventory.load(after).ok);
  assert.ok(inventory.attach(inventory.detach(['hand']).save).ok);
  assert.deepEqual(inventory.toJSON(), after);
  assert.equal(calls, 2, 'undo, redo, load and attach run no reactions');
});

test('it runs after each plain command of a batch or a plan, and sees what that command has done', () => {
  const inventory = start();
  const seen = [];
  inventory.defineVerb('sip', { plan: ({ id }) => [{ op: 'use', id }] });
  inventory.addReaction(({ command, changes, actor, inventory: store }) => {
    seen.push([command.op, changes.map(({ after }) => after.quantity), actor, quantities(store, 'pack')]);
  });
  const sip = { op: 'verb', verb: 'sip', id: 'p' };
  const commands = [sip, { op: 'use', id: 'a' }, { op: 'batch', commands: [sip] }];
  const result = lands(inventory, { op: 'batch', commands }, { actor: 'ann' });
  assert.deepEqual(seen, [
    ['use', [2], 'ann', [1, 2]],
    ['use', [], 'ann', [1, 2]],
    ['use', [1], 'ann', [1, 1]],
  ]);
  assert.deepEqual(
    result.steps.map(({ id }) => id),
    ['p', 'a', 'p'],
  );
});

test('a result compares and serialises as it did before it had steps', () => {
  const result = lands(start(), { op: 'use', id: 'a' });
  assert.deepEqual(result, { ok: true, changes: [] });
  assert.deepEqual(result.steps, [{ op: 'use', id: 'a' }]);
});

test('a text, a failed command, a lock or a rule refuses everything', () => {
  for (const [answer, reason, message] of [
    ['Not now', 'denied', /^Not now$/],
    [[gem(), { op: 'add', type: 'ring', container: 'chest' }], 'no-space', /Ring/],
    [[{ op: 'remove', id: 'k' }], 'locked', /Anchor/],
    [[gem('pack')], 'denied', /^No gems$/],
  ]) {
    const inventory = start();
    inventory.addReaction(onWield(answer));
    inventory.addRule(({ changes }) => (changes.some(({ after }) => after?.id === 'g') ? 'No gems' : ''));
    assert.match(refuses(inventory, wield, reason).message, message);
  }
});

test('under force, its commands are forced and its text is ignored', () => {
  const inventory = start();
  inventory.addReaction(() => 'Never');
  inventory.addReaction(onWield([{ op: 'remove', id: 'k' }]));
  lands(inventory, wield, { force: true });
  assert.deepEqual([picture(inventory, 'hand'), picture(inventory, 'chest')], ['a', '..']);
});

test('a later reaction sees what an earlier one has done, and a removed one is silent', () => {
  const inventory = start();
  const giveOneGem = () => (inventory.item('g') ? undefined : [gem()]);
  const removers = [inventory.addReaction(giveOneGem), inventory.addReaction(giveOneGem)];
  assert.equal(inventory.check(wield).steps.length, 2);
  removers.forEach((remove) => remove());
  assert.equal(lands(inventory, wield).steps.length, 1);
});

test("leftover is about the caller's command alone", () => {
  const inventory = start();
  inventory.addReaction(
    onWield([{ op: 'add', type: 'gem', container: 'chest', quantity: 5, partial: true }]),
  );
  assert.equal(lands(inventory, wield).leftover, undefined);
});

test('reactions go 32 deep, and no deeper', (t) => {
  const errors = logged(t);
  const inventory = start();
  const count = (n) => ({ op: 'update', id: 'a', data: { n } });
  inventory.addReaction(function countDown({ command }) {
    if (command.data?.n) return [count(command.data.n - 1)];
  });
  assert.equal(lands(inventory, count(32)).steps.length, 33);
  assert.match(refuses(inventory, count(33), 'denied').message, /countDown/);
  assert.equal(errors().length, 1);
  assert.match(errors()[0], /"countDown" causes reactions more than 32 deep/);
});

test('one that multiplies without going deep is stopped by the limit on work', () => {
  const inventory = start();
  const count = (n) => ({ op: 'update', id: 'a', data: { n } });
  inventory.addReaction(({ command: { data } }) => data.n && [count(data.n - 1), count(data.n - 1)]);
  assert.match(inventory.apply(count(30)).message, /steps of work/);
  assert.deepEqual(inventory.item('a').data, {});
});

test('one that throws, writes or answers nonsense changes nothing, and is reported once', (t) => {
  const errors = logged(t);
  for (const [reaction, said] of [
    [() => assert.fail('Oops'), /failed.*Oops/],
    [({ inventory }) => void inventory.apply(gem()), /may only read/],
    [() => gem(), /must return a list of commands/],
    [async () => [], /must return a list of commands/],
    [() => [{ op: 'mvoe' }], /must return a list of commands.*op/],
  ]) {
    const inventory = start();
    const count = errors().length;
    const remove = inventory.addReaction(reaction);
    refuses(inventory, wield, 'denied', { force: true });
    assert.equal(errors().length, count + 1);
    assert.match(errors().at(-1), said);
    remove();
    lands(inventory, wield);
  }
  assert.throws(() => start().addReaction('wield'), /A reaction must be/);
});

test('a reaction may ask whether something would fit, and may give a verb', () => {
  const inventory = start();
  inventory.defineVerb('reward', { plan: () => [gem()] });
  inventory.addReaction(() => (inventory.check(gem()).ok ? [{ op: 'verb', verb: 'reward' }] : undefined));
  lands(inventory, wield);
  assert.equal(picture(inventory, 'chest'), 'kg');
});

test('a long plan under many reactions is not mistaken for a loop', () => {
  const inventory = start();
  inventory.defineVerb('wave', { plan: () => Array(6000).fill({ op: 'use', id: 'a' }) });
  for (let count = 0; count < 20; count++) inventory.addReaction(() => {});
  assert.equal(lands(inventory, { op: 'verb', verb: 'wave' }).steps.length, 6000);
});
