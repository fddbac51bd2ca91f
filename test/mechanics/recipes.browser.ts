import { expect } from '@open-wc/testing';
import {
  cell,
  cellsOf,
  drag,
  keys,
  lift,
  part,
  parts,
  release,
  spoken,
  until,
  words,
} from '../support/player.js';
import { choose, reads } from './gestures.js';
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
