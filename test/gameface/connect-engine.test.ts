import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connectEngine, translateStrings } from '../../src/gameface/index.js';
import { lands, picture, refuses } from '../model/harness.js';
import { bound, row, STATE, watchedEngine } from './bridge.js';

async function start(options = {}, state: unknown = bound(STATE), translations = {}) {
  const bridge = watchedEngine(translations);
  const { engine, game, sent } = bridge;
  game.on('inventory:hello', () => game.trigger('inventory:state', state));
  const mirror = await connectEngine({ engine, ...options });
  const refusals: any[] = [];
  mirror.watch((notice) => notice.kind === 'refused' && refusals.push(notice.refusal));
  const answer = (fields) =>
    game.trigger('inventory:changes', bound({ ack: 0, refusal: '', items: [], removed: [], ...fields }));
  return { ...bridge, mirror, refusals, answer, commands: () => sent.slice(1).map(([, command]) => command) };
}

test('the state may be bound objects, plain ones or JSON text', async () => {
  for (const state of [bound(STATE), STATE, JSON.stringify(STATE), `\ufeff${JSON.stringify(STATE)}`]) {
    const { mirror, sent } = await start({}, state);
    assert.deepEqual(sent, [['inventory:hello']]);
    assert.equal(picture(mirror, 'bag'), 'ew../e...');
    assert.deepEqual(mirror.type('brew')!.stats, { length: 3 });
    assert.equal(mirror.container('bag')!.accepts, undefined);
    assert.doesNotMatch(JSON.stringify([mirror, mirror.types()]), /__Type/);
  }
});

test('a command reaches the game flat, with its outcome, and the answer confirms it', async () => {
  const { mirror, commands, answer, refusals } = await start();
  const command = { op: 'split', id: 'brew', quantity: 1 };
  const { changes } = lands(mirror, command);
  const items = changes.map(({ after }) => after);
  const [{ ids, seq, op, id, items: rows, removed, json }] = commands();
  const readByScript = rows.map((sent) =>
    Object.fromEntries(Object.keys(items[0]).map((key) => [key, sent[key]])),
  );
  assert.deepEqual(
    { seq, op, id, items: readByScript, removed, json },
    { seq: 1, op: 'split', id: 'brew', items, removed: [], json: JSON.stringify(command) },
  );
  assert.equal(items[1].id, `${ids}1`);
  assert.equal(mirror.isPending('brew'), true);
  mirror.subscribe(() => assert.fail('a confirmation changes nothing'));
  const { revision } = mirror;
  answer({ ack: 1, items });
  assert.deepEqual([mirror.isPending('brew'), mirror.revision, refusals], [false, revision, []]);
});

test('the game refuses, decides otherwise, and changes things unasked', async () => {
  const { mirror, answer, refusals, commands } = await start();
  lands(mirror, { op: 'remove', id: 'axe' });
  lands(mirror, { op: 'use', id: 'brew' });
  assert.deepEqual(commands()[0].removed, ['axe']);
  answer({ ack: 1, refusal: 'It is cursed.' });
  assert.deepEqual(refusals, [{ ok: false, reason: 'denied', message: 'It is cursed.' }]);
  answer({ items: [row('axe', 3)] });
  assert.deepEqual([picture(mirror, 'bag'), mirror.item('brew')!.quantity], ['.w.e/...e', 2]);
  answer({ ack: 2, removed: ['brew'], containers: [{ id: 'crate', columns: 1, rows: 1 }] });
  assert.deepEqual([picture(mirror, 'bag'), picture(mirror, 'crate')], ['...e/...e', '.']);
});

test('a new state under a pending command does not send it twice', async () => {
  const { mirror, game, commands } = await start();
  lands(mirror, { op: 'use', id: 'brew' });
  game.trigger('inventory:state', STATE);
  assert.deepEqual([commands().length, mirror.item('brew')!.quantity], [1, 2]);
  mirror.close();
});

test('a game that does not answer times out, and is asked for its state', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const { mirror, refusals, sent } = await start();
  lands(mirror, { op: 'use', id: 'brew' });
  t.mock.timers.tick(5000);
  assert.deepEqual(
    [mirror.item('brew')!.quantity, refusals.length, sent.at(-1)],
    [3, 1, ['inventory:hello']],
  );
});

test('only allowed commands are sent', async () => {
  const { mirror, commands } = await start({ allow: ['update'] });
  refuses(mirror, { op: 'add', type: 'brew', container: 'bag' }, 'denied');
  lands(mirror, { op: 'update', id: 'axe', data: { notches: 1 } });
  assert.equal(commands().length, 1);
  mirror.close();
});

test('names and refusals go through engine.translate, when asked', async () => {
  const german = { Axe: 'Axt', Bag: 'Tasche', cursed: 'Verflucht.' };
  assert.equal((await start({}, STATE, german)).mirror.type('axe')!.name, 'Axe');
  const { mirror, answer, refusals } = await start({ translate: true }, STATE, german);
  lands(mirror, { op: 'remove', id: 'axe' });
  answer({ ack: 1, refusal: 'cursed' });
  const texts = [
    ...mirror.types().map(({ name }) => name),
    mirror.container('bag')!.label,
    refusals[0].message,
  ];
  assert.deepEqual(texts, ['Axt', 'Brew', 'Tasche', 'Verflucht.']);
});

test('it waits for a global engine that comes late, and then for whenReady', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  t.after(() => delete (globalThis as any).engine);
  const { engine, game, sent } = watchedEngine();
  game.on('stash:hello', () => game.trigger('stash:state', STATE));
  const connecting = connectEngine({ name: 'stash' });
  let beReady;
  for (const stage of [{}, { ...engine, whenReady: new Promise((resolve) => (beReady = resolve)) }]) {
    Object.assign(globalThis, { engine: stage });
    t.mock.timers.tick(50);
    await new Promise(setImmediate);
  }
  assert.deepEqual(sent, []);
  beReady();
  assert.equal((await connecting).items().length, 2);
});

test('close, silence and a bad state all clear every handle', async () => {
  const { mirror, handles } = await start();
  assert.equal(handles.size, 2);
  mirror.close();
  assert.equal(handles.size, 0);
  const cases = [
    [undefined, /sent no state/],
    [{ ...STATE, types: [] }, /no item type "axe"/],
    [{ ...STATE, items: [row('axe', 0.5)] }, /x must be a whole number/],
  ] as const;
  for (const [state, error] of cases) {
    const { engine, game, handles } = watchedEngine();
    if (state) game.on('inventory:hello', () => game.trigger('inventory:state', state));
    await assert.rejects(connectEngine({ engine, timeout: state ? 5000 : 1 }), error);
    assert.equal(handles.size, 0);
  }
});

test('an engine that never gets ready is named in a warning', async (t) => {
  t.mock.timers.enable({ apis: ['setTimeout'] });
  const warn = t.mock.method(console, 'warn', () => {});
  const engines = [{ whenReady: new Promise(() => {}) }, { on: undefined }, {}];
  for (const more of engines) translateStrings({ engine: { ...watchedEngine().engine, ...more } as any });
  await new Promise(setImmediate);
  t.mock.timers.tick(5000);
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments[0]).filter((text) => /engine/.test(text)),
    [
      'The engine is not ready yet. Is cohtml.js in a static script tag?',
      'There is no engine yet. Is cohtml.js loaded?',
    ],
  );
});
