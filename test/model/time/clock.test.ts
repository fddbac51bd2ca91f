import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { lands, refuses } from '../harness.js';
import { fakeRealTime, left, logged, start, then, timedStore } from './support.js';

/** Defines the verb `note`, which records the key of its timer and the time. */
function noting(inventory) {
  const notes = [];
  inventory.defineVerb('note', { plan: ({ timer }) => (notes.push(`${timer.key}@${inventory.now}`), []) });
  return notes;
}

test('a timer runs, changes pace, pauses, is replaced and is stopped', () => {
  const inventory = timedStore('a gem bag');
  assert.equal(inventory.now, 0);
  start(inventory, 'a', 'k', 1000);
  assert.equal(inventory.advance(400), 0);
  assert.deepEqual(inventory.timer('a', 'k'), { ms: 1000, left: 600, speed: 1, end: 1000 });
  lands(inventory, { op: 'pace-timer', owner: 'a', key: 'k', speed: 2 });
  inventory.advance(100);
  assert.deepEqual(inventory.timer('a', 'k'), { ms: 1000, left: 400, speed: 2, end: 700 });
  lands(inventory, { op: 'pace-timer', owner: 'a', key: 'k', speed: 0 });
  inventory.advance(1e9);
  assert.deepEqual(inventory.timer('a', 'k'), { ms: 1000, left: 400, speed: 0, end: Infinity });
  start(inventory, 'a', 'k', 50, { left: 20, speed: 0.5 });
  assert.deepEqual(inventory.timer('a', 'k'), { ms: 50, left: 20, speed: 0.5, end: inventory.now + 40 });
  for (let round = 0; round < 2; round++) lands(inventory, { op: 'stop-timer', owner: 'a', key: 'k' });
  assert.equal(inventory.timer('a', 'k'), undefined);
});

test('frames of a fractional length add up', () => {
  const inventory = timedStore();
  start(inventory, 'bag', 'k', 1000);
  for (let frame = 0; frame < 60; frame++) {
    assert.ok(inventory.timer('bag', 'k'));
    inventory.advance(1000 / 60);
  }
  assert.deepEqual([inventory.now, inventory.timer('bag', 'k')], [1000, undefined]);
});

test('bad input names its cause', () => {
  const inventory = timedStore('a gem bag');
  const timer = { op: 'start-timer', owner: 'a', key: 'k', ms: 10 };
  for (const [more, reason, cause] of [
    ...[0, 0.5, -1, NaN, Infinity, '5', undefined].map((ms) => [{ ms }, 'invalid', /command\.ms/]),
    [{ owner: 'nobody' }, 'unknown-item', /no item or container "nobody"/],
    [{ key: '' }, 'invalid', /command\.key/],
    [{ verb: 'dance' }, 'invalid', /no verb "dance"/],
    [{ left: 11 }, 'invalid', /command\.left/],
    [{ op: 'pace-timer', speed: -1 }, 'invalid', /command\.speed/],
    [{ op: 'pace-timer', speed: 2 }, 'invalid', /"a" has no timer "k"/],
    [{ op: 'stop-timer', owner: 'nobody' }, 'unknown-item', /"nobody"/],
  ])
    assert.match(refuses(inventory, { ...timer, ...more }, reason).message, cause);
  for (const ms of [-1, NaN, Infinity, '5', undefined])
    assert.throws(() => inventory.advance(ms), { name: 'TypeError', message: /ms of advance/ });
  assert.throws(() => inventory.addProgress(7), { name: 'TypeError', message: /addProgress/ });
  assert.match(inventory.load(inventory.toJSON(), { elapsed: -1 }).message, /options\.elapsed/);
});

test('a verb cannot move the clock', (t) => {
  logged(t, 'error');
  const inventory = timedStore();
  inventory.defineVerb('wait', { plan: () => (inventory.advance(5), []) });
  refuses(inventory, { op: 'verb', verb: 'wait' }, 'denied');
  assert.equal(inventory.now, 0);
});

test('timers end by their end and then in the order of their start, with the clock at their end', () => {
  const inventory = timedStore('a gem bag');
  const notes = noting(inventory);
  start(inventory, 'chest', 'z', 30, { verb: 'note' });
  start(inventory, 'a', 'y', 60, { verb: 'note' });
  start(inventory, 'bag', 'x', 30, { verb: 'note' });
  start(inventory, 'bag', 'w', 10, { verb: 'note' });
  lands(inventory, { op: 'pace-timer', owner: 'a', key: 'y', speed: 2 });
  inventory.advance(100);
  assert.deepEqual([...notes, inventory.now], ['w@10', 'z@30', 'y@30', 'x@30', 100]);
});

