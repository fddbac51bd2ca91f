// Plays a demo page with a real mouse, for test/pages/multiplayer.test.ts and gameface.test.ts.
import type { Browser } from 'puppeteer-core';
import { mouseDriver } from '../support/mouse.mjs';

type Cell = [grid: string, x: number, y: number];

/** `setUp` is scripts that run before the page's own. */
export async function openTab(browser: Browser, url: string, ...setUp: string[]) {
  // A context of its own is a window of its own, so no tab waits in the background.
  const page = await (await browser.createBrowserContext()).newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(`${error}`));
  await page.setViewport({ width: 1440, height: 900 });
  for (const script of setUp) await page.evaluateOnNewDocument(script);
  await page.goto(url);

  const until = (expression: string) => page.waitForFunction(expression, { polling: 20 });
  const frames = 'new Promise((done) => requestAnimationFrame(done))';
  /** Waits until a box has held still for longer than the Gameface profile lags. */
  async function boxOf(element: string) {
    let box;
    for (let still = 0; still < 4;) {
      const next: any = await page.evaluate(
        `${frames}.then(() => ${element}.getBoundingClientRect().toJSON())`,
      );
      still = next.width && JSON.stringify(next) === JSON.stringify(box) ? still + 1 : 0;
      box = next;
    }
    return box;
  }
  async function pointOf([id, x, y]: Cell): Promise<[number, number]> {
    const grid = `document.getElementById('${id}')`;
    const { left, top, width } = await boxOf(`${grid}.shadowRoot.querySelector('[part~=grid]')`);
    const side =
      width / Number(await page.evaluate(`${grid}.inventory.container(${grid}.containerId).columns`));
    return [left + (x + 0.5) * side, top + (y + 0.5) * side];
  }
  const view = (grid: string, id: string) =>
    `document.getElementById('${grid}').shadowRoot.querySelector('[item-id="${id}"]')`;

  return {
    page,
    errors,
    until,
    pointOf,
    says: (id: string, text: string) =>
      until(`document.getElementById('${id}').textContent.includes('${text}')`),
    toasts: (grid: string, text: string) =>
      until(
        `document.getElementById('${grid}').shadowRoot.querySelector('[part~=toast]')?.textContent.includes('${text}')`,
      ),
    shows: (grid: string, id: string, isPending = false) =>
      until(`${view(grid, id)}?.getAttribute('part')?.includes('pending') === ${isPending}`),
    lacks: (grid: string, id: string) => until(`!${view(grid, id)}`),
    item: (grid: string, id: string): Promise<any> =>
      page.evaluate(`document.getElementById('${grid}').inventory.item('${id}')`),
    async press(id: string) {
      const { left, top } = await boxOf(`document.getElementById('${id}')`);
      await page.mouse.click(left + 9, top + 9);
    },
    async click(cell: Cell, button: 'left' | 'right' = 'left') {
      await page.mouse.click(...(await pointOf(cell)), { button });
    },
    drag: async (from: Cell, to: Cell) =>
      mouseDriver(page.mouse).drag([await pointOf(from), await pointOf(to)]),
  };
}
