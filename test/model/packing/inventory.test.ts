/* The packer as a game meets it: through `add` with `arrange`, and `sort`. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { BAG_SETS, bags, type Bag } from './bags.js';
import { patches } from './layouts.js';
import { seeded } from '../../support/random.js';

function inventoryFor({ columns, rows, shapes }: Bag, locked?: string) {
  const types = shapes.map((shape, i) => [
    `p${i}`,
    { name: `Piece ${i}`, shape, locked: locked === `p${i}` },
  ]);
  return new Inventory({ catalog: Object.fromEntries(types), containers: { bag: { columns, rows } } });
}

/** The type on each cell of the bag, or `.`. */
function typesIn(inventory: Inventory): string[] {
  const bag = inventory.container('bag')!;
  return Array.from(
    { length: bag.columns * bag.rows },
    (_, cell) => bag.itemAt(cell % bag.columns, Math.floor(cell / bag.columns))?.type ?? '.',
  );
}

for (const [name, recipe] of Object.entries(BAG_SETS)) {
  test(`adding one by one with arrange fills bags of "${name}"`, () => {
    for (const bag of bags(recipe, recipe.rows > 6 ? 3 : 15, 2)) {
      const inventory = inventoryFor(bag);
      bag.shapes.forEach((_, i) => {
        assert.ok(inventory.apply({ op: 'add', type: `p${i}`, container: 'bag', arrange: true }).ok);
      });
      const covered = typesIn(inventory).filter((type) => type !== '.');
      assert.equal(covered.length, bag.shapes.join().split('#').length - 1);
    }
  });
}

test('a locked item stays put while the others make room or are sorted', () => {
  const inventory = inventoryFor(
    { columns: 3, rows: 3, shapes: [['#'], ['#'], ['###', '#..', '#..']] },
    'p0',
  );
  inventory.apply({ op: 'add', type: 'p0', container: 'bag', id: 'anvil', x: 0, y: 0 });
  inventory.apply({ op: 'add', type: 'p1', container: 'bag', x: 2, y: 2 });
  const anvil = inventory.item('anvil');
  assert.equal(inventory.apply({ op: 'add', type: 'p2', container: 'bag' }).ok, false);
  assert.ok(inventory.apply({ op: 'add', type: 'p2', container: 'bag', arrange: true }).ok);
  assert.deepEqual(inventory.item('anvil'), anvil);
  assert.ok(inventory.apply({ op: 'sort', container: 'bag' }).ok);
  assert.deepEqual(inventory.item('anvil'), anvil);
});

test('sort gathers a scattered bag, and sorting again changes nothing', () => {
  const roll = seeded(3).below;
  const shapes = [['###', '#..'], ['##', '##'], ['#', '#', '#'], ['##'], ['#']];
  for (let round = 0; round < 6; round++) {
    const inventory = inventoryFor({ columns: 8, rows: 6, shapes });
    for (let tries = 0; tries < 30; tries++) {
      const rotation = ([0, 90, 180, 270] as const)[roll(4)];
      inventory.apply({ op: 'add', type: `p${roll(5)}`, container: 'bag', x: roll(8), y: roll(6), rotation });
    }
    const before = typesIn(inventory);
    assert.ok(inventory.apply({ op: 'sort', container: 'bag' }).ok);
    const after = typesIn(inventory);
    assert.deepEqual([...after].sort(), [...before].sort());
    for (const type of new Set(after)) assert.equal(patches(after, 8, type), 1, `patches of ${type}`);

    const saved = JSON.stringify(inventory);
    assert.ok(inventory.apply({ op: 'sort', container: 'bag' }).ok);
    assert.equal(JSON.stringify(inventory), saved);
  }
});
