// Uses the designer's page as a file, with real files and a real mouse. Needs `npm run build` first.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, it } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { Inventory } from '../../src/model/index.js';
import { launchChromium } from '../support/browser.mjs';
import { mouseDriver } from '../support/mouse.mjs';

const PAGE = new URL('../../demo/designer/index.html', import.meta.url).href;
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const PHONE = { width: 360, height: 740, isMobile: true, hasTouch: true };
const IMAGE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="32"><rect width="64" height="32"/></svg>';

const folder = mkdtempSync(join(tmpdir(), 'inventory-designer-'));
let browser: Browser;
before(async () => void (browser = await launchChromium()));
after(() => (rmSync(folder, { recursive: true }), browser.close()));

type Files = Record<string, string | Buffer>;

const onDisk = (files: Files): string[] =>
  Object.entries(files).map(
    ([name, content]) => (writeFileSync(join(folder, name), content), join(folder, name)),
  );

async function pick(page: Page, files: Files): Promise<void> {
  const [chooser] = await Promise.all([page.waitForFileChooser(), page.click('#pick')]);
  await chooser.accept(onDisk(files));
}

async function drop(page: Page, files: Files): Promise<void> {
  const session = await page.createCDPSession();
  const data = { items: [], files: onDisk(files), dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 640, y: 100, data });
}

const sees = (page: Page, selector: string, text: string) =>
  page.waitForFunction(`document.querySelector('${selector}').innerText.includes(${JSON.stringify(text)})`);

const typesIn = (page: Page, container: string) =>
  page.evaluate(`bag.inventory.container('${container}').items.map(({ type }) => type)`) as Promise<string[]>;

const rowsOf = (page: Page) =>
  page.$$eval('#problems tr', (rows) => rows.map((row) => Array.from(row.cells, (cell) => cell.textContent)));

async function firstCell(page: Page, grid: string): Promise<[number, number]> {
  const cells = await page.waitForSelector(`#${grid} >>> [part~=grid]`, { visible: true });
  const { x, y } = (await cells!.boundingBox())!;
  return [x + 20, y + 20];
}

const takeFirst = (page: Page): Promise<void> =>
  mouseDriver(page.mouse, { locate: (grid) => firstCell(page, grid) }).drag(['palette', 'bag']);

/** Fails if the page logs an error, or asks for anything that is not on this disk. */
function visit(
  what: string,
  steps: (page: Page) => Promise<void>,
  viewport = { width: 1280, height: 800 },
): void {
  it(`the designer's page ${what}`, async (t) => {
    const page = await browser.newPage();
    t.after(() => page.close());
    const faults: string[] = [];
    page.on('console', (message) => void (message.type() === 'error' && faults.push(message.text())));
    page.on('pageerror', (error) => void faults.push(`${error}`));
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (/^(file|blob|data):/.test(request.url())) return void request.continue();
      faults.push(`Asked for ${request.url()}`);
      void request.abort();
    });
    await page.setViewport(viewport);
    await page.goto(PAGE);
    await steps(page);
    assert.deepEqual(faults, []);
  });
}

visit('shows the sample in one click, with art, to play with and to save', async (page) => {
  await page.click('#try');
  await sees(page, '#verdict', '18 items, and no problems');
  assert.equal((await typesIn(page, 'palette')).length, 18);
  assert.ok(await page.evaluate('bag.inventory.types().every(({ image }) => image?.src)'));
  assert.deepEqual(await page.evaluate('GameInventoryKit.preloadImages(bag.inventory)'), []);
  await takeFirst(page);
  assert.deepEqual(await typesIn(page, 'bag'), ['runeblade']);
  await page.goto(await page.$eval('a#download', (link) => link.href));
  const saved = JSON.parse(await page.$eval('pre', (text) => text.textContent!));
  assert.deepEqual([saved.coins.maxStack, saved.sword.image.src], ['unlimited', 'items.svg']);
});

visit(
  'takes a dropped sheet, atlas and image, and keeps the bag when the sheet is dropped again',
  async (page) => {
    const frames = { 'épée.png': { frame: { x: 0, y: 0, w: 32, h: 64 }, rotated: true } };
    const sheet = (name) =>
      Buffer.from(`ID;Name;Size;Image\népée;${name};1×2;\nrock;;;https://example.com/rock.png`, 'latin1');
    await drop(page, {
      'items.csv': sheet('Old'),
      'art.json': JSON.stringify({ frames, meta: { image: 'art #1.svg' } }),
    });
    await sees(page, '#notes', 'art #1.svg, https://example.com/rock.png');
    await takeFirst(page);
    await drop(page, { 'art #1.svg': IMAGE, 'items.csv': sheet('New') });
    await sees(page, '#notes', 'art: https://example.com/rock.png');
    const { name, image } = (await page.evaluate(`bag.inventory.type('épée')`)) as any;
    assert.deepEqual([name, image.rotated, image.src.slice(0, 5)], ['New', true, 'blob:']);
    assert.deepEqual(await page.evaluate('GameInventoryKit.preloadImages(bag.inventory)'), []);
    assert.deepEqual(await typesIn(page, 'bag'), ['épée']);
  },
);

