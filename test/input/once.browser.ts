// Was that one input or several?
import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import {
  cell,
  grid,
  hasExactWheel,
  hasTouch,
  hold,
  isProfile,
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
  wheel,
} from '../support/player.js';

async function turnsOf(input) {
  const { bag, root } = await play(['sword bag 0,0']);
  let turns = 0;
  root.addEventListener('inventory-carry', ({ detail }) => (turns += +(detail.step === 'turn')));
  await lift(cell(bag, 0, 0), cell(bag, 3, 1));
  await input();
  await release();
  return turns;
}

async function holdKey(key) {
  for (let repeat = 0; repeat < 6; repeat++) await sendKeys({ down: key });
  await sendKeys({ up: key });
}

/** The test's own pace must not part one burst into several. */
async function burst(deltas) {
  const { now } = Date;
  const start = now();
  let heard = 0;
  const count = () => heard++;
  Date.now = () => start;
  document.defaultView.addEventListener('wheel', count, true);
  for (const [index, delta] of deltas.entries()) {
    await wheel(delta);
    await until(() => heard > index);
  }
  removeEventListener('wheel', count, true);
  Date.now = now;
}

describe('one input', () => {
  it('is a held key', async () => expect(await turnsOf(() => holdKey('r'))).to.equal(1));

  it('is a held Enter, whose repeats do not reach the game either', async () => {
    const { bag, root, inventory } = await play(['potion bag 0,0 9']);
    let heard = 0;
    root.addEventListener('keydown', () => heard++);
    bag.focus();
    await holdKey('Enter');
    expect([inventory.item('potion').quantity, heard]).to.eql([8, 0]);
  });

  (hasExactWheel ? it : it.skip)("is a touchpad's flick", async () =>
    expect(await turnsOf(() => burst([3, 52, 120, 88, 44, 5]))).to.equal(1),
  );

  it('is each notch of a wheel', async () => expect(await turnsOf(() => burst([120, 120, 120]))).to.equal(3));
});

(hasExactWheel ? describe : describe.skip)('a wheel that spins fast', () => {
  const STEPS: [string, number[], number][] = [
    ['notches that arrive together', [120, 240, 120, 120, 120], 6],
    ['notches that arrive together at first', [200, 100, 100], 4],
    ['both ways', [120, 360, -240], 2],
    ['past one odd event', [120, 77, 120, 120], 3],
    ['in parts of a notch', Array(12).fill(30), 3],
  ];
  for (const [how, deltas, steps] of STEPS) {
    it(`counts ${how}`, async () => {
      const { grids } = await mount(
        grid('belt', 'active-slot'),
        store([], { belt: { columns: 9, rows: 1 } }),
      );
      await moveTo([900, 600]);
      await burst(deltas);
      expect(grids[0].activeSlot).to.equal(steps);
    });
  }

  it('turns an item once for each notch', async () =>
    expect(await turnsOf(() => burst([120, 240]))).to.equal(3));
});

(hasTouch ? describe : describe.skip)('a finger', () => {
  it('that rests and lets go has tapped', async () => {
    const { bag, log } = await play(['potion bag 0,0 3']);
    await hold(cell(bag, 0, 0));
    await touch('end');
    await until(() => part('details'));
    expect(log()).to.eql(['select']);
  });

  it("plays while a thumb rests on the game's stick", async () => {
    const { bag, inventory } = await play(['potion bag 0,0 3']);
    const tap = async (spot) => (await touch('start', spot, 1), touch('end', undefined, 1));
    await touch('start', [1100, 700]);
    await tap(cell(bag, 0, 0));
    await until(() => menuEntry('use'));
    await laidOut();
    await tap(middle(menuEntry('use')));
    await until(() => inventory.item('potion').quantity < 3);
    await touch('end');
    await laidOut();
    expect(inventory.item('potion').quantity).to.equal(2);
  });

  for (const listsRemainingFingers of isProfile ? [false, true] : []) {
    it(`drops when touchend lists ${listsRemainingFingers ? 'the others' : 'the lifted one'}`, async () => {
      Object.assign((window as any).realBrowser, { listsRemainingFingers });
      const { bag, chest, inventory } = await play(['sword bag 0,0']);
      await hold(cell(bag, 0, 1));
      await touch('move', cell(chest, 1, 1));
      await touch('start', [900, 600], 1);
      await touch('end', undefined, 1);
      expect(parts('ghost')).to.have.length(1);
      await touch('end');
      await until(() => placeOf(inventory, 'sword') === 'chest 0,1 90');
    });
  }
});
