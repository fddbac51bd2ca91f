import { expect } from '@open-wc/testing';
import { addShop } from '../../src/mechanics/index.js';
import { connect, serve } from '../../src/sync/index.js';
import {
  cell,
  cellsOf,
  click,
  clickOn,
  drag,
  keys,
  lift,
  parts,
  release,
  until,
  viewsOf,
  words,
} from '../support/player.js';
import { Wire } from '../sync/wire.js';
import { choose, reads } from './gestures.js';
import { example, listed, show } from './manual.js';

it('sockets take one gem for each drop, and show them on the sword', async () => {
  const { inventory } = await example('mechanics', 'Sockets');
  const { pack } = await show(inventory, 'pack');
  await lift(cell(pack, 1, 0), cell(pack, 0, 2));
  await reads('hint', 'Set in Sword');
  expect(parts('target').map((each) => cellsOf(each, pack))).to.eql(['0,0 1x3']);
  await release();
  await drag(cell(pack, 1, 0), cell(pack, 0, 0));
  await until(() => parts('socket', pack.shadowRoot).length === 2);
  await lift(cell(pack, 1, 0), cell(pack, 0, 1));
  await reads('reason', 'No free socket');
  await release();
  await drag(cell(pack, 0, 0), cell(pack, 3, 0));
  expect([listed(inventory, 'sword1'), listed(inventory, 'pack')]).to.eql([
    ['1 ruby 0,0', '1 ruby 0,1'],
    ['1 ruby 1,0', '1 sword 3,0'],
  ]);
});

describe('shortcuts', () => {
  async function start() {
    const { inventory } = await example('mechanics', 'Shortcuts');
    const scene = await show(inventory, 'pack', 'bar hotbar');
    const drawn = () => parts('projected', scene.bar.shadowRoot);
    return {
      ...scene,
      drawn,
      places: () =>
        `${drawn()
          .map((each) => cellsOf(each, scene.bar))
          .sort()}`,
    };
  }

  it('show the count, and use a real potion by its key or a right click', async () => {
    const { inventory, bar, drawn } = await start();
    await until(() => drawn().length && words(drawn()[0]).includes('7'));
    await keys('1');
    await until(() => words(drawn()[0]).includes('6'));
    await click(cell(bar, 0, 0), 'right');
    expect(listed(inventory, 'pack')).to.eql(['5 potion 0,0', '1 bomb 2,0']);
  });

  it('are set and moved by drags, outlast the last unit, and are cleared from the menu', async () => {
    const { inventory, pack, bar, places } = await start();
    await drag(cell(pack, 2, 0), cell(bar, 1, 0));
    await until(() => places() === '0,0 1x1,1,0 1x1');
    await drag(cell(bar, 1, 0), cell(bar, 3, 0));
    await until(() => places() === '0,0 1x1,3,0 1x1');
    expect(listed(inventory, 'pack')).to.contain('1 bomb 2,0');
    await keys('4 4');
    expect(listed(inventory, 'pack')).to.eql(['5 potion 0,0', '2 potion 1,0']);
    expect(await choose(cell(bar, 3, 0), 'shortcut')).to.contain('Clear shortcut');
    await until(() => places() === '0,0 1x1');
  });
});

it('a served purchase shows at once, and is taken back for the loser of a race', async () => {
  const { inventory: server } = await example('recipes', 'A shop');
  const wire = new Wire();
  serve(server, wire.server, { containers: ['pack', 'shop'], verbs: ['buy'] });
  const mirror = await connect(wire.client);
  addShop(mirror, { containers: ['shop'], currency: 'coin', wallet: 'pack' });
  const { pack, shop, details } = await show(mirror, 'pack', 'shop');
  const { id } = server.container('shop').items[0];
  wire.hold();
  await drag(cell(shop, 0, 0), cell(pack, 1, 1));
  expect(listed(mirror, 'pack')).to.eql(['20 coin 0,0', '1 lamp 1,1']);
  server.apply({ op: 'remove', id }, { force: true });
  wire.settle();
  expect([listed(mirror, 'pack'), details('reject').length]).to.eql([['50 coin 0,0'], 1]);
  await until(() => !viewsOf(id).length);
});

it("crafts one and then all from the manual's recipe book", async () => {
  const { inventory, book } = await example('crafting', 'A recipe book of your own');
  const [one, all] = book.children;
  try {
    await clickOn(one);
    expect(words(all)).to.equal('Craft all (3)');
    await clickOn(all);
    expect([inventory.container('pack').count('arrow'), one.disabled]).to.eql([16, true]);
  } finally {
    book.remove();
  }
});
