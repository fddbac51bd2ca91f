import { expect } from '@open-wc/testing';
import { bindPanel, connectEngine, translateStrings } from '../../src/gameface/index.js';
import { setStrings } from '../../src/index.js';
import { cell, click, drag, grid, menuEntry, mount, part, placeOf, until, words } from '../support/player.js';
import { countListeners } from '../support/watch.js';
import { STATE, watchedEngine } from './bridge.js';

async function start(translations = {}) {
  const bridge = watchedEngine(translations);
  const { engine, game } = bridge;
  game.on('inventory:hello', () => game.trigger('inventory:state', STATE));
  const mirror = await connectEngine({ engine, timeout: Infinity });
  const scene = await mount(grid('bag', 'id="pack"'), mirror);
  const [bag] = scene.grids;
  const listeners = countListeners(bag);
  const unbind = bindPanel(bag, { engine });
  await engine.whenReady;
  await until(() => listeners.open());
  return { ...bridge, ...scene, bag, mirror, unbind, listeners };
}

afterEach(() => setStrings({}));

describe('a panel in a game', () => {
  it('opens and closes by name, or with all the others', async () => {
    const { game, bag, sent } = await start();
    const closedAfter = (...values) => (game.trigger('inventory:panel', ...values), bag.closed);
    expect([
      closedAfter('other', false),
      closedAfter('pack', false),
      closedAfter('', true),
      closedAfter('pack'),
    ]).to.eql([false, true, false, true]);
    expect(sent.slice(1)).to.eql([false, true, false].map((open) => ['inventory:toggle', 'pack', open]));
  });

  it('tells the game of select, use and equip', async () => {
    const { bag, sent } = await start();
    await click(cell(bag, 0, 0), 'right');
    await click(cell(bag, 1, 0), 'right');
    await click(cell(bag, 0, 1));
    expect(sent.filter(([name]) => !/hello|command/.test(name))).to.eql([
      ['inventory:equip', 'axe', true],
      ['inventory:use', 'brew'],
      ['inventory:select', 'axe'],
    ]);
  });

  it("shows the game's refusal, and puts the item back", async () => {
    const { bag, game, mirror, details } = await start();
    await drag(cell(bag, 0, 0), cell(bag, 3, 0));
    expect(placeOf(mirror, 'axe')).to.equal('bag 3,0');
    game.trigger('inventory:changes', { ack: 1, refusal: 'It is cursed.' });
    expect([placeOf(mirror, 'axe'), details('reject').length]).to.eql(['bag 0,0', 1]);
    await until(() => part('toast') && words(part('toast')) === 'It is cursed.');
  });

  it('takes its texts from engine.translate, and English where the game has none', async () => {
    const { bag, engine } = await start({ 'inventory.use': 'Benutzen' });
    translateStrings({ engine });
    await click(cell(bag, 1, 0));
    await until(() => menuEntry('use'));
    expect(['use', 'split'].map((id) => words(menuEntry(id)))).to.eql(['Benutzen', 'Split']);
  });

  it('leaves no handle and no listener', async () => {
    const { unbind, mirror, handles, listeners } = await start();
    expect([handles.size, listeners.open()]).to.eql([3, 4]);
    unbind();
    mirror.close();
    expect([handles.size, listeners.open()]).to.eql([0, 0]);
  });
});
