// The ways in which drag grids are known to lose, copy or misplace an item.
import { expect } from '@open-wc/testing';
import {
  cell,
  drag,
  grid,
  hasTouch,
  hold,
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
  press,
  rectOf,
  release,
  store,
  touch,
  until,
  viewsOf,
} from '../../support/player.js';
import { countListeners } from '../../support/watch.js';

const expectAtRest = () =>
  expect([...parts('ghost'), ...parts('preview'), ...parts('lifted')].length).to.equal(0);

describe('a veto', () => {
  for (const veto of ['rule', 'event']) {
    it(`by ${veto} leaves one item, where it was`, async () => {
      const { bag, chest, root, inventory, log } = await play(['sword bag 0,0']);
      if (veto === 'rule') inventory.addRule(() => 'No');
      else root.addEventListener('inventory-command', (event) => event.preventDefault());
      await drag(cell(bag, 0, 0), cell(chest, 0, 0));
      expect([placeOf(inventory, 'sword'), viewsOf('sword').length]).to.eql(['bag 0,0', 1]);
      expect(log()).to.eql(veto === 'rule' ? ['command', 'reject'] : ['command']);
      expectAtRest();
    });
  }
});

it('leaves an equipped item unchanged when it is dropped on its own slot', async () => {
  const { hand, inventory, log } = await play(['sword hand 0,0']);
  const before = inventory.item('sword');
  await drag(cell(hand, 0, 0, 0.3), cell(hand, 0, 0, 0.7));
  expect([inventory.item('sword'), log()]).to.eql([before, []]);
});

describe('drift', () => {
  const ancestors = {
    scaled: 'style="transform:scale(1.5);transform-origin:0 0"',
    shrunk: 'style="transform:scale(0.6)"',
    translated: 'style="transform:translate(130px,70px)"',
    zoomed: 'style="zoom:1.25"',
    'right to left': 'dir="rtl"',
  };
  for (const [name, attributes] of Object.entries(ancestors)) {
    it(`is absent when an ancestor is ${name}`, async () => {
      const { grids, inventory } = await mount(
        `<div ${attributes}>${grid('bag')}</div>`,
        store(['sword bag 0,0']),
      );
      const target = cell(grids[0], 4, 2);
      await lift(cell(grids[0], 0, 1), target);
      middle(part('ghost')).forEach((at, axis) => expect(at).to.be.closeTo(target[axis], 2));
      await release();
      expect(placeOf(inventory, 'sword')).to.equal('bag 4,1');
      middle(viewsOf('sword')[0]).forEach((at, axis) => expect(at).to.be.closeTo(target[axis], 2));
    });
  }

  it('is absent when the page scrolls mid-drag', async () => {
    const markup = `<div style="height:2000px;margin-top:200px;transform:scale(1)">${grid('bag')}</div>`;
    const { grids, inventory } = await mount(markup, store(['potion bag 0,0']));
    const pointer = cell(grids[0], 3, 0);
    await lift(cell(grids[0], 0, 0), pointer);
    window.scrollTo(0, 80);
    await until(
      () => `${middle(part('preview'))}` === `${pointer}` && `${middle(part('ghost'))}` === `${pointer}`,
    );
    await release();
    expect(placeOf(inventory, 'potion')).to.equal('bag 3,2');
  });
});

describe('grids in separate shadow roots', () => {
  async function twoRoots() {
    const { root } = await mount('<div></div><div></div>');
    const inventory = store(['sword bag 0,0']);
    const grids = ['bag', 'chest'].map((container, index) => {
      const element = Object.assign(document.createElement('game-inventory'), { inventory, container });
      return root.children[index].attachShadow({ mode: index ? 'closed' : 'open' }).appendChild(element);
    });
    await laidOut();
    return { grids, inventory };
  }

  it('take items by mouse', async () => {
    const { grids, inventory } = await twoRoots();
    await drag(cell(grids[0], 0, 0), cell(grids[1], 1, 0));
    expect(placeOf(inventory, 'sword')).to.equal('chest 1,0');
  });

  (hasTouch ? it : it.skip)('take items by touch', async () => {
    const { grids, inventory } = await twoRoots();
    await hold(cell(grids[0], 0, 0));
    await touch('move', cell(grids[1], 1, 0));
    await touch('end');
    await until(() => placeOf(inventory, 'sword') === 'chest 1,0');
  });
});

