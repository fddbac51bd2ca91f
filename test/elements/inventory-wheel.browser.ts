import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { addShortcuts } from '../../src/mechanics/index.js';
import '../../src/wheel/index.js';
import { connect, serve } from '../../src/sync/index.js';
import { Wire } from '../sync/wire.js';
import { pad, plugIn, unplug } from '../support/pad.js';
import {
  CELL,
  cell,
  click,
  clickOn,
  drag,
  errorsOf,
  grid,
  hasTouch,
  hold,
  keys,
  laidOut,
  lift,
  menuEntry,
  middle,
  mount,
  moveTo,
  part,
  parts,
  placeOf,
  release,
  spoken,
  store,
  touch,
  until,
  viewsOf,
  words,
  type Spot,
} from '../support/player.js';

const BELT = { belt: { columns: 4, rows: 2, layout: 'slots', label: 'Belt' } };
/** At the top, the right and the bottom of a ring of eight. */
const ITEMS = ['sword belt 0,0', 'potion belt 2,0 3', 'dagger belt 0,1', 'helmet bag 0,0'];

async function playWheel(attributes = '', items = ITEMS, containers: object = BELT) {
  const inventory: any = store(items, containers);
  const page = await mount(
    `${grid('bag')}<inventory-wheel container="belt" ${attributes}></inventory-wheel>`,
    inventory,
  );
  const wheel = page.root.querySelector('inventory-wheel')!;
  wheel.inventory = inventory;
  await wheel.updateComplete;
  await laidOut();
  /** A point at an angle in degrees, clockwise from the top, and so many cells from the centre. */
  const at = (degrees: number, cells = 2.2): Spot => {
    const [x, y] = middle(part('ring', wheel.shadowRoot));
    const angle = (degrees * Math.PI) / 180;
    return [Math.round(x + Math.sin(angle) * cells * CELL), Math.round(y - Math.cos(angle) * cells * CELL)];
  };
  const picked = () => parts('wedge').findIndex((wedge) => /\bpicked\b/.test(wedge.getAttribute('part')!));
  const opened = async () => {
    await until(() => part('panel', wheel.shadowRoot).getAttribute('part') === 'panel' && !wheel.closed);
    await laidOut();
  };
  return { ...page, inventory, wheel, bag: page.grids[0], at, picked, opened };
}

const frames = async () => {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
};

