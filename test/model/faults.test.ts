import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../src/model/index.js';
import { catalog, grid, lands, picture, quantities, refuses, setUp, slot, units } from './harness.js';

test('a veto leaves one item, where it was', () => {
  const inventory = setUp({ bag: grid(2, 1), chest: grid(2, 1) }, 'a gem bag', 'b gem chest');
  inventory.addRule(({ changes }) => (changes.some((c) => c.before?.id === 'a') ? 'Cursed' : undefined));
  const move = { op: 'move', id: 'a', container: 'chest' };
  assert.equal(refuses(inventory, move, 'denied').message, 'Cursed');
  refuses(inventory, { op: 'swap', id: 'b', container: 'bag', x: 0, y: 0 }, 'denied');
  refuses(inventory, { op: 'batch', commands: [move] }, 'denied');
  assert.deepEqual([picture(inventory, 'bag'), picture(inventory, 'chest')], ['a.', 'b.']);
});

test('an equipped item dropped on its own slot is unchanged', () => {
  const inventory = setUp({ head: slot() }, 'h crate head');
  const item = inventory.item('h');
  for (const op of ['move', 'swap', 'equip', 'merge']) {
    assert.deepEqual(lands(inventory, { op, id: 'h', container: 'head', x: 0, y: 0, into: 'h' }).changes, []);
  }
  assert.equal(inventory.item('h'), item);
  assert.equal(item.equipped, true);
  assert.equal(inventory.canUndo, false);
});

test('a ring equipped left, then right, leaves the left slot empty', () => {
  const inventory = setUp({ bag: grid(1, 1), left: slot(), right: slot() }, 'r ring bag');
  lands(inventory, { op: 'equip', id: 'r', container: 'left' });
  lands(inventory, { op: 'equip', id: 'r', container: 'right' });
  assert.deepEqual(
    ['bag', 'left', 'right'].map((id) => picture(inventory, id)),
    ['.', '.', 'r'],
  );
});

test('an unequal swap lands where the sword fits, and is refused where it does not', () => {
  const arm = (side) => setUp({ bag: grid(side, side), hand: slot() }, 's sword hand', 'd dagger bag 1 1');
  const equip = { op: 'equip', id: 'd', container: 'hand' };
  const roomy = arm(3);
  lands(roomy, equip);
  assert.equal(picture(roomy, 'bag'), '.s./.s./.s.');
  assert.deepEqual([roomy.item('d').equipped, roomy.item('s').equipped], [true, false]);
  assert.equal(refuses(arm(2), equip, 'no-space').item, 's');
});

test('2 dropped on 3 with maxStack 4 gives 4 and 1', () => {
  const inventory = setUp(
    { bag: grid(2, 1) },
    ['a potion bag', { quantity: 3 }],
    ['b potion bag', { quantity: 2 }],
  );
  lands(inventory, { op: 'merge', id: 'b', into: 'a' });
  assert.deepEqual(quantities(inventory, 'bag'), [4, 1]);
});

test('splitting never leaves a stack of 0', () => {
  const inventory = setUp({ bag: grid(2, 1) }, ['a ore bag', { quantity: 5 }]);
  for (const quantity of [0, 5, 6]) refuses(inventory, { op: 'split', id: 'a', quantity }, 'invalid');
});

test('a partial add stops at the weight limit', () => {
  const inventory = setUp({ bag: grid(2, 1, { maxWeight: 100 }) }, ['a ore bag', { quantity: 50 }]);
  const command = { op: 'add', type: 'ore', container: 'bag', quantity: 150 };
  refuses(inventory, command, 'too-heavy');
  assert.equal(lands(inventory, { ...command, partial: true }).leftover, 100);
  assert.equal(inventory.container('bag').weight, 100);
});

