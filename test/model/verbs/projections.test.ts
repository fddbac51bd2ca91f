import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands, setUp } from '../harness.js';

test('projections follow the store, and are no part of it', () => {
  const inventory = setUp({ bag: grid(2, 1), bar: grid(2, 1) });
  const save = inventory.toJSON();
  const notices = [];
  inventory.watch(({ kind }) => notices.push(kind));
  const shortcut = (quantity) => ({ type: 'gem', x: 1, y: 0, quantity, verb: 'pin', args: { slot: 1 } });
  const remove = inventory.project('bar', (store) => [shortcut(store.items().length)]);
  assert.deepEqual([inventory.projections('bar'), inventory.toJSON()], [[shortcut(0)], save]);
  lands(inventory, { op: 'add', type: 'gem', container: 'bag', quantity: 2 });
  assert.deepEqual([inventory.projections('bar'), inventory.projections('bag')], [[shortcut(2)], []]);
  remove();
  assert.deepEqual([inventory.projections('bar'), notices], [[], ['rules', 'rules']]);
});

test('a bad projection is logged once with its container, and the good ones stay', (t) => {
  const { mock } = t.mock.method(console, 'error', () => {});
  const inventory = setUp({ bar: grid(2, 1) });
  const good = { type: 'gem', x: 0, y: 0 };
  const add = { op: 'add', type: 'gem', container: 'bar' };
  inventory.project('bar', () => assert.fail('on purpose'));
  inventory.project('bar', () => good);
  inventory.project('bar', (store) => (store.apply(add), [good]));
  inventory.project('bar', () => [
    { ...good, type: 'no' },
    { ...good, x: 2 },
    { ...good, overrides: 1 },
    good,
  ]);
  for (let time = 0; time < 2; time++) assert.deepEqual(inventory.projections('bar'), [good]);
  assert.deepEqual(
    mock.calls.map((call) => call.arguments.join().includes('"bar"')),
    Array(6).fill(true),
  );
  assert.deepEqual(inventory.items(), []);
  assert.throws(() => inventory.project('bar', []), /"bar" must be a function/);
});
