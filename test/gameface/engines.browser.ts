import { expect } from '@open-wc/testing';
import {
  bindModel,
  connectEngine,
  createStandInEngine,
  registerInventoryBinding,
  translateStrings,
} from '../../src/gameface/index.js';
import { setStrings } from '../../src/index.js';
import { cell, click, drag, errorsOf, laidOut, mount, until, viewsOf } from '../support/player.js';
import { bound, STATE } from './bridge.js';
import { browserEngine, viewEngine } from './cohtml-double.js';

const sample = (): any => ({
  inventorySpace: 12,
  list: { axe: { typeId: 0, name: 'Axe' }, brew: { typeId: 1, name: 'Brew', quantity: 2 } },
});
const layout = (grid) => grid.inventory.items().map(({ id, x, y }) => `${id} ${x},${y}`);
const GRID = '<game-inventory data-bind-inventory="{{Player.bag}}"></game-inventory>';

/** The model is older than the binding, and nothing marks it. */
function withModel(engine, wrap = (value) => value) {
  const player = { isOpen: true, bag: sample() };
  engine.createJSModel('Player', wrap(player));
  engine.synchronizeModels();
  const change = (edit) => {
    edit(player);
    engine.updateWholeModel((window as any).Player);
    engine.synchronizeModels();
  };
  return { engine, player, change };
}

afterEach(() => {
  delete (window as any).Player;
  setStrings({});
});

for (const [name, create] of Object.entries({ browserEngine, viewEngine, createStandInEngine })) {
  describe(`a data model over ${name}`, () => {
    for (const way of ['bindModel', 'markup']) {
      it(`fills at once by ${way}, and follows changes both ways`, async () => {
        const { engine, player, change } = withModel(create(undefined));
        const [grid] = (await mount(way === 'markup' ? GRID : '<game-inventory></game-inventory>')).grids;
        if (way === 'markup') registerInventoryBinding({ engine });
        else bindModel(grid, 'Player.bag', { engine });
        await engine.whenReady;
        expect(layout(grid)).to.eql(['axe 0,0', 'brew 1,0']);
        change(({ bag }) => delete bag.list.axe);
        expect(layout(grid)).to.eql(['brew 1,0']);
        await laidOut();
        await click(cell(grid, 1, 0), 'right');
        expect(player.bag.list.brew.quantity).to.equal(1);
      });
    }
  });
}

describe('data-bind-if', () => {
  async function start(inside, wrap?) {
    const scene = withModel(viewEngine(undefined), wrap);
    const { root } = await mount(`<div data-bind-if="{{Player.isOpen}}">${inside}</div>`);
    registerInventoryBinding({ engine: scene.engine });
    await until(() => viewsOf('axe').length);
    await laidOut();
    const reopen = (between = () => {}) => {
      scene.change((player) => (player.isOpen = false));
      between();
      scene.change((player) => (player.isOpen = true));
    };
    return { ...scene, reopen, grids: () => Array.from<any>(root.querySelectorAll('game-inventory')) };
  }

  for (const [name, wrap] of [
    ['a script', undefined],
    ['C++', bound],
  ] as const) {
    it(`keeps the arrangement of a model from ${name}, in a new element`, async () => {
      const { grids, reopen, player } = await start(GRID, wrap);
      const [first] = grids();
      await drag(cell(first, 0, 0), cell(first, 4, 1));
      reopen(() => (player.bag.list.club = { name: 'Club' }));
      const [second] = grids();
      expect(second === first).to.equal(false);
      expect(layout(second)).to.eql(['club 0,0', 'brew 1,0', 'axe 4,1']);
      await until(() => viewsOf('club').length);
      await laidOut();
      await click(cell(second, 1, 0), 'right');
      expect(player.bag.list.brew.quantity).to.equal(1);
    });
  }

  it('gives each of several grids its own back', async () => {
    const { grids, reopen } = await start(GRID + GRID.replace(' ', ' columns="3" ') + GRID);
    grids().forEach((grid, x) => grid.inventory.apply({ op: 'move', id: 'axe', x, y: 1 }));
    reopen();
    expect(grids().map((grid) => layout(grid)[1])).to.eql(['axe 0,1', 'axe 1,1', 'axe 2,1']);
  });

  it('forgets the arrangement with the model', async () => {
    const { grids, reopen, engine, player } = await start(GRID);
    grids()[0].inventory.apply({ op: 'move', id: 'axe', x: 3, y: 1 });
    reopen(() => engine.createJSModel('Player', Object.create(player)));
    expect(layout(grids()[0])).to.eql(['axe 0,0', 'brew 1,0']);
  });
});

