import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readCatalog } from '../../src/catalog/index.js';
import {
  addCooldowns,
  addCrafting,
  addSpoilage,
  addStation,
  stationState,
} from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { cell, drag, shiftClick, show } from '../support/headless.js';
import { assertMirrors, join } from '../sync/table.js';
import { addTimed, camp, catalog, containers, furnace, move, recipes, use } from './camp.js';
import { batch, put, takeOutput, tally, verb, world } from './world.js';

const shown = (inventory, id) =>
  inventory.progressOf(inventory.item(id)).map(({ style, left, ms }) => `${style} ${left}/${ms}`);
const freshness = (inventory, id) => inventory.timer(id, 'spoil')?.left;
const bare = (types = {}): Inventory => new Inventory({ catalog: { ...catalog, ...types }, containers });

describe('cooldowns', () => {
  it('makes a group wait for the type that was used, also when that was its last unit', () => {
    const inventory = camp(['health pack', 'mana cellar 2', 'horn pack']);
    lands(inventory, use('health'));
    inventory.advance(999);
    assert.equal(refuses(inventory, use('mana'), 'denied').message, 'Ready in 1 s');
    assert.deepEqual([shown(inventory, 'mana'), shown(inventory, 'horn')], [['sweep 1/1000'], []]);
    lands(inventory, use('horn'));
    inventory.advance(1);
    lands(inventory, use('mana'));
    refuses(inventory, use('horn'), 'denied');
    assert.deepEqual(shown(inventory, 'mana'), ['sweep 400/400']);
  });

  it('counts the use of an item that an earlier reaction has removed', () => {
    const inventory = bare();
    inventory.addReaction(({ command }) =>
      command.op === 'use' ? [{ op: 'remove', id: command.id }] : undefined,
    );
    addCooldowns(inventory, { owner: 'pack' });
    put(inventory, 'horn pack', 'spare:horn pack');
    lands(inventory, use('horn'));
    refuses(inventory, use('spare'), 'denied');
  });

  it('counts a use in a batch or a plan', () => {
    const inventory = camp(['health pack 5']);
    inventory.defineVerb('quaff', { plan: ({ id }) => [use(id)] });
    refuses(inventory, batch(use('health'), use('health')), 'denied');
    lands(inventory, verb('quaff', { id: 'health' }));
    refuses(inventory, verb('quaff', { id: 'health' }), 'denied');
    lands(inventory, use('health'), { force: true });
  });
});

describe('spoilage', () => {
  it('turns a stack into as many of its remains, where it lay', () => {
    const inventory = camp(['meat pack 2,1 4']);
    inventory.advance(999);
    assert.deepEqual(shown(inventory, 'meat'), ['bar 1/1000']);
    inventory.advance(1);
    const { type, quantity } = inventory.container('pack')!.itemAt(2, 1)!;
    assert.deepEqual([type, quantity], ['rot', 4]);
  });

  it('keeps of the remains what fits and is accepted', () => {
    const types = { meat: { ...catalog.meat, kind: 'food' }, rot: { maxStack: 2 } };
    const inventory = camp(['meat freezer', 'a:meat box 9', 'b:meat larder 9'], {
      types,
      more: { box: grid(2, 1), larder: grid(2, 1, { accepts: ['food'] }) },
    });
    inventory.advance(1000);
    assert.deepEqual(tally(inventory, 'freezer', 'box', 'larder'), { meat: 1, rot: 4 });
  });

  it('counts added units as fresh, and merged ones by their age', () => {
    const inventory = camp(['meat pack 3']);
    inventory.advance(800);
    lands(inventory, { op: 'add', type: 'meat', container: 'pack' });
    assert.deepEqual(shown(inventory, 'meat'), ['bar 400/1000']);
    put(inventory, 'new:meat cellar 4');
    lands(inventory, { op: 'merge', id: 'new', into: 'meat' });
    assert.equal(freshness(inventory, 'meat'), 700);
  });

  it("follows the speed of the place, through a bag and a container's data", () => {
    const inventory = bare();
    addSpoilage(inventory, { speed: (id) => (inventory.container(id)!.data.isCold ? 0.25 : 1) });
    put(inventory, 'pouch pack', 'meat pouch');
    const after400 = (command) => (
      lands(inventory, command),
      inventory.advance(400),
      freshness(inventory, 'meat')
    );
    const cool = { op: 'update-container', container: 'pack', data: { isCold: true } };
    assert.deepEqual([cool, move('pouch', 'cellar'), move('meat', 'pack')].map(after400), [900, 500, 400]);
  });

  it('starts on food that has no age yet, and that cannot be undone', () => {
    const old = bare();
    put(old, 'meat pack');
    const save = old.toJSON();
    const attached = camp();
    attached.detach(Object.keys(containers));
    attached.attach(save);
    const loaded = camp(['meat pack']);
    loaded.advance(500);
    loaded.load(save);
    addSpoilage(old);
    for (const inventory of [old, attached, loaded])
      assert.deepEqual([freshness(inventory, 'meat'), inventory.canUndo], [1000, false]);
  });

  it('leaves a used-up stack alone until it is filled again', () => {
    const inventory = camp(['milk pack'], {
      types: { milk: { kind: 'consumable', keepEmpty: true, spoilsIn: 100 } },
    });
    lands(inventory, use('milk'));
    inventory.advance(500);
    lands(inventory, { op: 'add', type: 'milk', container: 'pack' });
    assert.equal(freshness(inventory, 'milk'), 100);
  });
});

