// pickup="click", shift-drag="half" and their actions.
import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { connect, serve } from '../../src/sync/index.js';
import { pad } from '../support/pad.js';
import {
  cell,
  cellsOf,
  click,
  clickOn,
  drag,
  grid,
  hasTouch,
  keys,
  menuEntry,
  mount,
  moveTo,
  part,
  parts,
  play,
  press,
  release,
  spoken,
  store,
  touch,
  until,
  words,
} from '../support/player.js';
import { stacks } from '../support/store.js';
import { Wire } from '../sync/wire.js';

const PICKUP = 'pickup="click" gamepad="0"';
const inHand = () => (part('ghost') ? words(part('ghost')) : 'nothing');

async function sweep(spots, button = 'left') {
  await moveTo(spots[0]);
  await press(button);
  for (const spot of spots.slice(1)) await moveTo(spot);
  await release(button);
}

/** The test's own pace must not decide what is a double click. */
async function atOnce(work) {
  const { now } = Date;
  const start = now();
  Date.now = () => start;
  await work().finally(() => (Date.now = now));
}

describe('pickup="click"', () => {
  it('lifts with a click and puts down with the next, and the store has every unit meanwhile', async () => {
    const { bag, chest, inventory } = await play(['potion bag 0,0 7'], PICKUP);
    await click(cell(bag, 0, 0));
    await moveTo(cell(chest, 1, 1));
    expect([inHand(), stacks(inventory), parts('details').length]).to.eql(['Potion 7', ['bag 0,0 7'], 0]);
    await click(cell(chest, 1, 1));
    expect([inHand(), stacks(inventory)]).to.eql(['nothing', ['chest 1,1 7']]);
  });

  it('lifts half with a right click, and puts down one with the next ones', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 7'], PICKUP);
    await click(cell(bag, 0, 0), 'right');
    expect([inHand(), spoken(bag)]).to.eql(['Potion 4', 'Lifted Potion. Quantity 4.']);
    for (const x of [2, 2, 0]) await click(cell(bag, x, 0), 'right');
    expect([inHand(), stacks(inventory)]).to.eql(['Potion 1', ['bag 0,0 5', 'bag 2,0 2']]);
    await click(cell(bag, 3, 0), 'right');
    expect([inHand(), stacks(inventory)]).to.eql(['nothing', ['bag 0,0 4', 'bag 2,0 2', 'bag 3,0 1']]);
  });

  it('spreads evenly in one command, past what takes none, and the rest stays in hand', async () => {
    const { bag, chest, inventory, details } = await play(
      ['potion bag 0,0 8', 'dagger bag 1,1', 'b:potion bag 2,1 9'],
      PICKUP,
    );
    await click(cell(bag, 0, 0));
    await moveTo(cell(bag, 0, 1));
    await press();
    for (const spot of [cell(bag, 1, 1), cell(bag, 2, 1), cell(chest, 0, 0)]) await moveTo(spot);
    expect(parts('preview', bag).map((each) => cellsOf(each, bag))).to.eql(['0,1 1x1', '2,1 1x1']);
    expect(parts('preview').map(words)).to.eql(['+ 2', '+ 1', '+ 2']);
    await release();
    expect(stacks(inventory)).to.eql(['bag 0,0 3', 'bag 0,1 2', 'bag 1,1 1', 'bag 2,1 10', 'chest 0,0 2']);
    expect([inHand(), details('command').length]).to.eql(['Potion 3', 1]);
  });

  it('spreads to the last unit, and one to a cell with the right button', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 6'], PICKUP);
    await click(cell(bag, 0, 0));
    await sweep([cell(bag, 0, 1), cell(bag, 1, 1)], 'right');
    await sweep([cell(bag, 0, 2), cell(bag, 1, 2)]);
    expect([inHand(), stacks(inventory)]).to.eql([
      'nothing',
      ['bag 0,1 1', 'bag 1,1 1', 'bag 0,2 2', 'bag 1,2 2'],
    ]);
  });

  it('gathers with a double click, small stacks first', async () => {
    const { bag, inventory } = await play(
      ['potion bag 0,0 2', 'b:potion bag 2,0 9', 'c:potion chest 0,0 3'],
      PICKUP,
    );
    await atOnce(async () => [await click(cell(bag, 0, 0)), await click(cell(bag, 0, 0))]);
    expect([inHand(), stacks(inventory)]).to.eql(['Potion 10', ['bag 0,0 10', 'bag 2,0 4']]);
  });

  (hasTouch ? it : it.skip)('gathers with a double tap', async () => {
    const { bag } = await play(['potion bag 0,0 2', 'b:potion bag 2,0 3'], PICKUP);
    const tap = () => Promise.all([touch('start', cell(bag, 0, 0)), touch('end')]);
    await atOnce(async () => [await tap(), await until(() => inHand() === 'Potion 2'), await tap()]);
    await until(() => inHand() === 'Potion 5');
  });

  it('still drags, and opens the details with the middle button', async () => {
    const { bag, inventory } = await play(['potion bag 0,0 7'], PICKUP);
    await drag(cell(bag, 0, 0), cell(bag, 2, 2));
    await click(cell(bag, 2, 2), 'middle');
    await clickOn(menuEntry('half'));
    expect([inHand(), stacks(inventory)]).to.eql(['Potion 4', ['bag 2,2 7']]);
  });

  it('loses nothing when the panel closes, or the connection does', async () => {
    const server = store(['potion bag 0,0 8']);
    const wire = new Wire();
    serve(server, wire.server, { containers: ['bag'] });
    const mirror = await connect(wire.client, { timeout: Infinity });
    const [bag] = (await mount(grid('bag', PICKUP), mirror)).grids;
    await click(cell(bag, 0, 0), 'right');
    await click(cell(bag, 1, 0), 'right');
    wire.hold();
    await click(cell(bag, 2, 0), 'right');
    mirror.close();
    bag.hide();
    expect([inHand(), stacks(mirror), stacks(server)]).to.eql([
      'nothing',
      ...Array(2).fill(['bag 0,0 7', 'bag 1,0 1']),
    ]);
  });

  (hasTouch ? it : it.skip)(
    'takes taps for clicks, a slide for a spread, and a resting finger for one',
    async () => {
      const { bag, inventory } = await play(['potion bag 0,0 8'], PICKUP);
      await Promise.all([touch('start', cell(bag, 0, 0)), touch('end')]);
      await until(() => inHand() === 'Potion 8' && !parts('details').length);
      await touch('start', cell(bag, 5, 3));
      await until(() => inHand() === 'Potion 7');
      await touch('end');
      await Promise.all([touch('start', cell(bag, 0, 2)), touch('move', cell(bag, 1, 2))]);
      await touch('end');
      await until(() => inHand() === 'Potion 1');
      expect(stacks(inventory)).to.eql(['bag 0,0 1', 'bag 0,2 3', 'bag 1,2 3', 'bag 5,3 1']);
    },
  );
});

