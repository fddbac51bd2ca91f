import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { grid, lands, picture, quantities, refuses, setUp, slot } from '../harness.js';

const only = (x, y, ...accepts) => ({ x, y, accepts });
const pin = (x, y) => ({ x, y, pinned: true });
const withCells = (columns, rows, ...cells) => grid(columns, rows, { cells });

test('a cell accepts type ids, kinds and tags, and every covered cell must agree', () => {
  const bag = withCells(4, 2, only(0, 0, 'gem'), only(1, 0, 'weapon'), only(2, 0, 'jewel'), only(3, 0));
  const inventory = setUp({ bag }, 'r ring bag', 'd dagger bag', 'g gem bag', 'p plank bag');
  assert.equal(picture(inventory, 'bag'), 'gdr./pp..');
  refuses(inventory, { op: 'move', id: 'g', x: 3, y: 0 }, 'not-accepted');
  refuses(inventory, { op: 'move', id: 'p', x: 3, y: 0, rotation: 90, arrange: true }, 'not-accepted');
  refuses(inventory, { op: 'move', id: 'p', x: 3, y: 0 }, 'out-of-bounds');
  refuses(inventory, { op: 'swap', id: 'g', x: 1, y: 0 }, 'not-accepted');
});

test('findPlace, findPlaces and spaceFor know the cells', () => {
  const view = setUp({ bag: withCells(3, 1, only(0, 0, 'gem'), only(2, 0, 'potion')) }).container('bag');
  assert.deepEqual(
    ['gem', 'ring', 'potion', 'plank'].map((type) => view.findPlace(type)?.x),
    [0, 1, 2, undefined],
  );
  assert.deepEqual(
    view.findPlaces('potion').map(({ x }) => x),
    [1, 2],
  );
  assert.deepEqual(['gem', 'ring', 'potion', 'plank'].map(view.spaceFor), [2, 1, 8, 0]);
});

test('a large item turns to lie wholly on its reserved cells', () => {
  const bag = withCells(3, 3, ...[0, 1, 2].map((x) => only(x, 2, 'weapon')));
  assert.equal(picture(setUp({ bag }, 's sword bag'), 'bag'), '.../.../sss');
});

test('with no position, the reason tells a wrong item from a full slot', () => {
  const inventory = setUp({ bag: withCells(1, 1, only(0, 0, 'gem')) }, 'g gem bag');
  refuses(inventory, { op: 'add', type: 'ring', container: 'bag' }, 'not-accepted');
  refuses(inventory, { op: 'add', type: 'gem', container: 'bag' }, 'no-space');
});

test('a swap sends the displaced item past a vacated cell that refuses it', () => {
  const inventory = setUp({ bag: withCells(3, 1, only(0, 0, 'gem')) }, 'g gem bag', 'r ring bag');
  lands(inventory, { op: 'swap', id: 'g', x: 1, y: 0 });
  assert.equal(picture(inventory, 'bag'), '.gr');
});

test('equip swaps with the right slot of a doll, unless its item is locked', () => {
  const doll = slot({
    columns: 2,
    cells: [only(0, 0, 'jewel'), { ...only(1, 0, 'weapon', 'anchor'), pinned: true }],
  });
  const inventory = setUp({ bag: grid(2, 3), doll }, 'd dagger doll', 's sword bag');
  lands(inventory, { op: 'equip', id: 's', container: 'doll' });
  assert.deepEqual([picture(inventory, 'doll'), inventory.item('d').container], ['.s', 'bag']);
  lands(inventory, { op: 'remove', id: 's' });
  lands(inventory, { op: 'add', type: 'anchor', container: 'doll' });
  refuses(inventory, { op: 'equip', id: 'd', container: 'doll' }, 'locked');
});

test('sort fills reserved cells, and leaves pinned cells and their stacks alone', () => {
  const inventory = setUp(
    { bag: withCells(6, 1, pin(0, 0), only(1, 0, 'weapon'), pin(3, 0), only(5, 0, 'gem')) },
    'g gem bag 2 0',
    'p potion bag 3 0',
    'q potion bag 4 0',
  );
  lands(inventory, { op: 'sort', container: 'bag' });
  assert.equal(picture(inventory, 'bag'), '..qp.g');
  lands(inventory, { op: 'move', id: 'p', x: 4, y: 0 });
});

test('arrange re-packs around pinned cells', () => {
  const inventory = setUp({ bag: withCells(5, 1, pin(0, 0), pin(4, 0)) }, 'r ring bag 2 0', 'g gem bag 4 0');
  lands(inventory, { op: 'add', id: 'p', type: 'plank', container: 'bag', x: 1, y: 0, arrange: true });
  assert.equal(picture(inventory, 'bag'), '.pprg');
  refuses(inventory, { op: 'move', id: 'p', x: 3, y: 0, arrange: true }, 'occupied');
});

