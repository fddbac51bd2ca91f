import { expect, fixture, nextFrame } from '@open-wc/testing';
import { InventoryItem, registerKind, type GameInventory } from '../../src/index.js';
import {
  CELL,
  cell,
  cellsOf,
  drag,
  hasTouch,
  hold,
  keys,
  laidOut,
  part,
  placeOf,
  rectOf,
  spoken,
  store,
  touch,
  until,
  words,
} from '../support/player.js';

/** A store with a stash of 20 columns, whose first cells hold the daggers d0, d1 and so on. */
function stocked(count, rows = 12) {
  const inventory = store([], { stash: { columns: 20, rows }, other: { columns: 20, rows } });
  const commands = Array.from({ length: count }, (_, index) => ({
    op: 'add' as const,
    id: `d${index}`,
    type: 'dagger',
    container: 'stash',
  }));
  inventory.apply({ op: 'batch', commands });
  return inventory;
}

/** Puts a grid on the page, and does not wait for it. */
async function append(properties, style = '') {
  const root = await fixture<HTMLElement>(`<div style="--inventory-cell-size:${CELL}px"></div>`);
  const grid = Object.assign(document.createElement('game-inventory'), { container: 'stash', ...properties });
  grid.style.cssText = style;
  return root.appendChild(grid) as GameInventory;
}

const viewsIn = (grid): any[] => [...grid.shadowRoot.querySelectorAll('[item-id]')];
const drawnIds = (grid) => viewsIn(grid).map((view) => view.getAttribute('item-id'));
const viewOf = (grid, id) => viewsIn(grid).find((view) => view.getAttribute('item-id') === id);
const storedIds = (inventory, container = 'stash') =>
  inventory.container(container).items.map(({ id }) => id);

/** How many items the grids gained before each frame, until all are complete. */
async function slicesOf(...grids) {
  const slices: number[] = [];
  let [isComplete, before] = [false, 0];
  void Promise.all(grids.map((grid) => grid.updateComplete)).then(() => (isComplete = true));
  do {
    await nextFrame();
    const drawn = grids.flatMap(viewsIn).length;
    if (drawn > before) slices.push(drawn - before);
    before = drawn;
  } while (!isComplete);
  return slices;
}

function heavyContent() {
  const content = document.createElement('div');
  content.style.display = 'none';
  for (let count = 0; count < 60; count++) content.appendChild(document.createElement('span'));
  return content;
}