visit('lists every problem, as text', async (page) => {
  const rows = Array.from({ length: 250 }, (_, index) => `<img src=x${index}>,heavy`);
  await pick(page, {
    'bad.csv': ['id,Weight', ...rows].join('\n'),
    'bad.json': '{"frames": {"a": {"frame": ',
  });
  await sees(page, '#verdict', '251 problems');
  await page.click('#more');
  const listed = await rowsOf(page);
  assert.deepEqual([listed.length, listed[0][0]], [251, 'bad.json']);
  assert.deepEqual(listed[1], ['Row 2 · <img src=x0>', 'Weight', '"heavy" is not a number.']);
  await page.click('#clear');
  await pick(page, { 'items.xlsx': 'PK\x03\x04' });
  await sees(page, '#problems', 'Save As > CSV');
});

visit('takes the game’s headings and decimal mark', async (page) => {
  await pick(page, { 'own.csv': 'Item code,Mass\nanvil,"1,000"' });
  await sees(page, '#problems', 'No heading is "id"');
  await page.type('#fields', 'Item code = id, Mass = weight\n');
  await sees(page, '#problems', 'choose the sheet’s “Decimal mark”');
  await page.select('#decimal', '.');
  await sees(page, '#verdict', '1 item,');
  assert.equal(await page.evaluate(`bag.inventory.type('anvil').weight`), 1000);
});

visit('reaches every item of a long sheet, however large, by pages and by search', async (page) => {
  const rows = Array.from(
    { length: 230 },
    (_, index) => `item-${index},,${1 + (index % 3)}x${1 + (index % 4)}`,
  );
  await pick(page, { 'long.csv': ['id,name,size', ...rows, 'ship,Flèche,20x30'].join('\n') });
  await sees(page, '#page', '1 of 3');
  const seen = await typesIn(page, 'palette');
  for (const number of [2, 3]) {
    await page.click('#next');
    await sees(page, '#page', `${number} of 3`);
    seen.push(...(await typesIn(page, 'palette')));
  }
  assert.equal(new Set(seen).size, 231);
  await page.type('#search', 'fleche');
  assert.deepEqual(await typesIn(page, 'palette'), ['ship']);
});

const ATLAS = JSON.stringify({
  frames: { a: { frame: { x: 0, y: 0, w: 8, h: 8 } } },
  meta: { image: 'a.svg' },
});

/** Clicks a link that saves a file, and returns the file's JSON. */
async function saved(page: Page, link: string): Promise<any> {
  await page.$eval(link, (anchor) => anchor.addEventListener('click', (event) => event.preventDefault()));
  await page.click(link);
  const tab = await browser.newPage();
  await tab.goto(await page.$eval(link, (anchor) => anchor.getAttribute('href')!));
  const json = JSON.parse(await tab.$eval('pre', (text) => text.textContent!));
  await tab.close();
  return json;
}

visit('accounts for every file that it is given', async (page) => {
  await pick(page, { 'arms.csv': 'id\nsword', 'food.csv': 'id\napple\npie', 'readme.txt': 'Hello, world' });
  await sees(page, '#notes', 'Not used: readme.txt');
  await sees(page, '#notes', 'Only arms.csv is shown and saved. Choose food.csv');
  await page.select('#sheets', 'food.csv');
  await sees(page, '#verdict', '2 items');
  await drop(page, { 'README.md': '| id | name |', 'pear.svg': IMAGE, 'pie.png': 'no image' });
  for (const note of ['Not used: README.md', 'No item uses pear.svg', 'Could not read pie.png'])
    await sees(page, '#notes', note);
  await page.click('#remove-sheet');
  assert.deepEqual(await typesIn(page, 'palette'), ['sword']);
});

visit('lets a new atlas replace one that cannot be read', async (page) => {
  await pick(page, { 'items.csv': 'id\na', 'atlas.tps': '<?xml version="1.0"?>' });
  await sees(page, '#verdict', '1 problem');
  await pick(page, { 'atlas.json': ATLAS });
  await sees(page, '#notes', 'atlas.json replaces atlas.tps');
  await pick(page, { 'atlas.tps': '<?xml version="1.0"?>' });
  await sees(page, '#notes', 'Not used: atlas.tps');
  await sees(page, '#verdict', '1 item, and no problems');
  await pick(page, { 'more.json': ATLAS });
  await sees(page, '#problems', 'This frame hides the one in atlas.json');
});