it('does not drop on cells that something covers', async () => {
  const { bag, chest, root, inventory } = await play(['potion bag 0,0']);
  const { left, top } = rectOf(chest);
  root.insertAdjacentHTML(
    'beforeend',
    `<div style="position:fixed;left:${left}px;top:${top}px;width:200px;height:300px"></div>`,
  );
  await drag(cell(bag, 0, 0), cell(chest, 1, 1));
  expect(placeOf(inventory, 'potion')).to.equal('bag 0,0');
});

describe('a drag ends, and the item is kept, when', () => {
  const endings = {
    async 'another button is pressed'() {
      await press('middle');
      await release('middle');
    },
    'the window loses focus': () => window.dispatchEvent(new Event('blur')),
    'the button came up outside the window': () =>
      window.dispatchEvent(new MouseEvent('mousemove', { buttons: 0 })),
    async 'it is released over an iframe'(frame) {
      await moveTo(middle(frame));
      await release();
    },
  };
  for (const [name, end] of Object.entries(endings)) {
    it(name, async () => {
      const { grids, root, inventory } = await mount(
        `${grid('bag')}<iframe></iframe>`,
        store(['sword bag 0,0']),
      );
      const frame = root.querySelector('iframe');
      await lift(cell(grids[0], 0, 0), cell(grids[0], 3, 0));
      await end(frame);
      expectAtRest();
      expect([placeOf(inventory, 'sword'), frame.style.pointerEvents]).to.eql(['bag 0,0', '']);
    });
  }
});

describe('the world changes mid-drag', () => {
  const upsets = {
    'the item is removed': ({ inventory }) => inventory.apply({ op: 'remove', id: 'sword' }),
    'the item is taken by someone else': ({ inventory }) =>
      inventory.apply({ op: 'move', id: 'sword', container: 'hand' }),
    'a save is loaded': ({ inventory }) => inventory.load(store().toJSON()),
    'its grid is closed': ({ bag }) => bag.hide(),
    'its grid becomes readonly': ({ bag }) => (bag.readonly = true),
    'its grid is unmounted': ({ bag }) => bag.remove(),
    'its grid gets another store': ({ bag }) => (bag.inventory = store()),
  };
  for (const [name, upset] of Object.entries(upsets)) {
    it(`leaves no ghost, revived item or listener when ${name}`, async () => {
      const listeners = countListeners(window, /^(mouse|wheel|blur|scroll|contextmenu)/);
      const scene = await play(['sword bag 0,0']);
      const { bag, chest, hand, inventory, root } = scene;
      // Some listeners are shared by all grids, so a grid's own are counted by taking one away.
      const withThree = listeners.open();
      hand.remove();
      await until(() => listeners.open() < withThree);
      const perGrid = withThree - listeners.open();
      const whenAtRest = () => withThree - (3 - root.children.length) * perGrid;
      await lift(cell(bag, 0, 0), cell(chest, 1, 0));
      expect(listeners.open()).to.be.above(whenAtRest());
      upset(scene);
      const saved = inventory.toJSON();
      await laidOut();
      expectAtRest();
      await release();
      expect(inventory.toJSON()).to.eql(saved);
      await until(() => listeners.open() === whenAtRest());
      listeners.stop();
    });
  }

  it('carries on when only the quantity changes or the target closes', async () => {
    const { bag, chest, inventory } = await play(['potion bag 0,0 5']);
    await lift(cell(bag, 0, 0), cell(chest, 0, 0));
    inventory.apply({ op: 'use', id: 'potion' });
    chest.hide();
    await moveTo(cell(bag, 2, 2));
    await release();
    expect(inventory.item('potion')).to.include({ x: 2, y: 2, quantity: 4 });
  });

  it('drops a keyboard carry when the focus leaves', async () => {
    const { bag } = await play(['sword bag 0,0']);
    bag.focus();
    await keys('Space ArrowRight');
    part('grid', bag).blur();
    expectAtRest();
  });
});