describe('a grid with many items', () => {
  it('draws them over a few frames, and is complete after the last', async () => {
    const inventory = stocked(200);
    const grid = await append({ inventory });
    const slices = await slicesOf(grid);
    expect(slices.length).to.be.within(3, 5);
    expect(Math.max(...slices)).to.be.at.most(64);
    expect(drawnIds(grid)).to.eql(storedIds(inventory));
    expect(viewsIn(grid).every((view) => words(view) === 'Dagger')).to.equal(true);
  });

  it('draws a small container before any frame', async () => {
    const grid = await append({ inventory: stocked(64) });
    let hadFrame = false;
    requestAnimationFrame(() => (hadFrame = true));
    await grid.updateComplete;
    expect([viewsIn(grid).length, hadFrame]).to.eql([64, false]);
  });

  it('shares each frame with the other grids of the page', async () => {
    const grids = await Promise.all([1, 2, 3].map(() => append({ inventory: stocked(100) })));
    expect(Math.max(...(await slicesOf(...grids)))).to.be.at.most(48);
    expect(grids.map((grid) => viewsIn(grid).length)).to.eql([100, 100, 100]);
  });

  it('takes smaller slices of heavy items', async () => {
    const [, ...later] = await slicesOf(await append({ inventory: stocked(65), renderItem: heavyContent }));
    expect(Math.max(...later)).to.be.at.most(16);
  });

  it('ends with what the store holds, whatever changed meanwhile', async () => {
    const inventory = stocked(200);
    const grid = await append({ inventory });
    await until(() => viewsIn(grid).length);
    expect(viewOf(grid, 'd199')).to.equal(undefined);
    inventory.apply({ op: 'remove', id: 'd199' });
    inventory.apply({ op: 'move', id: 'd198', container: 'other' });
    inventory.apply({ op: 'move', id: 'd197', container: 'stash', x: 3, y: 11 });
    inventory.apply({ op: 'add', id: 'new', type: 'potion', container: 'stash', quantity: 3 });
    grid.marked = ['d196'];
    await grid.updateComplete;
    await laidOut();
    expect(drawnIds(grid).sort()).to.eql(storedIds(inventory).sort());
    expect(cellsOf(viewOf(grid, 'd197'), grid)).to.equal('3,11 1x1');
    expect(viewOf(grid, 'd196').getAttribute('part')).to.equal('item marked');
  });

  it('draws no more of a container once it shows another, or has left the page', async () => {
    const grid = await append({ inventory: stocked(200) });
    await until(() => viewsIn(grid).length);
    const first = grid.updateComplete;
    grid.container = 'other';
    await first;
    expect(drawnIds(grid)).to.eql([]);
    grid.container = 'stash';
    await until(() => viewsIn(grid).length);
    const second = grid.updateComplete;
    grid.remove();
    await second;
    expect(drawnIds(grid)).to.eql([]);
  });

  it('never shows fewer items than before when other items replace them', async () => {
    const inventory = stocked(100);
    inventory.apply({ op: 'add', type: 'dagger', container: 'other', quantity: 240 });
    const grid = await append({ inventory });
    await grid.updateComplete;
    const show = (container) => ((grid.container = container), grid.containerId, viewsIn(grid).length);
    expect(show('other')).to.equal(100);
    await grid.updateComplete;
    expect([viewsIn(grid).length, show('stash')]).to.eql([240, 100]);
    expect(drawnIds(grid)).to.eql(storedIds(inventory));
  });

  const movesDown = {
    mouse: (grid) => drag(cell(grid, 0, 149), cell(grid, 0, 150)),
    async keys(grid) {
      grid.focus({ preventScroll: true });
      grid.moveCursor(0, 149);
      await until(() => spoken(grid).includes('Dagger'));
      await keys('Space ArrowDown Space');
    },
    async touch(grid) {
      await hold(cell(grid, 0, 149));
      await touch('move', cell(grid, 0, 150));
      await touch('end');
    },
  };
  for (const [device, moveDown] of Object.entries(movesDown)) {
    it(`moves an item that it has yet to draw, by ${device}`, async function () {
      if (device === 'touch' && !hasTouch) this.skip();
      // Heavy items make the slices small, so that the last rows wait for longer than the move takes.
      const inventory = stocked(3000, 151);
      const grid = await append({ inventory, renderItem: heavyContent });
      await until(() => viewsIn(grid).length);
      window.scrollTo(0, 140 * CELL);
      await laidOut();
      await moveDown(grid);
      expect([placeOf(inventory, 'd2980'), viewOf(grid, 'd2999')]).to.eql(['stash 0,150', undefined]);
    });
  }

  it('completes where no frame comes, as in a hidden tab or under fake timers', async () => {
    const { requestAnimationFrame, setTimeout } = window;
    const grid = await append({ inventory: stocked(0) });
    Object.assign(window, { requestAnimationFrame: () => 0, setTimeout: () => 0 });
    try {
      grid.inventory = stocked(200);
      await grid.updateComplete;
    } finally {
      Object.assign(window, { requestAnimationFrame, setTimeout });
    }
    expect(viewsIn(grid).length).to.equal(200);
  });

  it('shows no gap when a stash jumps to other rows', async () => {
    const grid = await append({ inventory: stocked(2000, 100), renderItem: () => 'x' }, 'max-height:400px');
    await laidOut();
    await grid.updateComplete;
    const scroller = part('scroller', grid.shadowRoot);
    const scrolled = new Promise((done) => scroller.addEventListener('scroll', done));
    scroller.scrollTop = 60 * CELL;
    await scrolled;
    expect(drawnIds(grid)).to.include.members(['d1200', 'd1379']);
  });
});