test('arrange finds room among reserved cells whenever a search of all layouts does', () => {
  const types = ['gem', 'ring', 'dagger'];
  const cell = fc.option(fc.subarray(types), { nil: undefined, freq: 4 });
  const canSeat = ([type, ...others], cells) =>
    !type ||
    cells.some((accepts, at) => (accepts ?? types).includes(type) && canSeat(others, cells.toSpliced(at, 1)));
  const property = fc.property(
    fc.array(cell, { minLength: 6, maxLength: 6 }),
    fc.array(fc.constantFrom(...types), { minLength: 8 }),
    fc.constantFrom(2, 3),
    (filters, arrivals, columns) => {
      const cells = filters.map((accepts, at) => ({ x: at % columns, y: Math.floor(at / columns), accepts }));
      const inventory = setUp({ bag: withCells(columns, 6 / columns, ...cells) });
      for (const type of arrivals) {
        const fits = canSeat([type, ...inventory.items().map((item) => item.type)], filters);
        assert.equal(inventory.apply({ op: 'add', type, container: 'bag', arrange: true }).ok, fits);
        for (const item of inventory.items())
          assert.ok(filters[item.y * columns + item.x]?.includes(item.type) ?? true);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('the transfer of a container leaves pinned cells alone at both ends, and that of an item does not', () => {
  const inventory = setUp(
    { bag: withCells(3, 1, pin(0, 0)), box: withCells(4, 1, pin(0, 0), pin(1, 0), only(3, 0, 'gem')) },
    'r ring bag',
    'g gem bag',
    'p potion bag',
    'q potion box',
  );
  assert.equal(lands(inventory, { op: 'transfer', from: 'bag', container: 'box' }).leftover, 0);
  assert.deepEqual([picture(inventory, 'bag'), picture(inventory, 'box')], ['r..', 'q.pg']);
  lands(inventory, { op: 'transfer', id: 'r', container: 'box' });
  assert.equal(picture(inventory, 'box'), 'qrpg');
});

test('transfer sends some units, and reports those of them that stay', () => {
  const inventory = setUp({ bag: grid(1, 1), box: grid(2, 1, { maxWeight: 5 }) }, [
    'o ore bag',
    { quantity: 9 },
  ]);
  const send = (quantity) => ({ op: 'transfer', id: 'o', container: 'box', quantity });
  assert.match(refuses(inventory, send(10), 'invalid').message, /has only 9/);
  for (const quantity of [0, -1, 1.5, NaN])
    assert.match(refuses(inventory, send(quantity), 'invalid').message, /command\.quantity/);
  assert.deepEqual([lands(inventory, send(3)).leftover, lands(inventory, send(3)).leftover], [0, 1]);
  assert.deepEqual([inventory.item('o').quantity, quantities(inventory, 'box')], [4, [5]]);
});

test('stackIgnores lets add, merge, transfer and sort stack, and the receiver keeps its data', () => {
  const data = { favourite: true, grade: 1 };
  for (const command of [
    { op: 'merge', id: 'q', into: 'p' },
    { op: 'transfer', from: 'box', container: 'bag' },
    { op: 'add', type: 'potion', container: 'bag', data: { grade: 1, favourite: false } },
    {
      op: 'batch',
      commands: [
        { op: 'move', id: 'q', container: 'bag' },
        { op: 'sort', container: 'bag' },
      ],
    },
  ]) {
    const inventory = setUp(
      { bag: grid(3, 1), box: grid(1, 1) },
      ['p potion bag', { data }],
      ['z potion bag', { data: { favourite: true } }],
      ['q potion box', { data: { grade: 1 } }],
    );
    inventory.defineType('potion', { maxStack: 4, stackIgnores: ['favourite'] });
    lands(inventory, command);
    assert.deepEqual([quantities(inventory, 'bag'), inventory.item('p').data], [[2, 1], data]);
  }
});

test("'#name' counts and takes by kind or tag, unless a type has that name", () => {
  const inventory = setUp({ bag: grid(4, 3) }, 'p pouch bag', 'd dagger p', 's sword bag', 'r ring bag');
  const view = inventory.container('bag');
  const take = (type, quantity) => ({ op: 'take', container: 'bag', type, quantity });
  assert.deepEqual(['#weapon', '#jewel', '#ring', '#'].map(view.count), [2, 1, 0, 0]);
  assert.equal(refuses(inventory, take('#weapon', 3), 'not-enough').message, 'Not enough weapon: 2 of 3.');
  refuses(inventory, take('#wepaon', 1), 'unknown-type');
  lands(inventory, take('#weapon', 2));
  inventory.defineType('#jewel', {});
  assert.deepEqual(['#weapon', '#jewel'].map(view.count), [0, 0]);
  refuses(inventory, take('#jewel', 1), 'not-enough');
});
