import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands, picture, quantities, refuses, setUp } from '../harness.js';

const verb = (name, fields = {}) => ({ op: 'verb', verb: name, ...fields });
const batch = (...commands) => ({ op: 'batch', commands });
const ids = (inventory, container) => inventory.container(container).items.map(({ id }) => id);

function armoury() {
  const inventory = setUp(
    { bag: grid(4, 1), shop: grid(3, 1) },
    ['b ore bag', { quantity: 40 }],
    ['c dagger bag', { data: { rounds: 0 } }],
    'g gem bag',
  );
  inventory.defineVerb('load', {
    label: ({ quantity }) => `Load ${quantity}`,
    on: ['drop'],
    when: ({ item, target }) => item?.type === 'ore' && target?.type === 'dagger',
    plan({ item, target, quantity }) {
      const taken = Math.min(quantity, 30 - target.data.rounds);
      if (!taken) return 'It is full.';
      return [
        { op: 'remove', id: item.id, quantity: taken },
        { op: 'update', id: target.id, data: { rounds: target.data.rounds + taken } },
      ];
    },
  });
  return inventory;
}
const load = verb('load', { id: 'b', target: 'c' });

test('a plan lands as one step, and rules and listeners get the verb and its actor', () => {
  const inventory = armoury();
  const heard = [];
  inventory.addRule(({ command, changes, actor }) => void heard.push([command, changes.length, actor]));
  inventory.subscribe(({ changes, actor }, command) => heard.push([command, changes.length, actor]));
  lands(inventory, load, { actor: 'ann' });
  assert.deepEqual(heard, Array(2).fill([load, 2, 'ann']));
  assert.deepEqual([inventory.item('b').quantity, inventory.item('c').data], [10, { rounds: 30 }]);
  assert.equal(refuses(inventory, load, 'denied').message, 'It is full.');
  assert.equal(inventory.undo({ actor: 'bob' }).actor, 'bob');
  assert.deepEqual([inventory.item('b').quantity, inventory.canUndo], [40, false]);
  assert.equal('actor' in lands(inventory, { ...load, quantity: 1 }), false);
});

test('bad fields are refused before the verb is asked', () => {
  const inventory = armoury();
  inventory.defineVerb('bare', {});
  for (const [command, reason] of [
    [verb('fly'), 'invalid'],
    [verb('bare'), 'invalid'],
    [{ op: 'verb' }, 'invalid'],
    [{ ...load, quantity: 0 }, 'invalid'],
    [{ ...load, quantity: 41 }, 'invalid'],
    [{ ...load, args: { when: NaN } }, 'invalid'],
    [{ ...load, id: 'nothing' }, 'unknown-item'],
    [{ ...load, target: 'nothing' }, 'unknown-item'],
    [{ ...load, container: 'nowhere' }, 'unknown-container'],
    [{ ...load, target: 'g' }, 'denied'],
  ]) {
    refuses(inventory, command, reason);
  }
  lands(inventory, { op: 'use', id: 'g', verb: 1, target: 2, args: NaN, overrides: 3, sockets: 4 });
});

test('a plan obeys locks, and lands whole or not at all', () => {
  const inventory = setUp({ bag: grid(2, 1) }, 'g gem bag', 'a anchor bag');
  inventory.defineVerb('clear', { plan: () => [...'ga'].map((id) => ({ op: 'remove', id })) });
  refuses(inventory, verb('clear'), 'locked');
  lands(inventory, verb('clear'), { force: true });
  assert.equal(picture(inventory, 'bag'), '..');
});

test('a bad definition throws, naming the field', () => {
  const inventory = armoury();
  assert.throws(() => inventory.defineVerb('x', { on: ['drag'] }), /verbs\.x\.on\[0\]/);
  assert.throws(() => inventory.defineVerb('x', { plan: [] }), /verbs\.x\.plan/);
  assert.throws(() => inventory.defineVerb('', {}), TypeError);
  assert.deepEqual(inventory.verbs(), ['load']);
});

