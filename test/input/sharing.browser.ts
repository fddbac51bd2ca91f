// The kit shares the keys, the mouse and the pads with the page, and each device with the others.
import { expect, nextFrame } from '@open-wc/testing';
import { pad, plugIn, unplug } from '../support/pad.js';
import {
  cell,
  cellsOf,
  click,
  clickOn,
  drag,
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
  play,
  release,
  store,
  touch,
  until,
  words,
} from '../support/player.js';

const BELT = { belt: { columns: 4, rows: 1, layout: 'slots' } };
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

/** Runs `steps` with a clock for pads that only `pass(ms)` moves, by one frame of that length. */
async function withPadClock(steps) {
  const { requestAnimationFrame: real } = window;
  let time = performance.now();
  window.requestAnimationFrame = (callback) => real(() => callback(time));
  stops.push(() => (window.requestAnimationFrame = real));
  await steps(async (...lengths) => {
    for (const ms of lengths) {
      time += ms;
      await nextFrame();
      await nextFrame();
    }
  });
}

describe('a player who types with a stack in hand', () => {
  const FIELDS = {
    'an input': (box) => ((box.innerHTML = '<input>'), box.firstChild),
    'editable text': (box) => ((box.innerHTML = '<p contenteditable></p>'), box.firstChild),
    'a field in a closed shadow root': (box) => {
      const root = box.appendChild(document.createElement('chat-box')).attachShadow({ mode: 'closed' });
      return root.appendChild(document.createElement('textarea'));
    },
  };
  for (const [name, make] of Object.entries(FIELDS)) {
    it(`gives every key to ${name}`, async () => {
      const { root, bag, inventory } = await play(['potion bag 0,0 5'], 'pickup="click"');
      const field = make(root.appendChild(document.createElement('div')));
      await click(cell(bag, 0, 0));
      await moveTo(cell(bag, 2, 2));
      field.focus();
      await keys('r i n g Escape');
      expect(field.value ?? field.textContent).to.equal('ring');
      expect([inventory.item('potion').quantity, parts('ghost').length]).to.eql([5, 1]);
    });
  }

  it('can click into the field, and back into the grid', async () => {
    const { root, grids, inventory, log } = await mount(
      `${grid('bag', 'pickup="click"')}<input style="margin-left:100px">`,
      store(['sword bag 0,0']),
    );
    const field = root.querySelector('input');
    await click(cell(grids[0], 0, 0));
    await click(middle(field));
    await keys('r');
    expect([field.value, log()]).to.eql(['r', []]);
    await click(cell(grids[0], 2, 0));
    await keys('r');
    expect([field.value, inventory.item('sword').x]).to.eql(['r', 2]);
  });
});

describe('pointer lock', () => {
  // A test's page is not always allowed a real lock. This is what the page sees of one.
  function lockPointer() {
    Object.defineProperty(document, 'pointerLockElement', { value: document.body, configurable: true });
    stops.push(() => delete (document as any).pointerLockElement);
    document.dispatchEvent(new Event('pointerlockchange', { bubbles: true }));
  }

  for (const isLockedFirst of [false, true]) {
    it(`ends a carry that began ${isLockedFirst ? 'under' : 'before'} it, and the click is the game's`, async () => {
      const { bag, log } = await play(['potion bag 0,0 5'], 'pickup="click"');
      if (!isLockedFirst) await click(cell(bag, 0, 0));
      lockPointer();
      if (isLockedFirst) bag.lift('potion');
      else expect(parts('ghost')).to.have.length(0);
      const heard = gameHears('mousedown');
      await click([1000, 700]);
      expect([log(), heard.length, parts('ghost').length]).to.eql([[], 1, 0]);
    });
  }

  it('closes a menu that the mouse could no longer reach', async () => {
    const { bag } = await play(['potion bag 0,0 5']);
    await click(cell(bag, 0, 0));
    lockPointer();
    expect(parts('details')).to.have.length(0);
  });
});

describe('a carry', () => {
  it('by mouse outlives a pad', async () => {
    const { bag, inventory } = await play(['sword bag 0,0'], 'gamepad="any"');
    await pad()('right');
    await lift(cell(bag, 0, 0), cell(bag, 3, 0));
    unplug(0);
    await release();
    expect(placeOf(inventory, 'sword')).to.equal('bag 3,0');
  });

  it('by keys outlives a pad, even the one that lifted the item', async () => {
    const { bag, inventory } = await play(['sword bag 0,0'], 'gamepad="any"');
    bag.focus();
    await pad()('A');
    await keys('ArrowRight');
    unplug(0);
    await keys('Space');
    expect(placeOf(inventory, 'sword')).to.equal('bag 1,0');
  });

  it('by pad outlives another pad, and the loss of the focus', async () => {
    const { bag, inventory } = await play(['sword bag 0,0'], 'gamepad="any"');
    bag.focus();
    const push = pad();
    plugIn(1);
    await push('A right');
    unplug(1);
    await click([1000, 700]);
    await push('A');
    expect(placeOf(inventory, 'sword')).to.equal('bag 1,0');
  });

  (hasTouch ? it : it.skip)('by mouse outlives a finger on another item', async () => {
    const { bag, inventory } = await play(['sword bag 0,0', 'potion bag 5,3']);
    await lift(cell(bag, 0, 0), cell(bag, 3, 0));
    await touch('start', cell(bag, 5, 3));
    await touch('end');
    await release();
    expect(placeOf(inventory, 'sword')).to.equal('bag 3,0');
  });

  (hasTouch ? it : it.skip)('by finger outlives a click on the grid', async () => {
    const { bag, inventory } = await play(['sword bag 0,0']);
    await hold(cell(bag, 0, 0));
    await touch('move', cell(bag, 3, 0));
    await click(cell(bag, 5, 3));
    await touch('end');
    await until(() => placeOf(inventory, 'sword') === 'bag 3,0');
  });
});

