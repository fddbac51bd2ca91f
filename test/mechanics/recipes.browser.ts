import { expect } from '@open-wc/testing';
import { connect, serve } from '../../src/sync/index.js';
import {
  cell,
  cellsOf,
  drag,
  keys,
  laidOut,
  lift,
  part,
  parts,
  release,
  spoken,
  until,
  words,
} from '../support/player.js';
import { Wire } from '../sync/wire.js';
import { choose, reads, shiftClick } from './gestures.js';
import { example, listed, show } from './manual.js';

async function recipe(section: string, ...containers: string[]) {
  const names = await example('recipes', section);
  return { ...names, ...(await show(names.inventory, ...containers)) };
}

describe('the recipe for a magazine', () => {
  const start = () => recipe('Loading a magazine', 'pack');
  const rounds = (inventory) => inventory.items().find(({ type }) => type === 'magazine').data.rounds;

  it('lights the magazine, loads it, and says when it is full', async () => {
    const { inventory, pack } = await start();
    await lift(cell(pack, 0, 0), cell(pack, 1, 1));
    await reads('hint', 'Load');
    expect([parts('verb').length > 0, parts('target').map((each) => cellsOf(each, pack))]).to.eql([
      true,
      ['1,0 1x2'],
    ]);
    await release();
    expect([listed(inventory, 'pack'), rounds(inventory)]).to.eql([['20 bullet 0,0', '1 magazine 1,0'], 30]);
    await lift(cell(pack, 0, 0), cell(pack, 1, 0));
    await reads('reason', 'It is full');
    await release();
    expect(listed(inventory, 'pack')).to.eql(['20 bullet 0,0', '1 magazine 1,0']);
  });

  it('loads by keys, and unloads from the menu', async () => {
    const { inventory, pack } = await start();
    pack.focus();
    await keys('Space ArrowRight');
    await until(() => spoken(pack).includes('Load'));
    await keys('Space');
    expect(rounds(inventory)).to.equal(30);
    expect(await choose(cell(pack, 1, 0), 'unload')).to.contain('Unload');
    expect([listed(inventory, 'pack')[0], rounds(inventory)]).to.eql(['50 bullet 0,0', 0]);
  });
});

describe('the recipe for a shop', () => {
  const start = () => recipe('A shop', 'pack', 'shop');

  it('buys by a drag, refuses what is too dear, and sells by a drag', async () => {
    const { inventory, pack, shop } = await start();
    await lift(cell(shop, 0, 0), cell(pack, 2, 1));
    await reads('hint', 'Buy for 30');
    await release();
    expect(listed(inventory, 'pack')).to.eql(['20 coin 0,0', '1 lamp 2,1']);
    await lift(cell(shop, 1, 0), cell(pack, 3, 1));
    await reads('reason', 'You need 10 more');
    await release();
    await lift(cell(pack, 2, 1), cell(shop, 3, 1));
    await reads('hint', 'Sell for 15');
    await release();
    expect([listed(inventory, 'pack'), listed(inventory, 'shop')]).to.eql([
      ['35 coin 0,0'],
      ['1 lamp 1,0', '1 lamp 3,1'],
    ]);
  });

  it('trades by a transfer and from the menu', async () => {
    const { inventory, pack, shop } = await start();
    await shiftClick(cell(shop, 0, 0));
    expect(listed(inventory, 'pack')).to.eql(['20 coin 0,0', '1 lamp 1,0']);
    expect(await choose(cell(pack, 1, 0), 'sell')).to.contain('Sell for 15');
    expect(await choose(cell(shop, 0, 0), 'buy')).to.contain('Buy for 30');
    expect(listed(inventory, 'pack')).to.eql(['5 coin 0,0', '1 lamp 1,0']);
  });

  it('trades by keys, and neither undo nor sort touches the shop', async () => {
    const { inventory, shop } = await start();
    shop.focus();
    await keys('t Control+z o');
    expect([listed(inventory, 'pack'), listed(inventory, 'shop')]).to.eql([
      ['20 coin 0,0', '1 lamp 1,0'],
      ['1 lamp 1,0'],
    ]);
  });
});

describe('the recipe for a bench', () => {
  const start = () => recipe('Crafting at a bench', 'pack', 'bench', 'output');
  const shown = (output) => part('projected', output.shadowRoot);

  it('makes planks of logs, and sticks of a pattern of planks', async () => {
    const { inventory, pack, bench, output } = await start();
    expect(!!shown(output)).to.equal(false);
    await drag(cell(pack, 0, 0), cell(bench, 1, 1));
    await until(() => shown(output) && words(shown(output)).includes('4'));
    await lift(cell(output, 0, 0), cell(pack, 2, 1));
    await reads('hint', 'Craft Plank');
    await release();
    await drag(cell(output, 0, 0), cell(pack, 2, 1));
    await drag(cell(output, 0, 0), cell(pack, 0, 0));
    expect([listed(inventory, 'pack'), listed(inventory, 'bench')]).to.eql([
      ['4 plank 0,0', '8 plank 2,1'],
      [],
    ]);
    await until(() => !shown(output));

    await drag(cell(pack, 0, 0), cell(bench, 2, 1));
    await drag(cell(pack, 2, 1), cell(bench, 2, 2));
    await until(() => shown(output));
    await drag(cell(output, 0, 0), cell(pack, 3, 0));
    expect([listed(inventory, 'pack'), listed(inventory, 'bench')]).to.eql([
      ['4 stick 3,0'],
      ['3 plank 2,1', '7 plank 2,2'],
    ]);
  });

  it('spends nothing on a carry that is given up, and crafts by a transfer', async () => {
    const { inventory, pack, bench, output } = await start();
    await drag(cell(pack, 0, 0), cell(bench, 0, 0));
    await until(() => shown(output));
    await lift(cell(output, 0, 0), cell(pack, 1, 1));
    await keys('Escape');
    await release();
    expect([listed(inventory, 'pack'), listed(inventory, 'bench')]).to.eql([[], ['3 log 0,0']]);
    await shiftClick(cell(output, 0, 0));
    expect([listed(inventory, 'pack'), listed(inventory, 'bench')]).to.eql([['4 plank 0,0'], ['2 log 0,0']]);
  });

  it('keeps nothing in the output', async () => {
    const { inventory, pack, output } = await start();
    await lift(cell(pack, 0, 0), cell(output, 0, 0));
    await reads('reason', 'Nothing is kept there');
    await release();
    expect(listed(inventory, 'pack')).to.eql(['3 log 0,0']);
  });
});

