import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../src/model/index.js';
import { catalog, grid, lands, picture, refuses, setUp } from './harness.js';

const moveTo = (x) => ({ op: 'move', id: 'a', x, y: 0 });
const oneGem = () => setUp({ bag: grid(3, 1) }, 'a gem bag');
const fail = () => assert.fail('on purpose');

test('listeners hear each result that lands, with its cause, until they clean up', () => {
  const inventory = oneGem();
  const heard = [];
  const stop = inventory.subscribe(({ changes }, command) => heard.push([command?.op, changes.length]));
  const save = inventory.toJSON();
  inventory.check(moveTo(1));
  inventory.apply(moveTo(9));
  inventory.apply({ op: 'use', id: 'a' });
  inventory.apply(moveTo(1));
  inventory.undo();
  inventory.redo();
  inventory.load(save);
  stop();
  stop();
  inventory.apply(moveTo(2));
  assert.deepEqual(heard, [
    ['use', 0],
    ['move', 1],
    ['undo', 1],
    ['redo', 1],
    [undefined, 1],
  ]);
});

test('a listener that throws or applies a command leaves the others told, in order', (t) => {
  const logged = t.mock.method(console, 'error', () => {});
  const inventory = oneGem();
  const heard = [];
  inventory.subscribe(fail);
  inventory.subscribe(({ changes }) => changes[0].after.x === 1 && lands(inventory, moveTo(2)));
  inventory.subscribe(({ changes }) => heard.push(changes[0].after.x));
  lands(inventory, moveTo(1));
  assert.deepEqual([heard, picture(inventory, 'bag'), logged.mock.callCount()], [[1, 2], '..a', 2]);
});

test('a listener that never stops applying is refused in the end', () => {
  const inventory = oneGem();
  const use = { op: 'use', id: 'a' };
  let last;
  const stop = inventory.subscribe(() => (last = inventory.apply(use)));
  lands(inventory, use);
  stop();
  assert.equal(last.reason, 'invalid');
  lands(inventory, moveTo(1));
});

test('a rule sees the state before, may check, and may not change the store', () => {
  const inventory = oneGem();
  let seen;
  inventory.addRule(({ changes }) => {
    const attempts = [
      inventory.check(moveTo(2)),
      inventory.apply(moveTo(2)),
      inventory.load(inventory.toJSON()),
    ];
    seen = [picture(inventory, 'bag'), changes[0].after.x, ...attempts.map((result) => result.ok)];
  });
  lands(inventory, moveTo(1));
  assert.deepEqual([seen, picture(inventory, 'bag')], [['a..', 1, true, false, false], '.a.']);
});

test('a rule that throws refuses', (t) => {
  t.mock.method(console, 'error', () => {});
  const inventory = oneGem();
  const remove = inventory.addRule(fail);
  refuses(inventory, moveTo(1), 'denied');
  remove();
  lands(inventory, moveTo(1));
});

test('rules judge undo and redo, and force skips all but the rule of the call', () => {
  const inventory = oneGem();
  lands(inventory, moveTo(1));
  inventory.addRule(({ command }) => `No ${command.op}`);
  assert.deepEqual([inventory.undo().message, inventory.canUndo], ['No undo', true]);
  assert.ok(inventory.undo({ force: true }).ok);
  assert.equal(inventory.redo().message, 'No redo');
  refuses(inventory, moveTo(2), 'denied', { force: true, rule: () => 'Mine' });
  lands(inventory, moveTo(2), { force: true });
  assert.equal(inventory.canRedo, false);
});

test('history has a depth, and load clears it', () => {
  const inventory: Inventory = new Inventory({ catalog, containers: { bag: grid(3, 1) }, undoDepth: 2 });
  for (const id of 'abc') lands(inventory, { op: 'add', type: 'gem', container: 'bag', id });
  assert.deepEqual(
    [1, 2, 3].map(() => inventory.undo().ok),
    [true, true, false],
  );
  inventory.redo();
  inventory.load(inventory.toJSON());
  assert.deepEqual([picture(inventory, 'bag'), inventory.canUndo, inventory.canRedo], ['ab.', false, false]);
});

test('watchers hear of rules and types', () => {
  const inventory = oneGem();
  const heard = [];
  inventory.watch((notice) => heard.push(notice.type ?? notice.kind));
  inventory.addRule(() => {})();
  inventory.defineType('key', {});
  inventory.rulesChanged();
  assert.deepEqual(heard, ['rules', 'rules', 'key', 'rules']);
  assert.equal(inventory.isPending('a'), false);
});

test('the revision counts results as they land, so a listener can tell that it is behind', () => {
  const inventory = setUp({ bag: grid(2, 1) });
  const add = () => lands(inventory, { op: 'add', type: 'gem', container: 'bag' });
  const start = inventory.revision;
  const seen = [];
  inventory.subscribe(() => inventory.items().length < 2 && add());
  inventory.subscribe(() => seen.push(inventory.revision - start));
  add();
  inventory.apply({ op: 'remove', id: 'nothing' });
  assert.deepEqual(seen, [2, 2]);
  assert.equal(inventory.revision - start, 2);
});
