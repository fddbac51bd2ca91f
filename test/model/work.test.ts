// What commands and definitions cost. Work is counted, never timed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../src/model/index.js';
import { Store } from '../../src/model/state/store.js';
import { grid, lands, pocket } from './harness.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const batch = (commands) => ({ op: 'batch', commands });

const catalog = {
  gem: {},
  ore: { maxStack: 9 },
  slab: { size: [100, 100], maxStack: 9 },
  sheet: { resizable: { min: [1, 1], max: [100, 100] } },
  crate: { container: grid(100, 100) },
};

function yard(columns = 201, rows = 100): Inventory {
  const inventory: Inventory = new Inventory({ catalog, containers: { yard: grid(columns, rows) } });
  lands(inventory, { op: 'add', type: 'slab', id: 'slab', container: 'yard' });
  return inventory;
}

/** Asserts that a command is refused for its work and changes nothing. Returns how many steps it began. */
function stepsBeforeRefusal(inventory, command): number {
  const before = JSON.stringify(inventory);
  let steps = 0;
  const { message } = inventory.apply(command, { hooks: { step: () => steps++ } });
  assert.equal(message, 'The command has more than 4000000 steps of work.');
  assert.equal(JSON.stringify(inventory), before);
  return steps;
}

const visitsToSlab = {
  move: (n) => ({ op: 'move', id: 'slab', x: n % 2, y: 0 }),
  update: (n) => ({ op: 'update', id: 'slab', quantity: 1 + (n % 2) }),
  'resize-container': (n) => ({
    op: 'resize-container',
    container: 'yard',
    columns: 200 + (n % 2),
    rows: 100,
  }),
  'an add that does not fit': () => ({
    op: 'add',
    type: 'slab',
    container: 'yard',
    x: 1,
    y: 0,
    partial: true,
  }),
};
for (const [name, step] of Object.entries(visitsToSlab)) {
  test(`the cells of an item count as work: ${name}`, () => {
    assert.equal(stepsBeforeRefusal(yard(), batch(times(5000, step))), 401);
  });
}

test('a search for a place counts as work', () => {
  // A wall across the yard leaves no place, and each new size searches the yard again.
  const inventory = yard(1000, 100);
  inventory.defineType('wall', { size: [900, 1] });
  lands(inventory, { op: 'add', type: 'wall', container: 'yard', x: 100, y: 50 });
  const add = (n) => ({
    op: 'add',
    type: 'sheet',
    size: [1 + n, 51],
    container: 'yard',
    rotation: 0,
    partial: true,
  });
  let total = 0;
  lands(inventory, add(99), { hooks: { work: (sum) => (total = sum) } });
  assert.ok(total > 2 * 100 * 51, `${total}`);
});

test('the stacks that one add opens count as work', () => {
  const inventory = yard(100, 300);
  const fill = { op: 'add', type: 'gem', container: 'yard', quantity: 1000 };
  let total = 0;
  lands(inventory, fill, { hooks: { work: (sum) => (total = sum) } });
  assert.ok(total >= 999 * 20 && total < 1000 * 25, `${total}`);
});

test('a container costs its cells only if it has a shape', () => {
  const add = (spec) => (n) => ({ op: 'add-container', container: `c${n}`, ...spec });
  lands(new Inventory(), batch(times(50, add(grid(1000, 1000)))));
  lands(new Inventory(), batch(times(50, add({ pockets: [pocket(0, 0, 100, 100)] }))));
  assert.equal(
    stepsBeforeRefusal(new Inventory(), batch(times(50, add(grid(1000, 1000, { shape: ['#'] }))))),
    5,
  );
});

