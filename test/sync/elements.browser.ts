import { expect } from '@open-wc/testing';
import { connect, messagePortChannel, serve } from '../../src/sync/index.js';
import {
  cell,
  cellsOf,
  drag,
  grid,
  lift,
  mount,
  part,
  placeOf,
  release,
  store,
  until,
  viewsOf,
} from '../support/player.js';
import { Wire } from './wire.js';

const containers = ['bag', 'chest'];
const isShownPending = (id) => /pending/.test(viewsOf(id)[0]?.getAttribute('part') ?? '');

async function start(timeout = Infinity) {
  const server = store(['dagger chest 0,0', 'potion bag 0,0 5']);
  const wire = new Wire();
  const serving = serve(server, wire.server, { containers });
  const scene = await mount(grid('bag') + grid('chest'), await connect(wire.client, { timeout }));
  wire.hold();
  return { ...scene, server, wire, serving, bag: scene.grids[0], chest: scene.grids[1] };
}

describe('the elements on a mirror', () => {
  it('show a dropped item as pending until it is confirmed, with one change', async () => {
    const { bag, chest, wire, server, log } = await start();
    await drag(cell(chest, 0, 0), cell(bag, 2, 1));
    await until(() => isShownPending('dagger'));
    const [view] = viewsOf('dagger');
    wire.settle();
    await until(() => !isShownPending('dagger'));
    expect(viewsOf('dagger')[0] === view).to.equal(true);
    expect([placeOf(server, 'dagger'), log()]).to.eql(['bag 2,1', ['command', 'change']]);
  });

  it('tell the loser of a race once, on the grid of the drop', async () => {
    const { bag, chest, wire, server, details, targetsOf } = await start();
    await drag(cell(bag, 0, 0), cell(chest, 2, 2));
    server.apply({ op: 'move', id: 'dagger', x: 2, y: 2 });
    wire.settle();
    expect(details('reject').map(({ reason }) => reason)).to.eql(['occupied']);
    expect(targetsOf('reject')[0] === chest).to.equal(true);
    await until(() => viewsOf('potion', bag).length && cellsOf(viewsOf('dagger')[0], chest) === '2,2 1x1');
    expect([viewsOf('potion').length, isShownPending('potion')]).to.eql([1, false]);
  });

  it('roll back when the server stays silent', async () => {
    const { bag, chest, details, inventory } = await start(50);
    await drag(cell(chest, 0, 0), cell(bag, 2, 1));
    await until(() => details('reject').length && viewsOf('dagger', chest).length);
    expect([placeOf(inventory, 'dagger'), details('reject').length]).to.eql(['chest 0,0', 1]);
  });

  it('end a drag from a chest that closes, and show it again when it opens', async () => {
    const { bag, chest, wire, serving, log } = await start();
    wire.hold(false);
    await lift(cell(chest, 0, 0), cell(bag, 2, 1));
    serving.setContainers(['bag']);
    await release();
    await until(() => !part('ghost') && !viewsOf('dagger').length);
    serving.setContainers(containers);
    await until(() => viewsOf('dagger', chest).length === 1);
    expect(log()).not.to.include('command');
  });

  it("work over a browser's MessagePort", async () => {
    const server = store(['dagger chest 0,0']);
    const { port1, port2 } = new MessageChannel();
    serve(server, messagePortChannel(port1), { containers });
    const { grids } = await mount(grid('chest'), await connect(messagePortChannel(port2)));
    await drag(cell(grids[0], 0, 0), cell(grids[0], 1, 1));
    await until(() => placeOf(server, 'dagger') === 'chest 1,1');
    port1.close();
  });
});
