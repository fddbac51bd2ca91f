// A verb is written once, and every device reaches it.
import { expect } from '@open-wc/testing';
import { connect, serve } from '../../src/sync/index.js';
import { InventoryHarness } from '../../src/testing/index.js';
import { pad } from '../support/pad.js';
import {
  cell,
  cellsOf,
  click,
  clickOn,
  drag,
  grid,
  hasTouch,
  hold,
  keys,
  laidOut,
  lift,
  menuEntry,
  mount,
  moveTo,
  part,
  parts,
  placeOf,
  play,
  rectOf,
  release,
  spoken,
  store,
  touch,
  until,
  viewsOf,
  words,
} from '../support/player.js';
import { Wire } from '../sync/wire.js';
import { isOiled, OIL } from './oil.js';

async function withOil(verb = {}) {
  const scene = await play(['potion bag 0,0 3', 'dagger bag 2,0', 'hook bag 4,0'], 'gamepad="0"');
  scene.inventory.defineVerb('oil', { ...OIL, ...verb });
  return scene;
}

describe('a verb on a drop', () => {
  const devices = {
    mouse: ({ bag }) => drag(cell(bag, 0, 0), cell(bag, 2, 0)),
    keys: ({ bag }) => (bag.focus(), keys('Space ArrowRight ArrowRight Space')),
    pad: () => pad()('A right right A'),
    harness: async ({ root }) =>
      expect(await new InventoryHarness(root).dropOn('potion', 'dagger')).to.include({ ok: true }),
    ...(hasTouch && {
      async touch({ bag }) {
        await hold(cell(bag, 0, 0));
        await touch('move', cell(bag, 2, 0));
        await touch('end');
      },
    }),
  };
  for (const [name, act] of Object.entries(devices)) {
    it(`is given by ${name}`, async () => {
      const scene = await withOil();
      await act(scene);
      await until(() => isOiled(scene.inventory));
      expect(scene.details('command').map(({ command }) => command)).to.eql([
        {
          op: 'verb',
          verb: 'oil',
          id: 'potion',
          target: 'dagger',
          container: 'bag',
          x: 2,
          y: 0,
          rotation: 0,
        },
      ]);
      expect([placeOf(scene.inventory, 'potion'), spoken(scene.bag)]).to.eql(['bag 0,0', 'Oil. Done.']);
    });
  }

  it('lights up its targets, and is named, or its refusal is', async () => {
    const { bag, inventory } = await withOil();
    const lit = () => parts('target').map((view) => view.getAttribute('item-id'));
    await lift(cell(bag, 0, 0), cell(bag, 2, 0));
    expect([lit(), cellsOf(part('verb'), bag), words(part('hint')), spoken(bag)]).to.eql([
      ['dagger'],
      '2,0 1x1',
      'Oil',
      'Lifted Potion. Oil',
    ]);
    inventory.apply({ op: 'update', id: 'dagger', data: { oiled: true } });
    expect([part('preview').getAttribute('part'), words(part('reason')), spoken(bag)]).to.eql([
      'preview verb refused',
      'It is oiled already.',
      'Oil. It is oiled already.',
    ]);
    await moveTo(cell(bag, 1, 2));
    expect([parts('hint').length, parts('verb').length]).to.eql([0, 0]);
    await release();
    expect([lit(), placeOf(inventory, 'potion')]).to.eql([[], 'bag 1,2']);
  });

  it('that holds anywhere in a container lights up nothing', async () => {
    const { bag, inventory } = await withOil({
      when: ({ container }) => container === 'bag',
      plan: () => [],
    });
    await lift(cell(bag, 0, 0), cell(bag, 4, 0));
    expect([parts('target').length, cellsOf(part('verb'), bag)]).to.eql([0, '4,0 1x1']);
    await release();
    expect(placeOf(inventory, 'potion')).to.equal('bag 0,0');
  });

  it('with no plan on a mirror waits for the server', async () => {
    const server = store(['potion bag 0,0 3', 'dagger bag 2,0']);
    server.defineVerb('oil', OIL);
    const wire = new Wire();
    serve(server, wire.server, { containers: ['bag'], verbs: ['oil'] });
    const mirror = await connect(wire.client, { timeout: Infinity });
    mirror.defineVerb('oil', { ...OIL, plan: undefined });
    const { grids } = await mount(grid('bag'), mirror);
    wire.hold();
    await drag(cell(grids[0], 0, 0), cell(grids[0], 2, 0));
    expect([parts('pending').length, isOiled(mirror)]).to.eql([2, false]);
    wire.settle();
    expect([parts('pending').length, isOiled(mirror)]).to.eql([0, true]);
    mirror.close();
  });
});