describe('a closed grid with many items', () => {
  it('builds itself, and opens whole', async () => {
    const inventory = stocked(200);
    const grid = await append({ inventory, closed: true });
    await grid.updateComplete;
    inventory.apply({ op: 'add', id: 'loot', type: 'dagger', container: 'stash' });
    await grid.updateComplete;
    const built = viewsIn(grid);
    grid.show();
    expect([built.length, viewsIn(grid).every((view, at) => view === built[at])]).to.eql([201, true]);
    await until(() => rectOf(viewOf(grid, 'loot')).width === CELL);
  });

  it('builds no more of a long stash than a window can show', async () => {
    const grid = await append({ inventory: stocked(4000, 200), closed: true }, 'max-height:400px');
    await grid.updateComplete;
    expect(viewsIn(grid).length).to.be.within(20 * 10, 20 * (innerHeight / CELL + 3));
  });

  it('finishes the rest when it opens halfway', async () => {
    const inventory = stocked(200);
    const grid = await append({ inventory, closed: true });
    await until(() => viewsIn(grid).length);
    grid.show();
    await grid.updateComplete;
    expect(drawnIds(grid)).to.eql(storedIds(inventory));
  });

  it('opens where it was scrolled to, though items have arrived', async () => {
    const inventory = stocked(1000, 100);
    const grid = await append({ inventory }, 'max-height:400px');
    await grid.updateComplete;
    const scroller = part('scroller', grid.shadowRoot);
    scroller.scrollTop = 45 * CELL;
    await until(() => viewOf(grid, 'd999'));
    grid.hide();
    await until(() => part('panel', grid.shadowRoot).matches('.closed'));
    inventory.apply({ op: 'add', id: 'loot', type: 'dagger', container: 'stash' });
    grid.refresh();
    await grid.updateComplete;
    grid.show();
    expect(scroller.scrollTop).to.equal(45 * CELL);
  });
});

describe("a change of an item's data alone", () => {
  const wear = async (grid, data) => {
    grid.inventory.apply({ op: 'update', id: 'd0', data });
    await grid.updateComplete;
    await laidOut();
    const bar = part('durability', grid.shadowRoot);
    return bar && Math.round((10 * rectOf(bar.firstElementChild).width) / rectOf(bar).width);
  };

  it('adds, moves and removes the wear bar', async () => {
    const grid = await append({ inventory: stocked(1) });
    expect(await wear(grid, { charges: 1 })).to.equal(undefined);
    expect(await wear(grid, { durability: 80 })).to.equal(8);
    expect(await wear(grid, { durability: 80, maxDurability: 200 })).to.equal(4);
    expect(await wear(grid, { durability: null })).to.equal(undefined);
    expect(await wear(grid, { durability: 10, maxDurability: 100 })).to.equal(1);
  });

  it('is drawn for every item, whatever other changes come between', async () => {
    const inventory = stocked(4);
    const grid = await append({ inventory });
    const update = (id) => inventory.apply({ op: 'update', id, data: { durability: 50 } });
    update('d0');
    update('d1');
    inventory.apply({ op: 'remove', id: 'd2' });
    update('d3');
    await grid.updateComplete;
    const worn = viewsIn(grid).filter((view) => part('durability', view.shadowRoot));
    expect([drawnIds(grid), worn.length]).to.eql([['d0', 'd1', 'd3'], 3]);
  });

  it("reaches the game's renderer and its subclass", async () => {
    const grid = await append({ inventory: stocked(1), renderItem: ({ data }) => `left ${data.durability}` });
    for (const durability of [80, 70]) await wear(grid, { durability });
    expect(words(viewOf(grid, 'd0'))).to.equal('left 70');

    class WornItem extends InventoryItem {
      override renderContent = () => `worn ${this.item!.data.durability}`;
    }
    customElements.define('worn-item', WornItem);
    registerKind('worn', 'worn-item');
    grid.renderItem = undefined;
    grid.inventory.defineType('dagger', { kind: 'worn' });
    for (const durability of [60, 50]) await wear(grid, { durability });
    expect(words(viewOf(grid, 'd0'))).to.equal('worn 50');
  });
});
