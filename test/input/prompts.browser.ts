// What a game needs for its own prompts: the device in use, and the keys and buttons of an action.
import { expect } from '@open-wc/testing';
import { pad } from '../support/pad.js';
import {
  cell,
  click,
  hasTouch,
  keys,
  laidOut,
  lift,
  moveTo,
  play,
  release,
  touch,
} from '../support/player.js';

describe('bindingsOf()', () => {
  it('gives the defaults, also before the grid is on the page', () => {
    const grid = document.createElement('game-inventory');
    expect(grid.bindingsOf('turn')).to.eql({ keys: ['R'], buttons: [3] });
    expect(grid.bindingsOf('half')).to.eql({ keys: [], buttons: [] });
  });

  it("follows the game's bindings, and leaves out what they have taken", async () => {
    const { bag } = await play([]);
    Object.assign(bag, { keys: { turn: ['t'], drop: [] }, buttons: { lift: [1] } });
    expect(['turn', 'transfer', 'drop', 'cancel'].map((action) => bag.bindingsOf(action as any))).to.eql([
      { keys: ['t'], buttons: [3] },
      { keys: ['Shift+Enter'], buttons: [7] },
      { keys: [], buttons: [11] },
      { keys: ['Escape'], buttons: [] },
    ]);
  });

  it('follows the hand under pickup="click"', async () => {
    const { bag } = await play(['potion bag 0,0 4'], 'pickup="click"');
    const buttons = () =>
      (['half', 'turn', 'one', 'use'] as const).map((each) => bag.bindingsOf(each).buttons);
    expect(buttons()).to.eql([[3], [], [], [2]]);
    await click(cell(bag, 0, 0));
    expect(buttons()).to.eql([[], [3], [2], []]);
  });
});

describe('the device in use', () => {
  async function watched() {
    const scene = await play(['sword bag 0,0'], 'gamepad="0"');
    const told = [];
    scene.chest.addEventListener('inventory-device', ({ detail }) => told.push(detail.device));
    return { ...scene, told };
  }

  it('is told once for each change', async () => {
    const { bag, told } = await watched();
    await click(cell(bag, 3, 3));
    await keys('ArrowLeft ArrowUp');
    await pad()('right right');
    await keys('w');
    await moveTo([900, 600]);
    expect([told, bag.device]).to.eql([['keyboard', 'gamepad', 'keyboard', 'mouse'], 'mouse']);
  });

  it('stays the mouse for the keys that go with it, and the pad for a mouse that is bumped', async () => {
    const { bag, told } = await watched();
    await lift(cell(bag, 0, 0), cell(bag, 3, 1));
    await keys('r');
    await release();
    await keys('w Control+z');
    await pad()('right');
    const [x, y] = cell(bag, 3, 1);
    await moveTo([x + 2, y]);
    expect(told).to.eql(['gamepad']);
  });

  (hasTouch ? it : it.skip)('stays touch when the browser repeats a tap as a click', async () => {
    const { told } = await watched();
    await touch('start', [900, 600]);
    await touch('end');
    await laidOut();
    expect(told).to.eql(['touch']);
  });
});
