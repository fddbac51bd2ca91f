import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { catalog, grid, lands, picture, setUp, slot, units } from '../harness.js';

const ids = (items) => items.map(({ id }) => id);

/** Bob has a locked item, a worn one, a pouch with a gem, and a plank that no longer fits in it. */
function town() {
  const inventory = setUp(
    { bob: grid(3, 1), hand: slot(), chest: grid(2, 2) },
    'a anchor bob',
    'p pouch bob',
    'g gem p',
    'l plank p 0 1',
    'd dagger hand',
    'm plank chest',
  );
  inventory.defineType('plank', { size: [3, 3] });
  return inventory;
}

test('only and except part a store, with bags, flags and unplaced items', () => {
  const inventory = town();
  const mine = inventory.save({ only: ['hand', 'bob', 'bob'] });
  const rest = inventory.save({ except: ['bob', 'hand', 'gone'] });
  assert.deepEqual(
    [Object.keys(mine.containers), ids(mine.items), ids(mine.unplaced)],
    [['bob', 'hand'], [...'apgd'], ['l']],
  );
  assert.deepEqual([Object.keys(rest.containers), rest.items, ids(rest.unplaced)], [['chest'], [], ['m']]);
  assert.deepEqual(inventory.save(), inventory.toJSON());
  const other = setUp({});
  assert.ok(other.load(rest).ok);
  assert.deepEqual(other.attach(JSON.stringify(mine)).renamed, {});
  assert.deepEqual(other.toJSON(), inventory.toJSON());
  for (const [options, cause] of [
    [{ only: ['gone'] }, /no container "gone"/],
    [{ except: ['p'] }, /"p" is an item/],
    [{ only: 'bob' }, /options\.only must be a list/],
  ]) {
    assert.throws(() => inventory.save(options), cause);
  }
});

test('detach removes containers whole, past locks and rules, and neither it nor attach is undone', () => {
  const inventory = town();
  const expected = inventory.save({ only: ['bob'] });
  const before = inventory.toJSON();
  assert.equal(inventory.detach(['bob', 'gone']).reason, 'unknown-container');
  assert.deepEqual(inventory.toJSON(), before);
  lands(inventory, { op: 'add', id: 'r', type: 'ring', container: 'chest' });
  inventory.addRule(() => 'No');
  const heard = [];
  inventory.subscribe(({ changes }) =>
    heard.push(changes.map((change) => change.id ?? (change.before ?? change.after).id).sort()),
  );
  const { save } = inventory.detach(['bob']);
  assert.deepEqual(
    [save, ids(inventory.items()), ids(inventory.unplaced), inventory.canUndo],
    [expected, ['r', 'd'], ['m'], false],
  );
  lands(inventory, { op: 'remove', id: 'r' }, { force: true });
  assert.ok(inventory.attach(save).ok);
  assert.deepEqual([inventory.toJSON(), inventory.canUndo], [before, false]);
  assert.deepEqual(heard, [['a', 'bob', 'g', 'l', 'p'], ['r'], ['a', 'bob', 'g', 'p']]);
});

test('attach refuses a container that is here, or a bad save, and changes nothing', () => {
  const inventory = setUp({ hand: slot() }, 'bob gem hand');
  const before = inventory.toJSON();
  assert.match(inventory.attach(town().toJSON()).message, /"hand" is here already/);
  assert.match(inventory.attach('{"format":').message, /cut short/);
  assert.deepEqual(inventory.toJSON(), before);
});

test('an incoming item whose id is taken is renamed, and keeps what it holds', () => {
  const inventory = setUp({ g: grid(2, 1) }, 'p pouch g', 'l ring p');
  const save = town().save({ only: ['bob'] });
  save.items[0] = { ...save.items[0], id: '#1' };
  const { renamed } = inventory.attach(save);
  assert.deepEqual(renamed, { p: '#2', g: '#3', l: '#4' });
  assert.deepEqual(
    ['bob', '#2', 'p'].map((id) => picture(inventory, id)),
    ['12.', '3./..', 'l./..'],
  );
  assert.deepEqual(
    inventory.unplaced.map(({ id, container }) => [id, container]),
    [['#4', '#2']],
  );
});

test("a resident item that has an incoming container's id is renamed, placed or not", () => {
  const inventory = setUp(
    { floor: grid(2, 2) },
    'bob pouch floor',
    'r ring bob',
    's statue bob 1 0',
    'hand statue floor 1 0',
  );
  inventory.defineType('statue', { size: [3, 3] });
  const { renamed } = inventory.attach(town().save({ only: ['bob', 'hand'] }));
  assert.deepEqual(renamed, { bob: '#1', hand: '#2' });
  assert.deepEqual(
    ['floor', '#1', 'bob', 'hand'].map((id) => picture(inventory, id)),
    ['1./..', 'r./..', 'ap.', 'd'],
  );
  assert.deepEqual(
    inventory.unplaced.map(({ id, container }) => `${id} ${container}`),
    ['#2 floor', 'l p', 's #1'],
  );
});

test('what no longer fits arrives unplaced, and nothing lands in a container outside the save', () => {
  const save = setUp({ bob: grid(2, 1) }, 'g gem bob', ['o ore bob', { quantity: 15 }]).toJSON();
  save.items.push({ id: 'x', type: 'ore', container: 'vault', x: 0, y: 0 });
  const inventory = new Inventory({ catalog: { ore: { maxStack: 10 } }, containers: { vault: grid(1, 1) } });
  assert.ok(inventory.attach(save).ok);
  assert.deepEqual([picture(inventory, 'bob'), picture(inventory, 'vault')], ['.o', '.']);
  assert.deepEqual(Object.fromEntries(units(inventory)), { ore: 16, gem: 1 });
});

test("a store's idPrefix stands for #, and a command's own wins", () => {
  const inventory = new Inventory({ catalog, containers: { bag: grid(3, 1) }, idPrefix: 'town:' });
  for (const options of [{}, { idPrefix: 'mine:' }, {}])
    lands(inventory, { op: 'add', type: 'gem', container: 'bag' }, options);
  assert.deepEqual(ids(inventory.items()), ['town:1', 'mine:1', 'town:2']);
  for (const idPrefix of [42, '', 'x'.repeat(990)])
    assert.throws(() => new Inventory({ idPrefix }), /idPrefix/);
});
