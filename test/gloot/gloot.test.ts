import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInventory, readProtoset } from '../../src/gloot/index.js';
import { Inventory } from '../../src/model/index.js';
import { picture, quantities } from '../model/harness.js';

const protoset = {
  bolt: { inherits: 'ammo', name: 'Bolt', image: 'res://art/bolt.png', locked: 'true', lore: { age: 3 } },
  ammo: { max_stack_size: 20, stack_size: '5', weight: 0.5 },
  bow: { size: 'Vector2i(1, 3)' },
  plank: { size: 'Vector2i(1, 2)', rotated: 'true' },
};
const constraint = (name, data) => ({ [`res://moved/${name}_constraint.gd`]: { name, data } });
const item = (prototype_id, overrides = {}) => ({
  prototype_id,
  properties: Object.fromEntries(Object.entries(overrides).map(([key, value]) => [key, { type: 0, value }])),
});

function load(saved, options = { protoset }) {
  const { catalog, save } = readInventory(
    { node_name: 'Pack', protoset: 'res://items.json', ...saved },
    options,
  );
  const inventory = new Inventory({ catalog });
  assert.ok(inventory.load(save).ok);
  return inventory;
}

test("a protoset gets GLoot's defaults and inheritance, and keeps the game's keys apart", () => {
  const inventory = new Inventory({ catalog: readProtoset(protoset, { imageBase: '/$&/' }) });
  const { name, image, maxStack, weight, locked, properties } = inventory.type('bolt');
  assert.deepEqual([name, image, maxStack, weight, locked], ['Bolt', '/$&/art/bolt.png', 20, 0.5, false]);
  assert.deepEqual([properties.locked, properties.lore, properties.stack_size], [true, { age: 3 }, 5]);
  const bow = inventory.type('bow');
  assert.deepEqual([bow.name, bow.size, bow.weight, bow.maxStack], ['bow', [1, 3], 1, 1]);
});

test('a protoset may be bytes', () => {
  const bytes = Buffer.from(`\ufeff${JSON.stringify(protoset)}`, 'utf16le');
  assert.deepEqual(readProtoset(bytes), readProtoset(protoset));
});

test('a grid keeps positions, turns, stacks and data', () => {
  const item_positions = { 1: 'Vector2i(0, 1)', 2: 'Vector2i(1, 0)' };
  const inventory = load({
    constraints: {
      ...constraint('grid', { size: 'Vector2i(4, 2)', item_positions }),
      ...constraint('weight', { capacity: 20 }),
    },
    items: [
      item('bolt', { stack_size: '2', note: '"two\nlines"' }),
      item('bow', { rotated: 'true', positive_rotation: 'true' }),
      item('plank'),
    ],
  });
  assert.equal(picture(inventory, 'Pack'), '022./111.');
  assert.deepEqual(
    inventory.items().map(({ rotation, quantity }) => [rotation, quantity]),
    [
      [0, 2],
      [270, 1],
      [90, 1],
    ],
  );
  assert.deepEqual(inventory.item('Pack/0').data, { note: 'two\nlines' });
  assert.deepEqual(
    [inventory.container('Pack').maxWeight, inventory.container('Pack').fill],
    [20, 'columns'],
  );
});

test('the default grid is 10 by 10, and priority 0 fills by rows', () => {
  const { columns, rows, fill } = load({
    constraints: constraint('grid', { insertion_priority: 0 }),
  }).container('Pack');
  assert.deepEqual([columns, rows, fill], [10, 10, 'rows']);
});

test('with no grid the items fill slots, and the save may hold its protoset', () => {
  const saved = { protoset: JSON.stringify(protoset), items: [item('bow'), item('bolt')] };
  assert.deepEqual(quantities(load(saved, {}), 'Pack'), [1, 5]);
  assert.equal(
    picture(load({ ...saved, constraints: constraint('item_count', { capacity: 3 }) }, {}), 'Pack'),
    '01.',
  );
});

test('an item that overrides its size gets a type of its own, and an unknown one is kept', () => {
  const items = [item('bow', { size: 'Vector2i(2, 1)' }), item('ghost', { weight: '3' })];
  const inventory = load({ constraints: constraint('grid', { size: 'Vector2i(3, 1)' }), items });
  assert.equal(picture(inventory, 'Pack'), '00.');
  assert.deepEqual(
    inventory.unplaced.map(({ type, data }) => [type, data]),
    [['ghost', { weight: 3 }]],
  );
});

test('bad input names its cause', () => {
  assert.throws(() => readProtoset({ a: { inherits: 'b' }, b: { inherits: 'a' } }), /cycle/);
  assert.throws(() => readProtoset({ a: { inherits: 'constructor' } }), /protoset\.a\.inherits/);
  assert.throws(() => readProtoset({ a: { size: 'Vector2i(0, 1)' } }), /protoset\.a\.size/);
  assert.throws(() => readProtoset({ a: { size: '2x3' } }), /protoset\.a\.size must be a Vector2i/);
  assert.throws(() => load({ constraints: constraint('weight', { capacity: 'n/a' }) }), /weight\.capacity/);
  assert.throws(() => readInventory('{"node_name": "Pa'), /cut short/);
  assert.throws(() => readInventory(protoset), /not a GLoot inventory/);
  assert.throws(() => load({ items: [item('bow')] }, {}), /res:\/\/items\.json/);
  assert.throws(() => load({ items: [item('bolt', { stack_size: 'many' })] }), /items\[0\]\.stack_size/);
});
