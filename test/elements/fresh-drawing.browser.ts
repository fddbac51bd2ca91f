// What is open or in hand follows the store.
import { expect } from '@open-wc/testing';
import { CATALOG, cell, click, lift, part, play, until, words } from '../support/player.js';

const rename = (id, name) => ({ op: 'update', id, overrides: { name } }) as const;

it('an open bag follows its name', async () => {
  const { bag, inventory } = await play(['pouch bag 0,0']);
  await click(cell(bag, 0, 0), 'right');
  inventory.defineType('pouch', { ...CATALOG.pouch, name: 'Sack' });
  await until(() => words(part('label', part('bag'))) === 'Sack');
  inventory.apply(rename('pouch', 'Herbs'));
  await until(() => words(part('label', part('bag'))) === 'Herbs');
  expect(part('grid', part('bag')).getAttribute('aria-label')).to.equal('Herbs');
});

describe('the ghost', () => {
  const names = () => [...part('ghost').children].map((view: any) => view.look.type.name);

  async function carryingTwo() {
    const scene = await play(['dagger bag 0,0', 'potion bag 1,0'], 'multiple');
    scene.bag.marked = ['dagger', 'potion'];
    await scene.bag.updateComplete;
    await lift(cell(scene.bag, 0, 0), cell(scene.bag, 2, 2));
    return scene;
  }

  it('follows each of the marked items', async () => {
    const { inventory } = await carryingTwo();
    inventory.apply(rename('potion', 'Tonic'));
    expect(names()).to.eql(['Dagger', 'Tonic']);
    inventory.apply({ op: 'remove', id: 'potion' });
    expect(names()).to.eql(['Dagger']);
  });

  it('follows the catalog and the renderer, and rests through other changes', async () => {
    const { bag, inventory } = await carryingTwo();
    inventory.defineType('dagger', { ...CATALOG.dagger, name: 'Dirk' } as any);
    expect(names()).to.eql(['Dirk', 'Potion']);
    bag.renderItem = () => 'Mine';
    await until(() => words(part('ghost')).includes('Mine'));
    const view = part('ghost').firstElementChild;
    inventory.apply({ op: 'add', type: 'hook', container: 'chest' });
    expect(part('ghost').firstElementChild === view).to.be.true;
  });
});
