// JavaScript lists an object's integer keys first and the others by age. Neither order may show in a store.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands, refuses, setUp } from './harness.js';

const IDS = ['10', '9', '__proto__', '0', '-0', '09', '1e3', '4294967294', '4294967295', 'constructor', 'z'];

function filled(order: string[]) {
  const inventory = setUp({ 7: grid(IDS.length, 2), 3: grid(1, 1) });
  for (const id of order)
    lands(inventory, { op: 'add', id, type: 'potion', container: '7', x: IDS.indexOf(id), y: 1 });
  return inventory;
}

test('any text is an id of its own', () => {
  const inventory = filled(IDS);
  for (const [index, id] of IDS.entries()) {
    const left = inventory.items().map((item) => item.id);
    assert.deepEqual(left, IDS.slice(index));
    refuses(inventory, { op: 'add', id, type: 'gem', container: '3' }, 'invalid');
    lands(inventory, { op: 'remove', id });
    assert.equal(inventory.item(id), undefined);
  }
  lands(inventory, { op: 'remove-container', container: '7' });
});

test('equal stores answer alike, in whatever order their ids arrived', () => {
  const [one, other, loaded] = [filled(IDS), filled([...IDS].reverse()), filled([])];
  for (const command of [
    { op: 'add', type: 'potion', container: '7', quantity: 8 },
    { op: 'add', type: 'crate', container: '7', arrange: true },
    { op: 'sort', container: '7' },
  ]) {
    assert.ok(loaded.load(JSON.stringify(one)).ok);
    const result = lands(one, command);
    for (const twin of [other, loaded]) {
      assert.deepEqual(lands(twin, command), result);
      assert.equal(JSON.stringify(twin), JSON.stringify(one));
    }
  }
});

test('an id may be asked for as a number, and outlasts the removal of many others', () => {
  const inventory = setUp({ bag: grid(10, 10) });
  for (let id = 0; id < 100; id++)
    lands(inventory, { op: 'add', id: `${id}`, type: 'gem', container: 'bag' });
  for (let id = 1; id < 99; id++) lands(inventory, { op: 'remove', id: `${id}` });
  assert.deepEqual(inventory.items(), [inventory.item(0), inventory.item(99)]);
});