const again = verb('broken');
const spoil = { op: 'remove', id: 'g' };
for (const [fault, definition] of Object.entries({
  'throws in its plan': { plan: () => assert.fail('on purpose') },
  'throws in its when': { when: () => assert.fail('on purpose'), plan: () => [spoil] },
  'answers with a promise': { when: async () => false, plan: () => [spoil] },
  'returns nothing': { plan() {} },
  'returns a number': { plan: () => 7 },
  'returns a bad command': { plan: () => [spoil, { op: 'fly' }] },
  'plans itself': { plan: () => [{ op: 'update', id: 'g', data: { a: 1 } }, again, again] },
  'checks itself twice': {
    plan: ({ inventory }) => (inventory.check(again), inventory.check(again), [spoil]),
  },
  'checks itself in its when': { when: ({ inventory }) => !inventory.check(again).ok, plan: () => [spoil] },
  'asks for its own offers': {
    on: ['use'],
    when: ({ inventory }) => inventory.offers('use'),
    plan: () => [],
  },
  'applies itself': { plan: ({ inventory }) => (inventory.apply(again), [spoil]) },
  'applies a command': { plan: ({ inventory }) => (inventory.apply(spoil), []) },
  'defines a type': { plan: ({ inventory }) => (inventory.defineType('gem', { size: [9, 9] }), []) },
})) {
  test(`a verb that ${fault} changes nothing, and is named`, (t) => {
    const { mock } = t.mock.method(console, 'error', () => {});
    const inventory = armoury();
    inventory.defineVerb('broken', definition);
    assert.match(refuses(inventory, again, 'denied').message, /"broken"/);
    assert.match(mock.calls[0].arguments.join(' '), /The verb "broken"/);
    const logged = mock.callCount();
    refuses(inventory, batch(load, again), 'denied');
    assert.deepEqual(inventory.offers('use'), []);
    assert.equal(mock.callCount(), logged);
    lands(inventory, load);
  });
}

test('a verb may call itself until its work is done', () => {
  const inventory = armoury();
  inventory.defineVerb('empty', {
    plan: ({ inventory }) =>
      ids(inventory, 'bag')
        .slice(0, 1)
        .flatMap((id) => [{ op: 'remove', id }, verb('empty')]),
  });
  assert.equal(lands(inventory, verb('empty')).changes.length, 3);
});

test('in a batch that holds a verb, rules judge each step on the store as it then is', () => {
  const inventory = armoury();
  inventory.defineVerb('sell', {
    plan: ({ id }) => [
      { op: 'move', id, container: 'shop' },
      { op: 'add', type: 'ore', container: 'bag', quantity: 5 },
    ],
  });
  const seen = [];
  inventory.addRule(({ command, changes, stepwise }) => {
    seen.push([command.op, ids(inventory, 'shop').join(), stepwise]);
    return !stepwise && changes.some(({ before }) => before?.container === 'shop') ? 'Pay first.' : undefined;
  });
  const sell = verb('sell', { id: 'g' });
  refuses(inventory, batch(batch(sell), { op: 'move', id: 'g', container: 'bag' }), 'denied');
  seen.length = 0;
  lands(inventory, batch(sell, { op: 'move', id: 'b', x: 3, y: 0 }));
  assert.deepEqual(seen, [
    ['verb', '', undefined],
    ['move', 'g', undefined],
    ['batch', '', true],
  ]);
  assert.deepEqual(quantities(inventory, 'bag'), [1, 45]);
});

test('a verb lists the store as it then is, and leaves the lists of other readers true', () => {
  const inventory = setUp({ bag: grid(3, 1) }, 'p pouch bag', 'g gem p');
  let seen;
  inventory.defineVerb('look', { plan: () => ((seen = [ids(inventory, 'bag'), ids(inventory, 'p')]), []) });
  const { items } = inventory.container('bag');
  const unpack = { op: 'move', id: 'g', container: 'bag' };
  assert.ok(inventory.check(batch(unpack, { op: 'move', id: 'p', x: 2, y: 0 }, verb('look'))).ok);
  assert.deepEqual(seen, [['g', 'p'], []]);
  assert.equal(inventory.container('bag').items, items);
  assert.deepEqual(ids(inventory, 'p'), ['g']);
  lands(inventory, batch(unpack, verb('look'), { op: 'remove', id: 'g' }));
  assert.deepEqual([ids(inventory, 'bag'), ids(inventory, 'p')], [['p'], []]);
});