describe('a station', () => {
  const all = (inventory) => tally(inventory, 'input', 'fuel', 'output');
  const state = (inventory) => stationState(inventory, 'input');

  it('makes four bars from a coal that lasts exactly that long, and lights no more', () => {
    for (const [coal, left] of [
      [1, {}],
      [2, { coal: 1 }],
    ] as const) {
      const inventory = camp([`coal fuel ${coal}`, 'ore input 4']);
      inventory.advance(5000);
      assert.deepEqual(all(inventory), { bar: 4, ...left });
    }
  });

  it('pauses when the fire goes out, and says so', () => {
    const inventory = camp(['coal fuel', 'meat input 2']);
    inventory.advance(300);
    assert.deepEqual(
      [state(inventory).isLit, state(inventory).recipe, state(inventory).fire!.left],
      [true, 'steak', 100],
    );
    inventory.advance(300);
    assert.deepEqual(
      [state(inventory).isLit, state(inventory).work],
      [false, { ms: 250, left: 100, speed: 0, end: Infinity }],
    );
    put(inventory, 'coal fuel 2');
    assert.deepEqual(shown(inventory, 'coal'), ['bar 400/400']);
    inventory.advance(100);
    assert.deepEqual(all(inventory), { coal: 1, steak: 2 });
  });

  it('lights nothing for a product that does not fit, and goes on once there is room', () => {
    const inventory = camp(['coal fuel 2', 'bar output 2', 'rot output', 'ore input 9'], {
      types: { coal: { maxStack: 9, burns: 100 } },
    });
    inventory.advance(1000);
    assert.deepEqual(all(inventory), { ore: 8, coal: 1, bar: 3, rot: 1 });
    lands(inventory, move('rot', 'pack'));
    assert.deepEqual(shown(inventory, 'ore'), ['bar 100/100']);
  });

  it('starts over when the ingredient was taken out, by hand or by an undo', () => {
    const inventory = camp(['coal fuel', 'ore input', 'next:ore pack']);
    lands(inventory, move('next', 'input'));
    inventory.advance(150);
    assert.ok(inventory.undo().ok);
    assert.equal(state(inventory).work, undefined);
    for (const container of ['input', 'pack', 'input']) {
      lands(inventory, move('next', container));
      inventory.advance(60);
    }
    assert.equal(state(inventory).work!.left, 40);
  });

  it('lets players take from the output and rearrange it, and put nothing in', () => {
    const inventory = camp(['bar output 2', 'own:bar pack']);
    for (const command of [
      move('own', 'output'),
      { op: 'merge', id: 'own', into: 'bar' },
      { op: 'swap', id: 'bar', container: 'pack', x: 0, y: 0 },
      { op: 'transfer', from: 'pack', container: 'output' },
    ])
      assert.equal(refuses(inventory, command, 'denied').message, 'You can only take from there');
    lands(inventory, { op: 'split', id: 'bar', quantity: 1 });
    lands(inventory, { op: 'sort', container: 'output' });
    lands(inventory, { op: 'transfer', from: 'output', container: 'pack' });
  });

  it('needs no fuel without a container for it, and keeps its tools', () => {
    const steak = { ...recipes.steak, keeps: { horn: 1 } };
    const inventory = camp(['meat input 2'], { station: { fuel: undefined, recipes: { steak } } });
    assert.equal(state(inventory).isLit, false);
    put(inventory, 'horn input');
    assert.equal(state(inventory).isLit, true);
    inventory.advance(500);
    assert.deepEqual(all(inventory), { horn: 1, steak: 2 });
  });

  it('does not burn the ingredient that it works on', () => {
    const station = {
      fuel: 'input',
      recipes: { ash: { needs: { coal: 1 }, gives: { rot: 1 }, durationMs: 400 } },
    };
    const inventory = camp(['coal input 3'], { station });
    inventory.advance(5000);
    assert.deepEqual(all(inventory), { coal: 1, rot: 1 });
  });

  it('shares fuel with another, which may outlive it', () => {
    const inventory = bare();
    const remove = addStation(inventory, furnace);
    addStation(inventory, { ...furnace, input: 'cellar', output: 'freezer' });
    put(inventory, 'ore input', 'more:ore cellar', 'coal fuel');
    inventory.advance(1000);
    assert.deepEqual([all(inventory), tally(inventory, 'cellar')], [{ bar: 1 }, { ore: 1 }]);
    remove();
    lands(inventory, move('more', 'output'));
    put(inventory, 'last:ore cellar', 'coal fuel');
    inventory.advance(100);
    assert.deepEqual(tally(inventory, 'freezer'), { bar: 1 });
  });

  it('works through the time that a save was away', () => {
    const inventory = camp();
    assert.ok(inventory.load(camp(['coal fuel 2', 'ore input 9']).toJSON(), { elapsed: 550 }).ok);
    assert.deepEqual([all(inventory), state(inventory).work!.left], [{ ore: 4, bar: 5 }, 50]);
  });
});

