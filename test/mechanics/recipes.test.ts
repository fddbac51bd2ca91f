// Plays the very code that a reader copies from docs/recipes.md.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { connect, serve } from '../../src/sync/index.js';
import {
  act,
  cell,
  choose,
  drag,
  hint,
  inHand,
  lift,
  release,
  shiftClick,
  show,
} from '../support/headless.js';
import { listed } from '../support/store.js';
import { Wire } from '../sync/wire.js';
import { exampleModule } from './manual-plugin.mjs';

let runs = 0;

/** Runs a section's example afresh, as it is printed, and returns its top-level names. */
function example(section: string) {
  const code = exampleModule('docs/recipes.md', section, new URL('../../src', import.meta.url).href);
  return import(`data:text/javascript,${encodeURIComponent(code)}#${runs++}`);
}

async function recipe(section: string, ...containers: string[]) {
  const names = await example(section);
  return { ...names, ...show(names.inventory, containers) };
}

describe('the recipe for a shop', () => {
  const start = () => recipe('A shop', 'pack', 'shop');

  it('buys by a drag, refuses what is too dear, and sells by a drag', async () => {
    const { inventory, pack, shop } = await start();
    lift(cell(shop, 0, 0), cell(pack, 2, 1));
    assert.equal(hint(), 'Buy for 30');
    release();
    assert.deepEqual(listed(inventory, 'pack'), ['20 coin 0,0', '1 lamp 2,1']);
    lift(cell(shop, 1, 0), cell(pack, 3, 1));
    assert.equal(hint(), 'You need 10 more');
    release();
    lift(cell(pack, 2, 1), cell(shop, 3, 1));
    assert.equal(hint(), 'Sell for 15');
    release();
    assert.deepEqual(
      [listed(inventory, 'pack'), listed(inventory, 'shop')],
      [['35 coin 0,0'], ['1 lamp 1,0', '1 lamp 3,1']],
    );
  });

  it('trades by a transfer and from the menu', async () => {
    const { inventory, pack, shop } = await start();
    shiftClick(cell(shop, 0, 0));
    assert.deepEqual(listed(inventory, 'pack'), ['20 coin 0,0', '1 lamp 1,0']);
    assert.equal(choose(cell(pack, 1, 0), 'sell'), 'Sell for 15');
    assert.equal(choose(cell(shop, 0, 0), 'buy'), 'Buy for 30');
    assert.deepEqual(listed(inventory, 'pack'), ['5 coin 0,0', '1 lamp 1,0']);
  });

  it('trades by keys, and neither undo nor sort touches the shop', async () => {
    const { inventory, shop } = await start();
    shop.moveCursor();
    act('transfer undo sort');
    assert.deepEqual(
      [listed(inventory, 'pack'), listed(inventory, 'shop')],
      [['20 coin 0,0', '1 lamp 1,0'], ['1 lamp 1,0']],
    );
  });
});

describe('the recipe for a bench', () => {
  const start = () => recipe('Crafting at a bench', 'pack', 'bench', 'output');

  it('spends nothing on a carry that is given up, and crafts by a transfer', async () => {
    const { inventory, pack, bench, output } = await start();
    drag(cell(pack, 0, 0), cell(bench, 0, 0));
    lift(cell(output, 0, 0), cell(pack, 1, 1));
    assert.equal(inHand(), 'Plank 4');
    act('cancel');
    release();
    assert.deepEqual([listed(inventory, 'pack'), listed(inventory, 'bench')], [[], ['3 log 0,0']]);
    shiftClick(cell(output, 0, 0));
    assert.deepEqual(
      [listed(inventory, 'pack'), listed(inventory, 'bench')],
      [['4 plank 0,0'], ['2 log 0,0']],
    );
  });

  it('keeps nothing in the output', async () => {
    const { inventory, pack, output } = await start();
    lift(cell(pack, 0, 0), cell(output, 0, 0));
    assert.equal(hint(), 'Nothing is kept there');
    release();
    assert.deepEqual(listed(inventory, 'pack'), ['3 log 0,0']);
  });
});