visit('saves each item’s image and the bag, in files that a game loads', async (page) => {
  const image = 'épée.svg'.normalize('NFD');
  await pick(page, { 'items.csv': 'id,extends\népée,\nsabre,épée', [image]: IMAGE, 'sabre.svg': IMAGE });
  await takeFirst(page);
  const catalog = await saved(page, '#download');
  assert.deepEqual([catalog.épée.image, catalog.sabre.image], [image, 'sabre.svg']);
  const inventory = new Inventory({ catalog });
  inventory.load(await saved(page, '#download-bag'));
  assert.deepEqual(
    inventory.container('bag')!.items.map(({ type }) => type),
    ['épée'],
  );
});

visit('says what a changed sheet takes out of the bag, and gives it back', async (page) => {
  await pick(page, { 'items.csv': 'id,name\naxe,Axe' });
  await takeFirst(page);
  await drop(page, { 'items.csv': 'id\nrock' });
  await sees(page, '#notes', 'no longer fit: axe.');
  await drop(page, { 'items.csv': 'id,weight\naxe,heavy' });
  await sees(page, '#notes', 'Your bag is kept');
  await drop(page, { 'items.csv': 'id\nrock\naxe' });
  await sees(page, '#verdict', '2 items');
  assert.deepEqual(await typesIn(page, 'bag'), ['axe']);

  await page.evaluate(`bag.inventory.apply({ op: 'add', type: 'rock', container: 'bag', x: 1, y: 0 })`);
  await drop(page, { 'items.csv': 'id,size\nrock\naxe,2x2' });
  await sees(page, '#notes', 'Taken out of the bag');
  await page.click('#notes button');
  assert.deepEqual((await typesIn(page, 'bag')).sort(), ['axe', 'rock']);
  assert.doesNotMatch(await page.$eval('#notes', (notes) => notes.textContent!), /Taken out/);
});

visit('opens again what Clear or a sample has closed', async (page) => {
  await pick(page, { 'own.csv': 'Code\naxe' });
  await page.type('#fields', 'Code = id\n');
  await takeFirst(page);
  for (const button of ['#sample', '#clear']) {
    await page.click(button);
    await sees(page, '#notes', 'Closed own.csv, with the bag that you arranged');
    await page.click('#notes button');
    await sees(page, '#verdict', '1 item,');
    assert.deepEqual(await typesIn(page, 'bag'), ['axe']);
  }
});

visit('names its own controls, and each of them does what the advice says', async (page) => {
  await pick(page, { 'own.csv': Buffer.from('Code;Name;Model\na;\xa3uk;12\nb;;1O\nc;;"1,000"', 'latin1') });
  await sees(page, '#problems', 'choose its language under “Encoding”');
  await page.select('#encoding', 'utf-8');
  await sees(page, '#problems', 'Check “Encoding”');
  await page.select('#encoding', 'windows-1250');
  await sees(page, '#problems', 'type “Code = id” under “Your headings”');
  await page.type('#fields', 'Code = id\n');
  await sees(page, '#problems', 'type its heading under “Text among numbers”');
  await page.type('#allow-text', 'Model\n');
  await sees(page, '#verdict', '3 items, and no problems');
  assert.equal(await page.evaluate(`bag.inventory.type('a').name`), 'Łuk');
  await pick(page, { 'own.csv': 'Code,Price\na,3\nb,free' });
  await sees(page, '#verdict', '2 items, and 1 thing to check');
  assert.deepEqual((await rowsOf(page))[0].slice(0, 2), ['Row 3 · b', 'Price']);
});

visit('stacks what is taken from the palette', async (page) => {
  await pick(page, { 'items.csv': 'id,max stack\narrow,20' });
  await takeFirst(page);
  await takeFirst(page);
  assert.deepEqual(
    await page.evaluate(`bag.inventory.container('bag').items.map((item) => item.quantity)`),
    [2],
  );
});

for (const [device, viewport] of Object.entries({ 'a desktop': undefined, 'a phone': PHONE })) {
  visit(
    `fits ${device}, and passes axe, in each state`,
    async (page) => {
      await page.evaluate(AXE);
      for (const [button, verdict] of [
        ['', ''],
        ['#try', '18 items'],
        ['#faulty', '6 problems'],
      ]) {
        if (button) await (viewport ? page.tap(button) : page.click(button));
        await sees(page, '#verdict', verdict);
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), page.viewport()!.width);
        assert.deepEqual(
          await page.evaluate(
            'axe.run({ preload: false }).then(({ violations }) => violations.map(({ id }) => id))',
          ),
          [],
        );
      }
    },
    viewport,
  );
}
