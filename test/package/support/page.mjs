// Opens a folder's pages in Chromium, and plays them with a real mouse.
import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { launchChromium } from '../../support/browser.mjs';
import { mouseDriver } from '../../support/mouse.mjs';

const TYPES = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** `isDown` says whether a request is answered with 503. */
export async function openSite(folder, headers = {}, isDown = () => false) {
  const server = createServer((request, response) => {
    if (isDown(request.url)) return response.writeHead(503).end();
    const file = join(folder, new URL(request.url, 'http://localhost').pathname);
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
      // Browsers ask for an icon by themselves, and a 404 would be logged.
      return response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
    }
    response.writeHead(200, {
      'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
      ...headers,
    });
    createReadStream(file).pipe(response);
  });
  const browser = await launchChromium();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    /** `faults` collects the page's errors and warnings. */
    async visit(name = 'index.html') {
      const page = await browser.newPage();
      const faults = [];
      page.on('pageerror', (error) => faults.push(`${error}`));
      page.on(
        'console',
        (message) => ['error', 'warn'].includes(message.type()) && faults.push(message.text()),
      );
      await page.setViewport({ width: 1200, height: 1000 });
      await page.goto(`http://127.0.0.1:${server.address().port}/${name}`);
      return { page, faults };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}

/** The middle of a cell of the grid that `selector` names, once that grid is shown and at rest. */
async function cellPoint(page, [selector, x, y]) {
  const point = await page.waitForFunction(
    (selector, x, y) => {
      const grid = document.querySelector(selector);
      const box = grid?.shadowRoot?.querySelector('[part~=grid]')?.getBoundingClientRect();
      if (!box?.width || grid.shadowRoot.querySelector('[part~=opening]')) return;
      const cell = box.width / grid.inventory.container(grid.containerId).columns;
      return { x: box.left + (x + 0.5) * cell, y: box.top + (y + 0.5) * cell };
    },
    {},
    selector,
    x,
    y,
  );
  return point.jsonValue();
}

/** Drags between two `[selector, x, y]`. */
export const drag = (page, from, to) =>
  mouseDriver(page.mouse, { locate: (cell) => cellPoint(page, cell) }).drag([from, to]);

export async function click(page, cell, options) {
  const { x, y } = await cellPoint(page, cell);
  await page.mouse.click(x, y, options);
}

/** Waits until a grid draws exactly these items, each as `'id x,y'`, and its store agrees. */
export async function expectItems(page, selector, expected) {
  const read = (selector) => {
    const grid = document.querySelector(selector);
    if (!grid?.containerId) return 'no grid';
    const views = [grid, grid.shadowRoot].flatMap((root) => [...root.querySelectorAll('[item-id]')]);
    const drawn = views.filter((view) => view.offsetWidth).map((view) => view.item);
    const stored = grid.inventory.container(grid.containerId)?.items ?? [];
    const [a, b] = [drawn, stored].map((items) =>
      items
        .map(({ id, x, y }) => `${id} ${x},${y}`)
        .sort()
        .join('; '),
    );
    return a === b ? a : `drawn: ${a}, stored: ${b}`;
  };
  await expectInPage(page, read, selector, [...expected].sort().join('; '));
}

export const expectText = (page, selector, expected) =>
  expectInPage(page, (selector) => document.querySelector(selector)?.textContent, selector, expected);

async function expectInPage(page, read, selector, expected) {
  const condition = `(${read})(${JSON.stringify(selector)}) === ${JSON.stringify(expected)}`;
  await page.waitForFunction(condition).catch(async (cause) => {
    const found = await page.evaluate(read, selector);
    throw new Error(`${selector}: expected "${expected}", found "${found}"`, { cause });
  });
}
