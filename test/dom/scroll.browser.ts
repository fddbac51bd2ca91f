import { expect, nextFrame } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import {
  CELL,
  cell,
  click,
  drag,
  grid,
  isProfile,
  keys,
  laidOut,
  lift,
  middle,
  mount,
  moveTo,
  part,
  placeOf,
  rectOf,
  release,
  store,
  until,
  words,
} from '../support/player.js';

async function stash(wrapper = '') {
  const inventory = store(['sword stash 0,0', 'helmet stash 0,4'], {
    stash: { columns: 4, rows: 60, label: 'Stash' },
  });
  const scene = await mount(
    `<div style="${wrapper}">${grid('stash', 'style="max-height:300px"')}</div>`,
    inventory,
  );
  return { ...scene, tall: scene.grids[0], scroller: part('scroller') };
}

describe('a stash', () => {
  it('keeps its max-height, and has a themed scrollbar', async () => {
    const { scroller } = await stash();
    expect(rectOf(part('panel')).height).to.equal(300);
    const colours = [
      part('thumb') && getComputedStyle(part('thumb')).backgroundColor,
      getComputedStyle(scroller).getPropertyValue('scrollbar-color'),
      getComputedStyle(scroller, '::-webkit-scrollbar-thumb').backgroundColor,
    ];
    expect(colours.join()).to.contain('rgb(80, 91, 111)');
  });

  (isProfile ? it : it.skip)('can be scrolled by its drawn thumb and track', async () => {
    const { scroller } = await stash();
    await laidOut();
    const [x, y] = middle(part('thumb'));
    const { top, bottom } = rectOf(part('scrollbar'));
    await drag([x, y], [x + 30, Math.round(bottom + 50)]);
    await until(() => Math.abs(rectOf(part('thumb')).bottom - bottom) < 1);
    expect(scroller.scrollTop).to.be.closeTo(60 * CELL - rectOf(scroller).height, 1);
    await click([x, Math.round((top + bottom) / 2)]);
    expect(scroller.scrollTop).to.be.closeTo((60 * CELL - rectOf(scroller).height) / 2, CELL / 2);
  });

  it('names what is under a still mouse after it has scrolled, or changed', async () => {
    const { tall, scroller, inventory } = await stash();
    await moveTo(cell(tall, 0, 0));
    scroller.scrollTop = 4 * CELL;
    await until(() => part('tooltip') && /^Helmet/.test(words(part('tooltip'))));
    inventory.apply({ op: 'swap', id: 'sword', x: 0, y: 4 });
    expect(words(part('tooltip'))).to.match(/^Sword/);
  });

  it('scrolls under a drag at the same speed when the page asks for smooth scrolling', async () => {
    const { root, tall, scroller } = await stash();
    root.insertAdjacentHTML(
      'beforeend',
      '<style>game-inventory::part(scroller){scroll-behavior:smooth}</style>',
    );
    const { left, bottom } = rectOf(scroller);
    await lift(cell(tall, 0, 0), [Math.round(left + 60), Math.round(bottom - 3)]);
    await until(() => scroller.scrollTop > 0);
    const start = scroller.scrollTop;
    for (let frame = 0; frame < 10; frame++) await nextFrame();
    expect(scroller.scrollTop - start).to.be.above(80);
  });
});

describe('a long card on a small screen', () => {
  after(() => setViewport({ width: 1200, height: 800 }));

  it('scrolls to the entry that the keys are on', async () => {
    await setViewport({ width: 800, height: 360 });
    const inventory = store();
    inventory.defineType('tome', { description: 'Long. '.repeat(200), size: [1, 2] });
    inventory.apply({ op: 'add', type: 'tome', container: 'bag' });
    (await mount(grid('bag'), inventory)).grids[0].focus();
    await laidOut();
    await keys('m ArrowDown');
    await until(() => rectOf(part('details').querySelector('.chosen')).bottom <= 360);
    expect(rectOf(part('details').querySelector('.chosen')).top).to.be.above(0);
  });
});

describe('under CSS zoom on the root', () => {
  afterEach(() => (document.documentElement.style.zoom = ''));

  it('a press lifts the item that it is on', async () => {
    document.documentElement.style.zoom = '1.25';
    const { grids, inventory } = await mount(grid('bag'), store(['potion bag 3,2', 'dagger bag 4,3']));
    const goal = cell(grids[0], 1, 1);
    await lift(cell(grids[0], 3, 2), goal);
    middle(part('ghost')).forEach((at, axis) => expect(at).to.be.closeTo(goal[axis], 2));
    await release();
    expect([placeOf(inventory, 'potion'), placeOf(inventory, 'dagger')]).to.eql(['bag 1,1', 'bag 4,3']);
  });
});
