// The product of a bench in hand, with the habits of Minecraft.
import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { Inventory } from '../../src/index.js';
import { addCrafting } from '../../src/mechanics/index.js';
import { connect, serve } from '../../src/sync/index.js';
import {
  cell,
  click,
  grid,
  keys,
  mount,
  moveTo,
  part,
  press,
  release,
  until,
  words,
} from '../support/player.js';
import { Wire } from '../sync/wire.js';

const slots = (columns, rows) => ({ columns, rows, layout: 'slots' as const });
const RULES = {
  bench: 'bench',
  output: 'output',
  recipes: { planks: { needs: { log: 1 }, gives: { plank: 4 } } },
};

/** Items are `'type container x quantity'`. */
function workshop(items: string[]) {
  const inventory = new Inventory({
    catalog: {
      log: { name: 'Log', maxStack: 64 },
      plank: { name: 'Plank', maxStack: 64 },
      rock: { name: 'Rock', maxStack: 64 },
    },
    containers: { bench: slots(2, 1), output: slots(1, 1), pack: slots(4, 1), belt: slots(1, 1) },
  }) as Inventory;
  addCrafting(inventory, RULES);
  for (const line of items) {
    const [type, container, x, quantity] = line.split(' ');
    expect(inventory.apply({ op: 'add', type, container, x: +x, y: 0, quantity: +quantity }).ok).to.equal(
      true,
    );
  }
  return inventory;
}

async function show(inventory, attributes = 'pickup="click"', containers = ['bench', 'output', 'pack']) {
  const { grids } = await mount(containers.map((id) => grid(id, attributes)).join(''), inventory);
  return { output: cell(grids[1], 0, 0), pack: (x) => cell(grids[2], x, 0), grids };
}

const contents = (inventory) =>
  inventory
    .items()
    .map(({ type, container, x, quantity }) => `${type} ${container} ${x} ${quantity}`)
    .sort();
const inHand = () => (part('ghost') ? words(part('ghost')) : 'nothing');

async function shiftClick(spot) {
  await sendKeys({ down: 'Shift' });
  await click(spot);
  await sendKeys({ up: 'Shift' });
}

describe('Shift+click on the output', () => {
  it('crafts as many as the bench allows', async () => {
    const inventory = workshop(['log bench 0 3']);
    await shiftClick((await show(inventory)).output);
    expect(contents(inventory)).to.eql(['plank pack 0 12']);
  });

  it('crafts as many as fit, along transfer-to', async () => {
    const inventory = workshop([
      'log bench 0 9',
      'plank pack 0 55',
      'rock pack 1 1',
      'rock pack 2 1',
      'rock pack 3 1',
      'plank belt 0 60',
    ]);
    await shiftClick((await show(inventory, 'pickup="click" transfer-to="pack belt"')).output);
    expect(contents(inventory).filter((line) => !line.startsWith('rock'))).to.eql([
      'log bench 0 6',
      'plank belt 0 64',
      'plank pack 0 63',
    ]);
  });

  it('crafts once without pickup="click"', async () => {
    const inventory = workshop(['log bench 0 3']);
    await shiftClick((await show(inventory, '')).output);
    expect(contents(inventory)).to.eql(['log bench 0 2', 'plank pack 0 4']);
  });
});

describe('a product in hand', () => {
  it('counts a craft for each click, as far as the ingredients go, and makes them when it is put down', async () => {
    const inventory = workshop(['log bench 0 3']);
    const { output, pack } = await show(inventory);
    const counts: string[] = [];
    for (let clicks = 0; clicks < 4; clicks++) counts.push((await click(output), inHand()));
    expect(counts).to.eql(['Plank 4', 'Plank 8', 'Plank 12', 'Plank 12']);
    expect(contents(inventory)).to.eql(['log bench 0 3']);
    await click(pack(2));
    expect([inHand(), contents(inventory)]).to.eql(['nothing', ['plank pack 2 12']]);
  });

  it('counts by keys, shrinks with the bench, and costs nothing when it is put back', async () => {
    const inventory = workshop(['log bench 0 3']);
    (await show(inventory)).grids[1].focus();
    await keys('Space Space Space');
    inventory.apply({ op: 'take', container: 'bench', type: 'log', quantity: 1 });
    await until(() => inHand() === 'Plank 8');
    await keys('Escape');
    expect([inHand(), contents(inventory)]).to.eql(['nothing', ['log bench 0 2']]);
  });

  it('is put down one by one', async () => {
    const inventory = workshop(['log bench 0 2']);
    const { output, pack } = await show(inventory);
    await click(output);
    await click(output);
    for (const x of [0, 0, 3]) await click(pack(x), 'right');
    expect(inHand()).to.equal('Plank 5');
    expect(contents(inventory)).to.eql(['plank pack 0 2', 'plank pack 1 5', 'plank pack 3 1']);
  });

  it('is spread', async () => {
    const inventory = workshop(['log bench 0 1']);
    const { output, pack } = await show(inventory);
    await click(output);
    await moveTo(pack(3));
    await press();
    for (const x of [2, 1]) await moveTo(pack(x));
    await release();
    expect(inHand()).to.equal('Plank');
    expect(contents(inventory)).to.eql([0, 1, 2, 3].map((x) => `plank pack ${x} 1`));
  });

  it('fills a stack, and what is over stays in hand', async () => {
    const inventory = workshop(['log bench 0 1', 'plank pack 2 61']);
    const { output, pack } = await show(inventory);
    await click(output);
    await click(pack(2));
    expect([inHand(), contents(inventory)]).to.eql(['Plank', ['plank pack 0 1', 'plank pack 2 64']]);
    await click(pack(3));
    expect([inHand(), contents(inventory)]).to.eql(['nothing', ['plank pack 2 64', 'plank pack 3 1']]);
  });

  it('is not made when what is over has nowhere to wait', async () => {
    const items = ['log bench 0 1', 'plank pack 2 61', 'rock pack 0 1', 'rock pack 1 1', 'rock pack 3 1'];
    const inventory = workshop(items);
    const { output, pack } = await show(inventory);
    await click(output);
    await click(pack(2));
    expect([inHand(), contents(inventory)]).to.eql(['Plank 4', items]);
  });

  it('swaps with another item', async () => {
    const inventory = workshop(['log bench 0 1', 'rock pack 2 5']);
    const { output, pack } = await show(inventory);
    await click(output);
    await click(pack(2));
    expect([inHand(), contents(inventory)]).to.eql(['Rock 5', ['plank pack 2 4', 'rock pack 0 5']]);
  });

  it('is shared out on a mirror, and the server agrees', async () => {
    const server = workshop(['log bench 0 2']);
    const wire = new Wire();
    serve(server, wire.server, { containers: ['bench', 'output', 'pack'], verbs: ['craft'] });
    const mirror = await connect(wire.client, { timeout: Infinity });
    wire.hold();
    addCrafting(mirror, RULES);
    const { output, pack } = await show(mirror);
    await click(output);
    await click(output);
    for (const x of [0, 3]) await click(pack(x), 'right');
    expect(inHand()).to.equal('Plank 6');
    wire.settle();
    expect(contents(server)).to.eql(['plank pack 0 1', 'plank pack 1 6', 'plank pack 3 1']);
    await until(() => inHand() === 'Plank 6');
  });
});