test("a timer's verb is forced, has no actor, causes reactions, and alone has `timer`", () => {
  const inventory = timedStore('a anchor bag');
  const [contexts, reacted, heard] = [[], [], []];
  inventory.defineVerb('inner', { plan: (context) => (contexts.push(context), []) });
  inventory.defineVerb('rust', {
    plan: (context) => (
      contexts.push(context),
      [
        { op: 'verb', verb: 'inner' },
        { op: 'remove', id: 'a' },
      ]
    ),
  });
  start(inventory, 'a', 'k', 10, { verb: 'rust', args: { by: 1 } });
  start(inventory, 'chest', 'k', 20, { verb: 'inner' });
  inventory.addRule(() => 'No.');
  inventory.addReaction(({ command }) => void reacted.push(command.op));
  inventory.subscribe(({ changes }, command) => heard.push([changes.length, command, left(inventory, 'a')]));
  inventory.advance(20);
  assert.deepEqual(
    contexts.map(({ id, container, actor, timer }) => [id, container, actor, timer]),
    [
      ['a', undefined, undefined, { owner: 'a', key: 'k', ms: 10, left: 0, speed: 1, end: 10 }],
      [undefined, undefined, undefined, undefined],
      [undefined, 'chest', undefined, { owner: 'chest', key: 'k', ms: 20, left: 0, speed: 1, end: 20 }],
    ],
  );
  assert.deepEqual(reacted, ['remove']);
  assert.deepEqual(heard[0], [1, { op: 'verb', verb: 'rust', id: 'a', args: { by: 1 } }, undefined]);
  inventory.apply({ op: 'verb', verb: 'inner', timer: {} }, { force: true });
  assert.equal(contexts.at(-1).timer, undefined);
});

test('listeners and rules meet no new kind of change, and a running timer is no result', () => {
  const inventory = timedStore();
  const seen = [];
  inventory.addRule(({ changes }) => void seen.push(...changes));
  inventory.subscribe(({ changes }) => seen.push(...changes));
  assert.deepEqual(start(inventory, 'bag', 'k', 100), { ok: true, changes: [] });
  const { revision } = inventory;
  inventory.advance(99);
  assert.equal(inventory.revision, revision);
  inventory.advance(1);
  assert.deepEqual([inventory.revision, seen], [revision + 1, []]);
});

test('a verb that fails or throws is reported once, changes nothing, and stops no other timer', (t) => {
  const errors = logged(t, 'error');
  const inventory = timedStore('a gem bag', 'b gem bag');
  inventory.defineVerb('crash', { plan: () => assert.fail('Oops') });
  for (const owner of ['a', 'b']) {
    start(inventory, owner, 'k', 5, then({ op: 'remove', id: owner }, { op: 'remove', id: `${owner}?` }));
    start(inventory, owner, 'crash', 6, { verb: 'crash' });
  }
  start(inventory, 'chest', 'k', 7, then({ op: 'add', type: 'ore', container: 'chest' }));
  inventory.advance(10);
  assert.equal(errors.length, 2);
  assert.match(errors[0], /timer "k" of "a".*verb "do".*no item "a\?"/);
  assert.match(errors[1], /"crash".*Oops/);
  assert.deepEqual([inventory.items().length, inventory.toJSON().timers], [3, undefined]);
});

test('a listener may advance the clock while timers end', () => {
  const inventory = timedStore();
  const notes = noting(inventory);
  for (const ms of [5, 8, 25]) start(inventory, 'bag', `t${ms}`, ms, { verb: 'note' });
  const stop = inventory.subscribe(() => (stop(), inventory.advance(20)));
  inventory.advance(10);
  assert.deepEqual([...notes, inventory.now], ['t5@5', 't8@8', 't25@25', 30]);
});

test('past the limit on its work, advance stops short, says so, and returns what remains', (t) => {
  const warnings = logged(t, 'warn');
  const inventory = timedStore();
  // A container with many cells counts as much work, so that few timers reach the limit.
  const heavy = { op: 'add-container', container: 'hall', shape: ['#'.repeat(1000), ...Array(99).fill('#')] };
  let ended = 0;
  inventory.subscribe((_, command) => (ended += +(command.op === 'verb')));
  inventory.defineVerb('again', {
    plan: () => [
      { op: 'start-timer', owner: 'bag', key: 'k', ms: 1, verb: 'again' },
      heavy,
      { op: 'remove-container', container: 'hall' },
    ],
  });
  start(inventory, 'bag', 'k', 1, { verb: 'again' });
  const rest = inventory.advance(1010);
  assert.ok(rest > 0);
  assert.deepEqual([inventory.now, ended], [1010 - rest, 1010 - rest]);
  assert.equal(warnings.length, 1);
  assert.deepEqual([inventory.advance(rest), inventory.now, ended], [0, 1010, 1010]);
});

