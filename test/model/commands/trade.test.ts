import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { grid, lands, picture, quantities, refuses, setUp, slot } from '../harness.js';

const stack = (text, quantity, more = {}) => [text, { quantity, ...more }];
const take = (type, quantity) => ({ op: 'take', container: 'bag', type, quantity });
const loot = { op: 'transfer', from: 'chest', container: 'bag' };

describe('take', () => {
  test('takes small stacks first, from bags too, or nothing', () => {
    const inventory = setUp(
      { bag: grid(3, 1) },
      stack('a ore bag', 9),
      'p pouch bag',
      stack('b ore p', 2),
      stack('c ore bag', 4),
    );
    assert.deepEqual(
      ['ore', 'gem', 'nothing'].map((type) => inventory.container('bag').count(type)),
      [15, 0, 0],
    );
    assert.match(refuses(inventory, take('ore', 16), 'not-enough').message, /Ore: 15 of 16/);
    refuses(inventory, take('ore', 0), 'invalid');
    refuses(inventory, take('nothing', 1), 'unknown-type');
    lands(inventory, take('ore', 7));
    assert.deepEqual([quantities(inventory, 'bag'), quantities(inventory, 'p')], [[8, 1], []]);
  });

  test('leaves locked items, bags that hold something, and what is set in sockets', () => {
    const inventory = setUp({ bag: grid(4, 1) }, 'a anchor bag', 'p pouch bag', 'r ring p', 'q pouch bag');
    inventory.defineType('crown', { container: grid(1, 1, { sockets: true }) });
    lands(inventory, { op: 'add', id: 'c', type: 'crown', container: 'bag' });
    lands(inventory, { op: 'add', type: 'gem', container: 'c' });
    for (const command of [take('anchor', 1), take('pouch', 2), take('gem', 1)])
      refuses(inventory, command, 'not-enough');
    assert.deepEqual(
      ['bag', 'c'].map((id) => inventory.container(id).count('gem')),
      [0, 1],
    );
    lands(inventory, take('pouch', 1));
    assert.equal(picture(inventory, 'bag'), 'ap.c');
  });

  test('prefers a plain item to one that is worn or named', () => {
    const inventory = setUp(
      { bag: grid(3, 1) },
      ['a gem bag', { overrides: { name: 'Star' } }],
      'b gem bag',
      'c gem bag',
    );
    lands(inventory, { op: 'equip', id: 'b' });
    lands(inventory, take('gem', 1));
    assert.equal(picture(inventory, 'bag'), 'ab.');
  });

  test('sees the earlier steps of its batch', () => {
    const inventory = setUp({ bag: grid(2, 1) }, stack('a ore bag', 2));
    const { items } = inventory.container('bag');
    refuses(
      inventory,
      { op: 'batch', commands: [take('ore', 1), take('ore', 1), take('ore', 1)] },
      'not-enough',
    );
    assert.equal(inventory.container('bag').items, items);
  });
});

