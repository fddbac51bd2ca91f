import { mouseDriver } from '../../../test/support/mouse.mjs';

/** The page in a tab of its own, played with a real mouse. `errors` gets its exceptions and failed loads. */
export async function openTab(browser, url, errors) {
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
      await mouseDriver(page.mouse).drag([
        [start.x + 30, start.y + 30],
        [end.x + end.width * 0.72, end.y + end.height * 0.58],
      ]);
      await idOf(to, type);
    },
  };
}