test('a check from inside a verb is for the same actor, and skips the rules', () => {
  const inventory = armoury();
  inventory.addRule(({ command }) => command.verb !== 'outer' && 'No');
  inventory.defineVerb('inner', { when: ({ actor }) => actor === 'ann', plan: () => [] });
  inventory.defineVerb('outer', { when: () => inventory.check(verb('inner')).ok, plan: () => [] });
  lands(inventory, verb('outer'), { actor: 'ann' });
  refuses(inventory, verb('outer'), 'denied');
});

test('offers list the verbs that hold, and run no plan', () => {
  const inventory = armoury();
  const notices = [];
  inventory.watch(({ kind }) => notices.push(kind));
  const remove = inventory.defineVerb('toss', { on: ['drop', 'menu'], undoable: true, plan: assert.fail });
  const fields = { id: 'b', target: 'c', quantity: undefined };
  const toss = { command: { ...load, verb: 'toss' }, label: 'toss', undoable: true };
  assert.deepEqual(inventory.offers('drop', fields), [
    { command: load, label: 'Load 40', undoable: false },
    toss,
  ]);
  assert.deepEqual(inventory.offers('menu', fields), [toss]);
  assert.deepEqual(inventory.offers('drop', { ...fields, verb: 'toss' }), [toss]);
  for (const bad of [{ id: 'nothing' }, { id: 'b', quantity: 41 }, { quantity: 0 }])
    assert.deepEqual(inventory.offers('drop', bad), []);
  remove();
  assert.deepEqual([inventory.offers('menu', fields), notices], [[], ['rules', 'rules']]);
});

test('defaults fill in what a gesture leaves out, and never what a command does', () => {
  const inventory = armoury();
  inventory.defineVerb('sell', {
    on: ['menu'],
    defaults: () => ({ id: 'g', container: 'shop' }),
    when: ({ item, container }) => item && container === 'shop',
    plan: () => [],
  });
  const commands = (fields) => inventory.offers('menu', fields).map(({ command }) => command);
  assert.deepEqual(commands({ id: undefined }), [verb('sell', { id: 'g', container: 'shop' })]);
  assert.deepEqual(commands({ id: 'b' }), [verb('sell', { id: 'b', container: 'shop' })]);
  assert.deepEqual(commands({ container: 'bag' }), []);
  refuses(inventory, verb('sell', { id: 'g' }), 'denied');
});

test('of verbs that share a name the first that holds runs, and only it is offered', () => {
  const inventory = armoury();
  const define = (label, on, when) => inventory.defineVerb('buy', { label, on, when, plan: () => label });
  define('Gems', ['menu'], ({ id }) => id === 'g');
  define('Anything', ['menu', 'use']);
  const outcomes = (gesture, id) =>
    inventory.offers(gesture, { id }).map(({ label, command }) => [label, inventory.apply(command).message]);
  assert.deepEqual(outcomes('menu', 'g'), [['Gems', 'Gems']]);
  assert.deepEqual(outcomes('use', 'b'), [['Anything', 'Anything']]);
  assert.deepEqual(outcomes('use', 'g'), []);
});

test("execution hooks tell a player's steps from a plan's commands", () => {
  const inventory = armoury();
  inventory.defineVerb('roll', { secret: true });
  inventory.defineVerb('wrap', { plan: () => [verb('roll'), spoil] });
  const log = [];
  const hooks = {
    allowsMissingPlan: true,
    step: ({ op }) => log.push(op),
    verb: ({ secret }, command, isBatched) => log.push([command.verb, !!secret, isBatched]),
    planRefused: (refusal, command) => ({ ...refusal, message: `${command.op} failed` }),
  };
  assert.equal(inventory.apply(batch(spoil, verb('wrap')), { hooks }).message, 'remove failed');
  assert.deepEqual(log, ['remove', 'verb', ['wrap', false, true], ['roll', true, true]]);
  assert.equal(inventory.apply(batch(load, load), { hooks }).message, 'It is full.');
});

test('the hooks that a server of release 0.2.0 passes still run', () => {
  const inventory = setUp({ bag: grid(1, 1) }, 'a gem bag');
  const steps: string[] = [];
  lands(inventory, { op: 'remove', id: 'a' }, { referee: { step: ({ op }) => steps.push(op) } });
  assert.deepEqual(steps, ['remove']);
});