test('runClock follows real time until its last caller stops it', (t) => {
  const real = fakeRealTime(t);
  const inventory = timedStore();
  const notes = noting(inventory);
  const stops = [inventory.runClock(), inventory.runClock()];
  real.pass(100);
  start(inventory, 'bag', 'late', 3e9, { verb: 'note' });
  start(inventory, 'bag', 'k', 500, { verb: 'note' });
  real.pass(200);
  assert.equal(left(inventory, 'bag'), 300);
  inventory.advance(250);
  real.pass(50);
  assert.deepEqual(notes, ['k@600']);
  stops[0]();
  stops[0]();
  real.pass(3e9);
  assert.deepEqual(notes, ['k@600', 'late@3000000100']);
  stops[1]();
  real.pass(1000);
  assert.deepEqual([inventory.now, inventory.isClockRunning], [3_000_000_600, false]);
});

test('under runClock, due timers end before a command, and `now` is constant within it', (t) => {
  const real = fakeRealTime(t);
  const inventory = timedStore();
  const notes = noting(inventory);
  inventory.defineVerb('slow', { plan: () => (real.stall(7), notes.push(`slow@${inventory.now}`), []) });
  inventory.runClock();
  start(inventory, 'bag', 'k', 10, { verb: 'note' });
  real.stall(30);
  assert.equal(inventory.now, 10, 'it does not pass a timer that has not ended');
  const slow = { op: 'verb', verb: 'slow' };
  lands(inventory, { op: 'batch', commands: [slow, slow] });
  assert.deepEqual([...notes, inventory.now], ['k@10', 'slow@30', 'slow@30', 44]);
});

test('runClock keeps no process alive', () => {
  const program = `import { Inventory } from './src/model/index.ts';
    const inventory = new Inventory({ containers: { bag: { columns: 1, rows: 1 } } });
    inventory.runClock();
    console.log(inventory.apply({ op: 'start-timer', owner: 'bag', key: 'k', ms: 1e9 }).ok);`;
  const options = ['--import=tsx', '--input-type=module', '-e', program];
  assert.match(execFileSync(process.execPath, options, { timeout: 60_000 }).toString(), /true/);
});

test('watchers hear of a start, a stop and a jump, but not of a frame', () => {
  const inventory = timedStore();
  const notices = [];
  inventory.watch(({ kind }) => notices.push(`${kind} ${inventory.isClockRunning}`));
  inventory.advance(1000);
  inventory.advance(1001);
  inventory.runClock()();
  assert.deepEqual(notices, ['clock false', 'clock true', 'clock false']);
});

test('progressOf gives the first progress of each style, and passes over a bad reader', (t) => {
  const errors = logged(t, 'error');
  const inventory = timedStore('a gem bag', 'b gem bag');
  inventory.addProgress(() => assert.fail('Oops'));
  inventory.addProgress(({ id }) => ({ ...inventory.timer(id, 'k'), style: 'bar' }));
  const remove = inventory.addProgress(() => inventory.timer('bag', 'k'));
  inventory.addProgress(({ id }) => id === 'a' && { ms: 8, left: 2 });
  start(inventory, 'a', 'k', 10);
  start(inventory, 'bag', 'k', 20);
  inventory.advance(5);
  const drawn = (id) => inventory.progressOf(inventory.item(id)).map(({ style, end }) => `${style} ${end}`);
  assert.deepEqual([drawn('a'), drawn('b')], [['bar 10', 'sweep 20'], ['sweep 20']]);
  remove();
  assert.deepEqual([drawn('a'), drawn('b')], [['bar 10', 'sweep 7'], []]);
  assert.equal(errors.length, 1);
});

test('a game that shows a timer and never moves the clock is told so, once', (t) => {
  const real = fakeRealTime(t);
  const warnings = logged(t, 'warn');
  const [forgetful, careful] = [timedStore('a gem bag'), timedStore('a gem bag')];
  for (const inventory of [forgetful, careful]) {
    inventory.addProgress(({ id }) => inventory.timer(id, 'k'));
    start(inventory, 'a', 'k', 100);
    inventory.progressOf(inventory.item('a'));
  }
  careful.advance(16);
  for (let round = 0; round < 2; round++) {
    real.pass(10_000);
    forgetful.progressOf(forgetful.item('a'));
  }
  assert.equal(warnings.length, 1);
  assert.match(warnings[0], /runClock\(\).*advance\(ms\)/);
});
