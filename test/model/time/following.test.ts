import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lands, refuses } from '../harness.js';
import { left, start, then, timedStore } from './support.js';

const potions = (text, quantity) => [text, { quantity }];
const owners = (inventory) => inventory.toJSON().timers?.map(({ owner }) => owner) ?? [];

test('a timer goes with its owner through a move, a swap, a sort, a transfer and a bag', () => {
  const inventory = timedStore('p pouch bag 3 3', 'a gem bag 2 2', 'b ring chest 0 0');
  start(inventory, 'a', 'k', 100);
  start(inventory, 'b', 'k', 200);
  for (const command of [
    { op: 'swap', id: 'a', container: 'chest', x: 0, y: 0 },
    { op: 'sort', container: 'bag' },
    { op: 'move', id: 'a', container: 'p' },
    { op: 'transfer', from: 'bag', container: 'chest' },
    { op: 'update', id: 'a', data: { cut: true } },
  ]) {
    lands(inventory, command);
    inventory.advance(10);
  }
  assert.deepEqual([left(inventory, 'a'), left(inventory, 'b')], [50, 150]);
});

test('a timer ends with its owner, and a new owner of the same id does not inherit it', () => {
  for (const removal of [
    { op: 'remove', id: 'a' },
    { op: 'remove', id: 'p' },
    { op: 'use', id: 'a' },
    { op: 'take', container: 'bag', type: 'potion', quantity: 1 },
  ]) {
    const inventory = timedStore('p pouch bag', 'a potion p');
    start(inventory, 'a', 'k', 10);
    start(inventory, 'chest', 'k', 10);
    const commands = [
      removal,
      { op: 'add', id: 'a', type: 'gem', container: 'bag' },
      { op: 'remove-container', container: 'chest' },
      { op: 'add-container', container: 'chest', columns: 1, rows: 1 },
    ];
    lands(inventory, { op: 'batch', commands });
    assert.deepEqual(owners(inventory), [], removal.op);
  }
});

test('a split or a partial transfer gives both stacks the same timers', () => {
  const inventory = timedStore(potions('a potion bag', 4));
  const spoilt = [];
  inventory.defineVerb('spoil', { plan: ({ quantity }) => (spoilt.push(quantity), []) });
  start(inventory, 'a', 'k', 100, { verb: 'spoil', speed: 2 });
  inventory.advance(10);
  lands(inventory, { op: 'split', id: 'a', quantity: 1, newId: 'b' });
  lands(inventory, { op: 'transfer', id: 'a', quantity: 1, container: 'chest' });
  for (const { id } of inventory.items())
    assert.deepEqual(inventory.timer(id, 'k'), { ms: 100, left: 80, speed: 2, end: 50 });
  inventory.advance(40);
  assert.deepEqual(spoilt.sort(), [1, 1, 2]);
});

for (const command of [
  { op: 'merge', id: 'b', into: 'a' },
  { op: 'sort', container: 'bag' },
  { op: 'transfer', id: 'b', container: 'bag' },
]) {
  test(`${command.op} gives the weighted mean, rounded down, and keeps a timer that only one stack has`, () => {
    const home = command.op === 'sort' ? 'bag' : 'chest';
    const inventory = timedStore(potions('a potion bag', 1), potions(`b potion ${home}`, 2));
    start(inventory, 'a', 'k', 100, { speed: 0.5 });
    start(inventory, 'b', 'k', 200);
    start(inventory, 'a', 'own', 7);
    start(inventory, 'b', 'given', 9);
    lands(inventory, command);
    assert.deepEqual(inventory.timer('a', 'k'), { ms: 166, left: 166, speed: 0.5, end: 332 });
    assert.deepEqual([left(inventory, 'a', 'own'), left(inventory, 'a', 'given')], [7, 9]);
    assert.deepEqual(owners(inventory), ['a', 'a', 'a']);
  });
}

test('a partial merge weighs only the units that move', () => {
  const inventory = timedStore(potions('a potion bag', 3), potions('b potion bag', 3));
  start(inventory, 'a', 'k', 100);
  start(inventory, 'b', 'k', 500);
  lands(inventory, { op: 'merge', id: 'b', into: 'a' });
  assert.deepEqual([left(inventory, 'a'), left(inventory, 'b')], [200, 500]);
});

test('a refused command leaves the timers running as they were', () => {
  const inventory = timedStore('a gem bag');
  start(inventory, 'a', 'k', 10, then({ op: 'remove', id: 'a' }));
  const commands = [
    { op: 'stop-timer', owner: 'a', key: 'k' },
    { op: 'remove', id: 'nothing' },
  ];
  for (let round = 0; round < 50; round++) refuses(inventory, { op: 'batch', commands }, 'unknown-item');
  inventory.advance(10);
  assert.deepEqual(inventory.items(), []);
});

test('the timer of an unplaced item waits, and ends once the item is placed', () => {
  const inventory = timedStore(potions('a potion bag', 4), 'b gem bag');
  const spoilt = [];
  inventory.defineVerb('spoil', { plan: ({ quantity }) => (spoilt.push(quantity), []) });
  start(inventory, 'a', 'k', 10, { verb: 'spoil' });
  start(inventory, 'b', 'k', 10, { verb: 'spoil' });
  inventory.defineType('potion', { maxStack: 3 });
  inventory.defineType('gem', { size: [9, 9] });
  inventory.advance(100);
  lands(inventory, { op: 'remove', id: 'b' });
  const [{ id }] = inventory.unplaced;
  assert.deepEqual([spoilt, owners(inventory)], [[3], [id]]);
  lands(inventory, { op: 'move', id, container: 'chest' });
  inventory.advance(0);
  assert.deepEqual([spoilt, owners(inventory), inventory.now], [[3, 1], [], 100]);
});
