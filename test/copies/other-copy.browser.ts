// In the `bundle` run the elements are the bundle's, with short internal names, and this store is not.
import { expect } from '@open-wc/testing';
import * as kit from '../../src/index.js';
import { Inventory } from '../../src/model/index.js';
import { connect, serve } from '../../src/sync/index.js';
import { Wire } from '../sync/wire.js';
import { CATALOG, cell, cellsOf, drag, grid, mount, placeOf, until, viewsOf } from '../support/player.js';

describe('a store from the ES modules', () => {
  it('is of another copy exactly when the bundle is under test', () => {
    expect(Inventory !== kit.Inventory).to.equal('GameInventoryKit' in window);
  });

  it('is drawn, and takes a swap by mouse', async () => {
    const inventory = new Inventory({ catalog: CATALOG, containers: { bag: { columns: 6, rows: 4 } } });
    inventory.apply({ op: 'add', id: 'hook', type: 'hook', container: 'bag', x: 0, y: 0 });
    inventory.apply({ op: 'add', id: 'dagger', type: 'dagger', container: 'bag', x: 3, y: 1 });
    const [bag] = (await mount(grid('bag'), inventory as Inventory)).grids;
    await drag(cell(bag, 0, 0), cell(bag, 3, 1));
    expect(['hook', 'dagger'].map((id) => placeOf(inventory, id))).to.eql(['bag 3,1', 'bag 0,0']);
    await until(() => cellsOf(viewsOf('hook')[0], bag) === '3,1 2x2');
  });

  it('is served, and its player is told the true reason for a refusal', async () => {
    const inventory = new Inventory({ catalog: CATALOG, containers: { bag: { columns: 6, rows: 4 } } });
    inventory.apply({ op: 'add', id: 'hook', type: 'hook', container: 'bag' });
    const wire = new Wire();
    serve(inventory as Inventory, wire.server, { containers: ['bag'] });
    const mirror = await connect(wire.client);
    const reasons = [];
    mirror.watch((notice) => notice.kind === 'refused' && reasons.push(notice.refusal.reason));
    wire.hold();
    mirror.apply({ op: 'move', id: 'hook', x: 2, y: 2 });
    inventory.apply({ op: 'remove', id: 'hook' });
    wire.settle();
    expect(reasons).to.eql(['unknown-item']);
  });
});
