import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { pad } from '../support/pad.js';
import {
  cell,
  cellsOf,
  click,
  grid,
  hasTouch,
  keys,
  laidOut,
  menuEntry,
  middle,
  touch,
  words,
  lift,
  mount,
  part,
  parts,
  placeOf,
  play,
  release,
  spoken,
  store,
  until,
} from '../support/player.js';

const ITEMS = ['dagger bag 0,0', 'potion bag 1,0 3', 'sword bag 2,0', 'hook bag 4,0'];
const places = (inventory) => ['dagger', 'potion', 'sword'].map((id) => placeOf(inventory, id));

async function holding(key, work) {
  await sendKeys({ down: key });
  await work();
  await sendKeys({ up: key });
}

async function withThreeMarked() {
  const scene = await play(ITEMS, 'multiple droppable');
  scene.bag.marked = ['dagger', 'potion', 'sword'];
  await scene.bag.updateComplete;
  return scene;
}

describe('multiple', () => {
  it('marks by Ctrl+click, a key and the menu, and tells the game and the player', async () => {
    const { bag, root } = await play(ITEMS, 'multiple gamepad="0"');
    const told = [];
    root.addEventListener('inventory-mark', ({ detail }) => told.push(detail.marked.join()));
    await holding('Control', () => click(cell(bag, 0, 0)));
    await keys('ArrowRight k');
    expect([parts('marked').length, spoken(bag)]).to.eql([2, 'Marked Potion, 2 in all.']);
    await pad()('LT down down down A');
    await click(cell(bag, 3, 3));
    expect([told, bag.marked]).to.eql([['dagger', 'dagger,potion', 'dagger', ''], []]);
  });

  it('drags them in one batch, in their places, also over their own cells', async () => {
    const { bag, inventory, details } = await withThreeMarked();
    await lift(cell(bag, 0, 0), cell(bag, 1, 0));
    expect(parts('preview').map((each) => cellsOf(each, bag))).to.eql(['1,0 1x1', '2,0 1x1', '3,0 1x3']);
    expect([parts('lifted').length, part('ghost').children.length]).to.eql([3, 3]);
    await release();
    expect([places(inventory), details('command').length]).to.eql([['bag 1,0', 'bag 2,0', 'bag 3,0'], 1]);
  });

  it('carries them by keys, and forgets the marks of what has left', async () => {
    const { bag, inventory } = await withThreeMarked();
    bag.focus();
    await keys('Space');
    expect(spoken(bag)).to.match(/^Lifted 3 items/);
    await keys('Tab ArrowDown Space');
    expect([places(inventory), bag.marked]).to.eql([['chest 0,1', 'chest 1,1', 'chest 2,1'], []]);
  });

  const tap = async (spot) => (await touch('start', spot), touch('end'));
  for (const [name, press] of Object.entries({ mouse: click, ...(hasTouch && { finger: tap }) })) {
    it(`marks one item after another from the menu, by ${name}`, async () => {
      const { bag } = await play(ITEMS, 'multiple');
      for (const [index, x] of [0, 1].entries()) {
        await press(cell(bag, x, 0));
        await until(() => menuEntry('mark') && !part('details').getAnimations().length);
        await laidOut();
        await press(middle(menuEntry('mark')));
        await until(() => bag.marked.length > index || bag.marked[0] === 'potion');
      }
      expect([bag.marked, parts('details')]).to.eql([['dagger', 'potion'], []]);
    });
  }

  describe('in several grids', () => {
    async function withMarksInTwo() {
      const inventory = store(['dagger bag 0,0', 'potion bag 1,0 3', 'hook chest 2,2'], {
        cart: { columns: 4, rows: 4 },
      });
      const scene = await mount(
        ['bag', 'cart', 'chest'].map((id) => grid(id, 'multiple')).join(''),
        inventory,
      );
      const [bag, cart, chest] = scene.grids;
      await holding('Control', async () => {
        for (const spot of [cell(chest, 2, 2), cell(bag, 0, 0), cell(bag, 1, 0)]) await click(spot);
      });
      const where = () => ['dagger', 'potion', 'hook'].map((id) => placeOf(inventory, id));
      return { ...scene, bag, cart, chest, where };
    }

    it('drags them together, and shows where each will lie', async () => {
      const { bag, cart, where, details } = await withMarksInTwo();
      await lift(cell(bag, 0, 0), cell(cart, 1, 3));
      expect(words(part('ghost'))).to.match(/Dagger.*Potion.*Hook/);
      expect(parts('preview').map((mark) => cellsOf(mark, cart))).to.eql(['1,3 1x1', '2,3 1x1', '0,0 2x2']);
      await release();
      expect([where(), details('change').length]).to.eql([['cart 1,3', 'cart 2,3', 'cart 0,0'], 1]);
    });
  });
});

describe('transfer-to', () => {
  it('tries its containers in order, shown or not, and what is left goes on to the next', async () => {
    const inventory = store(['potion bag 0,0 6', 'b:potion tin 0,0 8', 'sword bag 1,0'], {
      tin: { columns: 1, rows: 1 },
    });
    const { grids } = await mount(grid('bag', 'transfer-to="gone tin chest"') + grid('hand'), inventory);
    for (const x of [0, 1]) await holding('Shift', () => click(cell(grids[0], x, 0)));
    await until(() => !inventory.container('bag').items.length);
    expect(inventory.items().map(({ container, quantity }) => `${container} ${quantity}`)).to.eql([
      'chest 4',
      'chest 1',
      'tin 10',
    ]);
  });
});
