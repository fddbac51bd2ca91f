// A browser cannot be given a real pad, so these stand in for navigator.getGamepads().
import { expect, nextFrame } from '@open-wc/testing';
import {
  cell,
  cellsOf,
  drag,
  grid,
  laidOut,
  mount,
  part,
  parts,
  placeOf,
  play,
  store,
  until,
} from '../support/player.js';
import { wakeUpsOver } from '../support/watch.js';

const BUTTONS = {
  A: 0,
  B: 1,
  X: 2,
  Y: 3,
  LB: 4,
  RB: 5,
  LT: 6,
  RT: 7,
  back: 8,
  L3: 10,
  R3: 11,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
};
let pads;

function plugIn(index) {
  const pad = {
    index,
    connected: true,
    axes: [0, 0, 0, 0],
    buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
  };
  pads[index] = pad;
  window.dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: pad }));
  return pad;
}

async function push(pad, sequence) {
  for (const name of sequence.split(' ')) {
    for (const pressed of [true, false]) {
      pad.buttons[BUTTONS[name]].pressed = pressed;
      await nextFrame();
      if (!pressed) await nextFrame();
    }
  }
}

describe('a gamepad', () => {
  beforeEach(() => {
    pads = [];
    navigator.getGamepads = () => pads;
  });
  afterEach(() => delete (navigator as any).getGamepads);

  it('acts on its first press, with no focus', async () => {
    const { inventory } = await play(['sword bag 0,0'], 'gamepad="0"');
    await push(plugIn(0), 'A Y down A');
    expect([placeOf(inventory, 'sword'), document.activeElement === document.body]).to.eql([
      'bag 0,1 90',
      true,
    ]);
  });

  it('crosses with the bumpers, and cancels', async () => {
    const { inventory } = await play(['sword bag 0,0'], 'gamepad="0"');
    await push(plugIn(0), 'A RB right A A LB B');
    expect([placeOf(inventory, 'sword'), parts('ghost').length]).to.eql(['chest 1,0', 0]);
  });

  it('uses, equips, sends, undoes, drops and sorts', async () => {
    const { inventory, log } = await play(
      ['potion bag 0,0 3', 'dagger bag 1,0', 'hook bag 2,0'],
      'gamepad="0"',
    );
    const pad = plugIn(0);
    await push(pad, 'X R3 right X right RT');
    expect(inventory.items().map(({ container, quantity }) => `${container} ${quantity}`)).to.eql([
      'bag 2',
      'chest 1',
      'hand 1',
    ]);
    await push(pad, 'L3');
    expect(placeOf(inventory, 'hook')).to.equal('bag 2,0');
    await push(pad, 'back');
    expect(placeOf(inventory, 'hook')).to.not.equal('bag 2,0');
    expect(log()).to.include('drop');
  });

  it('splits and resizes through the menu', async () => {
    const { inventory } = await play(['potion bag 0,0 6', 'clock bag 2,0'], 'gamepad="0"');
    const pad = plugIn(0);
    await push(pad, 'LT down down down A left A right A');
    expect(inventory.container('bag').items.map(({ quantity }) => quantity)).to.eql([4, 2, 1]);
    await push(pad, 'right LT down down A right down A');
    expect(inventory.item('clock').size).to.eql([2, 2]);
  });

  it('repeats a held stick, but not a held button', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 5'], 'gamepad="0"');
    const pad = plugIn(0);
    pad.buttons[BUTTONS.X].pressed = true;
    await until(() => inventory.item('potion').quantity === 4);
    inventory.apply({ op: 'add', id: 'far', type: 'potion', container: 'bag', x: 5, y: 0 });
    pad.axes[0] = 0.9;
    await until(() => cellsOf(part('cursor'), bag) === '5,0 1x1');
    expect(inventory.items().map(({ quantity }) => quantity)).to.eql([4, 1]);
  });

  it('plays under any index where the grid says so', async () => {
    const { inventory } = await play(['sword bag 0,0'], 'gamepad="any"');
    await push(plugIn(1), 'A RB A');
    expect(placeOf(inventory, 'sword')).to.equal('chest 0,0');
  });

  it('is done without where a policy forbids it', async () => {
    navigator.getGamepads = () => {
      throw new DOMException('Disallowed by permissions policy', 'SecurityError');
    };
    const { bag, inventory } = await play(['sword bag 0,0'], 'gamepad="0"');
    await drag(cell(bag, 0, 0), cell(bag, 2, 0));
    expect(placeOf(inventory, 'sword')).to.equal('bag 2,0');
  });

  it('steps once for a stick that trembles at the threshold, or across the diagonal', async () => {
    const { bag } = await play([], 'gamepad="0"');
    const pad = plugIn(0);
    const tilts = [
      [0.52, 0],
      [0.48, 0],
      [0.52, 0],
      [0.6, 0.62],
      [0.62, 0.6],
      [0, 0],
    ];
    // The pad is read with the frame's time, and a slow machine must not make a hold of this.
    const { requestAnimationFrame: request } = window;
    window.requestAnimationFrame = (work) => request(() => work(1));
    for (const axes of tilts) await ((pad.axes = axes), nextFrame(), nextFrame());
    window.requestAnimationFrame = request;
    expect(cellsOf(part('cursor'), bag)).to.equal('1,0 1x1');
  });

  it('is ignored by a grid that the page hides, and so is the press that shows it', async () => {
    const { root, inventory } = await play(['potion bag 0,0 5'], 'gamepad="0"');
    const pad = plugIn(0);
    root.style.display = 'none';
    await laidOut();
    await push(pad, 'X');
    pad.buttons[BUTTONS.X].pressed = true;
    root.style.display = 'flex';
    await push(pad, 'X X');
    expect(inventory.item('potion').quantity).to.equal(4);
  });

  it('can be remapped', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 5'], 'gamepad="0"');
    bag.buttons = { use: [0] };
    await push(plugIn(0), 'A X');
    expect(inventory.item('potion').quantity).to.equal(4);
  });

  it('plays only its own grids, so two players can carry at once', async () => {
    const stores = [store(['sword bag 0,0']), store(['sword bag 0,0'])];
    const { grids } = await mount(grid('bag', 'gamepad="0"') + grid('bag', 'gamepad="1"'));
    grids.forEach((element, player) => (element.inventory = stores[player]));
    await nextFrame();
    const [one, two] = [plugIn(0), plugIn(1)];
    await push(one, 'A right');
    await push(two, 'A right right');
    await push(one, 'A');
    await push(two, 'A');
    expect(stores.map((each) => placeOf(each, 'sword'))).to.eql(['bag 1,0', 'bag 2,0']);
  });

  it('ignores the button that was down when the grid opened', async () => {
    const { grids, inventory } = await mount(grid('bag', 'gamepad="0" closed'), store(['potion bag 0,0 5']));
    const pad = plugIn(0);
    pad.buttons[BUTTONS.X].pressed = true;
    grids[0].show();
    await push(pad, 'X X');
    expect(inventory.item('potion').quantity).to.equal(4);
  });

  it('is polled only while it is connected and its grid is open', async () => {
    const { grids } = await mount(grid('bag', 'gamepad="0"'), store(['sword bag 0,0']));
    expect(await wakeUpsOver(3)).to.equal(0);
    const pad = plugIn(0);
    expect(await wakeUpsOver(3)).to.be.above(0);
    await push(pad, 'A');
    pads = [];
    window.dispatchEvent(Object.assign(new Event('gamepaddisconnected'), { gamepad: pad }));
    expect(parts('ghost')).to.have.length(0);
    await until(async () => (await wakeUpsOver(3)) === 0);
    plugIn(0);
    grids[0].hide();
    // Under the profile, the kit looks at a change for three more frames.
    await nextFrame();
    await laidOut();
    expect(await wakeUpsOver(3)).to.equal(0);
  });
});
