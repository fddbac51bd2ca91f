// The ghost and the cards show above everything, with or without a top layer.
import { expect } from '@open-wc/testing';
import {
  cell,
  click,
  clickOn,
  deepAll,
  grid,
  laidOut,
  lift,
  menuEntry,
  middle,
  mount,
  part,
  play,
  rectOf,
  store,
  until,
} from '../support/player.js';

const CENTRED = 'position:fixed;left:50%;top:50%;margin:0;transform:translate(-50%,-50%);overflow:hidden';
const STYLE =
  '<style>.mine::part(details){border-top-color:rgb(1,2,3)}.around{--inventory-card-color:rgb(4,5,6)}</style>';

function isOnTop(element) {
  element.style.pointerEvents = 'auto';
  const hit = (element.getRootNode() as ShadowRoot).elementFromPoint(...middle(element));
  element.style.pointerEvents = '';
  return element.contains(hit);
}

describe('from a transformed dialog that clips', () => {
  for (const tag of ['div', 'dialog']) {
    it(`written as a <${tag}>, the card shows, styled, and works`, async () => {
      const markup = `${STYLE}<${tag} class="around" style="${CENTRED}">${grid('bag', 'class="mine"')}</${tag}>`;
      const { root, grids, inventory } = await mount(markup, store(['potion bag 5,0 3']));
      root.querySelector('dialog')?.showModal();
      await laidOut();
      let pressesOutside = 0;
      const onPress = ({ target }) => (pressesOutside += +!root.contains(target));
      document.addEventListener('mousedown', onPress);
      await click(cell(grids[0], 5, 0));
      await until(() => isOnTop(part('details')) && rectOf(part('details')).left >= rectOf(grids[0]).right);
      expect(getComputedStyle(part('details'))).to.include({
        borderTopColor: 'rgb(1, 2, 3)',
        backgroundColor: 'rgb(4, 5, 6)',
      });
      await laidOut();
      await clickOn(menuEntry('use'));
      document.removeEventListener('mousedown', onPress);
      expect([inventory.item('potion').quantity, pressesOutside]).to.eql([2, 0]);
      await click([20, 20]);
      await until(() => deepAll('game-inventory').length === 1);
    });
  }

  it('the ghost follows the pointer out of it', async () => {
    const { grids } = await mount(`<div style="${CENTRED}">${grid('bag')}</div>`, store(['potion bag 0,0']));
    await lift(cell(grids[0], 0, 0), [100, 100]);
    expect([middle(part('ghost')), isOnTop(part('ghost'))]).to.eql([[100, 100], true]);
  });
});

it('the ghost lies above a grid with a higher z-index', async () => {
  const markup = grid('bag', 'style="z-index:1"') + grid('chest', 'style="z-index:2"');
  const { grids } = await mount(markup, store(['potion bag 0,0']));
  await lift(cell(grids[0], 0, 0), cell(grids[1], 1, 1));
  expect(isOnTop(part('ghost'))).to.be.true;
});

it('a game can ask for reduced motion', async () => {
  const { bag } = await play(['potion bag 0,0 2'], 'reduced-motion');
  await click(cell(bag, 0, 0), 'right');
  await click(cell(bag, 0, 0));
  expect(getComputedStyle(part('details')).animationDuration).to.equal('0s');
  bag.hide();
  // By its style, since Gameface's animations do not say whether they run.
  const lasts = ({ animationDuration, transitionDuration }) =>
    /[1-9]/.test(animationDuration + transitionDuration);
  expect(
    deepAll('*').filter((each) => each.getAnimations().length && lasts(getComputedStyle(each))).length,
  ).to.equal(0);
});
