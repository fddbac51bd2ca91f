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

test('JSON is read as Godot reads it', () => {
  const text = '{ "a": { "name": "Two\nlines,\t]", "list": [1, 2, ], "it": "\\\\\\\'s", },\n}';
  for (const source of [text, Buffer.from(text)])
    assert.deepEqual(readProtoset(source).a.properties, { name: 'Two\nlines,\t]', list: [1, 2], it: "\\'s" });
  const saved = `{ "node_name": "Pack", "protoset": ${JSON.stringify(text)}, "items": [{ "prototype_id": "a" },], }`;
  assert.equal(readInventory(saved).save.items.length, 1);
  for (const broken of ['{,}', '{"a": {},,}', '{"a": {"b": [,]}}'])
    assert.throws(() => readProtoset(broken), /not JSON/);
});

test('a count below zero has no limit, and null gives the default', () => {
  const types = {
    base: { max_stack_size: -1, image: 'res://a.png', size: 'Vector2i(2, 2)', weight: 3, stack_size: 0 },
    bare: { inherits: 'base', max_stack_size: null, image: null, size: null, weight: null, name: null },
    odd: { inherits: null, max_stack_size: 2.5, image: '', rotated: 1 },
  };
  const inventory = new Inventory({ catalog: JSON.parse(JSON.stringify(readProtoset(types))) });
  assert.deepEqual(
    inventory.types().map(({ name, maxStack, image, size, weight }) => [name, maxStack, image, size, weight]),
    [
      ['base', Number.MAX_SAFE_INTEGER, 'res://a.png', [2, 2], 3],
      ['bare', 1, undefined, [1, 1], 1],
      ['odd', 2, undefined, [1, 1], 1],
    ],
  );
  assert.throws(() => load({ items: [item('bolt', { stack_size: '-1' })] }), /stack_size is endless/);
});

test('a stack of 0 is no item, and the others keep their ids and places', () => {
  const items = [item('bolt', { stack_size: '0' }), item('bolt')];
  const grid = constraint('grid', { size: 'Vector2i(3, 1)', item_positions: { 1: 'Vector2i(2, 0)' } });
  assert.equal(picture(load({ constraints: grid, items }), 'Pack'), '..1');
  const list = load({ constraints: constraint('item_count', { capacity: 1 }), items });
  assert.deepEqual([picture(list, 'Pack'), list.unplaced], ['1', []]);
});

test('stacks with the same overrides merge, also from two files, and others do not', () => {
  const named = (name, stack_size) => item('bolt', { name: `"${name}"`, stack_size });
  const [pack, chest] = [
    { node_name: 'Pack', items: [named('Ash', '2'), named('Ash', '3'), named('Elm', '4')] },
    { node_name: 'Chest', items: [named('Ash', '1')] },
  ].map((saved) => readInventory(saved, { protoset }));
  const inventory = new Inventory({ catalog: { ...pack.catalog, ...chest.catalog } });
  const containers = { ...pack.save.containers, ...chest.save.containers };
  assert.ok(
    inventory.load({ ...pack.save, containers, items: [...pack.save.items, ...chest.save.items] }).ok,
  );
  const merges = (id) => inventory.apply({ op: 'merge', id, into: 'Pack/0' }).ok;
  assert.deepEqual(['Pack/1', 'Chest/0', 'Pack/2'].map(merges), [true, true, false]);
  assert.deepEqual(
    inventory.container('Pack').items.map(({ type, quantity }) => [inventory.type(type).name, quantity]),
    [
      ['Ash', 6],
      ['Elm', 4],
    ],
  );
  assert.equal(inventory.type('bolt@Pack/1').name, 'Ash', 'the type that release 0.1.0 put in its saves');
});

test('Godot’s literals are parsed, and other text is left alone', () => {
  const parsed = {
    '&"Sting"': 'Sting',
    'Array[String](["a"])': ['a'],
    'Dictionary[StringName, int]({\n&"a": 1\n})': { a: 1 },
    '{\n1: [Vector2i(1, 2), "two\nlines", null]\n}': { 1: [[1, 2], 'two\nlines', null] },
    'PackedStringArray("a", "b")': ['a', 'b'],
    'PackedVector2Array(1, 2, 3, 4)': [
      [1, 2],
      [3, 4],
    ],
    'PackedInt32Array()': [],
    'Color(1, 0.5, 0, 1)': [1, 0.5, 0, 1],
    'NodePath("a/b")': 'a/b',
    '-1e-05': -0.00001,
  };
  const kept = [
    '10 arrows',
    '007',
    '[Rare] axe',
    'Color',
    '"a" b',
    'inf',
    '[1',
    '',
    'Resource("res://a.tres")',
    '['.repeat(1e5),
  ];
  const valueOf = (text) => (readProtoset({ a: { value: text } }).a.properties as any).value;
  assert.deepEqual(Object.keys(parsed).map(valueOf), Object.values(parsed));
  assert.deepEqual(kept.map(valueOf), kept);
  const inventory = load({ items: [item('bow', { name: '&"Sting"', runes: 'Array[String](["a"])' })] });
  const { type, data } = inventory.item('Pack/0');
  assert.deepEqual([type, inventory.type(type).name, data], ['bow@Pack/0', 'Sting', { runes: ['a'] }]);
});

test('a constraint that cannot be kept is told', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  const grid = constraint('grid', { size: 'Vector2i(3, 2)' });
  load({ constraints: { ...grid, ...constraint('item_count', { capacity: 6 }) } });
  load({
    constraints: { ...grid, ...constraint('item_count', { capacity: 5 }), ...constraint('class', {}) },
  });
  const told = warn.mock.calls.map((call) => call.arguments[0]);
  assert.equal(told.length, 2);
  assert.match(told.join('\n'), /class_constraint\.gd.*\n.*"Pack" loses its item count constraint of 5/);
});

test('an item count gives just so many slots, in rows of ten', () => {
  const slots = (capacity) => load({ constraints: constraint('item_count', { capacity }) }).container('Pack');
  assert.deepEqual([slots(64).columns, slots(64).rows, slots(64).spaceFor('bow')], [10, 7, 64]);
  assert.deepEqual([slots(20).rows, slots(20).shape], [2, undefined]);
  assert.throws(() => slots(1e12 + 1), /item_count\.capacity has more than/);
});

test('an image’s path is escaped as a URL', () => {
  const { image } = readProtoset({ a: { image: 'res://art/50% potion #2?.png' } }, { imageBase: '/' }).a;
  assert.equal(decodeURIComponent(new URL(image as string, 'file:///').pathname), '/art/50% potion #2?.png');
});

test('an option that is nearly right is named', (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  readProtoset(protoset, { image_base: '/' } as any);
  assert.match(
    warn.mock.calls.map((call) => call.arguments).join('\n'),
    /^[^\n]*Did you mean "imageBase"\?$/,
  );
});

test('the files of GLoot 2 are refused by name', () => {
  const saved = {
    node_name: 'Pack',
    item_protoset: 'res://items.tres',
    constraints: { grid_constraint: {} },
  };
  assert.throws(() => readInventory(saved, { protoset }), /GLoot 2/);
  assert.throws(() => readProtoset([{ id: 'bow', width: 1, height: 3 }]), /GLoot 2/);
});
