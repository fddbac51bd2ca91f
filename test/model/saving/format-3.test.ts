import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Inventory as Released } from '../../fixtures/release-0.2.0.mjs';
import { catalog, grid, lands, picture, setUp } from '../harness.js';

const text = readFileSync(new URL('../../fixtures/save-v3.json', import.meta.url), 'utf8');

function assertRefusedByRelease(save) {
  const old = new Released({ catalog, containers: { home: grid(1, 1) } });
  lands(old, { op: 'add', type: 'gem', container: 'home' });
  const before = old.toJSON();
  for (const method of ['load', 'attach']) {
    assert.match(old[method](save).message, /version 3, newer than this kit's 2/);
    assert.deepEqual(old.toJSON(), before);
  }
}

test('the version 3 fixture loads whole', () => {
  const inventory = setUp({});
  assert.ok(inventory.load(text).ok);
  assert.deepEqual([picture(inventory, 'furnace'), picture(inventory, 'pack')], ['o.', 's/././p']);
  assert.deepEqual(inventory.container('furnace').data, { lit: true, owner: 'Zoë' });
  assert.deepEqual(inventory.toJSON(), JSON.parse(text));
});

test('release 0.2.0 refuses the version 3 fixture whole', () => assertRefusedByRelease(text));

test('a save is of version 3 only while it needs to be, and otherwise opens in 0.2.0', () => {
  const inventory = setUp({ bag: grid(2, 1), box: grid(1, 1) }, 'g gem bag');
  inventory.defineType('quiver', { container: grid(1, 1, { cells: [{ x: 0, y: 0, accepts: ['gem'] }] }) });
  inventory.defineType('folder', { container: { layout: 'list' } });
  inventory.defineType('gem', { ...catalog.gem, stackIgnores: ['favourite'] });
  for (const command of [
    { op: 'update-container', container: 'bag', data: { lit: false } },
    { op: 'update-container', container: 'bag', cells: [{ x: 1, y: 0, pinned: true }] },
    { op: 'add-container', container: 'log', layout: 'list' },
    { op: 'add', type: 'quiver', container: 'bag' },
    { op: 'add', type: 'folder', container: 'bag' },
  ]) {
    lands(inventory, command);
    assertRefusedByRelease(inventory.toJSON());
    assert.equal(inventory.save({ only: ['box'] }).version, 1);
    inventory.undo();
  }
  lands(inventory, { op: 'update-container', container: 'bag', data: {}, cells: [], label: 'Bag' });
  const old = new Released({ catalog });
  assert.ok(old.load(JSON.stringify(inventory)).ok);
  assert.deepEqual(old.toJSON(), inventory.toJSON());
});

test('damaged data or cells refuse a version 3 save, so that it never opens in part', () => {
  for (const damage of [{ cells: [{ x: 0 }] }, { data: 'lit' }]) {
    const save = JSON.parse(text);
    Object.assign(save.containers.furnace, damage);
    assert.match(setUp({}).load(save).message, /^save\.containers\.furnace\.(cells|data)/);
  }
});
