import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { grid, lands, picture, quantities, refuses, setUp } from '../harness.js';

const ids = (items) => items.map(({ id }) => id);
const add = { op: 'add', type: 'gem', container: 'bag' };

/** A pouch in a pouch, with a ring in each, that the catalog has made too large for their container. */
function unplacedPouch() {
  const inventory = setUp(
    { bag: grid(1, 1), stash: grid(6, 6) },
    'p pouch bag',
    'a ring p',
    'q pouch p 0 1',
    'z ring q',
  );
  inventory.defineType('pouch', { size: [2, 1], container: grid(2, 2) });
  return inventory;
}

test('rules and listeners see an unplaced bag go, with all that it held', () => {
  const inventory = unplacedPouch();
  const remove = { op: 'remove', id: 'p' };
  refuses(inventory, remove, 'denied', {
    rule: ({ changes }) => changes.some(({ before }) => before.id === 'z'),
  });
  const { changes } = lands(inventory, remove);
  assert.deepEqual(
    changes.map(({ before, after, unplaced }) => [before.id, after, unplaced]).sort(),
    [...'apqz'].map((id) => [id, undefined, true]),
  );
  assert.deepEqual(inventory.unplaced, []);
  inventory.undo();
  assert.deepEqual(ids(inventory.unplaced), [...'apqz']);
  assert.deepEqual(inventory.redo().changes, changes);
});

test('a bag and a container take their unplaced items along, and take passes over such a bag', () => {
  const inventory = setUp({ bag: grid(1, 1), box: grid(1, 1) }, 'p pouch bag', 'a ring p', 'b ring box');
  inventory.defineType('ring', { size: [3, 3] });
  refuses(inventory, { op: 'take', container: 'bag', type: 'pouch', quantity: 1 }, 'not-enough');
  assert.equal(lands(inventory, { op: 'remove', id: 'p' }).changes.length, 2);
  assert.deepEqual(ids(inventory.unplaced), ['b']);
  assert.equal(lands(inventory, { op: 'remove-container', container: 'box' }).changes.length, 2);
  assert.deepEqual(inventory.unplaced, []);
});

test('an item that is no longer a bag does not take its old contents with it', () => {
  const inventory = setUp({ bag: grid(1, 1) }, 'p pouch bag', 'a ring p');
  inventory.defineType('pouch', {});
  lands(inventory, { op: 'remove', id: 'p' });
  assert.deepEqual(ids(inventory.unplaced), ['a']);
});

test("the manual's migration loop keeps an unplaced bag packed", () => {
  const manual = readFileSync(new URL('../../../docs/saves.md', import.meta.url), 'utf8');
  const [, loop] = manual.match(/^inventory\.load\(save\);\n([^]*?)```/m);
  const inventory = unplacedPouch();
  new Function('inventory', loop)(inventory);
  assert.deepEqual(
    inventory.items().map(({ id, container }) => `${id} ${container}`),
    ['p stash', 'a p', 'q p', 'z q'],
  );
});

test('add heeds equipped, and then tops up no other stack', () => {
  const inventory = setUp({ bag: grid(2, 1) }, 'a ore bag');
  lands(inventory, { op: 'add', type: 'ore', container: 'bag', quantity: 2, equipped: true });
  assert.deepEqual(
    [quantities(inventory, 'bag'), inventory.items().map((item) => item.equipped)],
    [
      [1, 2],
      [false, true],
    ],
  );
});

test('no idPrefix makes a save that cannot be loaded', () => {
  const inventory = setUp({ bag: grid(2, 1) });
  refuses(inventory, add, 'invalid', { idPrefix: 'x'.repeat(1000) });
  lands(inventory, add, { idPrefix: 42 });
  assert.ok(setUp({}).load(JSON.stringify(inventory)).ok);
});

test('the counter outlasts a save with no items, loaded or attached', () => {
  const containers = { bag: grid(2, 1) };
  const saved = setUp(containers);
  lands(saved, add);
  lands(saved, { op: 'remove', id: '#1' });
  const [loaded, attached] = [setUp(containers), setUp({})];
  loaded.load(saved.toJSON());
  attached.attach(saved.toJSON());
  for (const store of [loaded, attached]) assert.equal(lands(store, add).changes[0].after.id, '#2');
});

test('a small save cannot stand for a vast one, and a vast one that a store wrote loads', () => {
  const inventory = setUp({});
  const vast = grid(1000, 1000, { shape: ['#'] });
  const containers = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`c${index}`, vast]));
  assert.match(
    inventory.load({ ...inventory.toJSON(), containers }).message,
    /save\.containers has more than 4000000 cells/,
  );
  for (const container of 'abcdef') lands(inventory, { op: 'add-container', container, ...vast });
  assert.ok(setUp({}).load(JSON.stringify(inventory)).ok);
  refuses(inventory, { ...add, container: 'a', overrides: { size: [100, 100] } }, 'invalid');
});

test('a listener can reward each of 1,200 others', () => {
  const inventory = setUp({ bag: grid(40, 40) }, 'k dagger bag');
  let heard = 0;
  for (let player = 0; player < 1200; player++) inventory.subscribe(() => heard++);
  inventory.subscribe((_, { op }) => {
    for (let player = 0; op === 'use' && player < 1200; player++) inventory.apply(add);
  });
  lands(inventory, { op: 'use', id: 'k' });
  assert.deepEqual([inventory.container('bag').count('gem'), heard], [1200, 1200 * 1201]);
});

test('the view of a bag that is gone is empty, until it is back', () => {
  const inventory = setUp({ bag: grid(1, 1) }, 'p pouch bag', 'g gem p');
  const view = inventory.container('p');
  const read = () => [
    ids(view.items),
    view.weight,
    view.count('gem'),
    view.findPlaces('gem').length,
    view.itemAt(0, 0)?.id,
  ];
  const full = read();
  lands(inventory, { op: 'remove', id: 'p' });
  assert.deepEqual(read(), [[], 0, 0, 0, undefined]);
  inventory.undo();
  assert.deepEqual(read(), full);
});

test('undo does not move an item whose type has been locked since', () => {
  const inventory = setUp({ bag: grid(2, 1) }, 'r ring bag');
  lands(inventory, { op: 'move', id: 'r', x: 1, y: 0 });
  inventory.defineType('ring', { ...inventory.type('ring'), locked: true });
  assert.deepEqual([inventory.undo().ok, picture(inventory, 'bag')], [false, '.r']);
});
