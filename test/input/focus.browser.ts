// The game keeps its keys and its clicks unless the player is really working in a panel.
import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  clickOn,
  drag,
  grid,
  hasTouch,
  isProfile,
  keys,
  laidOut,
  lift,
  menuEntry,
  middle,
  mount,
  part,
  parts,
  placeOf,
  play,
  rectOf,
  release,
  store,
  touch,
  until,
} from '../support/player.js';

const BELT = { belt: { columns: 4, rows: 1, label: 'Belt' } };
const CANVAS = '<canvas width="200" height="200"></canvas>';
const stops = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));

/** What a game that listens on the window takes as its own. */
function gameHears(type) {
  const heard = [];
  const listener = (event) => event.defaultPrevented || heard.push(event.keyCode ?? type);
  addEventListener(type, listener);
  stops.push(() => removeEventListener(type, listener));
  return heard;
}

describe('a HUD', () => {
  for (const attribute of ['hud', 'hotbar']) {
    it(`by "${attribute}" never keeps the keys after the pointer`, async () => {
      const { grids, inventory } = await mount(grid('belt', attribute), store(['potion belt 0,0 5'], BELT));
      const heard = gameHears('keydown');
      await click(cell(grids[0], 0, 0), 'right');
      await keys('Enter ArrowLeft');
      await clickOn(part('button'));
      await keys('Enter');
      await click(cell(grids[0], 0, 0));
      await clickOn(menuEntry('use'));
      await keys('Enter');
      expect([inventory.item('potion').quantity, heard]).to.eql([3, [13, 37, 13, 13]]);
      expect(document.activeElement.localName).to.equal('body');
    });
  }

  it('can still be played by keys, until the pointer comes', async () => {
    const { grids, inventory } = await mount(grid('belt', 'hud'), store(['potion belt 0,0 5'], BELT));
    grids[0].focus();
    await keys('Enter');
    await click(cell(grids[0], 3, 0));
    await keys('Enter');
    expect(inventory.item('potion').quantity).to.equal(4);
  });
});

describe('a press', () => {
  it('on a canvas that cancels and stops it gives the keys back, and closes the card', async () => {
    const { root, grids } = await mount(grid('bag') + CANVAS, store(['sword bag 0,0']));
    const canvas = root.querySelector('canvas');
    canvas.style.marginLeft = '400px';
    canvas.addEventListener('mousedown', (event) => (event.preventDefault(), event.stopPropagation()));
    const heard = gameHears('keydown');
    await click(cell(grids[0], 0, 0));
    await keys('ArrowDown');
    await click(middle(canvas));
    await keys('ArrowRight');
    expect([heard, parts('details').length, parts('cursor').length]).to.eql([[39], 0, 0]);
  });

  it('is marked as taken on every part of the panel', async () => {
    const { bag } = await play(['sword bag 0,0']);
    const heard = gameHears('mousedown');
    const { left, top } = rectOf(part('panel', bag));
    for (const spot of [middle(part('label', bag)), middle(part('meter', bag)), [left + 4, top + 40]])
      await click(spot.map(Math.round) as [number, number]);
    await click(cell(bag, 0, 0));
    await clickOn(part('details').firstElementChild);
    expect(heard).to.eql([]);
    await click([1100, 700]);
    expect(heard).to.have.length(1);
  });

  (hasTouch ? it : it.skip)('of a finger on the panel does not reach the game', async () => {
    const { bag } = await play([]);
    const heard = gameHears('touchstart');
    for (const spot of [middle(part('label', bag)), [1100, 700] as [number, number]]) {
      await touch('start', spot);
      await touch('end');
    }
    await until(() => heard.length);
    expect(heard).to.have.length(1);
  });

  for (const capture of isProfile ? [] : [false, true]) {
    it(`works when the page cancels pointerdown${capture ? ' on its way in' : ''}`, async () => {
      const { root, bag, chest, inventory } = await play(['sword bag 0,0', 'potion bag 1,0 3']);
      root.addEventListener('pointerdown', (event) => event.preventDefault(), capture);
      await drag(cell(bag, 0, 0), cell(chest, 1, 0));
      await click(cell(bag, 1, 0), 'right');
      await click(cell(bag, 1, 0));
      await clickOn(menuEntry('move'));
      await click(cell(chest, 3, 3));
      expect([placeOf(inventory, 'sword'), placeOf(inventory, 'potion')]).to.eql(['chest 1,0', 'chest 3,3']);
      expect([inventory.item('potion').quantity, parts('cursor').length]).to.eql([2, 0]);
    });
  }
});

