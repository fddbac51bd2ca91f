import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../src/model/index.js';
import { grid, lands, pocket, refuses, setUp } from './harness.js';

const add = { op: 'add', type: 'gem', container: 'bag' };
const batch = (length, command) => ({ op: 'batch', commands: Array(length).fill(command) });
const nest = (depth, wrap, value) => (depth ? nest(depth - 1, wrap, wrap(value)) : value);

test('a malformed command is refused with the path of the field', () => {
  const inventory = setUp({ bag: grid(2, 2) }, 'a gem bag');
  for (const [command, path] of [
    [null, 'command'],
    [[], 'command'],
    [{ op: 'fly' }, 'command.op'],
    [{ op: 'move' }, 'command.id'],
    [{ ...add, id: 'x'.repeat(1001) }, 'command.id'],
    [{ ...add, x: 0.5, y: 0 }, 'command.x'],
    [{ ...add, x: '1', y: 0 }, 'command.x'],
    [{ ...add, quantity: -1 }, 'command.quantity'],
    [{ op: 'remove', id: 'a', quantity: null }, 'command.quantity'],
    [{ ...add, rotation: 45 }, 'command.rotation'],
    [{ ...add, partial: 'yes' }, 'command.partial'],
    [{ ...add, data: { when: new Date(0) } }, 'command.data.when'],
    [{ ...add, data: { wear: NaN } }, 'command.data.wear'],
    [{ op: 'batch' }, 'command.commands'],
    [batch(1, { op: 'undo' }), 'command.commands[0].op'],
    [{ op: 'add-container', container: 'c', columns: 2 }, 'command.rows'],
  ]) {
    const { message } = refuses(inventory, command, 'invalid');
    assert.ok(message.startsWith(`${path} `), message);
  }
});

test('input past a limit is refused', () => {
  const inventory = setUp({ bag: grid(2, 2) });
  const loop = { op: 'batch', commands: [] };
  loop.commands.push(loop);
  for (const command of [
    loop,
    { ...add, data: loop },
    { ...add, data: { note: 'x'.repeat(70_000) } },
    nest(30, (inner) => batch(2, inner), batch(0, add)),
    batch(100_001, add),
    { op: 'add-container', container: 'c', columns: 1001, rows: 1000 },
    { op: 'resize-container', container: 'bag', columns: 2 ** 40, rows: 2 ** 40 },
    batch(100, { op: 'sort', container: 'bag' }),
  ]) {
    refuses(inventory, command, 'invalid');
  }
  refuses(inventory, { ...add, type: 'ring', quantity: Number.MAX_SAFE_INTEGER }, 'no-space');
});

test('bags nest 32 deep, also when one stack of bags goes into another', () => {
  const inventory = setUp({ bag0: grid(2, 1) }, 'outer pouch bag0', 'inner pouch outer');
  const pouch = (level) => ({ op: 'add', type: 'pouch', id: `bag${level}`, container: `bag${level - 1}` });
  for (let level = 1; level <= 32; level++) lands(inventory, pouch(level));
  refuses(inventory, pouch(33), 'invalid');
  refuses(inventory, { op: 'move', id: 'outer', container: 'bag31' }, 'invalid');
  lands(inventory, { op: 'move', id: 'outer', container: 'bag30' });
});

test('a store takes 100,000 items and no more', () => {
  const inventory = new Inventory({ catalog: { gem: {} }, containers: { bag: grid(40, 25_000) } });
  lands(inventory, batch(10_000, add));
  assert.equal(lands(inventory, { ...add, quantity: 1e6, partial: true }).leftover, 910_000);
  assert.match(inventory.apply(add).message, /100000 items/);
});

test('input that throws when read is refused', (t) => {
  t.mock.method(console, 'error', () => {});
  const hostile = new Proxy({}, { get: () => assert.fail('on purpose') });
  const inventory = setUp({});
  refuses(inventory, hostile, 'invalid');
  assert.equal(inventory.load(hostile).reason, 'invalid');
});

const saveOf = (containers, items = []) => ({ format: 'game-inventory-kit', version: 1, containers, items });
const cells = (count, spec = grid(1, 1)) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`c${index}`, spec]));
const unreadable = {
  get columns() {
    return assert.fail('It was read.');
  },
  get id() {
    return assert.fail('It was read.');
  },
};

