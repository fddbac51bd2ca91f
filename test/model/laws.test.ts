import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Inventory } from '../../src/model/index.js';
import { catalog, grid, pocket, setUp, slot, units } from './harness.js';

const containers = {
  bag: grid(5, 4, { maxWeight: 14 }),
  cart: grid(4, 3, {
    cells: [
      { x: 1, y: 0, accepts: ['potion', 'weapon'] },
      { x: 2, y: 0, accepts: ['item'], pinned: true },
      { x: 3, y: 2, accepts: ['potion'] },
      { x: 0, y: 2, pinned: true },
    ],
  }),
  log: { layout: 'list', maxWeight: 12 },
  ring: { shape: ['.##.', '####', '#.##', '.###'], fill: 'columns' },
  hand: slot({ columns: 2, accepts: ['weapon', 'item'] }),
  vest: { pockets: [pocket(0, 0, 1, 3), pocket(1, 0, 2, 2), pocket(2, 2, 2, 1)], maxWeight: 6 },
};
const arrivals = (changes, container) =>
  changes.flatMap(({ before, after }) =>
    after?.container === container && before?.container !== container ? after : [],
  );
/** What enters the vest slips into the ring, what enters the ring marks the rifle, and the hand shuns daggers. */
const REACTIONS = [
  ({ changes }) => arrivals(changes, 'vest').map(({ id }) => ({ op: 'transfer', id, container: 'ring' })),
  ({ changes, inventory }) =>
    inventory.item('d') &&
    arrivals(changes, 'ring').map(({ type }) => ({ op: 'update', id: 'd', data: { saw: type } })),
  ({ changes }) => arrivals(changes, 'hand').some(({ type }) => type === 'dagger') && 'No daggers.',
];
/** Half of the runs of each law have reactions. */
let hasReactions = false;

/** Each plans the commands in its `args`. One looks at the store first, as a verb in a batch may. */
function withVerbs(inventory) {
  inventory.defineType('potion', { ...catalog.potion, stackIgnores: ['favourite'] });
  inventory.defineVerb('do', { plan: ({ args }) => args });
  inventory.defineVerb('look', {
    when: ({ item }) => item?.type !== 'rifle',
    plan: ({ args }) => (assertSound(inventory), inventory.check(args[0]).ok ? args : 'Not now.'),
  });
  if (hasReactions) for (const reaction of REACTIONS) inventory.addReaction(reaction);
  return inventory;
}

const start = () =>
  withVerbs(
    setUp(
      containers,
      'a sack bag',
      'b pouch a',
      ['c potion b', { quantity: 3 }],
      'd rifle bag',
      'e sword hand',
      ['f potion ring', { quantity: 2 }],
      'g panel ring',
      'h anchor bag',
      'i dagger cart 0 2',
      'j plank log',
    ),
  );

