import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createStandInEngine } from '../../src/gameface/index.js';

test('handlers hear a trigger until they are cleared or taken off', () => {
  const engine = createStandInEngine();
  const heard: unknown[] = [];
  const second = (...values) => heard.push(['second', ...values]);
  const handle = engine.on('hit', (...values) => heard.push(['first', ...values]));
  engine.on('hit', second);
  engine.trigger('miss');
  engine.trigger('hit', 1, 2);
  handle.clear();
  engine.trigger('hit', 3);
  engine.off('hit', second);
  engine.trigger('hit', 4);
  assert.deepEqual(heard, [
    ['first', 1, 2],
    ['second', 1, 2],
    ['second', 3],
  ]);
});

test('a call settles only with a mock', async () => {
  const engine = createStandInEngine();
  engine.mock('double', (value: number) => value * 2);
  assert.equal(await Promise.race([engine.call('unknown'), engine.call('double', 4)]), 8);
});

test('a model becomes a global, and an unknown key translates to itself', (t) => {
  t.after(() => delete (globalThis as any).Player);
  const engine = createStandInEngine({ yes: 'ja' });
  const model = { health: 3 };
  engine.createJSModel('Player', model);
  engine.synchronizeModels();
  assert.equal((globalThis as any).Player, model);
  assert.deepEqual(['yes', 'constructor'].map(engine.translate), ['ja', 'constructor']);
});

test('a handler runs in its context, and is taken off with it', () => {
  const engine = createStandInEngine();
  const [left, right] = [{}, {}];
  const heard: unknown[] = [];
  function handler(this: unknown) {
    heard.push([engine, left, right].indexOf(this as any));
  }
  for (const context of [undefined, left, right]) engine.on('hit', handler, context);
  engine.trigger('hit');
  engine.off('hit', handler, left);
  engine.trigger('hit');
  assert.deepEqual(heard, [0, 1, 2, 0, 2]);
});
