import assert from 'node:assert/strict';
import { test } from 'node:test';
import { grid, lands, picture, refuses, setUp } from '../harness.js';

const update = (fields) => ({ op: 'update-container', container: 'bag', ...fields });

test('it replaces the given fields, and null clears them', () => {
  const inventory = setUp({ bag: grid(2, 1) }, 'g gem bag');
  const [view, before] = [inventory.container('bag'), inventory.toJSON()];
  const fields = {
    data: { lit: true },
    label: 'Kiln',
    maxWeight: 1,
    accepts: ['item'],
    shape: ['#.'],
    cells: [{ x: 0, y: 0, label: 'Fuel' }],
  };
  for (const [key, value] of Object.entries(fields)) lands(inventory, update({ [key]: value }));
  for (const [key, value] of Object.entries(fields)) assert.deepEqual(view[key], value);
  assert.deepEqual(lands(inventory, update(fields)).changes, []);
  for (const key in fields) lands(inventory, update({ [key]: null }));
  assert.deepEqual([inventory.toJSON(), view.data, view.cells], [before, {}, []]);
});

test('it is refused if an item could no longer lie where it does, even by force', () => {
  const inventory = setUp({ bag: grid(3, 1) }, 'g gem bag', 'p plank bag');
  for (const [fields, reason] of [
    [{ shape: ['##.'] }, 'out-of-bounds'],
    [{ accepts: ['weapon'] }, 'not-accepted'],
    [{ cells: [{ x: 2, y: 0, accepts: ['gem'] }] }, 'not-accepted'],
    [{ maxWeight: 0.5 }, 'too-heavy'],
  ])
    refuses(inventory, update(fields), reason, { force: true });
});

test('a larger shape grows the container, and a resize drops the cells that it cuts off', () => {
  const inventory = setUp({ bag: grid(1, 1) }, 'g gem bag');
  const cells = [
    { x: 0, y: 0, pinned: true },
    { x: 1, y: 1, pinned: true },
  ];
  lands(inventory, update({ shape: ['##', '.#'], cells }));
  assert.equal(picture(inventory, 'bag'), 'g./ .');
  lands(inventory, { op: 'resize-container', container: 'bag', columns: 2, rows: 1 });
  assert.deepEqual(inventory.container('bag').cells, [cells[0]]);
});

test('bad input is refused with its cause', () => {
  const inventory = setUp({ bag: grid(3, 1, { shape: ['##.'], cells: [{ x: 1, y: 0 }] }) }, 'p pouch bag');
  for (const [fields, cause] of [
    [{ cells: [{ x: 2, y: 0 }] }, /command\.cells\[0\], at 2, 0, is outside the container/],
    [{ cells: [{ x: -1, y: 0 }] }, /outside/],
    [
      {
        cells: [
          { x: 0, y: 0 },
          { x: 0, y: 0 },
        ],
      },
      /cells\[1\].*twice/,
    ],
    [{ cells: [{ x: 0, y: 0, accepts: 'gem' }] }, /cells\[0\]\.accepts must be a list/],
    [{ cells: Array(10_001) }, /more than 10000 cells/],
    [{ shape: ['#'] }, /containers\.bag\.cells\[0\].*outside/],
    [{ data: 'lit' }, /data must be an object/],
    [{ data: { text: 'x'.repeat(70_000) } }, /data has more than 65536/],
    [{ container: 'p', label: 'Mine' }, /"p" is an item/],
  ])
    assert.match(refuses(inventory, update(fields), 'invalid').message, cause);
  assert.throws(
    () => setUp({ bag: grid(1, 1, { cells: [{ x: 0, y: 1 }] }) }),
    /containers\.bag\.cells\[0\].*outside/,
  );
  assert.throws(
    () => setUp({ bag: grid(1, 1, { data: { text: 'x'.repeat(70_000) } }) }),
    /bag\.data has more/,
  );
});

test('a new field of the wrong form is ignored with a warning where 0.2.0 took it', (t) => {
  const { mock } = t.mock.method(console, 'warn', () => {});
  const scene: any = {};
  scene.root = scene;
  const inventory = setUp({ bag: grid(2, 1, { cells: 2, data: scene }) }, ['o ore bag', { quantity: 5 }]);
  lands(inventory, { op: 'add-container', container: 'box', ...grid(2, 1), data: 'oak' });
  assert.deepEqual([inventory.container('box').data, inventory.toJSON().version], [{}, 1]);

  inventory.defineType('ore', { maxStack: 9, stackIgnores: 'wet' } as any);
  lands(inventory, { op: 'add', type: 'ore', container: 'bag', data: { wet: true } });
  assert.deepEqual([inventory.type('ore').stackIgnores, inventory.items().length], ['wet', 2]);

  lands(inventory, { op: 'transfer', id: 'o', container: 'box', quantity: 'all', existing: 'yes' });
  assert.equal(inventory.container('box').count('ore'), 5);
  assert.deepEqual(
    mock.calls.map((call) => /"(\w+)" is ignored/.exec(`${call.arguments}`)?.[1]),
    ['cells', 'data', 'data', 'stackIgnores', 'quantity', 'existing'],
  );
});

test('statTotals adds numbers, with overrides and gems, and not what lies in a bag', () => {
  const inventory = setUp({ bag: grid(3, 1) }, 'p pouch bag');
  inventory.defineType('belt', {
    stats: { luck: 0.1, set: 'Owl' },
    container: grid(1, 1, { sockets: true }),
  });
  lands(inventory, { op: 'add', id: 'b', type: 'belt', container: 'bag' });
  for (const container of ['b', 'p'])
    lands(inventory, { op: 'add', type: 'gem', container, overrides: { stats: { luck: 0.2 } } });
  assert.deepEqual(inventory.container('bag').statTotals(), { luck: 0.3 });
});
