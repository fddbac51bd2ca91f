// Can the player see this grid? If not, for whatever reason, it does nothing.
import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  drag,
  errorsOf,
  grid,
  keys,
  laidOut,
  lift,
  mount,
  part,
  parts,
  placeOf,
  rectOf,
  release,
  store,
  until,
} from '../support/player.js';

const HIDINGS = [
  'display:none',
  'visibility:hidden',
  'opacity:0',
  'height:0;overflow:hidden',
  'transform:scale(0)',
  'position:fixed;left:0;top:0;transform:translateX(-2000px)',
];

async function wrapped() {
  const scene = await mount(
    `<div>${grid('bag', 'hotbar')}</div>${grid('chest')}`,
    store(['potion bag 0,0 5', 'dagger chest 0,0']),
  );
  const hide = async (css) => {
    (scene.root.firstElementChild as HTMLElement).style.cssText = css;
    await laidOut();
  };
  return { ...scene, bag: scene.grids[0], chest: scene.grids[1], hide };
}

for (const css of HIDINGS) {
  describe(`a grid in a wrapper with ${css}`, () => {
    it('ends its drag, and drops nothing', async () => {
      const { bag, hide, log } = await wrapped();
      await lift(cell(bag, 0, 0), [900, 600]);
      await hide(css);
      await until(() => !part('ghost'));
      await release();
      expect(log()).to.eql([]);
    });

    it('shows no card, ignores hotkeys, and is sent nothing', async () => {
      const { bag, chest, hide, inventory } = await wrapped();
      await click(cell(bag, 0, 0));
      await hide(css);
      await until(() => !part('details'));
      await keys('1');
      chest.moveCursor(0, 0);
      expect([inventory.item('potion').quantity, chest.perform('transfer')]).to.eql([5, false]);
    });
  });
}

describe('a grid that the player can still get to', () => {
  for (const css of ['margin-top:3000px', 'opacity:.5', 'animation:test-fade 60s step-end']) {
    it(`plays in a wrapper with ${css}`, async () => {
      const { root, hide, inventory } = await wrapped();
      root.insertAdjacentHTML('beforeend', '<style>@keyframes test-fade{from{opacity:0}}</style>');
      await hide(css);
      await keys('1');
      expect(inventory.item('potion').quantity).to.equal(4);
    });
  }

  it('keeps the focus that the game gives it before bringing it in', async () => {
    const { bag, hide, inventory } = await wrapped();
    await hide('opacity:0');
    bag.focus();
    await laidOut();
    await hide('opacity:1');
    await keys('Enter');
    expect(inventory.item('potion').quantity).to.equal(4);
  });

  it('plays when it is fixed inside a wrapper that clips', async () => {
    const markup = `<div style="height:0;overflow:hidden">${grid('bag', 'style="position:fixed;top:90px"')}</div>`;
    const { grids, inventory } = await mount(markup, store(['potion bag 0,0']));
    await drag(cell(grids[0], 0, 0), cell(grids[0], 1, 1));
    expect(placeOf(inventory, 'potion')).to.equal('bag 1,1');
  });
});

describe('a grid in another document', () => {
  it('says once what to do, and plays again when it is back', async () => {
    const { root, grids } = await mount(
      '<game-inventory><inventory-item item-id="a"></inventory-item></game-inventory><iframe></iframe>',
    );
    const { body } = root.querySelector('iframe').contentDocument;
    const errors = await errorsOf(async () => {
      body.appendChild(grids[0]);
      await laidOut();
      body.appendChild(document.createElement('game-inventory'));
      await laidOut();
    });
    expect(errors).to.have.length(2);
    expect(errors[0]).to.match(/another document. Load the kit in that document/);
    root.appendChild(grids[0]);
    await laidOut();
    await drag(cell(grids[0], 0, 0), cell(grids[0], 2, 1));
    expect([
      grids[0].inventory.item('a').x,
      rectOf(part('grid', grids[0])).width,
      parts('ghost').length,
    ]).to.eql([2, 240, 0]);
  });
});