describe('a pad with no standard mapping', () => {
  const cursorOf = (bag) => part('cursor') && cellsOf(part('cursor'), bag);

  it('does not steer with a pedal, at rest or in use', () =>
    withPadClock(async (pass) => {
      const { bag } = await play([], 'gamepad="any"');
      const pedals = plugIn(0, { mapping: '', axes: [0, 1] });
      for (const value of [1, 0.6, 0, -1, 0, 1]) {
        pedals.axes[1] = value;
        await pass(16, value ? 500 : 16);
      }
      expect([cursorOf(bag), bag.device]).to.eql([undefined, 'mouse']);
    }));

  it('steers with a stick, also one that was pushed when the pad appeared', () =>
    withPadClock(async (pass) => {
      const { bag } = await play([], 'gamepad="any"');
      const stick = plugIn(0, { mapping: '', axes: [0, 1] });
      await pass(16);
      for (const axes of [
        [1, 1],
        [0, 0],
        [0, 1],
      ]) {
        stick.axes = axes;
        await pass(16, 200);
      }
      expect(cursorOf(bag)).to.equal('1,1 1x1');
    }));

  it('stops for an axis that reads 0 until it is first used, and for a switch that stays on', () =>
    withPadClock(async (pass) => {
      const { grids } = await mount(
        grid('long', 'gamepad="any"'),
        store([], { long: { columns: 9, rows: 9 } }),
      );
      const wheel = plugIn(0, { mapping: '' });
      wheel.buttons[15].pressed = true;
      await pass(16);
      wheel.axes[1] = 1;
      await pass(16, 5000, 500, 500);
      expect(cursorOf(grids[0])).to.equal('1,1 1x1');
    }));
});

describe('Escape on a HUD', () => {
  const withBelt = () => mount(grid('belt', 'hotbar'), store(['potion belt 0,0 5'], BELT));

  for (const [from, sequence] of [
    ['the cells', 'Escape'],
    ['the menu', 'm Escape ArrowLeft Escape'],
    ['a carry', 'Space Escape Escape'],
  ]) {
    it(`gives the keys back from ${from}`, async () => {
      const { grids } = await withBelt();
      grids[0].focus();
      const heard = gameHears('keydown');
      await keys(`${sequence} ArrowRight Escape`);
      expect([heard, parts('cursor').length, parts('details').length]).to.eql([[39, 27], 0, 0]);
    });
  }

  it("closes a picker and a menu that the mouse has opened, and then is the game's", async () => {
    const { grids } = await withBelt();
    await click(cell(grids[0], 0, 0));
    await clickOn(menuEntry('split'));
    const heard = gameHears('keydown');
    await keys('Escape');
    expect([parts('picker').length, parts('details').length]).to.eql([0, 1]);
    await keys('Enter Escape');
    expect([parts('details').length, heard]).to.eql([0, [13]]);
    await keys('Escape');
    expect(heard).to.eql([13, 27]);
  });
});

describe('Ctrl+Z', () => {
  async function movedInStash(tab = '<button>Chest</button>') {
    const scene = await mount(`${tab}${grid('bag')}<input>`, store(['sword bag 0,0']));
    const [stash] = scene.grids;
    scene.root.firstElementChild.addEventListener('click', () => (stash.container = 'chest'));
    await drag(cell(stash, 0, 0), cell(stash, 2, 0));
    return { ...scene, stash };
  }

  for (const tab of ['<button>Chest</button>', '<div role="tab">Chest</div>']) {
    it(`undoes after a click on ${tab}, and says where`, async () => {
      const { root, inventory } = await movedInStash(tab);
      await click(middle(root.firstElementChild));
      await keys('Control+z');
      expect(placeOf(inventory, 'sword')).to.equal('bag 0,0');
      expect(words(part('toast'))).to.match(/^Undone\..*Sword.*Bag/);
      await keys('Control+y');
      expect(placeOf(inventory, 'sword')).to.equal('bag 2,0');
    });
  }

  it('flashes an item that is in sight', async () => {
    const { stash } = await movedInStash();
    await until(() => !part('effect'));
    let flashed;
    stash.addEventListener('inventory-change', () => (flashed = cellsOf(part('effect'), stash)));
    await keys('Control+z');
    expect([flashed, parts('toast').length]).to.eql(['0,0 1x3', 0]);
  });

  it("is a field's while the player types, and the game's after a press in its world", async () => {
    const { root, inventory } = await movedInStash();
    const heard = gameHears('keydown');
    root.querySelector('input').focus();
    await keys('Control+z');
    await click([1000, 700]);
    await keys('Control+z');
    expect([placeOf(inventory, 'sword'), heard.filter((key) => key === 90)]).to.eql(['bag 2,0', [90, 90]]);
  });
});

describe('under a pointer that is still, the preview follows', () => {
  const MOVES = {
    'a transition': ({ root }) =>
      Object.assign(root.style, { transition: 'transform 60ms', transform: 'translateX(-80px)' }),
    'a neighbour that grows': ({ root }) => (root.firstElementChild.style.width = '20px'),
  };
  for (const [name, move] of Object.entries(MOVES)) {
    it(`a panel that is moved by ${name}`, async () => {
      const scene = await mount(`<div style="width:100px"></div>${grid('bag')}`, store(['potion bag 0,0']));
      const [bag] = scene.grids;
      await lift(cell(bag, 0, 0), cell(bag, 1, 1));
      await laidOut();
      move(scene);
      await until(() => cellsOf(part('preview'), bag) === '3,1 1x1');
      await release();
      expect(placeOf(scene.inventory, 'potion')).to.equal('bag 3,1');
    });
  }
});
