// The product of a bench in hand, with the habits of Minecraft.
import { expect } from '@open-wc/testing';
import { cell, click, grid, keys, mount, part, until, words } from '../support/player.js';
import { contents, workshop } from './workshop.js';

async function show(inventory) {
  const markup = ['bench', 'output', 'pack'].map((id) => grid(id, 'pickup="click"')).join('');
  const { grids } = await mount(markup, inventory);
  return { output: cell(grids[1], 0, 0), pack: (x) => cell(grids[2], x, 0), grids };
}

const inHand = () => (part('ghost') ? words(part('ghost')) : 'nothing');

describe('a product in hand', () => {
  it('counts a craft for each click, as far as the ingredients go, and makes them when it is put down', async () => {
    const inventory = workshop(['log bench 0 3']);
    const { output, pack } = await show(inventory);
    const counts: string[] = [];
    for (let clicks = 0; clicks < 4; clicks++) counts.push((await click(output), inHand()));
    expect(counts).to.eql(['Plank 4', 'Plank 8', 'Plank 12', 'Plank 12']);
    expect(contents(inventory)).to.eql(['log bench 0 3']);
    await click(pack(2));
    expect([inHand(), contents(inventory)]).to.eql(['nothing', ['plank pack 2 12']]);
  });

  it('counts by keys, shrinks with the bench, and costs nothing when it is put back', async () => {
    const inventory = workshop(['log bench 0 3']);
    (await show(inventory)).grids[1].focus();
    await keys('Space Space Space');
    inventory.apply({ op: 'take', container: 'bench', type: 'log', quantity: 1 });
    await until(() => inHand() === 'Plank 8');
    await keys('Escape');
    expect([inHand(), contents(inventory)]).to.eql(['nothing', ['log bench 0 2']]);
  });
});
