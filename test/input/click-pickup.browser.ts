// Minecraft's habits with the mouse and the digits, under pickup="click".
import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { addShortcuts } from '../../src/mechanics/index.js';
import { cell, click, drag, grid, keys, mount, moveTo, parts, placeOf, store } from '../support/player.js';

async function withBelt(items: string[], scheme = 'pickup="click"') {
  const scene = await mount(
    grid('bag', `${scheme} transfer-to="belt"`) + grid('belt', `${scheme} active-slot="0"`),
    store(items, { belt: { columns: 5, rows: 1, layout: 'slots' } }),
  );
  const [bag, belt] = scene.grids;
  return { ...scene, bag, belt, places: (...ids) => ids.map((id) => placeOf(scene.inventory, id)) };
}

describe('a click that slips inside its cell', () => {
  const slip = ([x, y]) => drag([x, y], [x + 7, y + 3]);

  it('leaves the stack in hand', async () => {
    const { bag, places } = await withBelt(['potion bag 0,0 5']);
    await slip(cell(bag, 0, 0));
    expect(parts('ghost')).to.have.length(1);
    await slip(cell(bag, 2, 2));
    expect([places('potion'), parts('ghost').length]).to.eql([['bag 2,2'], 0]);
  });

  it('still sends with Shift', async () => {
    const { bag, places } = await withBelt(['potion bag 0,0 5']);
    await sendKeys({ down: 'Shift' });
    await slip(cell(bag, 0, 0));
    await sendKeys({ up: 'Shift' });
    expect(places('potion')).to.eql(['belt 0,0']);
  });

  it('is a drag that ends there under the default scheme', async () => {
    const { bag } = await withBelt(['potion bag 0,0 5'], '');
    await slip(cell(bag, 0, 0));
    expect(parts('ghost')).to.have.length(0);
  });
});

describe('a digit', () => {
  it('sends the item under the mouse to that slot, swaps, and fetches to an empty cell', async () => {
    const { bag, belt, places } = await withBelt(['dagger bag 0,0', 'potion bag 1,0 5']);
    await moveTo(cell(bag, 0, 0));
    await keys('4');
    expect(places('dagger')).to.eql(['belt 3,0']);
    await moveTo(cell(bag, 1, 0));
    await keys('4');
    expect(places('dagger', 'potion')).to.eql(['bag 1,0', 'belt 3,0']);
    await moveTo(cell(bag, 2, 2));
    await keys('4');
    expect([places('potion'), belt.activeSlot]).to.eql([['bag 2,2'], 0]);
  });

  it('swaps two stacks of one kind, and takes an item that was just put down', async () => {
    const { bag, places } = await withBelt(['potion bag 0,0 5', 'more:potion belt 1,0 8']);
    await click(cell(bag, 0, 0));
    await click(cell(bag, 3, 3));
    await keys('2');
    expect(places('potion', 'more')).to.eql(['belt 1,0', 'bag 3,3']);
  });

  it('follows the cursor or the mouse, whichever has moved last', async () => {
    const { bag, places } = await withBelt(['dagger bag 1,0', 'potion bag 3,3', 'anvil belt 4,0']);
    await moveTo(cell(bag, 3, 3));
    bag.focus();
    await keys('ArrowRight 1');
    expect(places('dagger', 'potion')).to.eql(['belt 0,0', 'bag 3,3']);
    await moveTo(cell(bag, 3, 3, 0.9));
    await keys('2');
    expect(places('potion')).to.eql(['belt 1,0']);
  });

  it('is refused as a drop would be', async () => {
    const { bag, places, log } = await withBelt(['rock bag 0,0']);
    await moveTo(cell(bag, 0, 0));
    await keys('2');
    expect([places('rock'), log()]).to.eql([['bag 0,0'], ['command', 'reject']]);
  });

  it('sets a shortcut on a bar of shortcuts', async () => {
    const { bag, inventory, places } = await withBelt(['potion bag 0,0 5']);
    let slots;
    addShortcuts(inventory, { container: 'belt', from: ['bag'], onChange: (now) => (slots = now) });
    await moveTo(cell(bag, 0, 0));
    await keys('2');
    expect([slots, places('potion')]).to.eql([[null, 'potion'], ['bag 0,0']]);
  });

  for (const [where, scheme] of [
    ['away from the grids', 'pickup="click"'],
    ['under the default scheme', ''],
  ]) {
    it(`only chooses the slot ${where}`, async () => {
      const { bag, belt, places } = await withBelt(['dagger bag 0,0'], scheme);
      await moveTo(cell(bag, 0, 0));
      if (scheme) await moveTo([900, 600]);
      await keys('4');
      expect([places('dagger'), belt.activeSlot]).to.eql([['bag 0,0'], 3]);
    });
  }
});