describe('transfer', () => {
  test('five stacks of 3 become 15 in one free cell', () => {
    const inventory = setUp(
      { bag: grid(1, 1), chest: grid(5, 1) },
      ...[...'abcde'].map((id) => stack(`${id} ore chest`, 3)),
    );
    assert.equal(lands(inventory, loot).leftover, 0);
    assert.deepEqual([quantities(inventory, 'bag'), picture(inventory, 'chest')], [[15], '.....']);
  });

  test('tops up, then opens places, and leaves the rest where it lay', () => {
    const inventory = setUp(
      { bag: grid(3, 1), chest: grid(3, 3) },
      stack('a potion bag', 3),
      stack('b potion bag', 2),
      'k crate chest',
      stack('c potion chest', 4),
      stack('d potion chest', 4),
      stack('l anchor chest', 2),
    );
    assert.equal(lands(inventory, loot).leftover, 4);
    assert.deepEqual([picture(inventory, 'bag'), quantities(inventory, 'bag')], ['abc', [4, 4, 4]]);
    assert.deepEqual([picture(inventory, 'chest'), inventory.item('d').quantity], ['kk./kkd/l..', 1]);
  });

  test('splits a stack at the weight limit, and sends a bag whole or not at all', () => {
    const inventory = setUp(
      { bag: grid(3, 1, { maxWeight: 4 }), chest: grid(2, 1) },
      'p pouch chest',
      stack('i ore p', 5),
      stack('o ore chest', 10),
    );
    assert.equal(lands(inventory, loot).leftover, 7);
    assert.deepEqual([quantities(inventory, 'bag'), inventory.item('o').quantity], [[4], 6]);
    assert.deepEqual([picture(inventory, 'chest'), quantities(inventory, 'p')], ['po', [5]]);
  });

  test('works within a container that is at its weight limit, and puts no bag inside itself', () => {
    const inventory = setUp({ bag: grid(2, 1, { maxWeight: 5 }) }, 'p pouch bag', stack('o ore bag', 5));
    assert.equal(lands(inventory, { op: 'transfer', from: 'bag', container: 'p' }).leftover, 1);
    assert.deepEqual([picture(inventory, 'bag'), picture(inventory, 'p')], ['p.', 'o./..']);
    assert.deepEqual(lands(inventory, { op: 'transfer', from: 'p', container: 'p' }).changes, []);
  });

  test('sends one item by id, an empty stack too', () => {
    const inventory = setUp(
      { bag: grid(2, 1), hand: slot({ accepts: ['consumable'] }) },
      stack('f flask bag', 0),
      'a anchor bag',
    );
    const send = (id) => ({ op: 'transfer', id, container: 'hand' });
    lands(inventory, send('f'));
    assert.deepEqual([picture(inventory, 'hand'), inventory.item('f').equipped], ['f', true]);
    refuses(inventory, send('a'), 'locked');
    assert.equal(lands(inventory, send('a'), { force: true }).leftover, 1);
    refuses(inventory, send(undefined), 'invalid');
    refuses(inventory, { ...send('f'), from: 'bag' }, 'invalid');
  });
});

describe('sort by', () => {
  const sorted = (by, columns = 5) => {
    const inventory = setUp(
      { bag: grid(columns, 3) },
      'g gem bag',
      's sword bag',
      ['r ring bag', { overrides: { name: 'amber ring', stats: { luck: 2 } } }],
      stack('p potion bag', 3),
      ['d dagger bag', { overrides: { stats: { luck: 10 } } }],
    );
    lands(inventory, { op: 'sort', container: 'bag', by });
    assert.deepEqual(lands(inventory, { op: 'sort', container: 'bag', by }).changes, []);
    return inventory
      .container('bag')
      .items.map(({ id }) => id)
      .join('');
  };

  test('orders by each field in turn, with overrides, and in any letter case', () => {
    assert.equal(sorted(['-weight', 'name']), 'sdgpr');
    assert.equal(sorted(['name']), 'rdgps');
    assert.equal(sorted(['-quantity', 'size', '-name'], 3), 'pgdrs');
  });

  test('puts what lacks the field last, either way', () => {
    assert.deepEqual(
      [sorted(['stats.luck', 'name']), sorted(['-stats.luck', 'constructor', 'name'])],
      ['rdgps', 'drgps'],
    );
  });

  test('leaves a gap sooner than break the order, unless there is no room for it', () => {
    for (const [rows, expected] of [
      [3, 'd./pp/r.'],
      [2, 'dr/pp'],
    ]) {
      const inventory = setUp({ bag: grid(2, rows) });
      inventory.defineType('plank', { name: 'Plank', size: [2, 1], rotatable: false });
      for (const type of ['plank', 'ring', 'dagger'])
        lands(inventory, { op: 'add', id: type[0], type, container: 'bag' });
      lands(inventory, { op: 'sort', container: 'bag', by: ['name'] });
      assert.equal(picture(inventory, 'bag'), expected);
    }
  });
});

test('neighbours share an edge, not a corner', () => {
  const inventory = setUp(
    { bag: grid(4, 3) },
    'r rifle bag 0 0',
    'a plank bag 1 1',
    'b gem bag 3 1',
    'c gem bag 0 2',
  );
  assert.deepEqual(
    ['r', 'b', 'nothing'].map((id) => inventory.neighbours(id).map((item) => item.id)),
    [['a', 'c'], ['a'], []],
  );
});
