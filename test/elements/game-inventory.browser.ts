import { expect, nextFrame } from '@open-wc/testing';
import { GameInventory } from '../../src/index.js';
import {
  cell,
  cellsOf,
  click,
  deepAll,
  drag,
  grid,
  keys,
  laidOut,
  mount,
  part,
  parts,
  placeOf,
  play,
  rectOf,
  store,
  until,
  viewsOf,
  words,
} from '../support/player.js';
import { countListeners, wakeUpsOver } from '../support/watch.js';

describe('<game-inventory>', () => {
  it('draws each kind with its element, on a grid that is exactly its cells', async () => {
    const { bag } = await play(['sword bag 1,0', 'potion bag 2,1 3', 'hook bag 4,2']);
    expect(
      ['sword', 'potion', 'hook'].map((id) => `${viewsOf(id)[0].localName} ${cellsOf(viewsOf(id)[0], bag)}`),
    ).to.eql(['inventory-weapon 1,0 1x3', 'inventory-consumable 2,1 1x1', 'inventory-item 4,2 2x2']);
    expect(rectOf(part('grid', bag))).to.include({ width: 240, height: 160 });
    expect(words(part('meter', bag))).to.equal('4 / 30');
  });

  it("fires one change for the game's command, on the first element that shows the container", async () => {
    const { grids, inventory, log, targetsOf } = await mount(
      grid('chest') + grid('bag') + grid('bag'),
      store(['potion bag 0,0 3']),
    );
    inventory.apply({ op: 'use', id: 'potion' });
    inventory.apply({ op: 'use', id: 'nothing' });
    expect([log(), targetsOf('change')[0] === grids[1]]).to.eql([['change'], true]);
    await until(() => parts('quantity').map(words).join() === '2,2');
  });

  it('shares one store in a group', async () => {
    const { grids } = await mount(
      '<game-inventory></game-inventory><game-inventory></game-inventory><game-inventory group="b"></game-inventory>',
    );
    expect(grids.map(({ inventory }) => inventory === grids[0].inventory)).to.eql([true, true, false]);
  });

  it('takes its properties in any order, before or after it is connected', async () => {
    const { root } = await mount('');
    const steps = {
      container: (element) => (element.container = 'chest'),
      inventory: (element) => (element.inventory = store(['sword chest 2,0'])),
      connect: (element) => root.appendChild(element),
    };
    for (const order of [
      'container inventory connect',
      'connect container inventory',
      'inventory connect container',
    ]) {
      const element = document.createElement('game-inventory');
      for (const step of order.split(' ')) await (steps[step](element), nextFrame());
      expect(
        viewsOf('sword').map((view) => cellsOf(view, element)),
        order,
      ).to.eql(['2,0 1x3']);
      element.remove();
    }
  });

  it('takes properties that were set before it was defined', async () => {
    const { root } = await mount('<late-inventory></late-inventory>');
    const inventory = store(['sword chest 2,0']);
    const element: any = Object.assign(root.firstElementChild, { inventory, container: 'chest' });
    customElements.define('late-inventory', class extends GameInventory {});
    expect(element.inventory).to.equal(inventory);
    expect(cellsOf(viewsOf('sword')[0], element)).to.equal('2,0 1x3');
  });

  it('follows its size and layout attributes, and then finds room for a waiting child', async () => {
    const { grids, inventory } = await mount(
      '<game-inventory columns="2" rows="2"><inventory-item item-id="a" size="2x2"></inventory-item></game-inventory>',
    );
    grids[0].layout = 'slots';
    grids[0].columns = 3;
    expect(inventory.container(grids[0].containerId)).to.include({ columns: 3, layout: 'slots' });
    expect(cellsOf(viewsOf('a')[0], grids[0])).to.equal('0,0 1x1');
  });

  it('appears and goes with its container', async () => {
    const { grids, inventory } = await mount(grid('loot'), store());
    const width = () => rectOf(part('grid', grids[0])).width;
    expect(width()).to.equal(0);
    inventory.apply({ op: 'add-container', container: 'loot', columns: 2, rows: 1 });
    expect(width()).to.equal(80);
    inventory.apply({ op: 'remove-container', container: 'loot' });
    expect(width()).to.equal(0);
  });

  it('shows, hides and toggles, with an event and an animated part', async () => {
    const { bag, details } = await play([]);
    bag.hide();
    bag.hide();
    expect([bag.hasAttribute('closed'), parts('closing').length]).to.eql([true, 1]);
    await until(() => rectOf(part('grid', bag)).width === 0);
    bag.toggle();
    expect(parts('opening')).to.have.length(1);
    bag.setAttribute('closed', '');
    await bag.updateComplete;
    expect(details('toggle').map(({ open }) => open)).to.eql([false, true, false]);
  });

  it('takes no room, pointer or focus while closed, whatever the page gives its panel', async () => {
    const { grids } = await mount(
      `<style>game-inventory::part(panel) { position: relative; padding: 20px; pointer-events: auto }</style>${grid('bag')}`,
      store(['dagger bag 0,0']),
    );
    const [bag] = grids;
    const [x, y] = cell(bag, 0, 0);
    bag.hide();
    await until(() => !parts('closing').length && !rectOf(bag).height);
    bag.focus();
    expect([document.elementFromPoint(x, y), document.activeElement]).not.to.include(bag);
    bag.show();
    await until(() => !parts('opening').length && cellsOf(viewsOf('dagger')[0], bag) === '0,0 1x1');
  });

  it('keeps its items when it leaves the page and returns', async () => {
    const { root, grids } = await mount(
      '<game-inventory><inventory-consumable item-id="p" quantity="3"></inventory-consumable></game-inventory>',
    );
    await drag(cell(grids[0], 0, 0), cell(grids[0], 2, 1));
    await click(cell(grids[0], 2, 1), 'right');
    grids[0].remove();
    await nextFrame();
    root.appendChild(grids[0]);
    expect(grids[0].inventory.items()).to.have.length(1);
    expect(grids[0].inventory.item('p')).to.include({ x: 2, y: 1, quantity: 2 });
  });

  it('draws blocked cells, and a placeholder in each empty slot', async () => {
    const image = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
    const inventory = store(['sword belt 0,0'], { belt: { shape: ['##..#'], layout: 'slots' } });
    const { grids } = await mount(grid('belt', `placeholder="${image}"`), inventory);
    const boxes = (name) => parts(name).map((each) => cellsOf(each, grids[0]));
    expect([boxes('blocked'), boxes('placeholder')]).to.eql([['2,0 2x1'], ['1,0 1x1', '4,0 1x1']]);
  });

  it('dims what a search does not match', async () => {
    const { bag } = await play(['sword bag 0,0', 'potion bag 1,0', 'dagger bag 2,0']);
    bag.search = ' WEAP';
    await bag.updateComplete;
    expect(parts('dimmed').map(words)).to.eql(['Potion 1']);
  });
});

