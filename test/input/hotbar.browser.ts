import { expect } from '@open-wc/testing';
import { pad } from '../support/pad.js';
import {
  cell,
  cellsOf,
  click,
  grid,
  keys,
  mount,
  moveTo,
  part,
  parts,
  spoken,
  store,
  until,
  wheel,
} from '../support/player.js';

async function withBar(more = '') {
  const inventory = store(['potion belt 1,0 5'], { belt: { columns: 4, rows: 1, layout: 'slots' } });
  const scene = await mount(grid('belt', 'active-slot gamepad="0"') + more, inventory);
  const told = [];
  scene.root.addEventListener('inventory-slot', ({ detail }) =>
    told.push(`${detail.slot} ${detail.item?.id}`),
  );
  return { ...scene, belt: scene.grids[0], told };
}

describe('active-slot', () => {
  it('is chosen by digits, bumpers, a click and the wheel, and nothing is used', async () => {
    const { belt, inventory, told } = await withBar();
    expect(cellsOf(part('active'), belt)).to.equal('0,0 1x1');
    await keys('2');
    expect(spoken(belt)).to.equal('Slot 2. Potion, quantity 5, 1 by 1, column 2, row 1');
    await pad()('X A LB LB');
    await click(cell(belt, 1, 0));
    await moveTo([900, 600]);
    await wheel(120);
    await until(() => belt.activeSlot === 2);
    expect(told).to.eql(['1 potion', '0 undefined', '3 undefined', '1 potion', '2 undefined']);
    expect([
      inventory.item('potion').quantity,
      cellsOf(part('active'), belt),
      parts('details').length,
    ]).to.eql([5, '2,0 1x1', 0]);
  });

  it('tells the game when code chooses, and when the slot holds another item', async () => {
    const { belt, inventory, told } = await withBar();
    belt.activeSlot = 1;
    await belt.updateComplete;
    inventory.apply({ op: 'use', id: 'potion' });
    inventory.apply({ op: 'remove', id: 'potion' });
    expect(told).to.eql(['1 potion', '1 undefined']);
  });

  it('leaves the bumpers to an open panel, and the wheel to what it scrolls', async () => {
    const { grids, told } = await withBar(grid('bag', 'gamepad="0" style="max-height:150px"'));
    await pad()('RB');
    expect(parts('cursor', grids[0])).to.have.length(1);
    await moveTo(cell(grids[1], 0, 0));
    await wheel(120);
    await until(() => part('scroller', grids[1]).scrollTop > 0);
    expect(told).to.eql([]);
  });
});
