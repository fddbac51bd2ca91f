import { expect } from '@open-wc/testing';
import { bindModel, registerInventoryBinding } from '../../src/gameface/index.js';
import {
  cell,
  cellsOf,
  click,
  drag,
  errorsOf,
  laidOut,
  mount,
  until,
  viewsOf,
  words,
} from '../support/player.js';
import { bound, watchedEngine } from './bridge.js';

const weapon = (name) => ({ typeId: 0, name, equipped: false });
const sample = (): any => ({
  inventorySpace: 24,
  list: {
    axe: weapon('Axe'),
    brew: { typeId: 1, name: 'Brew', quantity: 2 },
    bow: { ...weapon('Bow'), quantity: 5 },
  },
});
const layout = (grid) => grid.inventory.items().map(({ id, x, y }) => `${id} ${x},${y}`);

async function start(data = sample(), wrap = (value) => value, attributes = '') {
  const { engine } = watchedEngine();
  const model = wrap(data);
  engine.createJSModel('Items', model);
  const scene = await mount(`<game-inventory ${attributes}></game-inventory>`);
  const [grid] = scene.grids;
  const unbind = bindModel(grid, 'Items', { engine });
  await until(() => grid.containerId === '#sockets');
  await laidOut();
  const calls: string[] = [];
  const { updateWholeModel, synchronizeModels } = engine;
  engine.updateWholeModel = (given) => (
    calls.push(given === model ? 'update' : 'other'),
    updateWholeModel(given)
  );
  engine.synchronizeModels = () => (calls.push('synchronize'), synchronizeModels());
  const change = (edit) => (edit(data), updateWholeModel(model), synchronizeModels());
  return { ...scene, grid, data, calls, change, unbind };
}

afterEach(() => ['Items', 'Player', 'engine'].forEach((name) => delete window[name]));

