// The page, with a real mouse. The browser's driver is the repository's own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchChromium } from '../../../test/support/browser.mjs';
import { startCluster } from '../server/cluster.js';

async function openTab(browser, url, errors) {
  const page = await (await browser.createBrowserContext()).newPage();
  page.setDefaultTimeout(60_000);
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('response', (response) => response.status() >= 400 && errors.push(response.url()));
  await page.setViewport({ width: 1440, height: 900 });
  await page.goto(url);

  async function idOf(grid, type) {
    const found = await page.waitForFunction(
      (grid, type) => {
        const { inventory, container } = document.getElementById(grid) ?? {};
        const item = inventory?.container(container)?.items.find((item) => item.type === type);
        return item && !inventory.isPending(item.id) && item.id;
      },
      { polling: 20 },
      grid,
      type,
    );
    return found.jsonValue();
  }
  const boxOf = async (selector) => (await page.waitForSelector(selector, { visible: true })).boundingBox();

  return {
    page,
    has: idOf,
    coins: () => page.$eval('#bag', (bag) => bag.inventory.container(bag.container).count('coins')),
    says: (text) =>
      page.waitForFunction((text) => document.getElementById('status').textContent.includes(text), {}, text),
    /** Drags an item by its first cell, to the empty lower right of another grid. */
    async drag(from, type, to) {
      const start = await boxOf(`#${from} >>> [item-id="${await idOf(from, type)}"]`);
      const end = await boxOf(`#${to} >>> [part~=grid]`);
      await page.mouse.move(start.x + 30, start.y + 30);
      await page.mouse.down();
      await page.mouse.move(end.x + end.width * 0.72, end.y + end.height * 0.58, { steps: 4 });
      await page.mouse.up();
      await idOf(to, type);
    },
  };
}

test('the page buys, shares the chest, takes the bag to the dungeon and gives way to a newer login', async (t) => {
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
