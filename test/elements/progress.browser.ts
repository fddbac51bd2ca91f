// Sweeps and bars. The tests read what is drawn, from the transforms on screen.
import { expect, nextFrame } from '@open-wc/testing';
import type { Inventory } from '../../src/index.js';
import '../../src/list/index.js';
import { connect, messagePortChannel, serve } from '../../src/sync/index.js';
import {
  deepAll,
  grid,
  laidOut,
  mount,
  part,
  parts,
  spoken,
  store,
  until,
  viewsOf,
  words,
} from '../support/player.js';

const matrixOf = (node) => new DOMMatrix(getComputedStyle(node).transform);
const turnOf = ({ a, b }: DOMMatrix) => Math.abs(Math.atan2(b, a)) / (2 * Math.PI);

/** The share of the time that the sweep shows as gone. */
const swept = () => parts('sweep-shade').reduce((sum, shade) => sum + turnOf(matrixOf(shade)), 0);
const shows = (gone, within = 0.002) =>
  until(() => part('sweep') && Math.abs(swept() - gone) < within, `a sweep at ${gone}`);
const number = () => words(part('time-left'));
const animations = () =>
  deepAll('[part=sweep-shade], [part=bar-fill]').flatMap((node) => node.getAnimations());
const isMoving = () => animations().some(({ playbackRate }) => playbackRate > 0);

const cleanups: (() => void)[] = [];
afterEach(() => cleanups.splice(0).forEach((cleanup) => cleanup()));

/** A potion whose cooldown is a timer of its container, as `addCooldowns` has it. */
async function cooling(ms, markup = grid('bag'), style = 'sweep') {
  const inventory: Inventory = store(['potion bag 0,0 3', 'sword bag 2,0']);
  inventory.advance(1);
  const scene = await mount(markup, inventory);
  const timer = () => inventory.timer('bag', 'cooldown');
  const stopShowing = inventory.addProgress(
    (item) => item.type === 'potion' && ({ ...timer(), style } as never),
  );
  const command = (op, more = {}) => inventory.apply({ op, owner: 'bag', key: 'cooldown', ...more } as never);
  command('start-timer', { ms });
  const gone = () => 1 - timer().left / ms;
  return { ...scene, inventory, bag: scene.grids[0], command, gone, stopShowing };
}

