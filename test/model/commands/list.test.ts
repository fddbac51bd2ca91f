import assert from 'node:assert/strict';
import { test } from 'node:test';
import { seeded } from '../../support/random.js';
import { grid, lands, picture, refuses, setUp } from '../harness.js';

const list = (more = {}) => ({ layout: 'list', ...more });

test('items go to the end, whatever their size, and keep their numbers', () => {
  const inventory = setUp({ log: list() }, 's sword log', 'c crate log', 'r rifle log');
  lands(inventory, { op: 'remove', id: 'c' });
  lands(inventory, { op: 'add', id: 'g', type: 'gem', container: 'log' });
  assert.equal(picture(inventory, 'log'), 's/./r/g');
  lands(inventory, { op: 'swap', id: 'g', x: 0, y: 0 });
  refuses(inventory, { op: 'move', id: 'g', x: 0, y: 2, arrange: true }, 'occupied');
  refuses(inventory, { op: 'move', id: 'g', x: 1, y: 1 }, 'out-of-bounds');
  assert.equal(picture(inventory, 'log'), 'g/./r/s');
  assert.deepEqual(inventory.container('log').itemsIn({ x: 0, y: 1, columns: 1, rows: 2 }), [
    inventory.item('r'),
  ]);
});

test('sort hands out the numbers that are in use, around locked items', () => {
  const inventory = setUp({ log: list() }, 's sword log', 'a anchor log', 'r ring log 0 3', 'g gem log');
  lands(inventory, { op: 'sort', container: 'log', by: ['name'] });
  assert.equal(picture(inventory, 'log'), 'g/a/./r/s');
});

test('only weight limits a list', () => {
  const inventory = setUp({ log: list({ maxWeight: 2500 }) }, ['o ore log', { quantity: 400 }]);
  const view = inventory.container('log');
  assert.deepEqual(['ore', 'ring', 'nothing'].map(view.spaceFor), [2100, 99_999, 0]);
  refuses(inventory, { op: 'add', type: 'ore', container: 'log', quantity: 2101 }, 'too-heavy');
  lands(inventory, { op: 'add', type: 'gem', container: 'log', quantity: 2100 });
  assert.equal(view.rows, 2101);
});

test('the end is always just past the highest number', () => {
  const inventory = setUp({ log: list() });
  const view = inventory.container('log');
  const { below } = seeded(1);
  for (let step = 0; step < 1500; step++) {
    const id = view.items[below(view.items.length + 1)]?.id;
    if (!id || !below(3)) lands(inventory, { op: 'add', type: 'ring', container: 'log' });
    else inventory.apply(below(2) ? { op: 'remove', id } : { op: 'move', id, x: 0, y: below(500) });
    assert.equal(view.findPlace('gem').y, (view.items.at(-1)?.y ?? -1) + 1);
  }
});

test('an item at the last possible number does not close the list', () => {
  const inventory = setUp({ log: list() }, 'g gem log', 'r ring log 0 1e15', 'd dagger log');
  assert.equal(inventory.item('d').y, 1);
});

test('what needs cells is refused for a list', () => {
  for (const fields of [{ columns: 2 }, { shape: ['#'] }, { cells: [{ x: 0, y: 0 }] }])
    assert.throws(
      () => setUp({ log: list(fields) }),
      new RegExp(`log.${Object.keys(fields)} is not for a list`),
    );
  const inventory = setUp({ log: list() });
  refuses(inventory, { op: 'resize-container', container: 'log', ...grid(1, 5) }, 'invalid');
  refuses(inventory, { op: 'update-container', container: 'log', shape: ['#'] }, 'invalid');
});