describe('half, one and gather', () => {
  const ITEMS = ['potion bag 0,0 7', 'b:potion chest 0,0 2'];
  const devices = {
    keys: (bag) => (
      bag.focus(),
      (sequence) =>
        keys(
          sequence.replace(
            /\w+/g,
            (name) => ({ half: 'h', one: 'n', gather: 'g', right: 'ArrowRight', put: 'Space' })[name],
          ),
        )
    ),
    pad:
      (_bag, push = pad()) =>
      (sequence) =>
        push(
          sequence.replace(
            /\w+/g,
            (name) => ({ half: 'Y', one: 'X', gather: 'LT', right: 'right', put: 'A' })[name],
          ),
        ),
  };
  for (const [name, device] of Object.entries(devices)) {
    it(`work by ${name}, and are spoken`, async () => {
      const { bag, inventory } = await play(ITEMS, 'shift-drag="half" gamepad="0"');
      const act = device(bag);
      await act('half right one');
      expect(spoken(bag)).to.equal('Placed Potion in Bag, column 2, row 1. Holding Potion, quantity 3.');
      await act('gather right put');
      expect([inHand(), stacks(inventory)]).to.eql(['nothing', ['bag 2,0 9']]);
    });
  }

  it('have no keys, and Shift does nothing to a drag, unless a grid asks', async () => {
    const { bag, inventory } = await play(ITEMS);
    bag.focus();
    await keys('h n g');
    expect(inHand()).to.equal('nothing');
    for (const [from, to] of [
      [0, 1],
      [1, 2],
    ]) {
      await sendKeys({ down: 'Shift' });
      await drag(cell(bag, from, 0), cell(bag, to, 0));
      await sendKeys({ up: 'Shift' });
      bag.shiftDrag = 'half';
    }
    expect(stacks(inventory).slice(0, 2)).to.eql(['bag 1,0 3', 'bag 2,0 4']);
  });
});