it('the recipe for herbs lights the partners, and mixes by a drop or a button', async () => {
  const { inventory, pack, mix } = await recipe('Combining herbs', 'pack');
  await lift(cell(pack, 0, 0), cell(pack, 3, 0));
  await reads('hint', 'Craft Salve');
  expect(parts('target').map((each) => cellsOf(each, pack))).to.have.members(['2,0 1x1', '3,0 1x1']);
  await release();
  expect(listed(inventory, 'pack')).to.eql(['1 green 1,0', '1 red 2,0', '1 salve 3,0']);
  expect([mix().ok, mix().message]).to.eql([true, 'You need 1 more: Green herb']);
});

it('the recipe for looting takes what fits, as one step of undo', async () => {
  const { inventory, pack, chest } = await recipe('Loot all', 'pack', 'chest');
  await drag(cell(chest, 0, 1), cell(pack, 1, 0));
  await choose(cell(chest, 0, 0), 'loot');
  const left = listed(inventory, 'chest');
  expect([listed(inventory, 'pack'), left.length, left[0]]).to.eql([
    ['20 arrow 0,0', '20 arrow 1,0'],
    2,
    '1 anvil 0,0',
  ]);
  expect(inventory.container('chest').count('arrow')).to.equal(5);
  chest.focus();
  await keys('Control+z');
  expect(listed(inventory, 'pack')).to.eql(['5 arrow 1,0']);
});

it('the recipe for looting pours five small stacks into one free cell', async () => {
  const { inventory, chest } = await recipe('Loot all', 'pack', 'chest');
  inventory.apply({ op: 'take', container: 'chest', type: 'arrow', quantity: 45 });
  inventory.apply({ op: 'resize-container', container: 'pack', columns: 1, rows: 1 });
  for (const id of 'abcde')
    inventory.apply({ op: 'add', id, type: 'arrow', container: 'chest', quantity: 3 });
  await laidOut();
  await choose(cell(chest, 0, 0), 'loot');
  expect([listed(inventory, 'pack'), listed(inventory, 'chest')]).to.eql([['15 arrow 0,0'], ['1 anvil 0,0']]);
});

describe('the recipe for durability', () => {
  async function mineTwice(filler: number) {
    const { inventory, hand, mine } = await recipe('Durability', 'hand', 'pack', 'mine');
    if (filler) inventory.apply({ op: 'add', type: 'pick', container: 'pack', quantity: filler });
    await drag(cell(hand, 0, 0), cell(mine, 0, 0));
    expect(inventory.container('hand').items[0].data).to.eql({ durability: 1 });
    await drag(cell(hand, 0, 0), cell(mine, 0, 0));
    return [listed(inventory, 'hand'), listed(inventory, 'pack')];
  }

  it('wears the pick out', async () => expect(await mineTwice(0)).to.eql([[], ['2 ore 0,0', '1 scrap 1,0']]));

  it('breaks it while the pack is full', async () =>
    expect(await mineTwice(2)).to.eql([[], ['1 pick 0,0', '1 pick 1,0']]));
});

it("the recipe for permissions keeps a served player from another's key", async () => {
  const { inventory } = await example('recipes', 'Permissions by actor');
  const wire = new Wire();
  const containers = ['red', 'blue', 'chest'];
  serve(inventory, wire.server, { containers, actor: 'red' });
  const { red, blue, chest, details } = await show(await connect(wire.client), ...containers);
  await drag(cell(blue, 0, 0), cell(chest, 1, 1));
  await drag(cell(red, 0, 0), cell(blue, 0, 0));
  await drag(cell(red, 0, 0), cell(chest, 0, 1));
  expect(details('reject').map(({ message }) => message)).to.eql(['That is not yours', 'That is not yours']);
  expect(containers.map((id) => listed(inventory, id))).to.eql([[], ['1 key 0,0'], ['1 key 0,1']]);
});

it("the recipe for permissions refuses what uses another's key and changes nothing", async () => {
  const { inventory } = await example('recipes', 'Permissions by actor');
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
    expect(asRed(command)).to.equal('That is not yours');
  const intoNewBag = batch(
    { op: 'add', id: 'new', type: 'bag', container: 'red' },
    { op: 'move', id: own.id, container: 'new' },
  );
  expect([{ op: 'use', id: own.id }, intoNewBag].map(asRed)).to.eql([undefined, undefined]);
});
