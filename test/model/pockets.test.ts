import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../src/model/index.js';
import { grid, lands, picture, pocket, refuses, setUp } from './harness.js';

const vest = { pockets: [pocket(0, 0, 1, 2), pocket(1, 0, 2, 2), pocket(3, 1, 1, 1)] };

test('only pockets are usable, and no command lays an item across two', () => {
  const inventory = setUp({ vest, bag: grid(2, 2) }, 'k crate bag', 'g gem vest 0 0');
  const view = inventory.container('vest');
  assert.deepEqual([picture(inventory, 'vest'), view.pockets], ['g.. /....', vest.pockets]);
  assert.deepEqual(
    view.findPlaces('plank').map(({ x, y }) => [x, y]),
    [
      [1, 0],
      [1, 1],
    ],
  );
  for (const op of ['move', 'swap'])
    refuses(inventory, { op, id: 'k', container: 'vest', x: 0, y: 0 }, 'out-of-bounds');
  refuses(inventory, { op: 'update', id: 'g', overrides: { size: [2, 1] } }, 'out-of-bounds');
  refuses(inventory, { op: 'move', id: 'g', x: 3, y: 0 }, 'out-of-bounds');
  refuses(inventory, { op: 'add', type: 'sword', container: 'vest', arrange: true }, 'no-space');
});

for (const fill of ['rows', 'columns']) {
  test(`the packer keeps to pockets that fill by ${fill}`, () => {
    const inventory = setUp({ vest: { ...vest, fill } }, 'p plank vest 1 0', 'g gem vest 0 1');
    lands(inventory, { op: 'add', id: 'k', type: 'crate', container: 'vest', arrange: true });
    assert.equal(picture(inventory, 'vest'), 'pkk /pkkg');
    lands(inventory, { op: 'sort', container: 'vest', by: ['name'] });
    assert.equal(picture(inventory, 'vest'), 'pkk /pkkg');
  });
}

test('a resize cuts pockets, and adds none', () => {
  const inventory = setUp({ vest }, 'g gem vest 1 0');
  const resize = (columns, rows) => ({ op: 'resize-container', container: 'vest', columns, rows });
  refuses(inventory, resize(1, 2), 'out-of-bounds');
  lands(inventory, resize(2, 3));
  assert.deepEqual(inventory.container('vest').pockets, [pocket(0, 0, 1, 2), pocket(1, 0, 1, 2)]);
  assert.equal(picture(inventory, 'vest'), '.g/../  ');
});

test("new pockets in a bag's type unplace what spans them", () => {
  const inventory = setUp({ bag: grid(1, 1) }, 'p pouch bag', 'l plank p', 'g gem p');
  inventory.defineType('pouch', { container: { pockets: [pocket(0, 0, 1, 2), pocket(1, 0, 1, 2)] } });
  assert.deepEqual([picture(inventory, 'p'), inventory.unplaced[0].id], ['../g.', 'l']);
});

test('bad pockets are refused with their cause', () => {
  for (const [pockets, cause] of [
    [[pocket(0, 0, 2, 2), pocket(1, 1, 1, 1)], /vest\.pockets\[1\] overlaps pockets\[0\]/],
    [[pocket(2, 0, 2, 1)], /vest\.pockets\[0\] sticks out/],
    [[pocket(0, 0, 0, 1)], /vest\.pockets\[0\]\.columns/],
    [[], /vest\.pockets has no cells/],
    [Array(257).fill(pocket(0, 0, 1, 1)), /256 pockets/],
  ]) {
    assert.throws(() => new Inventory({ containers: { vest: grid(3, 3, { pockets }) } }), cause);
    refuses(setUp({}), { op: 'add-container', container: 'vest', ...grid(3, 3, { pockets }) }, 'invalid');
  }
});

test('a container with pockets has at most 10,000 cells', () => {
  const inventory = setUp({ vest: grid(100, 100, vest) });
  const cause = /which has pockets, has more than 10000 cells/;
  for (const command of [
    { op: 'resize-container', container: 'vest', columns: 101, rows: 100 },
    { op: 'add-container', container: 'rig', pockets: [pocket(999, 999, 1, 1)] },
  ])
    assert.match(refuses(inventory, command, 'invalid').message, cause);
});