describe('a recipe with durationMs', () => {
  function workshop(items: string[]) {
    const inventory = world(items);
    const sticks = { needs: { plank: 2 }, gives: { stick: 1 }, durationMs: 100 };
    addCrafting(inventory, { recipes: { sticks }, bench: 'bench', output: 'output' });
    return inventory;
  }
  const args = { recipe: 'sticks', times: 2 };

  for (const [way, items, command] of [
    [
      'by quantity',
      ['plank pack 4'],
      () => verb('craft', { container: 'pack', quantity: 2, args: { recipe: 'sticks' } }),
    ],
    ['by args.times', ['plank pack 4'], () => verb('craft', { container: 'pack', args })],
    [
      'by a drop',
      ['plank pack 2', 'b:plank pack 2'],
      () => verb('craft', { id: 'plank', target: 'b', args: { times: 2 } }),
    ],
    ['at a bench', ['plank bench 4'], (inventory) => takeOutput(inventory, { container: 'pack', args })],
  ] as const) {
    it(`spends nothing until all the crafts ${way} are done`, () => {
      const inventory = workshop([...items]);
      assert.ok(lands(inventory, command(inventory)).started);
      inventory.advance(199);
      assert.deepEqual(tally(inventory, 'pack', 'bench'), { plank: 4 });
      inventory.advance(1);
      assert.deepEqual(tally(inventory, 'pack', 'bench'), { stick: 2 });
    });
  }

  it('is started by dragging the output, and by a Shift+click for all', () => {
    const inventory = workshop(['plank bench 8']);
    const { pack, output } = show(inventory, ['pack', 'output'], { pickup: 'click' });
    drag(cell(output, 0, 0), cell(pack, 2, 2));
    inventory.advance(100);
    assert.equal(inventory.container('pack')!.itemAt(2, 2)?.type, 'stick');
    shiftClick(cell(output, 0, 0));
    assert.equal(inventory.doing()?.ms, 300);
    inventory.advance(300);
    assert.deepEqual(tally(inventory, 'pack', 'bench'), { stick: 4 });
  });
});

describe('under a server', () => {
  const sight = ['pack', 'input', 'fuel', 'output'];

  it('predicts the start of the work, and shows what the server does', async () => {
    const server = camp(['coal fuel', 'ore pack 2', 'meat pack', 'health pack 2']);
    const { mirror, wire, refusals } = await join(server, 'pack', { actor: 'pack', containers: sight });
    addTimed(mirror);
    wire.hold();
    lands(mirror, move('ore', 'input'));
    lands(mirror, use('health'));
    assert.equal(stationState(mirror, 'input').isLit, true);
    refuses(mirror, use('health'), 'denied');
    wire.settle();
    server.advance(1001);
    wire.settle();
    assert.deepEqual(tally(mirror, ...sight), { bar: 2, rot: 1, health: 1 });
    assert.deepEqual([stationState(mirror, 'input').isLit, refusals], [false, []]);
    assertMirrors(mirror, server, sight);
  });

  it('gives a cheat nothing', async () => {
    const server = camp(['coal fuel', 'ore input 2', 'meat pack', 'health pack 5', 'mana bo'], {
      more: { bo: grid(1, 1) },
    });
    const terms = { actor: 'pack', containers: sight, verbs: ['station', 'spoil'] };
    lands(server, use('health'), { actor: 'pack' });
    const before = server.toJSON();
    const { forge } = await join(server, 'pack', terms);
    for (const command of [
      use('health'),
      batch({ op: 'split', id: 'health', quantity: 1, newId: 'half' }, use('half')),
      verb('station', { container: 'input', args: 'bar' }),
      verb('station', { container: 'input', args: 'bar', timer: { left: 0 } }),
      verb('spoil', { id: 'meat' }),
      { op: 'stop-timer', owner: 'pack', key: 'cooldown-group:potion' },
      { op: 'pace-timer', owner: 'meat', key: 'spoil', speed: 0 },
      { op: 'start-timer', owner: 'input', key: 'station-fire', ms: 1e9 },
      move('meat', 'output'),
      move('meat', 'freezer'),
    ])
      assert.ok(forge(command, { force: true, actor: 'bo' }), JSON.stringify(command));
    assert.deepEqual(server.toJSON(), before);
    assert.ok((await join(server, 'pack', terms)).forge(use('health')), 'a new connection waits too');
    assert.equal((await join(server, 'bo', { actor: 'bo' })).forge(use('mana')), undefined);
  });
});

