import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import Ajv from 'ajv';
import { Inventory } from '../../../src/model/index.js';
import { catalog, grid, lands, picture, setUp } from '../harness.js';

const schema = JSON.parse(
  readFileSync(new URL('../../../src/model/catalog.schema.json', import.meta.url), 'utf8'),
);
const matchesSchema = new Ajv({ allowUnionTypes: true }).compile(schema);
const throwsAt = (options, path) =>
  assert.throws(
    () => new Inventory(options),
    (error) => error instanceof TypeError && error.message.startsWith(`${path} `),
  );

test('a type gets defaults, and keeps the keys of the game', () => {
  assert.deepEqual(new Inventory({ catalog: { key: { price: 3, name: undefined } } }).type('key'), {
    id: 'key',
    name: 'key',
    kind: 'item',
    description: '',
    size: [1, 1],
    maxStack: 1,
    weight: 0,
    tags: [],
    stats: {},
    rotatable: true,
    locked: false,
    keepEmpty: false,
    price: 3,
  });
});

test('every spelling of a shape means the same, without empty margins', () => {
  for (const shape of [
    ['##', '#'],
    ['11', '10'],
    [[1, 1], [1]],
    ['....', '.##.', '.#'],
  ]) {
    assert.ok(matchesSchema({ hook: { shape } }));
    assert.deepEqual(new Inventory({ catalog: { hook: { shape } } }).type('hook').shape, ['##', '#.']);
  }
});

test('a type extends another in any order, and a size replaces a shape', () => {
  const types = {
    $schema: 'catalog.schema.json',
    pistol: { extends: 'carbine', size: [2, 1] },
    carbine: { extends: 'rifle', weight: 3 },
    ...catalog,
  };
  const { kind, weight, size, shape } = new Inventory({ catalog: types }).type('pistol');
  assert.deepEqual([kind, weight, size, shape], ['weapon', 3, [2, 1], undefined]);
  assert.ok(matchesSchema(types));
});

test('resolved types, sent as JSON, define the same types', () => {
  const types = new Inventory({ catalog }).types();
  const copy = new Inventory();
  for (const type of JSON.parse(JSON.stringify(types))) copy.defineType(type.id, type);
  assert.deepEqual(copy.types(), types);
});

test('the constructor and the schema refuse the same bad fields, and the error names the path', () => {
  for (const [rifle, path] of [
    [null, ''],
    [{ shape: ['##', '#x'] }, '.shape[1]'],
    [{ shape: ['..'] }, '.shape'],
    [{ size: [0, 1] }, '.size[0]'],
    [{ size: [1] }, '.size'],
    [{ maxStack: 1.5 }, '.maxStack'],
    [{ weight: '4' }, '.weight'],
    [{ weight: -1 }, '.weight'],
    [{ tags: ['a', 2] }, '.tags[1]'],
    [{ stats: { damage: [] } }, '.stats.damage'],
    [{ image: { src: 'a.png' } }, '.image.x'],
    [{ resizable: { min: [1, 1] } }, '.resizable.max'],
    [{ container: { columns: 2 } }, '.container.rows'],
    [{ container: grid(1, 1, { layout: 'heap' }) }, '.container.layout'],
  ]) {
    throwsAt({ catalog: { rifle } }, `catalog.rifle${path}`);
    assert.equal(matchesSchema({ rifle }), false, path);
  }
});

test('fields that contradict each other or pass a limit name the path too', () => {
  for (const [rifle, path] of [
    [{ extends: 'rifle' }, 'extends'],
    [{ extends: 'nothing' }, 'extends'],
    [{ size: [101, 100] }, 'size'],
    [{ size: [2, 2], shape: ['#'] }, 'size'],
    [{ maxStack: 2, container: grid(1, 1) }, 'maxStack'],
    [{ resizable: { min: [2, 2], max: [1, 1] } }, 'resizable'],
  ]) {
    throwsAt({ catalog: { rifle } }, `catalog.rifle.${path}`);
  }
  throwsAt({ containers: { bag: grid(0, 1) } }, 'containers.bag.columns');
  throwsAt({ containers: { bag: grid(1001, 1000) } }, 'containers.bag');
  throwsAt({ containers: { bag: grid(1, 1, { shape: ['##'] }) } }, 'containers.bag.shape');
});

test('replacing the looks of a type touches no item and keeps the history', () => {
  const inventory = setUp({ bag: grid(2, 1) }, 'g gem bag');
  lands(inventory, { op: 'move', id: 'g', x: 1, y: 0 });
  const item = inventory.item('g');
  inventory.defineType('gem', { ...catalog.gem, name: 'Ruby' });
  assert.deepEqual([inventory.type('gem').name, inventory.canUndo], ['Ruby', true]);
  assert.equal(inventory.item('g'), item);
});

test('replacing a type reaches those that extend it, and unplaces only what no longer fits', () => {
  const inventory = setUp({ bag: grid(4, 1) }, 'a gem bag', 'r ring bag');
  inventory.defineType('ruby', { extends: 'gem' });
  lands(inventory, { op: 'add', type: 'ruby', container: 'bag', id: 'b' });
  const gone = [];
  inventory.subscribe(({ changes }) => gone.push(...changes.map((change) => change.before.id)));
  assert.throws(() => inventory.defineType('gem', { extends: 'ruby' }), /cycle/);
  inventory.defineType('gem', { size: [2, 1] });
  assert.deepEqual([picture(inventory, 'bag'), gone, inventory.canUndo], ['.rbb', ['a'], false]);
  assert.equal(inventory.unplaced[0].id, 'a');
});

test('a stack with no limit survives JSON', () => {
  assert.ok(matchesSchema({ ore: { maxStack: 'unlimited' } }));
  for (const maxStack of ['unlimited', Infinity]) {
    const ore = new Inventory({ catalog: { ore: { maxStack } } }).type('ore');
    const catalog = JSON.parse(JSON.stringify({ ore }));
    const inventory = new Inventory({ catalog, containers: { bag: { columns: 1, rows: 1 } } });
    for (const quantity of [1e15, 1]) inventory.apply({ op: 'add', type: 'ore', container: 'bag', quantity });
    assert.deepEqual(
      [ore.maxStack, inventory.container('bag').count('ore')],
      [Number.MAX_SAFE_INTEGER, 1e15 + 1],
    );
  }
});

test('the store and the schema take turned and trimmed frames, pockets and sockets', () => {
  const image = {
    src: 'a.png',
    x: 0,
    y: 0,
    width: 8,
    height: 4,
    rotated: true,
    trim: { x: 1, y: 2, width: 9, height: 9 },
  };
  const container = { pockets: [{ x: 0, y: 0, columns: 2, rows: 1 }], sockets: true };
  const catalog = { rig: { image, container } };
  assert.ok(matchesSchema(catalog));
  const rig = new Inventory({ catalog }).type('rig');
  assert.deepEqual([rig.image, rig.container.columns, rig.container.sockets], [image, 2, true]);
});

test('the store and the schema take stackIgnores, and bags that are lists or have cells', () => {
  const catalog = {
    torch: { stackIgnores: ['favourite'] },
    folder: { container: { layout: 'list', data: { colour: 'red' } } },
    quiver: {
      container: grid(1, 1, { cells: [{ x: 0, y: 0, accepts: ['arrow'], pinned: true, label: 'Arrows' }] }),
    },
  };
  assert.ok(matchesSchema(catalog));
  assert.equal(matchesSchema({ torch: { stackIgnores: 'favourite' } }), false);
  assert.deepEqual(new Inventory({ catalog }).type('quiver').container.cells, catalog.quiver.container.cells);
});
