import { expect } from '@open-wc/testing';
import { gamepad, spatialNavigation } from 'coherent-gameface-interaction-manager';
import { grid, keys, laidOut, mount, placeOf, store, until } from '../support/player.js';

const RECIPE = '/manual.js?path=docs/gameface.md&section=Spatial navigation';
const button = (id) => `<button id="${id}" style="height:80px">${id}</button>`;
const focused = () => document.activeElement!.id;

/** A button, a grid of three by two with a gem in its first cell, and another button. */
async function start() {
  const inventory = store(['gem:dagger tray 0,0'], { tray: { columns: 3, rows: 2 } });
  const scene = await mount(button('before') + grid('tray', 'id="tray"') + button('after'), inventory);
  await laidOut();
  return scene;
}

afterEach(() => spatialNavigation.deinit());

describe("beside Coherent's spatial navigation", () => {
  it('takes an arrow inside the grid once, and lets one at its edge leave', async () => {
    const { inventory } = await start();
    spatialNavigation.init(['button, game-inventory']);
    spatialNavigation.focusFirst();
    const stops: string[] = [];
    for (const way of ['Right', 'Right', 'Right', 'Right', 'Left', 'Left', 'Left', 'Left']) {
      await keys(`Arrow${way}`);
      stops.push(focused());
    }
    expect(stops).to.eql(['tray', 'tray', 'tray', 'after', 'tray', 'tray', 'tray', 'before']);
    await keys('ArrowRight Space ArrowRight Space');
    expect(placeOf(inventory, 'gem')).to.equal('tray 1,0');
  });

  it('keeps the focus at the edge while an item is in hand', async () => {
    const { inventory } = await start();
    spatialNavigation.init(['button, game-inventory']);
    spatialNavigation.focusFirst();
    await keys('ArrowRight Space ArrowLeft ArrowDown Space');
    expect([focused(), placeOf(inventory, 'gem')]).to.eql(['tray', 'tray 0,1']);
  });

  it("plays with a pad, by the manual's recipe", async () => {
    const { inventory } = await start();
    // Each poll takes the next entry, so a button is down for exactly one.
    const polls: number[] = [];
    const { getGamepads } = navigator;
    navigator.getGamepads = (): any => {
      const down = polls.shift();
      return [{ axes: [], buttons: Array.from({ length: 16 }, (_, at) => ({ pressed: at === down })) }];
    };
    const [A, RIGHT, NONE] = [0, 15, -1];
    async function press(...buttons) {
      polls.push(...buttons.flatMap((each) => [each, NONE]));
      await until(() => !polls.length);
    }
    try {
      await import(RECIPE);
      gamepad.pollingInterval = 10;
      spatialNavigation.focusFirst();
      await press(RIGHT, A, RIGHT, A, RIGHT);
      expect([focused(), placeOf(inventory, 'gem')]).to.eql(['tray', 'tray 1,0']);
      await press(RIGHT);
      expect(focused()).to.equal('after');
    } finally {
      gamepad.enabled = false;
      navigator.getGamepads = getGamepads;
    }
  });
});
