import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCatalog } from '../../src/catalog/index.js';
import { refusalOf } from './support.js';

const CATALOG = {
  7: { name: '42', size: [1, 3], weight: 0.5, rotatable: false, stats: { damage: 24 }, price: 30 },
  bag: {
    container: { columns: 2, rows: 2, maxWeight: 9, pockets: [{ x: 0, y: 0, columns: 1, rows: 2 }] },
    lore: { Age: [null] },
  },
};
const LIST = Object.entries(CATALOG).map(([id, type]) => ({ id, ...type }));

const FROM_CSHARP = [
  {
    Id: 7,
    Name: 42,
    Size: { X: 1, Y: 3 },
    Weight: '0,5',
    Rotatable: 'False',
    Stats: { Damage: '24' },
    Price: '30',
  },
  {
    Id: 'bag',
    Name: null,
    Image: '',
    Size: null,
    Container: {
      Columns: '2',
      Rows: 2,
      MaxWeight: '9',
      Label: null,
      Pockets: [{ X: 0, Y: '0', Columns: 1, Rows: 2 }],
    },
  },
];
Object.assign(FROM_CSHARP[1], { Stats: { Damage: null }, Lore: CATALOG.bag.lore });

const FORMS = {
  'keyed by id': { $schema: './catalog.schema.json', ...CATALOG },
  'keyed, with the ids too': Object.fromEntries(LIST.map((type) => [type.id, type])),
  'a list': LIST,
  'a list with gaps': [null, ...LIST],
  'a list in a wrapper': { version: 3, Items: LIST },
  'keyed, in a wrapper': { items: CATALOG },
  'from C#': FROM_CSHARP,
  'from Lua': [
    { ...LIST[0], size: { 1: '1', 2: '3' }, rotatable: 0 },
    { ...LIST[1], stats: [] },
  ],
};

for (const [form, json] of Object.entries(FORMS)) {
  test(`JSON gives the same catalog as: ${form}`, () => {
    const text = JSON.stringify(json, null, 1);
    for (const source of [json, text, Buffer.from(`\ufeff${text}`, 'utf16le')])
      assert.deepEqual(readCatalog(source), CATALOG);
  });
}

test('a catalog reads as itself', () => {
  const image = {
    src: 'a.png',
    x: 0,
    y: 1,
    width: 2,
    height: 3,
    rotated: true,
    trim: { x: 1, y: 1, width: 9, height: 9 },
  };
  const catalog = {
    hook: { shape: [[1, 1], '#.'], image, tags: [], stats: { 'Fire damage': 3, HP: '2d6' }, sell_price: 4 },
    clock: { extends: 'coin', resizable: { min: [1, 1], max: [2, 2] } },
    coin: { maxStack: 'unlimited', keepEmpty: true },
  };
  assert.deepEqual(readCatalog(catalog), catalog);
  assert.deepEqual(readCatalog({ only: { stats: { damage: 1 } } }), { only: { stats: { damage: 1 } } });
  assert.deepEqual(readCatalog({ only: { lore: { age: 1 } } }), { only: { lore: { age: 1 } } });
  assert.deepEqual([readCatalog('{}'), readCatalog('[]')], [{}, {}]);
});

test('problems are placed by entry or by id', () => {
  assert.match(
    refusalOf([{ id: 'a' }, { id: 'a' }, { Name: 'b' }, 5]),
    /Row 2 .*twice.*\nRow 3, id: .*no id.*\nRow 4: /,
  );
  assert.match(
    refusalOf({ a: { Weight: 'x' }, b: { stats: { c: true, d: [] } } }),
    /"a", Weight.*\n"b", stats.c.*\n"b", stats.d/,
  );
  assert.match(refusalOf({ a: { id: 'b' } }), /not the item's key/);
  assert.match(refusalOf([{ id: 'a', weight: 1, Weight: 2 }]), /weight twice/);
  assert.match(refusalOf([{ code: 'a' }]), /"code": "id"/);
  assert.match(refusalOf({ frames: {}, meta: {} }), /readAtlas/);
  assert.match(refusalOf('[{"id": "a"},\n{"id": "b'), /cut short/);
});

test('a key that JSON.parse would drop is told', () => {
  assert.equal(
    refusalOf('{"a": {"name": "{\\"a\\":"},\n"b": {"name": "B"},\n"a": {}}'),
    '"a" is used twice, the second time on line 3.',
  );
});