test('too many containers, items or commands are refused before any is read', () => {
  const inventory = setUp({});
  const containers = cells(100_001, unreadable);
  for (const call of ['load', 'attach']) {
    assert.equal(
      inventory[call](saveOf(containers)).message,
      'save.containers has more than 100000 containers.',
    );
    assert.equal(
      inventory[call](saveOf({}, Array(100_001).fill(unreadable))).message,
      'The save has more than 100000 items.',
    );
  }
  assert.equal(inventory.apply(batch(100_001, null)).message, 'The batch has more than 100000 commands.');
  assert.throws(() => new Inventory({ containers }), /more than 100000 containers/);
});

test('a store takes 100,000 containers, the declared ones among them', () => {
  const inventory = setUp({ bag: grid(1, 1) });
  const save = saveOf(cells(100_000));
  assert.equal(inventory.load(save).message, 'The store has more than 100000 containers.');
  assert.ok(inventory.load({ ...save, removed: ['bag'] }).ok);
  assert.match(inventory.apply({ op: 'add-container', container: 'more', ...grid(1, 1) }).message, /100000/);
});

test('a shape that is too large is refused at its first row', () => {
  const shape = ['#'.repeat(1001), ...Array(999).fill(null)];
  assert.throws(() => new Inventory({ containers: { bag: { shape } } }), /more than 1000000 cells/);
});

const type = (spec) => new Inventory({ catalog: { thing: spec } });
const container = (spec) => new Inventory({ containers: { bag: spec } });
function command(fields, options?) {
  const result = setUp({ bag: grid(1100, 1) }).apply(fields, options);
  if (!result.ok) throw new TypeError(result.message);
}
const chain = (links) =>
  Object.fromEntries(
    Array.from({ length: links + 1 }, (_, n) => [`t${n}`, n ? { extends: `t${n - 1}` } : {}]),
  );
const pockets = (length) => Array.from({ length }, (_, x) => pocket(x, 0, 1, 1));

for (const [what, most, attempt] of [
  ['cells in a container', 1_000_000, (n) => container(grid(n, 1))],
  ['cells in a container with pockets', 10_000, (n) => container({ pockets: [pocket(0, 0, n, 1)] })],
  ['pockets', 256, (n) => container({ pockets: pockets(n) })],
  ['cells in an item', 10_000, (n) => type({ size: [n, 1] })],
  ['cells in an item, with its margins', 10_000, (n) => type({ shape: ['#'.padEnd(n, '.')] })],
  ['cells in an override', 1024, (n) => command({ ...add, overrides: { size: [n, 1] } })],
  ['fields to sort by', 32, (n) => command({ op: 'sort', container: 'bag', by: Array(n).fill('name') })],
  ['commands in a batch, inner batches too', 100_000, (n) => command(batch(n, batch(0, add)))],
  ['levels of batches', 32, (n) => command(nest(n, (inner) => batch(1, inner), add))],
  ['levels of data', 32, (n) => command({ ...add, data: nest(n, (inner) => ({ inner }), 1) })],
  ['levels of extends', 32, (n) => new Inventory({ catalog: chain(n) })],
  ['characters in an id', 1000, (n) => command({ ...add, id: 'x'.repeat(n) })],
  ['characters in an idPrefix', 980, (n) => new Inventory({ idPrefix: 'x'.repeat(n) })],
  ['characters in a generated id', 1000, (n) => command(add, { idPrefix: 'x'.repeat(n - 1) })],
  ['size of data', 65_536, (n) => command({ ...add, data: { k: 'x'.repeat(n - 4) } })],
  ['size of overrides', 65_536, (n) => command({ ...add, overrides: { name: 'x'.repeat(n - 11) } })],
  ['a weight', 1e15, (n) => type({ weight: n })],
  ['entries in a list', 1_000_000, (n) => type({ tags: Array(n).fill('tag') })],
]) {
  test(`the limit is exact: ${what}`, () => {
    attempt(most);
    assert.throws(() => attempt(most + 1), new RegExp(`${most}|1e15`));
  });
}
