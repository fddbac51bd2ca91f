import assert from 'node:assert/strict';
import { test } from 'node:test';
import { connectEngine } from '../../src/gameface/index.js';
import { lands, refuses } from '../model/harness.js';
import { fakeTime } from '../sync/fake-time.js';
import { bound, row, watchedEngine } from './bridge.js';
import { readNative } from './native.js';

/** Structs have every field, whether or not the game has a use for it. */
const box = (more = {}) => ({
  label: '',
  columns: 0,
  rows: 0,
  shape: [],
  maxWeight: 0,
  accepts: [],
  layout: '',
  pockets: [],
  ...more,
});
const type = (id, more = {}) => ({
  ...{ id, name: '', size: [], shape: [], maxStack: 0, weight: 0, price: 0, statsJson: '' },
  ...{ container: box(), resizable: { min: [], max: [] }, ...more },
});
const item = (id, x, more = {}) => row(id, x, { dataJson: '', sizeJson: '', overridesJson: '', ...more });

const state = () => ({
  types: [
    type('gun', { weight: 2, statsJson: '{"damage":7}' }),
    type('shot', { maxStack: 30 }),
    type('map', { resizable: { min: [1, 1], max: [2, 2] } }),
    type('pouch', { container: box({ columns: 2, rows: 1 }) }),
  ],
  containers: [box({ id: 'bag', columns: 6, rows: 3 }), box({ id: 'chest', shape: ['###', '###'] })],
  items: [
    item('gun', 0, { dataJson: '{"rounds":1,"__Type":"mine","marks":[]}' }),
    item('shot', 1, { quantity: 9 }),
    item('map', 2, { sizeJson: '[2,1]' }),
    item('pouch', 4),
  ],
});

async function start(t, options = {}, given: object = state(), translations = {}) {
  const { engine, game, sent } = watchedEngine(translations);
  game.on('inventory:hello', () => game.trigger('inventory:state', bound(given)));
  const mirror = await connectEngine({ engine, ...options });
  t.after(() => mirror.close());
  const heard = () => readNative(sent.at(-1)![1], 'InventoryCommand');
  const answer = (fields) =>
    game.trigger('inventory:changes', bound({ ack: 0, refusal: '', items: [], removed: [], ...fields }));
  const confirm = ({ seq, items, removed } = heard()) => answer({ ack: seq, items, removed });
  return { mirror, game, sent, heard, answer, confirm };
}

test("a struct's blank fields are left out, and its JSON fields are read", async (t) => {
  const { mirror } = await start(t);
  const { maxStack, container, resizable, stats, price } = mirror.type('gun')!;
  assert.deepEqual(
    [maxStack, container, resizable, stats, price],
    [1, undefined, undefined, { damage: 7 }, 0],
  );
  assert.deepEqual(mirror.item('gun')!.data, { rounds: 1, __Type: 'mine', marks: [] });
  assert.deepEqual(mirror.item('map')!.size, [2, 1]);
  assert.deepEqual(
    ['bag', 'chest', 'pouch'].map((id) => mirror.container(id)!.columns),
    [6, 3, 2],
  );
  lands(mirror, { op: 'move', id: 'gun', container: 'pouch' });
});

test('a plain object or JSON text can still say 0', async (t) => {
  const { mirror, game } = await start(t);
  game.trigger('inventory:changes', '{"containers":[{"id":"web","columns":1,"rows":1,"maxWeight":0}]}');
  assert.equal(mirror.container('web')!.maxWeight, 0);
});

test('a typed handler can take every command, and its echo changes nothing', async (t) => {
  const { mirror, heard, confirm } = await start(t, { allow: ['add', 'update', 'resize'] });
  const commands = [
    { op: 'move', id: 'gun', container: 'pouch', x: 1, y: 0 },
    { op: 'move', id: 'map', x: 0, y: 1, rotation: 90 },
    { op: 'split', id: 'shot', quantity: 4, newId: 'few' },
    { op: 'merge', id: 'few', into: 'shot' },
    { op: 'update', id: 'gun', data: { rounds: 2, owner: { name: '"Ann"' } } },
    { op: 'add', type: 'shot', container: 'chest', quantity: 2 },
    { op: 'sort', container: 'bag' },
    { op: 'batch', commands: [{ op: 'remove', id: 'shot' }] },
  ];
  for (const command of commands) {
    lands(mirror, command);
    const foreseen = JSON.stringify(mirror.items());
    assert.deepEqual(JSON.parse(heard().json), command);
    confirm();
    assert.equal(JSON.stringify(mirror.items()), foreseen, command.op);
    assert.ok(mirror.items().every(({ id }) => !mirror.isPending(id)));
  }
});

