import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Inventory } from '../../../src/model/index.js';
import { withoutWarnings } from '../../../src/model/reading/near-miss.js';
import { grid, lands, setUp } from '../harness.js';

function warningsOf(t, work) {
  const { mock } = t.mock.method(console, 'warn', () => {});
  work();
  mock.restore();
  return mock.calls.map((call) => call.arguments.at(-1));
}

const add = { op: 'add', type: 'ore', container: 'bag' };
const inType = (fields) => new Inventory({ catalog: { a: fields } });
const inContainer = (fields) => new Inventory({ containers: { bag: grid(1, 1, fields) } });
const inCommand = (fields) => lands(setUp({ bag: grid(1, 1) }), { ...add, ...fields });
const inOptions = (options) => lands(setUp({ bag: grid(1, 1) }), add, options);

for (const [where, key, meant] of [
  [inType, 'max_stack', 'maxStack'],
  [inType, 'stackSize', 'maxStack'],
  [inType, 'stack', 'maxStack'],
  [inType, 'Size', 'size'],
  [inType, 'wieght', 'weight'],
  [inType, 'discription', 'description'],
  [inType, 'rotateable', 'rotatable'],
  [inType, 'tag', 'tags'],
  [inContainer, 'maxweight', 'maxWeight'],
  [inContainer, 'accept', 'accepts'],
  [inCommand, 'qty', 'quantity'],
  [inOptions, 'Force', 'force'],
  [(options) => new Inventory(options), 'undo_depth', 'undoDepth'],
  [(verb) => new Inventory().defineVerb('a', verb), 'lable', 'label'],
  [(options) => new Inventory().save(options), 'exept', 'except'],
]) {
  test(`${key} is taken, with one warning that names ${meant}`, (t) => {
    const warnings = warningsOf(t, () => [where({ [key]: 2 }), where({ [key]: 2 })]);
    assert.equal(warnings.length, 1);
    assert.match(warnings[0], new RegExp(`"${key}".*"${meant}"`));
  });
}

test("a game's own fields are silent", (t) => {
  const own =
    'price value cost level slot type icon width height side state status stars shade mage king blocked fame range damage id';
  const fields = Object.fromEntries(own.split(' ').map((key) => [key, 1]));
  assert.deepEqual(
    warningsOf(t, () => [inType(fields), inContainer(fields), inType({ name: 'A', Name: 'a' })]),
    [],
  );
});

test('a field that a command ignores is named, unless a whole item was spread into it', (t) => {
  const inventory = setUp({ bag: grid(2, 1) }, ['o ore bag', { quantity: 5 }]);
  assert.deepEqual(
    warningsOf(t, () => lands(inventory, { op: 'move', ...inventory.item('o'), x: 1 })),
    [],
  );
  const warnings = warningsOf(t, () => lands(inventory, { op: 'move', id: 'o', quantity: 2 }));
  assert.match(warnings.join(), /^The command "move" ignores "quantity"/);
});

test("a server does not warn of its players' commands", (t) => {
  const inventory = setUp({ bag: grid(1, 1) }, 'g gem bag');
  const use = (options) => () => lands(inventory, { op: 'use', id: 'g', quantity: 2 }, options);
  assert.deepEqual(
    [warningsOf(t, use({ hooks: { work() {} } })).length, warningsOf(t, use()).length],
    [0, 1],
  );
});

test('endless typos give a few warnings, and none where they are muted', (t) => {
  const inventory = setUp({ bag: grid(1, 1) });
  const typos = () => {
    for (let number = 0; number < 2000; number++)
      inventory.check({ ...add, [`new${number.toString(2).replace(/0/g, '_').replace(/1/g, '-')}id`]: 1 });
  };
  assert.deepEqual([warningsOf(t, () => withoutWarnings(typos)).length, warningsOf(t, typos).length], [0, 5]);
});