describe('the fields of a type', () => {
  it('come from a sheet', () => {
    const sheet = `ID,Cooldown,Cooldown group,Spoils in,spoilsTo,BURNS\n100,500,1,2000,101,\n101,,,,,300`;
    const inventory: Inventory = new Inventory({ catalog: readCatalog(sheet), containers });
    addCooldowns(inventory, { owner: 'pack' });
    addSpoilage(inventory);
    put(inventory, '100 pack');
    lands(inventory, use('100'));
    assert.deepEqual(shown(inventory, '100'), ['sweep 500/500', 'bar 2000/2000']);
    inventory.advance(2000);
    assert.deepEqual([tally(inventory, 'pack'), inventory.type('101')!.burns], [{ 101: 1 }, 300]);
  });

  it('are checked only by the mechanic that reads them', () => {
    const adders = {
      cooldowns: (inventory) => addCooldowns(inventory, { owner: 'pack' }),
      spoilage: (inventory) => addSpoilage(inventory),
      station: (inventory) => addStation(inventory, furnace),
    };
    for (const [reader, odd, message] of [
      ['cooldowns', { cooldown: '3s' }, /catalog.odd.cooldown must be a number of milliseconds/],
      ['cooldowns', { cooldownGroup: [] }, /catalog.odd.cooldownGroup must be a name/],
      ['spoilage', { spoilsIn: -1 }, /catalog.odd.spoilsIn must be/],
      ['spoilage', { spoilsTo: 'rott' }, /catalog.odd.spoilsTo names the unknown type "rott"/],
      ['spoilage', { spoilsIn: 5, container: grid(1, 1) }, /contents would be lost/],
      ['station', { burns: true }, /catalog.odd.burns must be/],
    ] as const) {
      for (const [name, add] of Object.entries(adders)) {
        if (name === reader) assert.throws(() => add(bare({ odd })), message);
        else add(bare({ odd }));
      }
    }
  });
});

it('names a bad option of a timed mechanic', () => {
  const station = (options) => () => addStation(bare(), { ...furnace, ...options });
  for (const [add, message] of [
    [() => addCooldowns(bare(), {} as any), /owner must be a container's id/],
    [() => addSpoilage(bare(), { speed: 0 } as any), /speed must be a function/],
    [station({ output: 'input' }), /output must be apart/],
    [station({ feul: 'fuel' }), /no option "feul"/],
    [
      station({ recipes: { bar: { ...recipes.bar, durationMs: undefined } } }),
      /recipes.bar.durationMs must be/,
    ],
    [() => addStation(camp(), furnace), /every other station's/],
    [() => stationState(camp(), 'fuel'), /"fuel" must be the input of a station/],
  ] as const)
    assert.throws(add, message);
});

it('lights more stations from one heap of fuel than reactions may nest', () => {
  const slot = { columns: 1, rows: 1 };
  const store: Inventory = new Inventory({
    catalog: { ore: {}, bar: {}, coal: { maxStack: 99, burns: 100 } },
    containers: { heap: slot },
  });
  const recipes = { bar: { needs: { ore: 1 }, gives: { bar: 1 }, durationMs: 100 } };
  for (let index = 0; index < 40; index++) {
    const [input, output] = [`in${index}`, `out${index}`];
    for (const container of [input, output]) store.apply({ op: 'add-container', container, ...slot });
    store.apply({ op: 'add', type: 'ore', container: input });
    addStation(store, { input, output, fuel: 'heap', recipes });
  }
  assert.ok(store.apply({ op: 'add', type: 'coal', container: 'heap', quantity: 39 }).ok);
  store.advance(100);
  assert.equal(store.items().filter(({ type }) => type === 'bar').length, 39);
  assert.equal(store.container('in39')!.count('ore'), 1);
});