test('a script still reads data and size on a row, and may send back the row or a copy', async (t) => {
  const { mirror, game, sent } = await start(t);
  const copiers = [(each) => each, (each) => ({ ...each }), (each) => JSON.parse(JSON.stringify(each))];
  copiers.forEach((copy, index) => {
    const y = (index + 1) % 2;
    lands(mirror, {
      op: 'batch',
      commands: [
        { op: 'move', id: 'gun', x: 0, y },
        { op: 'move', id: 'map', x: 2, y },
      ],
    });
    const { seq, items } = sent.at(-1)![1];
    assert.deepEqual([items[0].data.rounds, items[0].size, items[1].size], [1, undefined, [2, 1]]);
    game.trigger('inventory:changes', { ack: seq, items: items.map(copy) });
    assert.deepEqual([mirror.item('gun')!.data.rounds, mirror.item('map')!.size], [1, [2, 1]]);
  });
  const [gun] = sent.at(-1)![1].items;
  game.trigger('inventory:changes', { items: [{ ...gun, data: { rounds: 5 } }] });
  assert.deepEqual(mirror.item('gun')!.data, { rounds: 5 });
});

const UNREADABLE = [
  ['{"items":', /game's \w+ is not JSON/],
  [undefined, /game's \w+ must be an object/],
  [{ items: { gun: item('gun', 5) } }, /items must be a list/],
  [{ removed: 'gun' }, /removed must be a list/],
  [{ items: [item('gun', 5), null] }, /items\[1\] must be an object/],
  [{ items: [item('gun', 5, { dataJson: '{rounds}' })] }, /dataJson of "gun" is not JSON/],
] as const;

test('an unreadable message is reported by its cause, and changes nothing', async (t) => {
  const { mirror, game } = await start(t);
  const before = JSON.stringify(mirror);
  const report = t.mock.method(console, 'error', () => {});
  for (const [message, cause] of UNREADABLE) {
    game.trigger('inventory:changes', message);
    assert.match(`${report.mock.calls.at(-1)!.arguments[0]}`, cause);
  }
  assert.equal(JSON.stringify(mirror), before);
});

test('an unreadable state fails the connection with its cause', async () => {
  for (const [message, cause] of UNREADABLE) {
    const { engine, game, handles } = watchedEngine();
    game.on('inventory:hello', () => game.trigger('inventory:state', message));
    await assert.rejects(connectEngine({ engine }), cause);
    assert.equal(handles.size, 0);
  }
});

const LOAD = {
  on: ['drop'],
  when: ({ item, target }) => item?.type === 'shot' && target?.type === 'gun',
} as any;
const BLANK = {
  id: '',
  verb: '',
  target: '',
  from: '',
  container: '',
  type: '',
  quantity: 0,
  x: -1,
  y: -1,
  rotation: -1,
  argsJson: '',
};
const ownFields = ({ seq, ids, json, items, removed, ...fields }) => fields;

test('a verb with no plan reaches the game flat, and waits for its rows', async (t) => {
  const { mirror, heard, answer } = await start(t, { verbs: ['load'] });
  mirror.defineVerb('load', LOAD);
  const fields = {
    op: 'verb',
    verb: 'load',
    id: 'shot',
    target: 'gun',
    quantity: 4,
    container: 'bag',
    x: 0,
    y: 0,
  };
  lands(mirror, { ...fields, args: { fast: true } });
  assert.deepEqual(ownFields(heard()), { ...BLANK, ...fields, argsJson: '{"fast":true}' });
  assert.deepEqual([heard().items, heard().removed, mirror.isPending('shot')], [[], [], true]);
  answer({ ack: 1, items: [item('shot', 1, { quantity: 5 }), item('gun', 0, { dataJson: '{"rounds":5}' })] });
  assert.deepEqual(
    [mirror.item('shot')!.quantity, mirror.item('gun')!.data, mirror.isPending('shot')],
    [5, { rounds: 5 }, false],
  );
});

test('a verb with a plan shows at once, as its actor, and a refusal takes it back', async (t) => {
  const { mirror, heard, answer } = await start(t, { verbs: ['load'], actor: 'ann' });
  mirror.defineVerb('load', {
    ...LOAD,
    plan: ({ id, target, quantity, actor }: any) => [
      { op: 'remove', id },
      { op: 'update', id: target.id, data: { rounds: quantity }, overrides: { name: `${actor}'s gun` } },
    ],
  });
  const before = JSON.stringify(mirror.items());
  lands(mirror, { op: 'verb', verb: 'load', id: 'shot', target: 'gun' });
  const { items, removed } = heard();
  assert.deepEqual(
    [removed, JSON.parse(items[0].dataJson).rounds, items[0].overridesJson],
    [['shot'], 9, `{"name":"ann's gun"}`],
  );
  answer({ ack: 1, refusal: 'It is jammed.' });
  assert.equal(JSON.stringify(mirror.items()), before);
});

test('a verb that is not listed, take and overrides are not sent unless allowed', async (t) => {
  const { mirror, sent } = await start(t, { allow: ['update'] });
  mirror.defineVerb('load', LOAD);
  refuses(mirror, { op: 'verb', verb: 'load', id: 'shot', target: 'gun' }, 'denied');
  refuses(mirror, { op: 'take', container: 'bag', type: 'shot', quantity: 1 }, 'denied');
  refuses(mirror, { op: 'update', id: 'gun', overrides: { weight: 0 } }, 'denied');
  assert.deepEqual(sent, [['inventory:hello']]);
  await assert.rejects(connectEngine({ verbs: 'load' as any }), /verbs must be a list/);
});

test('take and transfer reach the game flat, with their outcome', async (t) => {
  const { mirror, heard, confirm } = await start(t, { allow: ['take'] });
  const commands = [
    { op: 'take', container: 'bag', type: 'shot', quantity: 2 },
    { op: 'transfer', id: 'shot', container: 'chest' },
    { op: 'transfer', from: 'bag', container: 'chest' },
  ];
  const counts = commands.map((command) => {
    lands(mirror, command);
    assert.deepEqual(ownFields(heard()), { ...BLANK, ...command });
    confirm();
    return heard().items.length;
  });
  assert.deepEqual(counts, [1, 1, 3]);
  assert.deepEqual([mirror.container('bag')!.items.length, mirror.container('chest')!.count('shot')], [0, 7]);
});

test('overrides come as a struct or as JSON, and go back untranslated', async (t) => {
  const own = (more = {}) => ({
    name: '',
    rarity: '',
    weight: 0,
    size: [],
    shape: [],
    statsJson: '',
    ...more,
  });
  const items = [
    item('gun', 0, { overrides: own({ name: 'Sting', size: [1, 2], statsJson: '{"damage":9}' }) }),
    item('shot', 1, { overrides: own() }),
    item('map', 2, { overrides: own(), overridesJson: '{"weight":0}' }),
  ];
  const { mirror, heard, confirm } = await start(
    t,
    { translate: true },
    { ...state(), items },
    { Sting: 'Stich' },
  );
  const overrides = () => items.map(({ id }) => mirror.item(id)!.overrides);
  const expected = [{ name: 'Sting', size: [1, 2], stats: { damage: 9 } }, undefined, { weight: 0 }];
  assert.deepEqual(overrides(), expected);
  assert.equal(mirror.typeOf(mirror.item('gun')!).weight, 2);
  lands(mirror, { op: 'transfer', from: 'bag', container: 'chest' });
  assert.deepEqual(JSON.parse(heard().items.find(({ id }) => id === 'gun').overridesJson), expected[0]);
  confirm();
  assert.deepEqual(overrides(), expected);
});

test("pockets come as structs, on a container and on a bag's type", async (t) => {
  const pockets = [0, 1].map((x) => ({ x, y: 0, columns: 1, rows: 1 }));
  const rig = box({ columns: 2, rows: 1, pockets });
  const { mirror, answer } = await start(t);
  answer({
    types: [type('rig', { container: rig })],
    containers: [{ ...rig, id: 'belt' }],
    items: [item('rig', 5)],
  });
  for (const container of ['rig', 'belt']) {
    assert.equal(mirror.check({ op: 'move', id: 'map', container, x: 0, y: 0 }).ok, false);
    lands(mirror, { op: 'move', id: 'gun', container, x: 1, y: 0 });
  }
  lands(mirror, { op: 'move', id: 'map', container: 'pouch', x: 0, y: 0 });
});

test('a container’s data and cells, a list and stackIgnores cross as structs', async (t) => {
  const cell = (x, more = {}) => ({ x, y: 2, accepts: [], pinned: false, label: '', ...more });
  const given = state();
  given.types.push(
    type('quiver', { container: box({ layout: 'list' }), stackIgnores: [] }),
    type('arrow', { maxStack: 9, stackIgnores: ['seen'] }),
  );
  Object.assign(given.containers[0], {
    dataJson: '{"lit":true}',
    cells: [cell(0, { accepts: ['shot'], label: 'ui.ammo' }), cell(1, { pinned: true })],
  });
  given.containers.push(box({ id: 'loot', layout: 'list', dataJson: '', cells: [] }));
  given.items.push(
    item('quiver', 5),
    item('arrow', 0, { container: 'quiver', y: 40, dataJson: '{"seen":true}' }),
    item('spare', 0, { type: 'arrow', container: 'loot' }),
  );
  const options = { translate: true, allow: ['update-container'] };
  const { mirror, heard, confirm, answer } = await start(t, options, given, { 'ui.ammo': 'Munition' });
  const bag = mirror.container('bag')!;
  assert.deepEqual(bag.data, { lit: true });
  assert.deepEqual(bag.cells, [
    { x: 0, y: 2, accepts: ['shot'], pinned: false, label: 'Munition' },
    { x: 1, y: 2, pinned: true },
  ]);
  refuses(mirror, { op: 'move', id: 'gun', x: 0, y: 2 }, 'not-accepted');

  lands(mirror, { op: 'transfer', from: 'loot', container: 'quiver', existing: true });
  assert.deepEqual([JSON.parse(heard().json).existing, heard().items[0].quantity], [true, 2]);
  confirm();
  lands(mirror, { op: 'transfer', id: 'shot', quantity: 4, container: 'loot' });
  assert.equal(heard().quantity, 4);
  confirm();
  lands(mirror, { op: 'update-container', container: 'bag', data: { lit: false } });
  const { seq, json } = heard();
  const dataJson = JSON.stringify(JSON.parse(json).data);
  const cellsJson = '[{"x":2,"y":2,"label":"ui.ammo"}]';
  answer({ ack: seq, containers: [box({ id: 'bag', columns: 6, rows: 3, dataJson, cells: [], cellsJson })] });
  assert.deepEqual([bag.data, bag.cells], [{ lit: false }, [{ x: 2, y: 2, label: 'Munition' }]]);
});

test('the game starts, pauses and ends timers, and the page counts them down', async (t) => {
  const time = fakeTime(t);
  const timer = (owner, more = {}) => ({ owner, key: 'k', ms: 5000, left: 4000, speed: 1, ...more });
  const { mirror, answer, game } = await start(
    t,
    {},
    { ...state(), timers: [timer('gun')], clock: '', now: 0 },
  );
  const left = (owner = 'gun') => mirror.timer(owner, 'k')?.left;
  time.pass(1000);
  answer({ timers: [timer('bag', { speed: 2 }), timer('shot', { speed: 0 })], clock: '', now: 0 });
  time.pass(1000);
  assert.deepEqual([left(), left('bag'), left('shot')], [2000, 2000, 4000]);

  answer({ clock: 'paused' });
  time.pass(1000);
  answer({ timers: [], clock: '' });
  time.pass(1000);
  assert.equal(left(), 2000);
  answer({ clock: 'running', now: 2500 });
  assert.equal(left(), 1500);
  time.pass(9000);
  assert.equal(left(), 0);
  answer({ timers: [timer('gun', { ms: 0 })], removed: ['shot'] });
  assert.deepEqual([left(), left('shot')], [undefined, undefined]);
  game.trigger('inventory:changes', '{"timers":[{"owner":"map","key":"k","ms":700}]}');
  assert.equal(left('map'), 700);
});

test('a bad timer is reported by name', async (t) => {
  const [errors, warnings] = ['error', 'warn'].map((level) => t.mock.method(console, level, () => {}));
  const { mirror, answer } = await start(t);
  answer({ removed: ['gun'], timers: [{ owner: 'ghost', key: 'k', ms: 5 }] });
  assert.match(errors.mock.calls[0].arguments[0].message, /"k" belongs to "ghost"/);
  assert.ok(mirror.item('gun'));
  answer({ timers: [{ owner: 'gun', key: 'k', ms: -5 }] });
  assert.match(warnings.mock.calls[0].arguments.join(), /timers\[0\].ms must be/);
  assert.equal(mirror.timer('gun', 'k'), undefined);
});

test('the game runs a verb that takes time, and the page shows it', async (t) => {
  const time = fakeTime(t);
  const { mirror, heard, answer } = await start(t, { verbs: ['clean'] });
  mirror.defineVerb('clean', { durationMs: 3000 });
  const notices: string[] = [];
  mirror.watch((notice: any) => notices.push(notice.outcome ?? notice.refusal?.message ?? []));
  const doing = (more = {}) => ({ verb: '', id: '', label: '', ms: 0, left: 0, outcome: '', ...more });
  const begin = () => {
    lands(mirror, { op: 'verb', verb: 'clean', id: 'gun' });
    answer({ ack: heard().seq, doing: doing({ verb: 'clean', id: 'gun', ms: 2000, left: 2000 }) });
  };
  begin();
  time.pass(500);
  answer({ doing: doing() });
  assert.deepEqual([mirror.doing()!.left, mirror.doing()!.command.id], [1500, 'gun']);
  answer({ doing: doing({ outcome: 'finished' }) });
  begin();
  answer({ ack: heard().seq, refusal: 'It has jammed.' });
  begin();
  lands(mirror, { op: 'stop-verb' });
  answer({ ack: heard().seq, doing: doing({ outcome: 'cancelled' }) });
  assert.deepEqual(notices.flat(), ['finished', 'It has jammed.', 'refused', 'cancelled']);
  assert.equal(mirror.doing(), undefined);
});