describe('the end of a drag', () => {
  for (const ending of ['a drop', 'Escape']) {
    it(`by ${ending} is no click on the backdrop, and the next click is one`, async () => {
      const { root, bag } = await play(['sword bag 0,0']);
      let clicks = 0;
      root.style.height = '500px';
      root.addEventListener('click', () => clicks++);
      await lift(cell(bag, 0, 0), [700, 500]);
      if (ending === 'Escape') await keys('Escape');
      await release();
      await laidOut();
      expect(clicks).to.equal(0);
      await click([700, 500]);
      expect(clicks).to.equal(1);
    });
  }

  it('between two grids puts the item back', async () => {
    const { bag, chest, log } = await play(['sword bag 0,0']);
    await drag(cell(bag, 0, 0), [Math.round(rectOf(chest).left - 10), cell(bag, 0, 1)[1]]);
    expect(log()).to.eql([]);
  });
});

describe('hotkeys', () => {
  const withBelt = (more = '') =>
    mount(
      grid('belt', 'hotbar') + grid('bag') + more,
      store(['potion belt 0,0 9', 'b:potion bag 0,0 5'], BELT),
    );

  it('work with a modifier held', async () => {
    const { inventory } = await withBelt();
    await keys('Shift+1');
    expect(inventory.item('potion').quantity).to.equal(8);
  });

  it('wait while the amount picker, the menu or a modal has the keys', async () => {
    const { root, grids, inventory } = await withBelt('<div aria-modal="true"><button>OK</button></div>');
    grids[1].focus();
    await keys('x 1 Escape m 1 Escape');
    root.querySelector('button').focus();
    await keys('1');
    expect(inventory.item('potion').quantity).to.equal(9);
  });
});

describe('an arrow', () => {
  it("at the edge reaches the page's spatial navigation, unless an item is in hand", async () => {
    const { root, bag } = await play(['potion bag 0,0']);
    const heard = [];
    root.addEventListener('keydown', ({ keyCode }) => heard.push(keyCode));
    bag.focus();
    await keys('ArrowRight ArrowLeft ArrowLeft Space ArrowUp');
    expect(heard).to.eql([37]);
  });
});

describe("under a HUD's pointer-events: none", () => {
  async function hits(rule) {
    const { grids } = await mount(
      `<style>.hud{pointer-events:none}${rule}</style><div class="hud">${grid('bag')}</div>`,
      store(['sword bag 0,0', 'hook bag 1,0', 'clock bag 4,0', 'pouch bag 5,0']),
    );
    const [bag] = grids;
    bag.moveCursor(5, 0);
    bag.perform('use');
    await until(() => part('bag').getAnimations().length === 0);
    await laidOut();
    bag.moveCursor(0, 0);
    await laidOut();
    const spots = [part('label'), part('handle'), part('details'), part('grid', part('bag'))].map(middle);
    return [...spots, cell(bag, 0, 0), cell(bag, 1, 0), cell(bag, 3, 3)].map(
      (spot) => document.elementFromPoint(...spot).localName === 'game-inventory',
    );
  }

  it('no part takes the mouse', async () => expect(await hits('')).to.not.include(true));

  it('one rule gives it to the whole panel and what it opens', async () =>
    expect(await hits('game-inventory::part(panel){pointer-events:auto}')).to.not.include(false));
});