const maybe = (value) => fc.option(value, { nil: undefined, freq: 2 });
const id = fc.constantFrom(...'abcdefghij', '#1', '#2', 'crate');
const container = fc.constantFrom(
  'bag',
  'bag',
  'ring',
  'ring',
  'cart',
  'cart',
  'log',
  'hand',
  'vest',
  'vest',
  'a',
  'b',
  '#1',
  'crate',
);
const between = (min, max) => fc.integer({ min, max });
const [x, y, quantity, side] = [between(-1, 3), between(0, 3), between(0, 5), between(1, 5)];
const rotation = maybe(fc.constantFrom(0, 90, 180, 270));
const data = maybe(fc.constantFrom({}, { wear: 1 }, { favourite: true }));
const type = fc.constantFrom(...Object.keys(catalog));
const overrides = maybe(
  fc.constantFrom({}, { name: 'Sting' }, { weight: 2 }, { size: [2, 1] }, { shape: ['##', '#.'] }),
);
const op = (name, fields) => fc.record({ op: fc.constant(name), ...fields });
const names = fc.subarray(['item', 'weapon', 'consumable', 'potion']);
const cells = fc.array(fc.record({ x, y, accepts: maybe(names), pinned: fc.boolean() }), { maxLength: 2 });
const single = fc.oneof(
  op('add', {
    type,
    container,
    quantity: maybe(quantity),
    data,
    overrides,
    partial: fc.boolean(),
    arrange: fc.boolean(),
  }),
  op('add', { type, container, id: maybe(id), x, y, rotation, arrange: fc.boolean() }),
  op('move', { id, container: maybe(container), rotation, arrange: fc.boolean() }),
  op('move', { id, container: maybe(container), x, y, rotation }),
  { arbitrary: op('swap', { id, container: maybe(container), x, y, rotation }), weight: 4 },
  op('split', { id, quantity: between(1, 2), container: maybe(container) }),
  op('merge', { id: fc.constantFrom('c', 'f', '#1'), into: fc.constantFrom('c', 'f', '#1') }),
  op('remove', { id, quantity: maybe(quantity) }),
  op('use', { id }),
  op('equip', { id, container: maybe(fc.constant('hand')) }),
  op('unequip', { id, container: maybe(container) }),
  op('update', { id, data, quantity: maybe(quantity) }),
  op('update', { id, overrides }),
  op('take', {
    container,
    type: fc.constantFrom('potion', 'potion', 'pouch', 'anchor', '#consumable'),
    quantity: side,
  }),
  op('transfer', { from: container, container, existing: maybe(fc.boolean()) }),
  op('transfer', { id, container, quantity: maybe(between(1, 2)) }),
  op('update-container', { container, cells: fc.option(cells), data: maybe(fc.option(data)) }),
  op('update-container', {
    container,
    shape: maybe(fc.constantFrom(null, ['#####', '#####', '#####', '####'], ['###', '###', '###'])),
    accepts: maybe(fc.option(names)),
    maxWeight: maybe(fc.option(between(0, 20))),
  }),
  op('resize-item', { id: fc.constant('g'), size: fc.tuple(between(1, 3), between(1, 3)) }),
  op('resize-container', { container, columns: side, rows: side }),
  op('add-container', { container: id, columns: side, rows: side }),
  op('remove-container', { container }),
  op('start-timer', { owner: fc.oneof(id, container), key: fc.constant('k'), ms: side }),
  op('pace-timer', { owner: id, key: fc.constant('k'), speed: quantity }),
  op('stop-timer', { owner: id, key: fc.constant('k') }),
  op('sort', { container, by: maybe(fc.constant(['-weight', 'name'])) }),
);
const verb = op('verb', {
  verb: fc.constantFrom('do', 'look'),
  id: maybe(id),
  args: fc.array(single, { minLength: 1, maxLength: 2 }),
});
const command = fc.oneof(
  { arbitrary: single, weight: 12 },
  { arbitrary: verb, weight: 3 },
  { arbitrary: op('batch', { commands: fc.array(fc.oneof(single, verb), { maxLength: 3 }) }), weight: 4 },
  {
    arbitrary: fc
      .tuple(single, fc.constantFrom('id', 'x', 'quantity', 'data', 'op'), fc.jsonValue({ maxDepth: 1 }))
      .map(([base, key, junk]) => ({ ...base, [key]: junk })),
    weight: 1,
  },
);

/** Runs a law over random sequences of commands. It gets a fresh store for each. */
function law(name, holds) {
  test(name, (t) => {
    // A failed assertion inside a verb is logged, not thrown.
    const { mock } = t.mock.method(console, 'error', () => {});
    const commands = fc.array(command, { minLength: 10, maxLength: 40, size: 'max' });
    const property = fc.property(commands, fc.boolean(), (sequence, reacts) => {
      hasReactions = reacts;
      holds(start(), sequence);
    });
    fc.assert(property, { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 30) });
    assert.deepEqual(
      mock.calls.map((call) => call.arguments),
      [],
    );
  });
}

/** Works each container out again from its items, and compares that with what the store says. */
function assertSound(inventory) {
  const all = inventory.items();
  const visit = (view) => {
    const owners = new Map();
    const pocketAt = (x, y) =>
      view.pockets?.find((it) => x >= it.x && x < it.x + it.columns && y >= it.y && y < it.y + it.rows);
    const takes = ({ id, kind }, x, y) =>
      view.cells.every(
        (it) => it.x !== x || it.y !== y || (it.accepts ?? [id]).some((name) => name === id || name === kind),
      );
    let weight = 0;
    assert.deepEqual(
      view.items,
      all.filter((item) => item.container === view.id),
    );
    for (const item of view.items) {
      const type = inventory.typeOf(item);
      const shape = inventory.shapeOf(item, view.id);
      assert.ok(item.quantity <= type.maxStack && item.quantity >= (type.keepEmpty ? 0 : 1));
      assert.ok(!view.equips || item.equipped);
      assert.ok(!view.accepts || view.accepts.includes(type.kind));
      weight += type.weight * item.quantity + (type.container ? visit(inventory.container(item.id)) : 0);
      for (let cell = 0; cell < shape.columns * shape.rows; cell++) {
        const [dx, dy] = [cell % shape.columns, Math.floor(cell / shape.columns)];
        if (!shape.has(dx, dy)) continue;
        assert.ok(view.usable(item.x + dx, item.y + dy), `${item.id} sticks out`);
        assert.ok(takes(type, item.x + dx, item.y + dy), `${item.id} is not accepted`);
        assert.equal(
          pocketAt(item.x + dx, item.y + dy),
          pocketAt(item.x, item.y),
          `${item.id} spans pockets`,
        );
        assert.ok(!owners.has(`${item.x + dx},${item.y + dy}`), `${item.id} overlaps`);
        owners.set(`${item.x + dx},${item.y + dy}`, item);
      }
    }
    const isFree = (x, y) =>
      view.usable(x, y) && !owners.has(`${x},${y}`) && takes(inventory.type('plank'), x, y);
    const free = [];
    for (let y = 0; y < view.rows; y++) {
      for (let x = 0; x < view.columns; x++) {
        assert.equal(view.itemAt(x, y), owners.get(`${x},${y}`));
        if (
          isFree(x, y) &&
          (view.layout === 'slots' || (isFree(x + 1, y) && pocketAt(x, y) === pocketAt(x + 1, y)))
        )
          free.push(`${x},${y}`);
      }
    }
    if (view.layout === 'list') free.splice(0, Infinity, `0,${(view.items.at(-1)?.y ?? -1) + 1}`);
    if (view.accepts && !view.accepts.includes('item')) free.length = 0;
    assert.deepEqual(
      view
        .findPlaces('plank')
        .map(({ x, y }) => `${x},${y}`)
        .sort(),
      free.sort(),
    );
    assert.ok(Math.abs(view.weight - weight) < 1e-6 && view.weight <= (view.maxWeight ?? Infinity));
    return weight;
  };
  inventory.containers().forEach(visit);
}

