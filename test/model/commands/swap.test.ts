import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { seeded } from '../../support/random.js';
import { grid, lands, pocket } from '../harness.js';

const draw = (side, has) =>
  Array.from({ length: side }, (_, y) => Array.from({ length: side }, (_, x) => +has(x, y)));
const at = (inventory, id) => [inventory.item(id).x, inventory.item(id).y];

const pairs = {
  'equal squares of 40': [{ size: [40, 40] }, { size: [40, 40] }],
  'the largest squares': [{ size: [100, 100] }, { size: [100, 100] }],
  'a square and a smaller one': [{ size: [100, 100] }, { size: [60, 70] }],
  'a square and a larger one': [{ size: [60, 70] }, { size: [100, 100] }],
  'a disc and a triangle': [
    { shape: draw(100, (x, y) => Math.hypot(x - 49.5, y - 49.5) < 50) },
    { shape: draw(100, (x, y) => x <= y) },
  ],
  'two checkerboards': [
    { shape: draw(100, (x, y) => (x + y) % 2) },
    { shape: draw(99, (x, y) => (x + y) % 2) },
  ],
};
for (const [name, [a, b]] of Object.entries(pairs)) {
  test(`large items swap: ${name}`, () => {
    const inventory: Inventory = new Inventory({ catalog: { a, b }, containers: { yard: grid(500, 300) } });
    lands(inventory, { op: 'add', type: 'a', id: 'a', container: 'yard', x: 100, y: 100 });
    lands(inventory, { op: 'add', type: 'b', id: 'b', container: 'yard', x: 350, y: 100 });
    lands(inventory, { op: 'swap', id: 'a', x: 350, y: 100 });
    assert.deepEqual(at(inventory, 'a'), [350, 100]);
    assert.ok(
      at(inventory, 'b').every((value) => Math.abs(value - 100) < 50),
      `${at(inventory, 'b')}`,
    );
  });
}

for (const side of [1, 10, 50]) {
  test(`the largest item swaps with all the items of ${side} x ${side} that it covers`, () => {
    const inventory: Inventory = new Inventory({
      catalog: { slab: { size: [100, 100] }, tile: { size: [side, side] } },
      containers: { yard: grid(200, 200), shed: grid(100, 100) },
    });
    lands(inventory, { op: 'add', type: 'slab', id: 'slab', container: 'yard', x: 100, y: 100 });
    lands(inventory, { op: 'add', type: 'tile', container: 'shed', quantity: (100 / side) ** 2 });
    lands(inventory, { op: 'swap', id: 'slab', container: 'shed', x: 0, y: 0 });
    const vacated = inventory.container('yard')!.itemsIn(pocket(100, 100, 100, 100));
    assert.equal(vacated.filter(({ x, y }) => x >= 100 && y >= 100).length, (100 / side) ** 2);
  });
}

test('a displaced item covers as many vacated cells as any free place does', () => {
  const { below, pick } = seeded(1);
  const shape = () => ({ shape: draw(1 + below(4), (x, y) => !(x + y) || below(4) > 0) });
  for (let round = 0; round < 100; round++) {
    const walls = pick([{}, { pockets: [pocket(0, 0, 5, 8), pocket(5, 0, 3, 8)] }]);
    const inventory: Inventory = new Inventory({
      catalog: { a: shape(), b: shape(), gem: {} },
      containers: { yard: grid(8, 8, walls), slot: grid(1, 1, { layout: 'slots' }) },
    });
    const yard = inventory.container('yard')!;
    const a = lands(inventory, {
      op: 'add',
      type: 'a',
      id: 'a',
      container: 'yard',
      ...pick(yard.findPlaces('a')),
    }).changes[0].after;
    lands(inventory, { op: 'add', type: 'b', id: 'b', container: 'slot' });
    for (let gems = 0; gems < 5; gems++)
      lands(inventory, { op: 'add', type: 'gem', container: 'yard', ...pick(yard.findPlaces('gem')) });

    const covered = ({ x, y, rotation }) => {
      const [vacated, own] = [inventory.shapeOf(a), inventory.shapeOf({ type: 'b', rotation })];
      const cells = draw(
        8,
        (column, row) => vacated.has(column - a.x, row - a.y) && own.has(column - x, row - y),
      );
      return cells.flat().filter(Boolean).length;
    };
    lands(inventory, { op: 'remove', id: 'a' });
    const places = ([0, 90, 180, 270] as const).flatMap((rotation) => yard.findPlaces('b', rotation));
    inventory.undo();
    assert.equal(
      inventory.apply({ op: 'swap', id: 'a', container: 'slot', x: 0, y: 0 }).ok,
      places.length > 0,
    );
    if (places.length)
      assert.equal(covered(inventory.item('b')!), Math.max(...places.map(covered)), `round ${round}`);
  }
});
