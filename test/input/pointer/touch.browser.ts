import { expect } from '@open-wc/testing';
import {
  cell,
  grid,
  hasTouch,
  hold,
  laidOut,
  menuEntry,
  middle,
  mount,
  part,
  parts,
  placeOf,
  play,
  store,
  touch,
  until,
} from '../../support/player.js';

async function tap(position) {
  await touch('start', position);
  await touch('end');
}

(hasTouch ? describe : describe.skip)('touch', () => {
  it('keeps a drag whose item is drawn anew under the finger', async () => {
    const { bag, inventory } = await play(['dagger bag 0,0']);
    await hold(cell(bag, 0, 0));
    inventory.apply({ op: 'update', id: 'dagger', data: { durability: 5 } });
    await touch('move', cell(bag, 2, 2));
    await touch('end');
    await until(() => placeOf(inventory, 'dagger') === 'bag 2,2');
  });

  it("keeps a drag on the game's own content, which the lift replaces", async () => {
    const { bag, inventory } = await play(['dagger bag 0,0']);
    bag.renderItem = () => Object.assign(document.createElement('div'), { textContent: 'Mine' });
    await bag.updateComplete;
    await hold(cell(bag, 0, 0));
    await touch('move', cell(bag, 2, 2));
    await touch('end');
    await until(() => placeOf(inventory, 'dagger') === 'bag 2,2');
  });

  it('lets two players drag on one screen', async () => {
    const board = (group) =>
      `<game-inventory group="${group}"><inventory-item item-id="rod" size="2x1"></inventory-item></game-inventory>`;
    const { grids } = await mount(board('one') + board('two'));
    await hold(cell(grids[0], 0, 0));
    await touch('start', cell(grids[1], 0, 0), 1);
    await until(() => parts('ghost').length === 2);
    for (const finger of [0, 1]) await touch('move', cell(grids[finger], 2, finger + 1), finger);
    for (const finger of [0, 1]) await touch('end', undefined, finger);
    const places = () => grids.map(({ inventory }) => placeOf(inventory, 'rod').replace(/^\S+ /, ''));
    await until(() => places().join(' and ') === '2,1 and 2,2');
  });

  it('opens details with a tap, and uses from there', async () => {
    const { bag, inventory, log } = await play(['potion bag 0,0 3']);
    await tap(cell(bag, 0, 0));
    await until(() => menuEntry('use'));
    await laidOut();
    await tap(middle(menuEntry('use')));
    await until(() => inventory.item('potion').quantity === 2);
    expect(log()).to.eql(['select', 'command', 'change', 'use']);
  });

  it('drags after a hold, and turns with a second finger', async () => {
    const { bag, chest, inventory } = await play(['sword bag 0,0']);
    await hold(cell(bag, 0, 1));
    await touch('move', cell(chest, 1, 1));
    await touch('start', [900, 600], 1);
    await touch('end', undefined, 1);
    expect(parts('ghost')).to.have.length(1);
    await touch('end');
    await until(() => placeOf(inventory, 'sword') === 'chest 0,1 90');
  });

  it('keeps the item when it is released outside', async () => {
    const { bag, inventory, log } = await play(['sword bag 0,0']);
    await hold(cell(bag, 0, 0));
    await touch('move', [800, 600]);
    await touch('end');
    await until(() => !part('ghost'));
    expect([placeOf(inventory, 'sword'), log()]).to.eql(['bag 0,0', ['drop']]);
  });

  it('moves an item from the menu to the next tap', async () => {
    const { bag, chest, inventory } = await play(['potion bag 0,0']);
    await tap(cell(bag, 0, 0));
    await until(() => menuEntry('move'));
    await laidOut();
    await tap(middle(menuEntry('move')));
    await until(() => part('ghost'));
    await tap(cell(chest, 2, 2));
    await until(() => placeOf(inventory, 'potion') === 'chest 2,2');
  });

  describe('in a full grid that scrolls', () => {
    async function fullGrid() {
      const inventory = store([], { tall: { columns: 4, rows: 20 } });
      inventory.apply({ op: 'add', type: 'dagger', container: 'tall', quantity: 80 });
      const scene = await mount(grid('tall', 'style="max-height:320px"'), inventory);
      return { ...scene, tall: scene.grids[0], scroller: part('scroller') };
    }

    it('scrolls with a swipe', async () => {
      const { tall, scroller, log } = await fullGrid();
      const [x, y] = cell(tall, 1, 5);
      // Sent together, so that a slow machine cannot make a hold of it.
      await Promise.all([touch('start', [x, y]), touch('move', [x, y - 60])]);
      await touch('move', [x, y - 120]);
      await touch('end');
      await until(() => scroller.scrollTop > 0);
      expect(log()).to.eql([]);
    });

    it('drags, and does not scroll, after a hold', async () => {
      const { tall, scroller, inventory } = await fullGrid();
      const { id } = inventory.container('tall').itemAt(1, 5);
      await hold(cell(tall, 1, 5));
      await touch('move', cell(tall, 1, 4));
      await touch('move', cell(tall, 1, 2));
      await touch('end');
      await until(() => placeOf(inventory, id) === 'tall 1,2');
      expect(scroller.scrollTop).to.equal(0);
    });
  });
});