law('nothing overlaps or sticks out, and every index is true', (inventory, commands) => {
  for (const command of commands) {
    inventory.apply(command);
    assertSound(inventory);
  }
  while (inventory.undo().ok) assertSound(inventory);
});

const opened = (command) => (command.commands ?? command.args)?.flatMap(opened) ?? [command];

law('units are conserved', (inventory, commands) => {
  for (const command of commands.flatMap(opened)) {
    const expected = units(inventory);
    const item = inventory.item(command.id);
    const count = (type, change) => {
      const total = (expected.get(type) ?? 0) + change;
      return total ? expected.set(type, total) : expected.delete(type);
    };
    const lose = (gone) => [
      count(gone.type, -gone.quantity),
      inventory.container(gone.id)?.items.forEach(lose),
    ];
    const checked = inventory.check(command);
    if (checked.ok) {
      const { op, quantity } = command;
      if (op === 'add') count(command.type, (quantity ?? 1) - (checked.leftover ?? 0));
      if (op === 'take' && command.type === '#consumable') {
        const taken = checked.changes.map(({ before, after }) => [
          before.type,
          before.quantity - (after?.quantity ?? 0),
        ]);
        assert.ok(taken.every(([type]) => catalog[type].kind === 'consumable'));
        assert.equal(
          taken.reduce((sum, [, units]) => sum + units, 0),
          quantity,
        );
        for (const [type, units] of taken) count(type, -units);
      } else if (op === 'take') count(command.type, -quantity);
      if (op === 'update') count(item.type, (quantity ?? item.quantity) - item.quantity);
      if (op === 'use' && catalog[item.type].kind === 'consumable') count(item.type, -1);
      if (op === 'remove' && quantity < item.quantity) count(item.type, -quantity);
      else if (op === 'remove') lose(item);
    }
    inventory.apply(command);
    assert.deepEqual(units(inventory), expected);
  }
});

const changesAnything = (result) => result.changes?.length || result.timerChanges;

law('check agrees with apply, and neither it nor a refusal changes anything', (inventory, commands) => {
  for (const command of commands) {
    const before = inventory.toJSON();
    const checked = inventory.check(command);
    assert.deepEqual(inventory.toJSON(), before);
    assert.deepEqual(inventory.apply(command), checked);
    if (!changesAnything(checked)) assert.deepEqual(inventory.toJSON(), before);
  }
});

law('a verb does what a batch of its plan does', (inventory, commands) => {
  const twin = start();
  inventory.addRule(() => {});
  for (const command of commands) {
    const result = inventory.apply(command);
    if (result.ok)
      assert.deepEqual(twin.apply({ op: 'batch', commands: opened(command) }).leftover, result.leftover);
    assert.deepEqual(inventory.items(), twin.items());
  }
});

law('undo and redo restore exactly', (inventory, commands) => {
  const states = [inventory.toJSON()];
  for (const command of commands)
    if (changesAnything(inventory.apply(command))) states.push(inventory.toJSON());
  for (const [op, expected] of [
    ['undo', [...states].reverse()],
    ['redo', states],
  ]) {
    for (const state of expected.slice(1)) {
      assert.ok(inventory[op]().ok);
      assert.deepEqual(inventory.toJSON(), state);
    }
    assert.equal(inventory[op]().ok, false);
  }
});

