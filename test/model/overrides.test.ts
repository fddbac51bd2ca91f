import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands, picture, quantities, refuses, setUp } from './harness.js';

const update = (id, overrides) => ({ op: 'update', id, overrides });

test('typeOf has the overrides, follows the type, and is one object for equal ones', () => {
  const overrides = { name: 'Sting', stats: { damage: 9 } };
  const inventory = setUp({ bag: grid(2, 1) }, ['a dagger bag', { overrides }], 'b dagger bag');
  const type = inventory.typeOf(inventory.item('a'));
  assert.deepEqual(type, { ...inventory.type('dagger'), ...overrides });
  assert.equal(inventory.typeOf({ type: 'dagger', overrides }), type);
  assert.equal(inventory.typeOf(inventory.item('b')), inventory.type('dagger'));
  inventory.defineType('dagger', { kind: 'weapon', weight: 1, rarity: 'rare' });
  assert.equal(inventory.typeOf(inventory.item('a')).rarity, 'rare');
  lands(inventory, { op: 'update', id: 'a', data: { wear: 1 } });
  assert.deepEqual(inventory.item('a').overrides, overrides);
  lands(inventory, update('a', {}));
  assert.equal('overrides' in inventory.item('a'), false);
});

test('an item grows where it lies, if there is room and its container can bear it', () => {
  const inventory = setUp({ bag: grid(4, 2, { maxWeight: 6 }) }, 'r rifle bag 0 0', 'g gem bag 3 1');
  lands(inventory, update('r', { shape: ['####', '#...'], weight: 5 }));
  assert.deepEqual([picture(inventory, 'bag'), inventory.container('bag').weight], ['rrrr/r..g', 6]);
  assert.equal(inventory.shapeOf({ ...inventory.item('r'), rotation: 90 }).rows, 4);
  refuses(inventory, update('r', { size: [4, 2] }), 'occupied');
  refuses(inventory, update('r', { size: [5, 1] }), 'out-of-bounds');
  refuses(inventory, update('r', { weight: 5.5 }), 'too-heavy');
  lands(inventory, update('r', { size: [1, 1] }));
  assert.deepEqual([picture(inventory, 'bag'), inventory.container('bag').weight], ['r.../...g', 5]);
});

test("an item's own size takes the place of resizing, and a locked item keeps its shape", () => {
  const inventory = setUp({ bag: grid(5, 1) }, 'a anchor bag', ['p panel bag', { size: [2, 1] }]);
  lands(inventory, update('p', { size: [4, 1] }));
  assert.equal(picture(inventory, 'bag'), 'apppp');
  refuses(inventory, { op: 'resize-item', id: 'p', size: [1, 1] }, 'invalid');
  lands(inventory, update('p', {}));
  assert.deepEqual(inventory.item('p').size, [1, 1]);
  lands(inventory, update('a', { name: 'Old anchor' }));
  refuses(inventory, update('a', { size: [2, 1] }), 'locked');
});

test('stacks merge only when their overrides are equal, and a split keeps them', () => {
  const inventory = setUp({ bag: grid(3, 1) }, 'a ore bag', [
    'b ore bag',
    { overrides: { name: 'Rich', weight: 2 } },
  ]);
  refuses(inventory, { op: 'merge', id: 'a', into: 'b' }, 'not-accepted');
  lands(inventory, {
    op: 'add',
    type: 'ore',
    container: 'bag',
    quantity: 4,
    overrides: { weight: 2, name: 'Rich' },
  });
  lands(inventory, { op: 'split', id: 'b', quantity: 2 });
  assert.deepEqual([quantities(inventory, 'bag'), inventory.container('bag').weight], [[1, 3, 2], 11]);
});

test('a bad override is refused with its cause', () => {
  const inventory = setUp({ bag: grid(3, 1) }, 'a gem bag');
  for (const [overrides, cause] of [
    [{ maxStack: 99 }, /command\.overrides\.maxStack cannot be overridden/],
    [{ weight: -1 }, /command\.overrides\.weight/],
    [{ size: [2, 2], shape: ['##'] }, /command\.overrides\.size does not match/],
    [{ description: 'x'.repeat(70_000) }, /65536 characters/],
    [null, /command\.overrides must be an object/],
  ]) {
    assert.match(refuses(inventory, update('a', overrides), 'invalid').message, cause);
    assert.throws(() => inventory.typeOf({ type: 'gem', overrides: overrides ?? 1 }), TypeError);
  }
});