it('the recipe for looting takes what fits, as one step of undo', async () => {
  const { inventory, pack, chest } = await recipe('Loot all', 'pack', 'chest');
  drag(cell(chest, 0, 1), cell(pack, 1, 0));
  choose(cell(chest, 0, 0), 'loot');
  const left = listed(inventory, 'chest');
  assert.deepEqual(
    [listed(inventory, 'pack'), left.length, left[0]],
    [['20 arrow 0,0', '20 arrow 1,0'], 2, '1 anvil 0,0'],
  );
  assert.equal(inventory.container('chest').count('arrow'), 5);
  chest.moveCursor();
  act('undo');
  assert.deepEqual(listed(inventory, 'pack'), ['5 arrow 1,0']);
});

it('the recipe for looting pours five small stacks into one free cell', async () => {
  const { inventory, chest } = await recipe('Loot all', 'pack', 'chest');
  inventory.apply({ op: 'take', container: 'chest', type: 'arrow', quantity: 45 });
  inventory.apply({ op: 'resize-container', container: 'pack', columns: 1, rows: 1 });
  for (const id of 'abcde')
    inventory.apply({ op: 'add', id, type: 'arrow', container: 'chest', quantity: 3 });
  choose(cell(chest, 0, 0), 'loot');
  assert.deepEqual(
    [listed(inventory, 'pack'), listed(inventory, 'chest')],
    [['15 arrow 0,0'], ['1 anvil 0,0']],
  );
});

describe('the recipe for durability', () => {
  async function mineTwice(filler: number) {
    const { inventory, hand, mine } = await recipe('Durability', 'hand', 'pack', 'mine');
    if (filler) inventory.apply({ op: 'add', type: 'pick', container: 'pack', quantity: filler });
    drag(cell(hand, 0, 0), cell(mine, 0, 0));
    assert.deepEqual(inventory.container('hand').items[0].data, { durability: 1 });
    drag(cell(hand, 0, 0), cell(mine, 0, 0));
    return [listed(inventory, 'hand'), listed(inventory, 'pack')];
  }

  it('wears the pick out', async () =>
    assert.deepEqual(await mineTwice(0), [[], ['2 ore 0,0', '1 scrap 1,0']]));

  it('breaks it while the pack is full', async () =>
    assert.deepEqual(await mineTwice(2), [[], ['1 pick 0,0', '1 pick 1,0']]));
});

it("the recipe for permissions keeps a served player from another's key", async () => {
  const { inventory } = await example('Permissions by actor');
  const wire = new Wire();
  const containers = ['red', 'blue', 'chest'];
  serve(inventory, wire.server, { containers, actor: 'red' });
  const { red, blue, chest, details } = show(await connect(wire.client), containers);
  drag(cell(blue, 0, 0), cell(chest, 1, 1));
  drag(cell(red, 0, 0), cell(blue, 0, 0));
  drag(cell(red, 0, 0), cell(chest, 0, 1));
  assert.deepEqual(
    details('reject').map(({ message }) => message),
    ['That is not yours', 'That is not yours'],
  );
  assert.deepEqual(
    containers.map((id) => listed(inventory, id)),
    [[], ['1 key 0,0'], ['1 key 0,1']],
  );
});

it("the recipe for permissions refuses what uses another's key and changes nothing", async () => {
  const { inventory } = await example('Permissions by actor');
  inventory.defineType('key', { maxStack: 5 });
  inventory.defineType('bag', { container: { columns: 1, rows: 1 } });
  inventory.defineVerb('copy', { plan: () => [] });
  const [own, { id }] = ['red', 'blue'].map((owner) => inventory.container(owner).items[0]);
  inventory.apply({ op: 'update', id, quantity: 2 });
  const batch = (...commands) => ({ op: 'batch', commands });
  const asRed = (command) => inventory.check(command, { actor: 'red' }).message;
  for (const command of [
    { op: 'use', id },
    { op: 'verb', verb: 'copy', id: own.id, target: id },
    batch(
      batch({ op: 'split', id, quantity: 1, newId: 'loan', container: 'red' }),
      { op: 'use', id: 'loan' },
      { op: 'merge', id: 'loan', into: id },
    ),
  ])
    assert.equal(asRed(command), 'That is not yours');
  const intoNewBag = batch(
    { op: 'add', id: 'new', type: 'bag', container: 'red' },
    { op: 'move', id: own.id, container: 'new' },
  );
  assert.deepEqual([{ op: 'use', id: own.id }, intoNewBag].map(asRed), [undefined, undefined]);
});