describe('a game that synchronizes on every frame', () => {
  async function start() {
    const scene = withModel(viewEngine(undefined));
    const [grid] = (await mount(GRID)).grids;
    registerInventoryBinding({ engine: scene.engine });
    await scene.engine.whenReady;
    return { ...scene, grid, inventory: grid.inventory };
  }

  it('leaves the store alone while nothing changes', async () => {
    const { engine, inventory } = await start();
    const asked: string[] = [];
    for (const name of ['items', 'item', 'type', 'toJSON', 'load']) {
      const method = inventory[name];
      inventory[name] = (...values) => (asked.push(name), method.apply(inventory, values));
    }
    engine.synchronizeModels();
    expect(asked).to.eql([]);
  });

  it('sees a change to any field', async () => {
    const { change, inventory } = await start();
    const image = { src: 'data:,', x: 0, y: 0, width: 1, height: 1 };
    const edits = {
      typeId: 0,
      name: 'Ale',
      description: 'Cold.',
      rarity: 'rare',
      maxStack: 500,
      quantity: 4,
      equipped: true,
      image,
    };
    const shown = () => JSON.stringify([inventory.item('brew'), inventory.type('brew')]);
    for (const edit of [...Object.entries(edits), ['image', image]]) {
      const before = shown();
      image.x++;
      change(({ bag }) => (bag.list.brew[edit[0] as string] = edit[1]));
      expect(shown(), `${edit[0]}`).not.to.equal(before);
    }
  });

  it('takes back a use that the model did not keep', async () => {
    const { player, inventory } = await start();
    Object.defineProperty(player.bag.list.brew, 'quantity', { get: () => 2, set() {} });
    expect(inventory.apply({ op: 'use', id: 'brew' }).ok).to.equal(true);
    expect(inventory.item('brew')!.quantity).to.equal(2);
  });

  it('reports a bad model once', async () => {
    const { change, engine } = await start();
    const errors = await errorsOf(() => {
      change(({ bag }) => (bag.list.brew.quantity = NaN));
      engine.synchronizeModels();
    });
    expect(errors).to.have.length(1);
  });

  it('skips the blank structs of a native array', async () => {
    const { change, grid } = await start();
    change(({ bag }) => (bag.list = bound(['', 'Club', ''].map((name) => ({ id: '', name })))));
    expect(layout(grid)).to.eql(['Club 0,0']);
  });
});

describe('cohtml.js in a browser', () => {
  it('leaves texts as they are, and plays a mocked game', async () => {
    const engine: any = browserEngine();
    engine.mock('inventory:hello', () => engine.trigger('inventory:state', STATE));
    translateStrings({ engine });
    const mirror = await connectEngine({ engine, translate: true });
    expect(mirror.type('axe')!.name).to.equal('Axe');
    mirror.close();
  });
});

describe('the stand-in', () => {
  it('calls update after init and on every synchronization, and deinit at the end', async () => {
    const { engine } = withModel(createStandInEngine());
    const { root } = await mount('<p data-bind-probe="{{Player.bag.inventorySpace}}"></p>');
    const calls: string[] = [];
    class Probe {
      init = (_, value) => calls.push(`init ${value}`);
      update = (_, value) => calls.push(`update ${value}`);
      deinit = () => calls.push('deinit');
    }
    engine.registerBindingAttribute('probe', Probe);
    engine.synchronizeModels();
    engine.synchronizeModels();
    root.querySelector('p')!.remove();
    engine.synchronizeModels();
    expect(calls).to.eql(['init 12', 'update 12', 'update 12', 'deinit']);
  });
});
