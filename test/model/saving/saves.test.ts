import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { catalog, grid, lands, picture, pocket, quantities, refuses, setUp, units } from '../harness.js';

const text = readFileSync(new URL('../../fixtures/save-v1.json', import.meta.url), 'utf8');
const save = JSON.parse(text);
const utf16 = (source) => Buffer.from(source, 'utf16le');
const backwards = (_, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;

test('the version 1 fixture loads', () => {
  const inventory = setUp({});
  assert.ok(inventory.load(text).ok);
  assert.equal(picture(inventory, 'bag'), 'rrp /.r1w/.r.w');
  assert.equal(inventory.item('#2').data.owner, 'Zoë 🧪');
  assert.deepEqual([inventory.container('bag').weight, inventory.item('sword').equipped], [5.3, true]);
  assert.deepEqual(
    inventory.unplaced.map((item) => item.id),
    ['relic'],
  );
});

test('the version 2 fixture loads whole', () => {
  const source = readFileSync(new URL('../../fixtures/save-v2.json', import.meta.url), 'utf8');
  const inventory = setUp({});
  assert.ok(inventory.load(source).ok);
  assert.deepEqual([picture(inventory, 'vest'), inventory.container('vest').weight], ['d.1/d  ', 2.3]);
  assert.deepEqual(inventory.toJSON(), JSON.parse(source));
});

test('a save is of version 2 only while it has overrides or pockets', () => {
  const inventory = setUp({ bag: grid(2, 1) }, 'g gem bag');
  const pockets = [pocket(0, 0, 1, 1)];
  inventory.defineType('rig', { container: { pockets } });
  for (const command of [
    { op: 'update', id: 'g', overrides: { name: 'Star' } },
    { op: 'add-container', container: 'vest', pockets },
    { op: 'add', type: 'rig', container: 'bag' },
  ]) {
    lands(inventory, command);
    assert.equal(inventory.toJSON().version, 2);
    inventory.undo();
    assert.equal(inventory.toJSON().version, 1);
  }
});

for (const [name, source] of Object.entries({
  'an object': save,
  'keys in another order': JSON.stringify(save, backwards),
  'text with a byte-order mark and CRLF': `\ufeff${text.replace(/\n/g, '\r\n')}`,
  'UTF-8 inside a larger buffer': Buffer.from(`junk\ufeff${text}`).subarray(4),
  'an ArrayBuffer': new TextEncoder().encode(text).buffer,
  'UTF-16LE': utf16(text),
  'UTF-16LE with a mark': utf16(`\ufeff${text}`),
  'UTF-16BE': utf16(text).swap16(),
  'UTF-16BE with a mark': utf16(`\ufeff${text}`).swap16(),
})) {
  test(`load takes ${name}`, () => {
    const inventory = setUp({});
    assert.ok(inventory.load(source).ok);
    assert.deepEqual(inventory.toJSON(), save);
  });
}

test('a bad save is refused with its cause, and changes nothing', () => {
  const inventory = setUp({ bag: grid(1, 1) }, 'g gem bag');
  const before = inventory.toJSON();
  for (const [source, cause] of [
    [text.slice(0, 200), /cut short/],
    ['', /cut short/],
    [Buffer.from(text, 'latin1'), /UTF-8/],
    [{ version: 3, items: [] }, /not a game-inventory-kit save/],
    [undefined, /not a game-inventory-kit save/],
    [{ ...save, version: 4 }, /version 4.*newer/],
    [{ ...save, items: [save.items[0], save.items[0]] }, /twice/],
    [{ ...save, items: [{ ...save.items[0], quantity: -1 }] }, /save\.items\[0\]\.quantity/],
    [{ ...save, containers: { bag: grid(1e6, 2) } }, /save\.containers\.bag/],
    [new Uint8Array(65 * 2 ** 20), /67108864 bytes/],
  ]) {
    assert.match(inventory.load(source).message, cause);
    assert.deepEqual(inventory.toJSON(), before);
  }
});

test('a load keeps declared containers that the save never knew, and no others', () => {
  const old = setUp({ bag: grid(1, 1), gone: grid(1, 1) });
  lands(old, { op: 'remove-container', container: 'gone' });
  const inventory = setUp({ bag: grid(5, 5), gone: grid(1, 1), fresh: grid(2, 1) }, 'g gem fresh');
  lands(inventory, { op: 'add-container', container: 'crate', columns: 1, rows: 1 });
  inventory.load(old.toJSON());
  assert.deepEqual(
    inventory.containers().map(({ id }) => `${id} ${picture(inventory, id)}`),
    ['bag .', 'fresh ..'],
  );
});

test('overlaps, orphans and cycles in an edited save go to unplaced', () => {
  const item = (id, type, container) => ({ id, type, container, x: 0, y: 0 });
  const items = [
    item('a', 'gem', 'bag'),
    item('b', 'gem', 'bag'),
    item('c', 'gem', 'void'),
    item('p', 'pouch', 'q'),
    item('q', 'pouch', 'p'),
  ];
  const inventory = setUp({});
  assert.ok(inventory.load({ ...save, items, unplaced: [] }).ok);
  assert.deepEqual(
    inventory.unplaced.map(({ id }) => id),
    [...'bcpq'],
  );
  lands(inventory, { op: 'move', id: 'p', container: 'bag' });
  assert.equal(picture(inventory, 'p'), 'q./..');
});

test('an unplaced bag stays in later saves, and is claimed with its contents', () => {
  const containers = { bag: grid(2, 1) };
  const older = new Inventory({ catalog: { gem: catalog.gem }, containers });
  older.load(setUp(containers, 'p pouch bag 1 0', 'g gem p').toJSON());
  refuses(older, { op: 'move', id: 'p' }, 'unknown-type');
  refuses(older, { op: 'add', type: 'gem', container: 'bag', id: 'p' }, 'invalid');
  const inventory = setUp(containers);
  inventory.load(older.toJSON());
  assert.equal(lands(inventory, { op: 'move', id: 'p' }).changes.length, 2);
  assert.deepEqual(
    [picture(inventory, 'bag'), picture(inventory, 'p'), inventory.unplaced],
    ['.p', 'g./..', []],
  );
  inventory.undo();
  lands(inventory, { op: 'remove', id: 'g' });
  assert.deepEqual(
    inventory.unplaced.map(({ id }) => id),
    ['p'],
  );
});

test('an oversized stack is claimed one stack at a time', () => {
  const inventory = setUp({ bag: grid(3, 1) }, ['o ore bag', { quantity: 25 }]);
  inventory.defineType('ore', { maxStack: 10 });
  while (inventory.unplaced.length) lands(inventory, { op: 'move', id: inventory.unplaced[0].id });
  assert.deepEqual([quantities(inventory, 'bag'), units(inventory).get('ore')], [[10, 10, 5], 25]);
});
