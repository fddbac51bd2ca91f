// Mistakes that are easy to make on the first day, and that the kit points out.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../src/model/index.js';
import { grid, lands, refuses } from './harness.js';

function warnings(t) {
  const { mock } = t.mock.method(console, 'warn', () => {});
  return () => mock.calls.map((call) => call.arguments[1]);
}

test('a consumable that is added in numbers but has no maxStack is pointed out, once', (t) => {
  const said = warnings(t);
  const catalog = { pear: { kind: 'consumable' }, scroll: { kind: 'consumable', maxStack: 1 }, axe: {} };
  const inventory = new Inventory({ catalog, containers: { pack: grid(9, 1) } });
  for (const type of ['pear', 'pear', 'scroll', 'axe'])
    lands(inventory, { op: 'add', type, container: 'pack', quantity: 2 });
  assert.equal(said().length, 1);
  assert.match(said()[0], /"pear" does not stack.*maxStack/);
});

test("a type id in a container's accepts is pointed out", (t) => {
  const said = warnings(t);
  const containers = { head: grid(1, 1, { accepts: ['helmet'] }) };
  const inventory = new Inventory({ catalog: { helmet: {}, axe: {} }, containers });
  for (const type of ['axe', 'helmet'])
    refuses(inventory, { op: 'add', type, container: 'head' }, 'not-accepted');
  assert.equal(said().length, 1);
  assert.match(said()[0], /"head" refuses "helmet".*kinds and tags/);
});

test("a recipe's # in accepts is pointed out", (t) => {
  const said = warnings(t);
  new Inventory({ containers: { rack: grid(1, 1, { cells: [{ x: 0, y: 0, accepts: ['#herb'] }] }) } });
  assert.match(said()[0], /rack.cells\[0\].accepts\[0\] is "#herb".*with no #/);
});

test('a save that overrides a changed size says so, unless the game has chosen', (t) => {
  const said = warnings(t);
  const store = (columns) => new Inventory({ catalog: { gem: {} }, containers: { pack: grid(columns, 1) } });
  const old = store(3);
  lands(old, { op: 'add', type: 'gem', container: 'pack', quantity: 3 });
  lands(old, { op: 'update-container', container: 'pack', data: { level: 2 } });
  const loaded = (columns, options?) => {
    const inventory = store(columns);
    assert.ok(inventory.load(old.toJSON(), options).ok);
    const pack = inventory.container('pack');
    return [pack.columns, pack.data.level, pack.items.length, inventory.unplaced.length];
  };
  assert.deepEqual(loaded(3), [3, 2, 3, 0]);
  assert.deepEqual(loaded(5, { containers: 'saved' }), [3, 2, 3, 0]);
  assert.deepEqual(loaded(5, { containers: 'declared' }), [5, 2, 3, 0]);
  assert.deepEqual(loaded(2, { containers: 'declared' }), [2, 2, 2, 1]);
  assert.deepEqual(said(), []);
  assert.deepEqual(loaded(5), [3, 2, 3, 0]);
  assert.match(said()[0], /"pack" is declared as 5 x 1, but the save makes it 3 x 1/);
  assert.match(store(3).load(old.toJSON(), { containers: 'mine' }).message, /options.containers/);
});