describe('a sweep', () => {
  it('stands still with the clock, follows its jumps, and goes when the timer ends', async () => {
    const { inventory } = await cooling(10_000);
    await shows(0);
    expect([number(), parts('progress').length, isMoving()]).to.eql(['10', 1, false]);
    inventory.advance(500);
    await shows(0.05);
    inventory.advance(7000);
    await shows(0.75);
    expect([number(), isMoving()]).to.eql(['3', false]);
    inventory.advance(2500);
    await until(() => !part('progress'));
  });

  it('runs one animation under runClock, which is paced, paused and stopped with its timer', async () => {
    const { inventory, command, gone } = await cooling(20_000);
    const stop = inventory.runClock();
    cleanups.push(stop);
    await until(isMoving);
    const started = animations();
    await until(() => number() === '19');
    expect(swept()).to.be.closeTo(gone(), 0.02);
    command('pace-timer', { speed: 4 });
    await until(() => animations()[0].playbackRate === 4 && +number() <= 5);
    command('pace-timer', { speed: 0 });
    await shows(gone());
    expect(isMoving()).to.equal(false);
    command('pace-timer', { speed: 1 });
    await until(isMoving);
    stop();
    await until(() => !isMoving());
    await shows(gone());
    expect(animations().every((animation, index) => animation === started[index])).to.equal(true);
  });

  it('hands over at half way, and runs again when its timer is restarted', async () => {
    const { inventory, command, gone } = await cooling(3000);
    command('start-timer', { ms: 3000, left: 1700 });
    cleanups.push(inventory.runClock());
    await until(() => part('sweep') && swept() > 0.6);
    command('start-timer', { ms: 3000 });
    await until(() => swept() > 0.05 && swept() < 0.5 && Math.abs(swept() - gone()) < 0.1);
  });

  it("follows a game's own loop, and stops where that stops", async () => {
    const { inventory, gone } = await cooling(60_000);
    let last = performance.now();
    const step = () => inventory.advance(-3 * (last - (last = performance.now())));
    const loop = setInterval(step, 16);
    cleanups.push(() => clearInterval(loop));
    await until(() => Math.abs(animations()[0]?.playbackRate - 3) < 0.3);
    await until(() => +number() < 58);
    clearInterval(loop);
    await until(() => !isMoving());
    await shows(gone(), 0.0005);
  });

  it("follows the server's clock on a mirror", async () => {
    const server = store(['potion bag 0,0']);
    const { port1, port2 } = new MessageChannel();
    serve(server, messagePortChannel(port1), { containers: ['bag'] });
    const mirror = await connect(messagePortChannel(port2));
    cleanups.push(() => port1.close());
    mirror.addProgress(() => mirror.timer('bag', 'cooldown'));
    await mount(grid('bag'), mirror);
    server.apply({ op: 'start-timer', owner: 'bag', key: 'cooldown', ms: 20_000 });
    await shows(0);
    server.advance(5000);
    await shows(0.25);
    const stop = server.runClock();
    cleanups.push(stop);
    await until(() => isMoving() && +number() < 15);
    stop();
    await until(() => !isMoving());
    await shows(1 - server.timer('bag', 'cooldown').left / 20_000);
    server.advance(20_000);
    await until(() => !part('progress'));
  });

  it('does nothing in a closed panel, and is right when that opens or the page shows it again', async () => {
    const { inventory, bag, root } = await cooling(10_000);
    await shows(0);
    bag.hide();
    await nextFrame();
    inventory.advance(4000);
    await laidOut();
    expect([number(), animations()]).to.eql(['10', []]);
    bag.show();
    await shows(0.4);
    root.style.display = 'none';
    await until(() => !animations().length);
    root.style.display = 'flex';
    await shows(0.4);
  });

  it('keeps its number and has no animation under reduced motion', async () => {
    const { inventory } = await cooling(5000, grid('bag', 'reduced-motion'));
    cleanups.push(inventory.runClock());
    await until(() => part('sweep') && +number() < 5);
    expect([swept() > 0.19, animations()]).to.eql([true, []]);
  });

  it('is spoken when the cursor arrives, and not as it counts', async () => {
    const { inventory, bag } = await cooling(3 * 3_600_000);
    bag.moveCursor(0, 0);
    await until(() => spoken(bag).includes('3 hours left'));
    const said: string[] = [];
    bag.addEventListener('inventory-announce', ({ detail }) => said.push(detail.text));
    inventory.advance(3 * 3_600_000 - 120_000);
    await until(() => number() === '2m');
    expect(said).to.eql([]);
  });

  it('shows on a projection and in a list, and goes with its reader', async () => {
    const { inventory, root, stopShowing } = await cooling(
      10_000,
      `${grid('chest')}<inventory-list container="bag"></inventory-list>`,
    );
    root.querySelector('inventory-list').inventory = inventory;
    inventory.project('chest', () => [{ type: 'potion', x: 1, y: 1 }]);
    await until(() => `${parts('time-left').map(words)}` === '10,10');
    expect(part('progress', viewsOf('chest@1,1')[0])).to.not.equal(undefined);
    stopShowing();
    await until(() => !part('progress'));
  });
});

it('the card of an item with a bar says how long is left', async () => {
  const { bag } = await cooling(3 * 3_600_000, grid('bag'), 'bar');
  bag.focus();
  await until(() => part('details') && words(part('details')).includes('3 hours left'));
});

it('a bar shows what is left, on a declared item too', async () => {
  const markup =
    '<game-inventory columns="2" rows="1"><inventory-item item-id="fish" name="Fish"></inventory-item></game-inventory>';
  const { inventory } = await mount(markup);
  inventory.addProgress((item) => ({ ...inventory.timer(item.id, 'fresh'), style: 'bar' }));
  for (const ms of [8000, 8_000_000]) {
    inventory.apply({ op: 'start-timer', owner: 'fish', key: 'fresh', ms });
    inventory.advance(ms / 4);
    await until(() => part('bar') && Math.abs(matrixOf(part('bar-fill')).a - 0.75) < 0.002);
  }
  // The slow one is drawn in steps.
  expect([animations(), parts('time-left')]).to.eql([[], []]);
});