describe('verbs on use, transfer and menu', () => {
  async function withVerbs(attributes = '') {
    const scene = await play(['potion bag 0,0 3'], attributes);
    const given = [];
    const define = (name, on, more = {}) =>
      scene.inventory.defineVerb(name, { label: name, on, plan: () => [], ...more });
    define('sip', ['use', 'menu']);
    define('gulp', ['use']);
    define('post', ['transfer'], { when: ({ container }) => container === 'chest' });
    define('sniff', ['menu'], { plan: () => 'It is corked.' });
    define('sell', ['menu'], { defaults: () => ({ container: 'pouch' }) });
    scene.inventory.apply({ op: 'add', id: 'pouch', type: 'pouch', container: 'chest' });
    scene.root.addEventListener('inventory-command', ({ detail }) =>
      given.push((detail.command as any).verb),
    );
    return { ...scene, given };
  }

  it('are each listed once, but for one whose container is not shown', async () => {
    const { bag, root, given } = await withVerbs();
    await click(cell(bag, 0, 0));
    expect([...part('menu').children].map(words).join()).to.equal(
      'sip,gulp,Move,post,Split,sniff It is corked.',
    );
    await clickOn(menuEntry('gulp'));
    const harness = new InventoryHarness(root);
    expect(await harness.choose('potion', 'sniff')).to.include({ ok: false, message: 'It is corked.' });
    expect([(await harness.choose('potion', 'sip')).ok, (await harness.transfer('potion')).ok]).to.eql([
      true,
      true,
    ]);
    expect(given).to.eql(['gulp', 'sip', 'post']);
  });

  it('are not given in a readonly grid', async () => {
    const { bag, given } = await withVerbs('readonly');
    await click(cell(bag, 0, 0), 'right');
    expect([given, parts('menu').length]).to.eql([[], 0]);
  });
});

describe('a projection', () => {
  it('is drawn while it is projected, and goes only where its verb takes it', async () => {
    const { bag, chest, inventory, details } = await play([]);
    inventory.defineVerb('wish', {
      on: ['drop'],
      when: ({ container }) => container === 'bag',
      plan: ({ container, x, y, args }) => [{ op: 'add', type: args, container, x, y }],
    } as any);
    const erase = inventory.project('chest', () => [
      { type: 'dagger', x: 1, y: 1, verb: 'wish', args: 'dagger' },
    ]);
    expect(cellsOf(part('projected'), chest)).to.equal('1,1 1x1');
    await drag(cell(chest, 1, 1), cell(chest, 2, 2));
    await drag(cell(chest, 1, 1), [900, 600]);
    await drag(cell(chest, 1, 1), cell(bag, 3, 1));
    expect([inventory.items().map(({ id }) => placeOf(inventory, id)), details('drop')]).to.eql([
      ['bag 3,1'],
      [],
    ]);
    erase();
    expect(parts('projected')).to.have.length(0);
  });

  it('has its count on its card without the size of a stack, which does not limit it', async () => {
    const { chest, inventory } = await play([]);
    inventory.project('chest', () => [{ type: 'potion', x: 0, y: 0, quantity: 70 }]);
    chest.focus();
    await until(() => part('details'));
    expect(words(part('details'))).to.match(/Quantity 70(?! \/)/);
  });
});

describe('an item that differs from its type', () => {
  it('is drawn, carded, spoken and found by its own fields', async () => {
    const { bag, inventory } = await play(['dagger bag 0,0', 'other:dagger bag 3,0']);
    const overrides = { name: 'Sting', size: [2, 1], weight: 3, stats: { damage: 9 } };
    inventory.apply({ op: 'update', id: 'dagger', overrides });
    bag.search = 'sting';
    bag.focus();
    await until(() => words(viewsOf('dagger')[0]) === 'Sting');
    expect([cellsOf(viewsOf('dagger')[0], bag), parts('dimmed').length, words(part('meter'))]).to.eql([
      '0,0 2x1',
      1,
      '4 / 30',
    ]);
    expect(words(part('details'))).to.contain('Sting Rare Damage 9 Weight 3');
    expect(spoken(bag)).to.contain('Sting, quantity 1, 2 by 1');
  });
});

describe('sockets', () => {
  it('lie on their item as its container says, turn with it, and fit a slot', async () => {
    const { bag, inventory } = await play([]);
    const image = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';
    inventory.defineType('axe', {
      kind: 'weapon',
      image,
      size: [2, 3],
      container: { columns: 1, rows: 3, sockets: true },
    });
    inventory.apply({ op: 'add', id: 'axe', type: 'axe', container: 'bag' });
    inventory.apply({ op: 'add', type: 'potion', container: 'axe', x: 0, y: 0 });
    const boxes = async () => (await laidOut(), parts('socket').map(rectOf));
    const distinct = async (side) => new Set((await boxes()).map((box) => Math.round(box[side]))).size;
    expect([await distinct('left'), await distinct('top'), parts('socket').map(words)]).to.eql([
      1,
      3,
      ['P', '', ''],
    ]);
    inventory.apply({ op: 'move', id: 'axe', rotation: 90 });
    expect([await distinct('left'), await distinct('top')]).to.eql([3, 1]);
    bag.focus();
    expect(spoken(bag)).to.contain('Sockets 1 / 3, Potion');
    await keys('Enter');
    const slot = rectOf(viewsOf('axe')[0]);
    expect((await boxes()).every(({ top, bottom }) => top >= slot.top && bottom <= slot.bottom)).to.be.true;
  });
});

describe('pockets', () => {
  it('have walls, and no item spans two', async () => {
    const pockets = [0, 1].map((x) => ({ x, y: 0, columns: 1, rows: 3 }));
    const inventory = store(['sword rig 0,0'], { rig: { columns: 3, rows: 3, pockets } });
    const [rig] = (await mount(grid('rig'), inventory)).grids;
    expect(parts('pocket').map((wall) => cellsOf(wall, rig))).to.eql(['0,0 1x3', '1,0 1x3']);
    await lift(cell(rig, 0, 1), cell(rig, 1, 1));
    await keys('r');
    expect(part('preview').getAttribute('part')).to.equal('preview refused');
  });
});