describe('bindModel', () => {
  for (const [name, wrap] of [
    ['a script', undefined],
    ['C++', bound],
  ] as const) {
    it(`shows a model from ${name}, and writes use and equip back`, async () => {
      const { grid, data, calls } = await start(sample(), wrap);
      expect(layout(grid)).to.eql(['axe 0,0', 'brew 1,0', 'bow 2,0']);
      expect(grid.inventory.container('#sockets')).to.include({ columns: 6, rows: 4 });
      expect(['axe', 'brew'].map((id) => viewsOf(id)[0].localName)).to.eql([
        'inventory-weapon',
        'inventory-consumable',
      ]);
      await click(cell(grid, 0, 0), 'right');
      expect([data.list.axe.equipped, calls]).to.eql([true, ['update', 'synchronize']]);
      for (let use = 0; use < 3; use++) await click(cell(grid, 1, 0), 'right');
      expect([data.list.brew.quantity, calls.length]).to.eql([0, 6]);
      await until(() => /empty/.test(viewsOf('brew')[0].getAttribute('part')!));
    });
  }

  it("keeps the player's arrangement through the game's changes", async () => {
    const { grid, change, calls, details } = await start();
    await drag(cell(grid, 0, 0), cell(grid, 4, 2));
    await drag(cell(grid, 1, 0), cell(grid, 2, 0));
    expect(calls).to.eql([]);
    change(() => {});
    expect([details('change').length, grid.inventory.canUndo]).to.eql([2, true]);
    change(({ list }) => {
      delete list.bow;
      list.brew.quantity = 250;
      Object.assign(list.axe, { name: 'Sharp axe', equipped: true });
      list.club = weapon('Club');
    });
    expect(layout(grid)).to.eql(['club 0,0', 'brew 2,0', 'axe 4,2']);
    expect(grid.inventory.item('axe')!.equipped).to.equal(true);
    await until(() => /Sharp/.test(words(viewsOf('axe')[0])) && /250/.test(words(viewsOf('brew')[0])));
    expect(cellsOf(viewsOf('axe')[0], grid)).to.equal('4,2 1x1');
  });

  it('follows inventorySpace, and holds back what has no socket', async () => {
    const { grid, change } = await start(sample(), undefined, 'columns="2"');
    await drag(cell(grid, 0, 0), cell(grid, 1, 3));
    change((model) => (model.inventorySpace = 3));
    expect(layout(grid)).to.eql(['axe 0,0', 'brew 1,0', 'bow 0,1']);
    expect(grid.inventory.container('#sockets')!.usable(1, 1)).to.equal(false);
    change((model) => (model.inventorySpace = 2));
    expect(grid.inventory.unplaced.map(({ id }) => id)).to.eql(['bow']);
    change(({ list }) => delete list.axe);
    expect(layout(grid)).to.eql(['bow 0,0', 'brew 1,0']);
  });

  it('knows the entries of an array-like by name when the list shifts', async () => {
    const data = { inventorySpace: 6, list: ['Axe', 'Bow', 'Bow'].map(weapon) };
    const { grid, change } = await start(data, bound);
    change(({ list }) => list.shift());
    expect(layout(grid)).to.eql(['Bow 1,0', 'Bow 2 2,0']);
    await click(cell(grid, 2, 0), 'right');
    expect(data.list.map(({ equipped }) => equipped)).to.eql([false, true]);
  });

  it('spends from what the game has now, and refuses what the model cannot say', async () => {
    const { grid, data } = await start();
    data.list.brew.quantity = 7;
    await click(cell(grid, 1, 0), 'right');
    expect([data.list.brew.quantity, grid.inventory.item('brew')!.quantity]).to.eql([6, 6]);
    for (const op of ['split', 'remove'] as const)
      expect(grid.inventory.apply({ op, id: 'bow', quantity: op === 'split' ? 1 : 5 })).to.include({
        reason: 'denied',
      });
  });

  it('names the fault in a bad model, and keeps what it shows', async () => {
    const { grid, change } = await start();
    const errors = await errorsOf(() => {
      change(({ list }) => (list.brew.quantity = -1));
      change((model) => delete model.list);
    });
    expect(errors[0]).to.match(/{{Items}}.*brew.*quantity must be/);
    expect(errors[1]).to.match(/needs .* a list/);
    expect(layout(grid)).to.have.length(3);
    expect(() => bindModel(grid, sample())).to.throw(/model's name/);
  });

  it('is deaf and mute after unbinding', async () => {
    const { grid, data, change, calls, unbind } = await start();
    unbind();
    change(({ list }) => delete list.bow);
    await click(cell(grid, 0, 0), 'right');
    expect([layout(grid).length, data.list.axe.equipped, calls]).to.eql([3, false, []]);
  });

  it('waits for the engine and for the model, unless it is unbound first', async () => {
    const { grids } = await mount('<game-inventory></game-inventory>'.repeat(2));
    grids.map((grid) => bindModel(grid, 'Items'))[1]();
    const { engine } = watchedEngine();
    Object.assign(window, { engine });
    await until(() => grids[0].hasAttribute('data-bind-inventory'));
    engine.createJSModel('Items', sample());
    engine.synchronizeModels();
    expect(grids.map((grid) => grid.containerId === '#sockets')).to.eql([true, false]);
  });
});

describe('data-bind-inventory', () => {
  it('binds part of a model, and keeps the arrangement while the grid is off the page', async () => {
    const { engine } = watchedEngine();
    const player = { bag: sample() };
    engine.createJSModel('Player', player);
    const { root, grids } = await mount(
      '<game-inventory data-bind-inventory="{{Player.bag}}"></game-inventory>'.repeat(2),
    );
    registerInventoryBinding({ engine });
    await until(() => viewsOf('axe').length === 2);
    await laidOut();
    await click(cell(grids[0], 1, 0), 'right');
    expect([player.bag.list.brew.quantity, grids[1].inventory.item('brew')!.quantity]).to.eql([1, 1]);
    await drag(cell(grids[0], 0, 0), cell(grids[0], 5, 3));
    grids[0].remove();
    engine.synchronizeModels();
    delete player.bag.list.bow;
    root.appendChild(grids[0]);
    engine.synchronizeModels();
    expect(layout(grids[0])).to.eql(['brew 1,0', 'axe 5,3']);
  });
});
