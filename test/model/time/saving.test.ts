import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { left, logged, start, timedStore } from './support.js';

const fixture = () => JSON.parse(readFileSync('test/fixtures/save-v3-timers.json', 'utf8'));

/** Adds one ore to its container every 10 ms. */
function withMine(inventory) {
  inventory.defineVerb('mine', {
    plan: ({ container }) => [
      { op: 'add', type: 'ore', container },
      { op: 'start-timer', owner: container, key: 'k', ms: 10, verb: 'mine' },
    ],
  });
  return inventory;
}

test('the fixture opens on another clock, and its timers go on', () => {
  const inventory = timedStore();
  inventory.advance(7000);
  start(inventory, 'chest', 'old', 5);
  assert.ok(inventory.load(fixture()).ok);
  assert.deepEqual(inventory.toJSON().timers, fixture().timers);
  assert.deepEqual(inventory.timer('a', 'spoil'), { ms: 60_000, left: 30_000, speed: 0.5, end: 67_000 });
  inventory.advance(60_000);
  assert.deepEqual([inventory.items(), left(inventory, 'chest', 'lid')], [[], 40]);
});

test('a save has format 3 only while it holds a timer', () => {
  const inventory = timedStore('a gem bag');
  start(inventory, 'a', 'k', 10);
  assert.deepEqual([inventory.toJSON().version, inventory.save({ except: ['bag'] }).version], [3, 1]);
  inventory.advance(10);
  assert.deepEqual([inventory.toJSON().version, 'timers' in inventory.toJSON()], [1, false]);
});

test('a bad timer refuses the save, and a field of that name in an older format is ignored', () => {
  const inventory = timedStore();
  const [timer] = fixture().timers;
  for (const [timers, cause] of [
    [{}, /save\.timers must be a list/],
    [[{ ...timer, ms: 0 }], /timers\[0\]\.ms/],
    [[{ ...timer, left: 1e9 }], /timers\[0\]\.left/],
    [[timer, timer], /"cooldown" of "bag" twice/],
    [Array(200_001), /more than 200000 timers/],
  ])
    assert.match(inventory.load({ ...fixture(), timers }).message, cause);
  assert.deepEqual(inventory.items(), []);
  assert.ok(inventory.load({ ...fixture(), version: 2, timers: 'mine' }).ok);
});

test('a migration that takes out an owner drops its timers, unless the container is declared', () => {
  const inventory = timedStore();
  assert.ok(inventory.load({ ...fixture(), containers: {}, items: [] }).ok);
  assert.deepEqual(inventory.toJSON().timers, fixture().timers.slice(0, 2));
});

test("attach keeps timers with renamed owners, and sets none on the store's own", () => {
  const inventory = timedStore('a gem bag', 'guest ring bag');
  start(inventory, 'a', 'k', 1);
  start(inventory, 'guest', 'k', 2);
  const { renamed } = inventory.attach({
    ...fixture(),
    containers: { guest: { columns: 1, rows: 1 } },
    items: [{ id: 'a', type: 'gem', container: 'guest', x: 0, y: 0 }],
    timers: ['a', 'guest', 'bag'].map((owner, index) => ({ owner, key: 'k', ms: 3 + index })),
  });
  assert.deepEqual(
    ['a', renamed.guest, renamed.a, 'guest', 'bag'].map((owner) => left(inventory, owner)),
    [1, 2, 3, 4, undefined],
  );
});

test("`elapsed` moves only that save's timers on, and listeners hear of it in the present", () => {
  const inventory = withMine(timedStore());
  for (const owner of ['bag', 'chest']) start(inventory, owner, 'k', 10, { verb: 'mine' });
  inventory.advance(3);
  const { save } = inventory.detach(['chest']);
  const heard = [];
  inventory.subscribe(() => heard.push([inventory.now, left(inventory, 'bag')]));
  assert.ok(inventory.attach(save, { elapsed: 31 }).ok);
  const state = (id) => [inventory.container(id).count('ore'), left(inventory, id)];
  assert.deepEqual(
    [state('bag'), state('chest')],
    [
      [0, 7],
      [3, 6],
    ],
  );
  assert.deepEqual(heard, Array(4).fill([3, 7]));
  assert.ok(inventory.load(inventory.toJSON(), { elapsed: 100 }).ok);
  assert.deepEqual([state('bag'), state('chest'), inventory.now], [[10, 7], [13, 6], 3]);
});

test('a timer whose verb is gone after a load is reported once, and its owner stays', (t) => {
  const errors = logged(t, 'error');
  const before = withMine(timedStore('a gem bag'));
  for (const owner of ['a', 'bag', 'chest']) start(before, owner, 'k', 10, { verb: 'mine' });
  const after = timedStore();
  assert.ok(after.load(JSON.stringify(before)).ok);
  after.advance(100);
  assert.deepEqual(after.items(), before.items());
  assert.equal(errors.length, 1);
  assert.match(errors[0], /no verb "mine"/);
});
