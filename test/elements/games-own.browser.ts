// What lets a game join in: its own states, its own world, its own tabs and its own transforms.
import { expect } from '@open-wc/testing';
import {
  cell,
  cellsOf,
  click,
  drag,
  errorsOf,
  grid,
  hasTouch,
  keys,
  laidOut,
  lift,
  middle,
  mount,
  moveTo,
  part,
  parts,
  placeOf,
  play,
  rectOf,
  store,
  touch,
  until,
  viewsOf,
} from '../support/player.js';

describe('itemParts and cellParts', () => {
  it('add part names, and run again on refresh()', async () => {
    const { bag } = await play(['sword bag 0,0', 'potion bag 1,0']);
    let lit = 'sword';
    bag.itemParts = ({ id }) => (id === lit ? ['lit'] : []);
    bag.cellParts = (x, y) => (y === 3 && x === lit.length - 1 ? ['warm'] : undefined);
    await bag.updateComplete;
    const shown = () => [...parts('lit'), ...parts('warm')].map((each) => cellsOf(each, bag));
    expect(shown()).to.eql(['0,0 1x3', '4,3 1x1']);
    lit = 'potion';
    bag.refresh();
    expect(shown()).to.eql(['1,0 1x1', '5,3 1x1']);
  });

  it("reach the page's rules beside the kit's own, as they change", async () => {
    const style = '<style>game-inventory::part(item){z-index:7}game-inventory::part(lit){opacity:.5}</style>';
    const { grids } = await mount(style + grid('bag'), store(['potion bag 0,0']));
    const computed = getComputedStyle(viewsOf('potion')[0]);
    expect([computed.zIndex, computed.opacity]).to.eql(['7', '1']);
    grids[0].itemParts = () => ['lit'];
    await until(() => getComputedStyle(viewsOf('potion')[0]).opacity === '0.5');
  });

  it("reach into an opened bag for the page's rules", async () => {
    const style = '<style>game-inventory::part(lit){opacity:.5}</style>';
    const { grids } = await mount(style + grid('bag'), store(['pouch bag 0,0', 'potion pouch 0,0']));
    grids[0].itemParts = () => ['lit'];
    await click(cell(grids[0], 0, 0), 'right');
    expect(getComputedStyle(viewsOf('potion')[0]).opacity).to.equal('0.5');
  });

  it('are named when they fail, and the rest draws', async () => {
    const { bag } = await play(['sword bag 0,0', 'potion bag 1,0']);
    const errors = await errorsOf(() => ((bag.itemParts = () => 'lit' as any), bag.updateComplete));
    expect([errors.length, parts('item').length]).to.eql([1, 2]);
    expect(errors[0]).to.match(/itemParts failed: it must return a list/);
  });
});

describe("a game's own world", () => {
  it('hears where the hand aims, once for each place', async () => {
    const { bag, chest, root } = await play(['sword bag 0,0']);
    const aims = [];
    root.addEventListener('inventory-aim', ({ detail: { container, x, y, rotation } }) =>
      aims.push(`${container} ${x},${y} ${rotation}`),
    );
    await lift(cell(bag, 0, 1), cell(chest, 1, 1));
    await moveTo(cell(chest, 1, 1, 0.7));
    await keys('r');
    await moveTo([900, 600]);
    expect(aims).to.eql(['chest 1,0 0', 'chest 0,1 90', 'undefined undefined,undefined 90']);
  });

  it('can ask for the cell at a point', async () => {
    const { bag, chest } = await play([]);
    expect([bag.cellAt(...cell(bag, 3, 2)), bag.cellAt(...cell(chest, 0, 0))]).to.eql([
      { x: 3, y: 2 },
      undefined,
    ]);
  });

  async function withGround(type) {
    const scene = await mount(`${grid('bag', 'hud')}<canvas></canvas>`, store(['potion chest 0,0 3']));
    const canvas = scene.root.querySelector('canvas');
    canvas.addEventListener(type, (event) => {
      event.preventDefault();
      scene.grids[0].lift('potion', event.touches?.[0] ?? event);
    });
    return { ...scene, bag: scene.grids[0], ground: middle(canvas) };
  }

  for (const [how, act] of Object.entries({
    drag,
    'click and click': async (from, to) => [await click(from), await click(to)],
  })) {
    it(`hands an item in, by ${how}`, async () => {
      const { bag, ground, inventory } = await withGround('mousedown');
      await act(ground, cell(bag, 2, 1));
      expect([placeOf(inventory, 'potion'), bag.lift('nothing')]).to.eql(['bag 2,1', false]);
    });
  }

  (hasTouch ? it : it.skip)('hands an item in under a finger', async () => {
    const { root, bag, ground, inventory } = await withGround('touchstart');
    const ends = [];
    root.addEventListener('touchend', ({ defaultPrevented }) => ends.push(defaultPrevented));
    await touch('start', ground);
    await touch('move', cell(bag, 2, 1));
    await touch('end');
    await until(() => placeOf(inventory, 'potion') === 'bag 2,1');
    expect(ends).to.eql([false]);
  });
});

describe('an item in hand outlives a change of tab', () => {
  async function withTab(tab, attributes = '') {
    const scene = await mount(grid('bag', attributes) + tab, store(['potion bag 0,0 3']));
    const [stash] = scene.grids;
    scene.root.lastElementChild.addEventListener('click', () => (stash.container = 'chest'));
    const change = async (act) => {
      await act(middle(scene.root.lastElementChild));
      await until(() => stash.containerId === 'chest');
      await laidOut();
    };
    return { ...scene, stash, change };
  }

  for (const tab of ['<button>II</button>', '<b role="tab">II</b>', '<b data-inventory-keep>II</b>']) {
    it(`by a click on ${tab}`, async () => {
      const { stash, change, inventory, details } = await withTab(tab, 'pickup="click"');
      await click(cell(stash, 0, 0));
      await change(click);
      await click(cell(stash, 2, 2));
      expect([placeOf(inventory, 'potion'), details('drop')]).to.eql(['chest 2,2', []]);
    });
  }

  it('by a drag that ends on the tab', async () => {
    const { stash, change, inventory } = await withTab('<b role="tab">II</b>');
    await change((tab) => drag(cell(stash, 0, 0), tab));
    await click(cell(stash, 2, 2));
    expect(placeOf(inventory, 'potion')).to.equal('chest 2,2');
  });

  it('when keys carry it', async () => {
    const { stash, change, inventory } = await withTab('<button>II</button>');
    stash.focus();
    await keys('Space');
    await change(click);
    await keys('ArrowRight Space');
    expect(placeOf(inventory, 'potion')).to.equal('chest 1,0');
  });
});

describe('under an ancestor that is', () => {
  for (const transform of [
    'rotate(20deg)',
    'rotate(180deg)',
    'perspective(400px) rotateY(40deg) rotateX(15deg)',
  ]) {
    it(`${transform}, the mouse plays every corner`, async () => {
      const markup = `<div style="margin:120px;transform:${transform}">${grid('bag')}</div>`;
      const { grids, inventory } = await mount(markup, store(['potion bag 0,0']));
      let from = [0, 0];
      for (const to of [
        [5, 0],
        [5, 3],
        [0, 3],
        [2, 1],
      ]) {
        await drag(cell(grids[0], ...(from as [number, number])), cell(grids[0], to[0], to[1], 0.2));
        expect(placeOf(inventory, 'potion')).to.equal(`bag ${(from = to)}`);
      }
      await click(cell(grids[0], 2, 1));
      await until(() => Math.round(rectOf(part('details')).width) === 272);
    });
  }
});