describe('a bag', () => {
  it('opens its own grid, takes items there, and closes when it leaves', async () => {
    const { bag, inventory, log } = await play(['pouch bag 0,0', 'potion bag 1,0']);
    await click(cell(bag, 0, 0), 'right');
    await until(() => part('bag').getAnimations().length === 0);
    await laidOut();
    await drag(cell(bag, 1, 0), cell(part('bag'), 1, 1));
    expect([placeOf(inventory, 'potion'), log()]).to.eql(['pouch 1,1', ['open', 'command', 'change']]);
    inventory.apply({ op: 'move', id: 'pouch', container: 'chest' });
    expect(parts('bag')).to.have.length(0);
  });

  it('takes the cursor when opened by key, and gives it back', async () => {
    const { bag, inventory, log } = await play(['pouch bag 0,0', 'potion pouch 0,0 2']);
    bag.focus();
    await keys('Enter Enter Escape Escape ArrowRight');
    expect([inventory.item('potion').quantity, parts('bag').length, cellsOf(part('cursor'), bag)]).to.eql([
      1,
      0,
      '1,0 1x1',
    ]);
    expect(log()).to.not.include('toggle');
  });

  it("is left to a game that cancels the event, or to the page's own grid for it", async () => {
    const { grids, root } = await mount(grid('bag') + grid('pouch', 'closed'), store(['pouch bag 0,0']));
    root.addEventListener('inventory-open', (event) => event.preventDefault(), { once: true });
    await click(cell(grids[0], 0, 0), 'right');
    expect(grids[1].closed).to.be.true;
    await click(cell(grids[0], 0, 0), 'right');
    expect([grids[1].closed, parts('bag').length]).to.eql([false, 0]);
  });
});

describe('at rest', () => {
  it('asks for no timers and no frames', async () => {
    const { bag } = await play(['sword bag 0,0']);
    await drag(cell(bag, 0, 0), cell(bag, 2, 0));
    await click(cell(bag, 2, 0));
    await until(async () => !part('effect') && (await wakeUpsOver(2)) === 0);
    expect(await wakeUpsOver(10)).to.equal(0);
  });

  it('leaves no listener, node or container behind after 100 mounts', async () => {
    const { root, inventory } = await mount('<game-inventory></game-inventory>');
    const nodes = deepAll('*').length;
    const counters = [window, document].map((target) => countListeners(target));
    for (let round = 0; round < 100; round++) {
      root.insertAdjacentHTML(
        'beforeend',
        '<game-inventory gamepad="0" hotbar><inventory-item item-id="a"></inventory-item></game-inventory>',
      );
      const element = root.lastElementChild as GameInventory;
      element.moveCursor(0, 0);
      expect(viewsOf('a')).to.have.length(1);
      element.remove();
    }
    await nextFrame();
    expect([counters.map(({ open }) => open()), deepAll('*').length, inventory.containers().length]).to.eql([
      [0, 0],
      nodes,
      1,
    ]);
    counters.forEach(({ stop }) => stop());
  });
});

describe('a container that changes its size', () => {
  it('keeps its items on their cells', async () => {
    const { bag, inventory } = await play(['sword bag 3,1']);
    inventory.apply({ op: 'resize-container', container: 'bag', columns: 9, rows: 7 });
    expect(cellsOf(viewsOf('sword')[0], bag)).to.equal('3,1 1x3');
  });

  it('follows the type of its bag', async () => {
    const inventory = store(['pouch bag 0,0', 'dagger pouch 1,1']);
    const [pouch] = (await mount(grid('pouch'), inventory)).grids;
    inventory.defineType('pouch', { container: { columns: 5, rows: 3 } });
    expect([part('grid'), viewsOf('dagger')[0]].map((box) => cellsOf(box, pouch))).to.eql([
      '0,0 5x3',
      '1,1 1x1',
    ]);
  });
});