describe('<inventory-wheel>', () => {
  it('lays the cells clockwise from the top, also from right to left, and picks by angle', async () => {
    const { wheel, at, picked } = await playWheel('dir="rtl"');
    expect(parts('wedge')).to.have.length(8);
    for (const [id, degrees] of [
      ['sword', 0],
      ['potion', 90],
      ['dagger', 180],
    ] as const) {
      const [x, y] = middle(viewsOf(id)[0]);
      expect(Math.hypot(x - at(degrees)[0], y - at(degrees)[1]), id).to.be.below(6);
    }
    expect([-22, 22, 24, 336].map((degrees) => wheel.cellAt(...at(degrees, 3)))).to.eql([
      { x: 0, y: 0 },
      { x: 0, y: 0 },
      { x: 1, y: 0 },
      { x: 3, y: 1 },
    ]);
    await moveTo(at(100));
    expect(picked()).to.equal(2);
    expect(words(part('hub'))).to.equal('Potion Quantity 3');
    expect(wheel.picked!.item!.id).to.equal('potion');
    await until(() => part('tooltip'));
    await moveTo(at(100, 0.8));
    expect([picked(), wheel.picked, words(part('hub'))]).to.eql([-1, undefined, '']);
  });

  it('drags to and from a grid, swaps, previews a refusal, and has a menu', async () => {
    const belt = { ...BELT.belt, cells: [{ x: 3, y: 1, accepts: ['weapon'], label: 'Sidearm' }] };
    const { inventory, bag, at } = await playWheel('', ITEMS, { belt });
    expect(words(part('cell-label'))).to.equal('Sidearm');
    await lift(cell(bag, 0, 0), at(315));
    expect(parts('wedge')[7].contains(part('refused'))).to.equal(true);
    await moveTo(at(270));
    expect(parts('wedge')[6].contains(part('move'))).to.equal(true);
    await release();
    expect(placeOf(inventory, 'helmet')).to.equal('belt 2,1');
    await drag(at(0), at(180));
    expect([placeOf(inventory, 'sword'), placeOf(inventory, 'dagger')]).to.eql(['belt 0,1', 'belt 0,0']);
    await drag(at(0), at(0, 0.1));
    expect(placeOf(inventory, 'dagger')).to.equal('belt 0,0');
    await drag(at(0), cell(bag, 5, 3));
    expect(placeOf(inventory, 'dagger')).to.equal('bag 5,3');
    await click(at(90));
    await clickOn(menuEntry('use'));
    expect(words(part('quantity', viewsOf('potion')[0].shadowRoot))).to.equal('2');
  });

  it('plays by keys, with speech, marks and a split', async () => {
    const { inventory, wheel, picked } = await playWheel('multiple');
    wheel.focus();
    await keys('ArrowLeft');
    expect(spoken(wheel)).to.equal('Empty, slot 8 of 8');
    await keys('ArrowDown');
    expect(spoken(wheel)).to.include('Dagger, quantity 1, slot 5 of 8');
    await keys('k');
    expect(viewsOf('dagger')[0].getAttribute('part')).to.include('marked');
    await keys('k ArrowUp ArrowRight ArrowRight x');
    await until(() => part('picker'));
    await keys('Enter ArrowRight');
    expect(picked()).to.equal(3);
    await keys('Space');
    expect(inventory.container('belt').itemAt(3, 0).type).to.equal('potion');
  });

  it('shows shortcuts, assigns one by a drop, and uses what it stands for', async () => {
    const { inventory, bag, at } = await playWheel('', ['potion bag 0,0 3', 'dagger bag 1,0']);
    addShortcuts(inventory, { container: 'belt', from: ['bag'], slots: ['potion'] });
    await click(at(0), 'right');
    expect(inventory.item('potion').quantity).to.equal(2);
    await drag(cell(bag, 1, 0), at(45));
    await until(() => parts('projected').length === 2);
    expect(placeOf(inventory, 'dagger')).to.equal('bag 1,0');
  });

  it('shows progress, and on a mirror an item is pending until the server agrees', async () => {
    const { inventory: server, wheel, bag, at } = await playWheel();
    const wire = new Wire();
    serve(server, wire.server, { containers: ['belt', 'bag'] });
    const mirror = await connect(wire.client, { timeout: Infinity });
    wheel.inventory = bag.inventory = mirror;
    await wheel.updateComplete;
    wire.hold();
    await drag(cell(bag, 0, 0), at(45));
    expect(viewsOf('helmet', wheel.shadowRoot)[0].getAttribute('part')).to.equal('item pending');
    wire.settle();
    expect(viewsOf('helmet')[0].getAttribute('part')).to.equal('item');
    mirror.addProgress((item) =>
      item.id === 'potion' ? { ms: 9000, left: 9000, speed: 0, end: Infinity, style: 'sweep' } : undefined,
    );
    await until(() => part('progress', viewsOf('potion')[0]));
  });

  it('follows the stick while it is always open, and lets the stick steer a menu', async () => {
    const { inventory, picked } = await playWheel('gamepad="any"');
    const press = pad();
    const [stick] = navigator.getGamepads() as any;
    stick.axes = [0.1, 0.9];
    await until(() => picked() === 4);
    await press('A');
    stick.axes = [-0.9, 0];
    await until(() => picked() === 6);
    stick.axes = [0, 0];
    await frames();
    await press('A LT');
    expect(placeOf(inventory, 'dagger')).to.equal('belt 2,1');
    stick.axes = [0, 1];
    await frames();
    expect(picked()).to.equal(6);
  });

  (hasTouch ? it : it.skip)(
    'plays by touch, and a tap picks from a held wheel that the game has opened',
    async () => {
      const { inventory, wheel, bag, at, opened } = await playWheel();
      await hold(at(180));
      await touch('move', cell(bag, 4, 0));
      await touch('end');
      expect(placeOf(inventory, 'dagger')).to.equal('bag 4,0');
      wheel.hold = 'Q';
      await until(() => wheel.closed);
      wheel.show();
      await opened();
      await touch('start', at(0));
      await touch('end');
      expect([inventory.item('sword').equipped, wheel.closed]).to.eql([true, true]);
      wheel.show();
      await opened();
      await touch('start', at(0, 0));
      await touch('end');
      await until(() => wheel.closed);
    },
  );

  it('takes the keys when the game opens it with show()', async () => {
    const { inventory, wheel, bag, opened } = await playWheel('hold="Q"');
    bag.focus();
    wheel.show();
    await opened();
    await keys('Escape');
    await until(() => wheel.closed);
    wheel.show();
    await opened();
    await keys('ArrowUp Enter');
    expect([inventory.item('sword').equipped, wheel.closed]).to.eql([true, true]);
  });

  it('shows a list with a free wedge, a large item once, and says when there are too many cells', async () => {
    const { inventory, wheel, bag, at } = await playWheel('', ['helmet bag 0,0'], {
      belt: { layout: 'list' },
      vault: { columns: 40, rows: 40 },
    });
    await drag(cell(bag, 0, 0), at(0));
    expect([placeOf(inventory, 'helmet'), parts('wedge').length]).to.eql(['belt 0,0', 2]);
    inventory.apply({ op: 'move', id: 'helmet', container: 'chest' });
    wheel.container = 'chest';
    await wheel.updateComplete;
    expect([parts('wedge').length, parts('covered').length, viewsOf('helmet').length]).to.eql([16, 3, 1]);
    const errors = await errorsOf(() => Object.assign(wheel, { container: 'vault' }).updateComplete);
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include('first 32 cells');
    expect(parts('wedge')).to.have.length(32);
  });
});

