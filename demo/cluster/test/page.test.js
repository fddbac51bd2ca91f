// The page, with a real mouse. The browser's driver is the repository's own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchChromium } from '../../../test/support/browser.mjs';
import { startCluster } from '../server/cluster.js';
import { openTab } from './tab.js';

test('the page buys, shares the chest, smelts, trades, takes the bag to the dungeon and gives way to a newer login', async (t) => {
  const cluster = await startCluster({ processes: 2, log: () => {} });
  t.after(cluster.stop);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const errors = [];
  const open = (hash) => openTab(browser, `${cluster.addresses[0]}/#${hash}`, errors);

  const wren = await open('');
  const other = await open('player=Åsa');
  await wren.says('Wren is in the town');
  await wren.drag('shop', 'lantern', 'bag');
  assert.equal(await wren.coins(), 250 - 18);
  await wren.drag('bag', 'lantern', 'chest');
  await other.has('chest', 'lantern');

  await wren.drag('bag', 'ore', 'furnace');
  await wren.drag('bag', 'coal', 'fuel');
  await other.drag('bars', 'bar', 'bag');

  for (const tab of [wren, other]) await tab.page.click('#seek');
  await wren.drag('bag', 'apple', 'my-offer');
  await other.drag('bag', 'bar', 'my-offer');
  await wren.has('their-offer', 'bar');
  await wren.page.click('#accept');
  await other.page.waitForSelector('#acceptance::-p-text(Wren has accepted)');
  await other.page.click('#accept');
  await wren.has('bag', 'bar');
  await other.page.waitForFunction(() => {
    const { inventory, container } = document.getElementById('bag');
    return inventory.container(container).count('apple') === 12;
  });

  await wren.page.click('#travel');
  await wren.says('Wren is in the dungeon');
  await wren.drag('hoard', 'ring', 'bag');

  await other.page.click('#player', { count: 3 });
  await other.page.keyboard.type('Wren\n');
  await wren.says('logged in from another tab');
  await other.says('Wren is in the town');
  await other.has('bag', 'ring');
  assert.deepEqual(errors, []);
});