test('a bag hides no weight', () => {
  const containers = { bag: grid(3, 1, { maxWeight: 1 }), floor: grid(1, 1) };
  const inventory = setUp(containers, 'p pouch bag', 'a gem bag', 'b gem floor');
  lands(inventory, { op: 'move', id: 'a', container: 'p' });
  for (const container of ['bag', 'p']) refuses(inventory, { op: 'move', id: 'b', container }, 'too-heavy');
});

test('no command puts a bag inside itself', () => {
  const inventory = setUp({ bag: grid(2, 2) }, 'a pouch bag', 'b pouch a', 'g gem b');
  for (const container of ['a', 'b']) {
    for (const op of ['move', 'swap', 'equip', 'unequip']) {
      const command = { op, id: 'a', container, x: 0, y: 0 };
      refuses(inventory, command, 'cycle');
      refuses(inventory, { op: 'batch', commands: [command] }, 'cycle');
    }
  }
  for (const id of ['b', 'g']) refuses(inventory, { op: 'swap', id, container: 'bag', x: 0, y: 0 }, 'cycle');
});

test('a sort that defeats largest-first keeps everything, without overlap', () => {
  const inventory: Inventory = new Inventory({
    catalog: { box: { size: [2, 2] }, bar: { size: [3, 1], rotatable: false } },
    containers: { bag: grid(4, 4, { fill: 'columns' }) },
  });
  for (const [id, type, x, y] of [
    ['a', 'box', 0, 0],
    ['b', 'box', 2, 0],
    ['c', 'bar', 0, 2],
  ]) {
    lands(inventory, { op: 'add', container: 'bag', id, type, x, y });
  }
  lands(inventory, { op: 'sort', container: 'bag' });
  assert.equal([...picture(inventory, 'bag')].sort().join(''), '.....///aaaabbbbccc');
});

test('a tight layout loads as it was saved', () => {
  const containers = { bag: grid(4, 2) };
  const saved = setUp(containers, 'b rifle bag 1 0 180', 'a rifle bag 0 0 0');
  const loaded = setUp(containers);
  loaded.load(JSON.stringify(saved));
  assert.equal(picture(loaded, 'bag'), 'aaab/abbb');
  assert.deepEqual(loaded.items(), saved.items());
});

test('every unit is accounted for when the catalog changes under a save', () => {
  const containers = { bag: grid(3, 1) };
  const saved = setUp(containers, ['o ore bag', { quantity: 20 }], 'g gem bag', 'r ring bag');
  const newer = { ore: { ...catalog.ore, maxStack: 10 }, gem: { size: [2, 2] } };
  const loaded = new Inventory({ catalog: newer, containers });
  assert.ok(loaded.load(saved.toJSON()).ok);
  assert.deepEqual(quantities(loaded, 'bag'), [10]);
  assert.deepEqual(
    loaded.unplaced.map((item) => item.type),
    ['ore', 'gem', 'ring'],
  );
  assert.deepEqual(units(loaded), units(saved));
});

test('ids and types named like the keys of Object work like any other', () => {
  const options = JSON.parse(`{
    "catalog": { "__proto__": { "maxStack": 5 }, "constructor": { "extends": "__proto__" } },
    "containers": { "__proto__": { "columns": 2, "rows": 1 } }
  }`);
  const inventory = new Inventory(options);
  const data = JSON.parse('{ "__proto__": { "polluted": true } }');
  lands(inventory, { op: 'add', type: '__proto__', container: '__proto__', id: 'constructor', data });
  lands(inventory, { op: 'add', type: 'constructor', container: '__proto__', id: 'toString', quantity: 5 });
  refuses(inventory, { op: 'add', type: 'valueOf', container: '__proto__' }, 'unknown-type');
  refuses(inventory, { op: 'constructor' }, 'invalid');
  const loaded = new Inventory({ catalog: options.catalog });
  loaded.load(JSON.stringify(inventory));
  assert.equal(picture(loaded, '__proto__'), 'rg');
  assert.deepEqual(loaded.item('constructor').data, data);
  assert.equal(loaded.item('constructor').data.polluted, undefined);
});
