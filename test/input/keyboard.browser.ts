import { expect } from '@open-wc/testing';
import {
  cell,
  cellsOf,
  click,
  grid,
  keys,
  mount,
  part,
  parts,
  placeOf,
  play,
  spoken,
  store,
  until,
  words,
} from '../support/player.js';

async function focused(items: string[], attributes = '') {
  const scene = await play(items, attributes);
  scene.bag.focus();
  return scene;
}

describe('the keyboard', () => {
  it('has one tab stop for each grid, and the cursor starts at 0,0', async () => {
    const { root, grids } = await mount(
      `<input>${grid('bag')}${grid('chest')}<input>`,
      store(['sword bag 0,0']),
    );
    root.querySelector('input').focus();
    await keys('Tab');
    expect(grids[0].shadowRoot.activeElement === part('grid', grids[0])).to.be.true;
    expect(cellsOf(part('cursor'), grids[0])).to.equal('0,0 1x1');
    await keys('Tab');
    expect(document.activeElement === grids[1]).to.be.true;
    await keys('Tab');
    expect([document.activeElement === root.lastElementChild, parts('cursor').length]).to.eql([true, 0]);
  });

  it('moves the cursor inside the grid, with the details following', async () => {
    const { bag, details } = await focused(['sword bag 1,0']);
    await keys('ArrowLeft ArrowUp ArrowRight ArrowDown');
    expect(cellsOf(part('cursor'), bag)).to.equal('1,1 1x1');
    expect(words(part('details'))).to.contain('Sword');
    await keys('End');
    expect([cellsOf(part('cursor'), bag), parts('details').length, details('select').length]).to.eql([
      '5,3 1x1',
      0,
      1,
    ]);
  });

  it('lifts, turns and puts down', async () => {
    const { inventory, log } = await focused(['sword bag 0,0']);
    await keys('Space r ArrowDown Space');
    expect(placeOf(inventory, 'sword')).to.equal('bag 0,1 90');
    expect(log()).to.eql(['select', 'command', 'change']);
  });

  it('carries to the next container with Tab, and cancels with Escape', async () => {
    const { chest, inventory } = await focused(['sword bag 0,0']);
    await keys('Space Tab ArrowRight Space');
    expect([placeOf(inventory, 'sword'), document.activeElement === chest]).to.eql(['chest 1,0', true]);
    await keys('Space Shift+Tab Escape');
    expect([placeOf(inventory, 'sword'), parts('ghost').length]).to.eql(['chest 1,0', 0]);
  });

  it('moves the focus itself where Tab does not, as in Gameface', async () => {
    const { bag, chest } = await focused([]);
    for (const type of ['keydown', 'keyup']) {
      part('grid', bag).dispatchEvent(new KeyboardEvent(type, { keyCode: 9, cancelable: true }));
    }
    expect(document.activeElement === chest).to.be.true;
  });

  it('uses, equips, sends, drops and sorts', async () => {
    const { inventory, details } = await focused([
      'potion bag 0,0 3',
      'dagger bag 1,0',
      'hook bag 2,0',
      'far:potion bag 5,3',
    ]);
    await keys('Enter Delete ArrowRight Enter ArrowRight t o');
    expect(details('drop').map(({ item, quantity }) => [item.id, quantity])).to.eql([['potion', 2]]);
    expect(inventory.items().map(({ container, quantity }) => `${container} ${quantity}`)).to.eql([
      'bag 3',
      'chest 1',
      'hand 1',
    ]);
  });

  it('splits, and can put the part on another stack', async () => {
    const { inventory } = await focused(['a:potion bag 0,0 8', 'b:potion bag 2,0']);
    await keys('x ArrowLeft Enter ArrowRight Space ArrowLeft x Home Enter ArrowRight ArrowRight Space');
    expect(inventory.items().map(({ quantity }) => quantity)).to.eql([4, 3, 2]);
  });

  it('resizes with Shift and the arrows', async () => {
    const { inventory } = await focused(['clock bag 0,0']);
    await keys('Shift+ArrowRight Shift+ArrowDown Shift+ArrowDown');
    expect(inventory.item('clock').size).to.eql([2, 2]);
  });

  it('works the menu', async () => {
    const { bag, inventory } = await focused(['dagger bag 0,0']);
    await keys('m');
    expect(spoken(bag)).to.equal('Actions. Equip');
    await keys('ArrowDown ArrowDown Enter');
    expect(placeOf(inventory, 'dagger')).to.equal('chest 0,0');
  });

  it("undoes and redoes the player's arranging", async () => {
    const { inventory, log } = await focused(['sword bag 0,0']);
    await keys('Space ArrowRight Space Control+z');
    expect(placeOf(inventory, 'sword')).to.equal('bag 0,0');
    await keys('Control+y');
    expect([placeOf(inventory, 'sword'), log()]).to.eql([
      'bag 1,0',
      ['select', 'command', 'change', 'change', 'change'],
    ]);
  });

  it('can be remapped', async () => {
    const { bag, inventory } = await focused(['sword bag 0,0']);
    bag.keys = { right: ['d'], lift: ['Enter'], turn: [] };
    await keys('Space Enter r ArrowRight d d Enter');
    expect(placeOf(inventory, 'sword')).to.equal('bag 2,0');
  });

  it('lets the keys that it does not use reach the game', async () => {
    const { root } = await focused([]);
    const heard: string[] = [];
    root.addEventListener('keydown', ({ keyCode, defaultPrevented }) =>
      heard.push(`${keyCode} ${defaultPrevented}`),
    );
    await keys('w ArrowRight Escape r 1');
    expect(heard).to.eql(['87 false', '27 false', '82 false', '49 false']);
  });

  it('goes on from the cell that was clicked', async () => {
    const { bag, inventory } = await play(['potion bag 3,2']);
    await click(cell(bag, 3, 2));
    expect(parts('cursor')).to.have.length(0);
    await keys('Space ArrowUp Space');
    expect(placeOf(inventory, 'potion')).to.equal('bag 3,1');
  });
});

describe('a hotbar', () => {
  it('answers number keys without the focus, except while the player types', async () => {
    const inventory = store(['potion belt 1,0 5'], { belt: { columns: 4, rows: 1, layout: 'slots' } });
    const { root } = await mount(`${grid('belt', 'hotbar')}<input>`, inventory);
    expect(parts('hotkey').map(words)).to.eql(['1', '2', '3', '4']);
    await keys('1 2 2');
    root.querySelector('input').focus();
    await keys('2');
    await until(() => root.querySelector('input').value === '2');
    expect(inventory.item('potion').quantity).to.equal(3);
  });
});
