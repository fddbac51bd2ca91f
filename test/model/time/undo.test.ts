import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands } from '../harness.js';
import { left, start, then, timedStore } from './support.js';

/** Starts a timer that runs these commands in 10 ms, and is no step of the history. */
function soon(inventory, ...commands) {
  start(inventory, 'bag', 'soon', 10, then(...commands));
  inventory.clearHistory();
}

function refusesStep(inventory, direction, reason) {
  const before = inventory.toJSON();
  assert.equal(inventory[direction]().reason, reason);
  assert.deepEqual(inventory.toJSON(), before);
}

test('what a timer does is no step, and the steps that it has not touched can be undone and redone', () => {
  const inventory = timedStore('a gem bag 0 0');
  soon(inventory, { op: 'add', type: 'ore', container: 'chest' });
  start(inventory, 'a', 'k', 100);
  inventory.clearHistory();
  lands(inventory, { op: 'move', id: 'a', x: 1, y: 1 });
  lands(inventory, { op: 'add', type: 'ring', container: 'bag' });
  assert.ok(inventory.undo().ok);
  inventory.advance(10);
  assert.ok(inventory.undo().ok);
  assert.deepEqual([inventory.item('a').x, inventory.canUndo, left(inventory, 'a')], [0, false, 90]);
  assert.ok(inventory.redo().ok);
  assert.deepEqual([inventory.item('a').x, inventory.container('chest').count('ore')], [1, 1]);
  // The timer has given the ring's id to the ore.
  refusesStep(inventory, 'redo', 'denied');
});

test('a step that a timer has touched is refused, and then no longer blocks the steps before it', () => {
  const inventory = timedStore('a gem bag 0 0', ['b potion bag', { quantity: 3 }]);
  soon(inventory, { op: 'remove', id: 'b', quantity: 1 });
  lands(inventory, { op: 'move', id: 'a', x: 3, y: 3 });
  lands(inventory, { op: 'move', id: 'b', container: 'chest' });
  inventory.advance(10);
  assert.ok(inventory.canUndo);
  refusesStep(inventory, 'undo', 'denied');
  assert.ok(inventory.undo().ok);
  assert.deepEqual([inventory.item('a').x, inventory.item('b').quantity], [0, 2]);
});

const add = (type, container, more = {}) => ({ op: 'add', type, container, ...more });
const moveOut = { op: 'move', id: 'a', container: 'chest' };

for (const [name, step, meanwhile, reason] of [
  ['overlap', moveOut, add('ring', 'box'), 'occupied'],
  ['be too heavy', moveOut, add('ore', 'box', { x: 1, y: 1, quantity: 5 }), 'too-heavy'],
  [
    'not be accepted',
    moveOut,
    { op: 'update-container', container: 'box', accepts: ['jewel'] },
    'not-accepted',
  ],
  [
    'cut off an item',
    { op: 'resize-container', container: 'box', columns: 3, rows: 3 },
    add('ring', 'box', { x: 2, y: 2 }),
    'out-of-bounds',
  ],
  ['remove a filled bag', add('pouch', 'bag', { id: 'q' }), add('ring', 'q'), 'denied'],
  [
    'leave a timer without its owner',
    add('gem', 'bag', { id: 'q' }),
    { op: 'start-timer', owner: 'q', key: 'k', ms: 5 },
    'denied',
  ],
  [
    'put a bag inside itself',
    { op: 'move', id: 'inner', container: 'chest' },
    { op: 'move', id: 'p', container: 'inner' },
    'cycle',
  ],
  [
    'need a bag that is gone',
    { op: 'move', id: 'inner', container: 'chest' },
    { op: 'remove', id: 'p' },
    'unknown-container',
  ],
]) {
  test(`an undo is refused if it would ${name}`, () => {
    const inventory = timedStore('p pouch bag', 'inner pouch p');
    lands(inventory, { op: 'add-container', container: 'box', ...grid(2, 2, { maxWeight: 5 }) });
    lands(inventory, add('gem', 'box', { id: 'a' }));
    soon(inventory, meanwhile);
    lands(inventory, step);
    inventory.advance(10);
    refusesStep(inventory, 'undo', reason);
  });
}

test('an undo brings back a timer with the time that has passed, and never one that would have ended', () => {
  const inventory = timedStore('a potion bag', 'b potion bag');
  start(inventory, 'a', 'k', 1000);
  start(inventory, 'b', 'k', 100);
  inventory.clearHistory();
  lands(inventory, { op: 'merge', id: 'b', into: 'a' });
  inventory.advance(60);
  assert.ok(inventory.undo().ok);
  assert.deepEqual([left(inventory, 'a'), left(inventory, 'b')], [940, 40]);
  assert.ok(inventory.redo().ok);
  assert.equal(left(inventory, 'a'), 490);
  inventory.advance(40);
  assert.equal(inventory.canUndo, false);
  refusesStep(inventory, 'undo', 'denied');
});

test('a step that ran a timer command is final once the clock has moved, in both directions', () => {
  const inventory = timedStore(['a potion bag', { quantity: 2 }]);
  const cooldown = { op: 'start-timer', owner: 'bag', key: 'k', ms: 100 };
  inventory.addReaction(({ command }) => (command.op === 'use' ? [cooldown] : undefined));
  lands(inventory, { op: 'use', id: 'a' });
  assert.ok(inventory.undo().ok);
  assert.deepEqual([inventory.item('a').quantity, left(inventory, 'bag')], [2, undefined]);
  assert.ok(inventory.redo().ok);
  inventory.advance(1);
  refusesStep(inventory, 'undo', 'denied');

  lands(inventory, { op: 'use', id: 'a' });
  assert.ok(inventory.undo().ok);
  inventory.advance(1);
  assert.equal(inventory.canRedo, false);
  refusesStep(inventory, 'redo', 'denied');
});

test('redoing a merge into a paused stack cannot freeze the time that has passed since', () => {
  const inventory = timedStore('a potion bag', 'b potion bag');
  start(inventory, 'a', 'k', 100, { speed: 0 });
  start(inventory, 'b', 'k', 100);
  lands(inventory, { op: 'merge', id: 'b', into: 'a' });
  assert.ok(inventory.undo().ok);
  inventory.advance(90);
  refusesStep(inventory, 'redo', 'denied');
});
