import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { grid, lands, setUp, slot } from '../harness.js';

test('a container view follows the store', () => {
  const inventory = setUp({ bag: grid(3, 2, { label: 'Bag' }) });
  const bag = inventory.container('bag');
  lands(inventory, { op: 'add', type: 'rifle', container: 'bag', id: 'r' });
  lands(inventory, { op: 'resize-container', container: 'bag', columns: 4, rows: 2 });
  assert.deepEqual([bag.id, bag.label, bag.columns, bag.weight, bag.layout], ['bag', 'Bag', 4, 4, 'grid']);
  assert.equal(bag.itemAt(0, 1).id, 'r');
  for (const [x, y] of [
    [1, 1],
    [4, 0],
    [-1, 1],
    [0.5, 0],
  ])
    assert.equal(bag.itemAt(x, y), undefined);
  assert.deepEqual(bag.itemsIn({ x: 1, y: 1, columns: 9, rows: 9 }), []);
  assert.deepEqual(bag.itemsIn({ x: -5, y: -5, columns: 1e9, rows: 1e9 }), [inventory.item('r')]);
  inventory.load(setUp({ bag: grid(1, 1) }, 'g gem bag').toJSON());
  assert.deepEqual([bag.columns, bag.items[0].id], [1, 'g']);
});

test('check leaves the same objects behind', () => {
  const inventory = setUp({ bag: grid(3, 1) }, 'a gem bag', 'b gem bag');
  const { items } = inventory.container('bag');
  assert.ok(inventory.check({ op: 'swap', id: 'a', x: 1, y: 0 }).ok);
  assert.equal(inventory.container('bag').items, items);
  assert.equal(inventory.item('a'), items[0]);
});

test('places and space follow shapes, stacks, weight and what is accepted', () => {
  const containers = { bag: grid(3, 2, { maxWeight: 10.1 }), hand: slot({ accepts: ['weapon'] }) };
  const inventory = setUp(containers, 'p potion bag');
  const [bag, hand] = inventory.containers();
  assert.deepEqual(bag.findPlace('sword'), { x: 0, y: 1, rotation: 90 });
  assert.deepEqual(
    bag.findPlaces('plank').map(({ x, y }) => [x, y]),
    [
      [1, 0],
      [0, 1],
      [1, 1],
    ],
  );
  assert.deepEqual(bag.findPlaces('statue', 90), []);
  assert.deepEqual(['potion', 'ore', 'crate', 'nothing'].map(bag.spaceFor), [23, 10, 1, 0]);
  assert.deepEqual([hand.findPlace('gem'), hand.spaceFor('gem'), hand.spaceFor('rifle')], [undefined, 0, 1]);
});

test('weights do not drift', () => {
  const inventory: Inventory = new Inventory({
    catalog: { tenth: { weight: 0.1, maxStack: 9 }, part: { weight: 2 / 3, maxStack: 9 } },
    containers: { a: grid(1, 1, { maxWeight: 0.3 }), b: grid(1, 1, { maxWeight: 2 }) },
  });
  lands(inventory, { op: 'add', type: 'tenth', container: 'a', quantity: 3 });
  lands(inventory, { op: 'add', type: 'part', container: 'b', quantity: 3 });
  assert.deepEqual(
    inventory.containers().map((view) => view.weight),
    [0.3, 2],
  );
});

test('shapeOf turns, resizes and caches', () => {
  const inventory = setUp({ hand: slot() });
  const shape = inventory.shapeOf({ type: 'rifle', rotation: 90 });
  assert.deepEqual(
    [shape.columns, shape.rows, shape.area, shape.has(0, 0), shape.has(0, 1)],
    [2, 3, 4, true, false],
  );
  assert.equal(inventory.shapeOf({ type: 'rifle', rotation: 90 }), shape);
  assert.equal(inventory.shapeOf({ type: 'panel', size: [3, 2], rotation: 270 }).rows, 3);
  assert.equal(inventory.shapeOf({ type: 'rifle' }, 'hand').area, 1);
  assert.throws(() => inventory.shapeOf({ type: 'nothing' }), /nothing/);
});

test('the store works through a proxy, and has a tag that keeps Vue from making one', () => {
  const inventory = new Proxy(setUp({ bag: grid(1, 1) }), {});
  lands(inventory, { op: 'add', type: 'gem', container: 'bag' });
  assert.equal(inventory.container('bag').items.length, 1);
  assert.equal(Object.prototype.toString.call(new Inventory()), '[object Inventory]');
});

test('items that share a corner keep their order through a check', () => {
  const inventory = setUp({ bag: grid(3, 3) }, 'r rifle bag 0 0 180', 'g gem bag 0 0');
  inventory.check({ op: 'move', id: 'g', x: 2, y: 2 });
  assert.deepEqual(
    inventory.items().map(({ id }) => id),
    ['g', 'r'],
  );
});