law('stores given the same commands end equal, whatever else they are asked', (inventory, commands) => {
  const twin = start();
  twin.addRule(() => {});
  commands.forEach((command, index) => {
    twin.check(commands.at(-index));
    twin.container('bag')?.spaceFor('gem');
    if (index % 7 === 6) twin.load(JSON.stringify(twin));
    assert.deepEqual(twin.apply(JSON.parse(JSON.stringify(command))), inventory.apply(command));
  });
  assert.deepEqual(twin.toJSON(), inventory.toJSON());
});

law('save then load is the identity', (inventory, commands) => {
  const loaded = start();
  for (const command of commands) {
    if (!inventory.apply(command).ok) continue;
    assert.ok(loaded.load(JSON.stringify(inventory)).ok);
    assert.deepEqual(loaded.toJSON(), inventory.toJSON());
  }
  assertSound(loaded);
});

law('a container that visits another store and comes back has all its units', (inventory, commands) => {
  const other = setUp({ floor: grid(3, 3) }, 'ring pouch floor', 'a gem ring', 'c gem floor', '#1 gem floor');
  const copy = setUp({});
  copy.write([
    { kind: 'container', id: 'floor', to: grid(3, 3) },
    ...other.items().map((after) => ({ kind: 'item', after })),
  ]);
  other.subscribe(({ changes }) => copy.write(changes));
  for (const command of commands) inventory.apply(command);
  const expected = [units(inventory), units(other)];
  const away = inventory
    .containers()
    .map(({ id }) => id)
    .slice(0, -1);
  assert.ok(other.attach(inventory.detach(away).save).ok);
  assert.deepEqual([other.unplaced, copy.items()], [[], other.items()]);
  [inventory, other, copy].forEach(assertSound);
  assert.ok(inventory.attach(other.detach(away).save).ok);
  assert.deepEqual([units(inventory), units(other)], expected);
  [inventory, other, copy].forEach(assertSound);
});

law('the changes alone keep a copy equal, forwards and inverted', (inventory, commands) => {
  const copy = start();
  const state = (store) => [store.items(), store.toJSON().containers];
  for (const command of commands) {
    const before = state(inventory);
    const changes = JSON.parse(JSON.stringify(inventory.apply(command).changes ?? []));
    copy.write(changes);
    copy.write(changes, true);
    assert.deepEqual(state(copy), before);
    copy.write(changes.reverse());
    assert.deepEqual(state(copy), state(inventory));
  }
  assertSound(copy);
});

law('locked items stay put, and a second sort changes nothing', (inventory, commands) => {
  const place = () => ['container', 'x', 'y'].map((key) => inventory.item('h')[key]);
  const before = place();
  for (const command of commands) inventory.apply(command);
  for (const { id: container } of inventory.containers()) {
    assert.ok(inventory.apply({ op: 'sort', container }).ok);
    assert.deepEqual(inventory.apply({ op: 'sort', container }).changes, []);
  }
  assert.deepEqual(place(), before);
});

law('sort and the transfer of a container leave pinned cells alone', (inventory, commands) => {
  const pinned = () =>
    inventory
      .containers()
      .flatMap((view) => view.cells.filter((it) => it.pinned).map(({ x, y }) => view.itemAt(x, y)));
  for (const command of commands) {
    inventory.apply(command);
    const before = pinned();
    const { container = 'cart' } = command;
    for (const tidying of [
      { op: 'sort', container },
      { op: 'transfer', from: 'cart', container },
      { op: 'transfer', from: container, container: 'cart' },
    ]) {
      if (!inventory.apply(tidying).changes?.length) continue;
      assert.deepEqual(pinned(), before);
      inventory.undo();
    }
  }
});

law('a changed catalog loses nothing, under a save or in play', (inventory, commands) => {
  const changed = {
    potion: { maxStack: 2, weight: 2 },
    gem: { size: [2, 2] },
    pouch: {},
    sack: { container: grid(1, 2) },
  };
  for (const command of commands) inventory.apply(command);
  const expected = units(inventory);
  const loaded = new Inventory({ catalog: { ...changed, plank: catalog.plank } });
  assert.ok(loaded.load(inventory.toJSON()).ok);
  for (const [id, type] of Object.entries(changed)) inventory.defineType(id, type);
  for (const store of [loaded, inventory]) {
    const unclaimed = store.toJSON();
    for (const { id } of store.unplaced) store.apply({ op: 'move', id, container: 'ring' });
    assertSound(store);
    assert.deepEqual(units(store), expected);
    while (store.canUndo) store.undo();
    assert.deepEqual(store.toJSON(), unclaimed);
  }
});