test('loading, attaching and redefining are not bound by the work of one command', () => {
  const containers = Object.fromEntries(times(410, (n) => [`c${n}`, grid(100, 100)]));
  const items = times(410, (n) => ({ id: `s${n}`, type: 'slab', container: `c${n}`, x: 0, y: 0 }));
  const save = { format: 'game-inventory-kit', version: 1, containers, items };
  const [loaded, attached] = [new Inventory({ catalog }), new Inventory({ catalog })];
  assert.ok(loaded.load(save).ok && attached.attach(save).ok);
  attached.defineType('slab', { ...catalog.slab, weight: 1 });
  assert.deepEqual([loaded.items().length, attached.items().length], [410, 410]);
});

test('data that the commands of a batch share is read once', () => {
  let reads = 0;
  const data = {
    get note() {
      return `read ${++reads}`;
    },
  };
  lands(yard(), batch(times(100, () => ({ op: 'add', type: 'gem', container: 'yard', data }))));
  assert.equal(reads, 1);
});

test('moving a stack does not serialize its data again', (t) => {
  const inventory = yard();
  lands(inventory, { op: 'add', type: 'ore', id: 'ore', container: 'yard', data: { from: 'mine' } });
  const stringify = t.mock.method(JSON, 'stringify');
  lands(inventory, batch(times(10, (n) => ({ op: 'move', id: 'ore', x: 150 + n, y: 0 }))));
  assert.equal(stringify.mock.callCount(), 0);
});

test('redefining a type visits only its own items', (t) => {
  const listedAmong = (others) => {
    const inventory = yard();
    lands(inventory, { op: 'add', type: 'gem', container: 'yard', quantity: others });
    const list = t.mock.method(Store.prototype, 'list');
    inventory.defineType('slab', { size: [99, 99] });
    list.mock.restore();
    return list.mock.calls.flatMap(({ result }) => result).length;
  };
  assert.equal(listedAmong(200), listedAmong(2));
});

test('redefining a type visits only the types that extend it', () => {
  const visitedAmong = (others) => {
    const types = Object.fromEntries(times(others, (n) => [`type${n}`, {}]));
    const inventory: Inventory = new Inventory({
      catalog: { ...types, base: {}, child: { extends: 'base' } },
    });
    const iterate = Map.prototype[Symbol.iterator];
    let visited = 0;
    Map.prototype[Symbol.iterator] = function () {
      visited += this.size;
      return iterate.call(this);
    };
    try {
      inventory.defineType('base', { weight: 2 });
    } finally {
      Map.prototype[Symbol.iterator] = iterate;
    }
    assert.equal(inventory.type('child')!.weight, 2);
    return visited;
  };
  assert.equal(visitedAmong(200), visitedAmong(2));
});

test('a type follows its new parent, and no longer its old one', () => {
  const inventory: Inventory = new Inventory({ catalog: { child: { extends: 'a' }, a: {}, b: {} } });
  inventory.defineType('child', { extends: 'b' });
  const redefined: string[] = [];
  inventory.watch((notice) => notice.kind === 'catalog' && redefined.push(notice.type));
  inventory.defineType('a', { weight: 1 });
  inventory.defineType('b', { weight: 2 });
  assert.deepEqual(redefined, ['a', 'b', 'child']);
});

test('redefined items are put back by container and position, whatever order they came in', () => {
  const inventory: Inventory = new Inventory({ catalog, containers: { a: grid(3, 1), b: grid(1, 1) } });
  lands(inventory, { op: 'add', type: 'crate', id: 'crate', container: 'a', x: 1, y: 0 });
  for (const [container, x] of [
    ['b', 0],
    ['a', 2],
    ['crate', 1],
    ['crate', 0],
    ['a', 0],
  ])
    lands(inventory, { op: 'add', type: 'ore', container, x, y: 0, quantity: 2 });
  const placeOf = ({ container, x }) => `${container} ${x}`;
  inventory.defineType('ore', { maxStack: 1 });
  // Each stack's second unit gets the next id when the stack is put back.
  const surplus = inventory.unplaced.sort((a, b) => +a.id.slice(1) - +b.id.slice(1));
  assert.deepEqual(surplus.map(placeOf), ['a 0', 'a 2', 'crate 0', 'crate 1', 'b 0']);
});
