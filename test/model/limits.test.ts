import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../src/model/index.js';
import { grid, lands, refuses, setUp } from './harness.js';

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