describe('<inventory-wheel> that is held open', () => {
  afterEach(() => sendKeys({ up: 'q' }));

  it('opens while the key is down, and equips what the mouse points at from anywhere', async () => {
    const { inventory, wheel, at, opened, log } = await playWheel('hold="Q"');
    expect(wheel.closed).to.equal(true);
    for (const [degrees, cells] of [
      [170, 7],
      [180, 2],
      [0, 0.5],
    ]) {
      await sendKeys({ down: 'q' });
      await opened();
      await moveTo(at(degrees, cells));
      expect(document.activeElement === document.body, 'the game keeps the focus').to.equal(true);
      await sendKeys({ up: 'q' });
      // The second pick of the same weapon leaves it in hand, and the centre picks none.
      expect([inventory.item('dagger').equipped, inventory.item('sword').equipped, wheel.closed]).to.eql([
        true,
        false,
        true,
      ]);
    }
    expect(log().filter((name) => name === 'equip')).to.have.length(1);
  });

  it('takes the arrows and Escape, leaves other keys and a text field alone, and lets go on blur', async () => {
    const { inventory, wheel, root } = await playWheel('hold="q"');
    const heard: number[] = [];
    document.body.onkeydown = ({ keyCode }) => void heard.push(keyCode);
    await sendKeys({ down: 'q' });
    await keys('ArrowRight w Space');
    await sendKeys({ up: 'q' });
    document.body.onkeydown = null;
    expect([inventory.item('potion').quantity, heard]).to.eql([2, [87, 32]]);
    for (const abandon of [() => keys('Escape'), () => window.dispatchEvent(new Event('blur'))]) {
      await sendKeys({ down: 'q' });
      await keys('ArrowRight');
      await abandon();
      expect(wheel.closed).to.equal(true);
      await sendKeys({ up: 'q' });
    }
    expect(inventory.item('potion').quantity).to.equal(2);
    root.appendChild(document.createElement('input')).focus();
    await sendKeys({ down: 'q' });
    expect(wheel.closed).to.equal(true);
  });

  it('stays for a question, and leaves the reason for a refusal on screen', async () => {
    const { inventory, wheel } = await playWheel('hold="Q"');
    inventory.defineVerb('quaff', {
      on: ['use'],
      when: ({ item }) => item?.type === 'potion',
      ask: () => ({ confirm: 'Drink it all?' }),
      plan: ({ item }) => [{ op: 'remove', id: item.id }],
    });
    await sendKeys({ down: 'q' });
    await keys('ArrowRight');
    await sendKeys({ up: 'q' });
    await until(() => part('question') && getComputedStyle(part('question')).visibility === 'visible');
    await keys('Enter');
    await until(() => wheel.closed);
    expect(inventory.item('potion')).to.equal(undefined);

    inventory.addRule(() => 'Your hands are tied');
    await sendKeys({ down: 'q' });
    await keys('ArrowUp');
    await sendKeys({ up: 'q' });
    await frames();
    expect([wheel.closed, words(part('toast'))]).to.eql([true, 'Your hands are tied']);
  });

  it('opens during a drag and takes the drop, and the release then uses nothing', async () => {
    const { inventory, wheel, bag, at, opened } = await playWheel('hold="Q"', ['potion bag 0,0 3']);
    await lift(cell(bag, 0, 0));
    await sendKeys({ down: 'q' });
    await opened();
    await moveTo(at(90));
    await release();
    await moveTo(at(91));
    await sendKeys({ up: 'q' });
    expect([placeOf(inventory, 'potion'), inventory.item('potion').quantity, wheel.closed]).to.eql([
      'belt 2,0',
      3,
      true,
    ]);
  });

  it('opens by a pad’s button, which no other view gets, and picks by either stick', async () => {
    const { inventory, wheel, bag, picked } = await playWheel('hold-button="4"');
    Object.assign(bag, { gamepad: 'any', activeSlot: 0 });
    const gamepad = plugIn(1, { axes: [0, 0, 0, 0] });
    const holdWith = async (axes, key) => {
      gamepad.buttons[4].pressed = true;
      await until(() => !wheel.closed);
      gamepad.axes = axes;
      await until(() => picked() === key);
    };
    const letGo = async () => {
      Object.assign(gamepad, { axes: [0, 0, 0, 0] }).buttons[4].pressed = false;
      await until(() => wheel.closed);
    };
    await frames();
    await holdWith([0, 1, 0.8, 0], 2);
    await letGo();
    expect([inventory.item('potion').quantity, bag.activeSlot]).to.eql([2, 0]);
    await holdWith([1, 0, 0, 0], 2);
    await holdWith([0, 0, 0, 0], -1);
    await letGo();
    await holdWith([1, 0, 0, 0], 2);
    unplug(1);
    await until(() => wheel.closed);
    expect(inventory.item('potion').quantity).to.equal(2);
  });
});
