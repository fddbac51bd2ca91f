// Compares what the kit paints for the frames of an atlas with the picture that they were cut from.
// Needs `npm run build` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import type { Browser, Page } from 'puppeteer-core';
import { readAtlas } from '../../src/catalog/index.js';
import { launchChromium } from '../support/browser.mjs';

const file = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const CELL = 80;

const SOURCE = { w: 80, h: 160 };
/** The painted part of the picture, off centre on both axes. Each quarter of it has a colour. */
const PAINTED = { x: 4, y: 50, w: 48, h: 100 };
const COLOURS = { red: [255, 0, 0], lime: [0, 255, 0], blue: [0, 0, 255], fuchsia: [255, 0, 255] };

const frameAt = (x: number, y: number, rotated: boolean, part = { x: 0, y: 0, ...SOURCE }) => ({
  frame: { x, y, w: part.w, h: part.h },
  rotated,
  trimmed: part === PAINTED,
  spriteSourceSize: part,
  sourceSize: SOURCE,
});
const FRAMES = {
  upright: frameAt(4, 4, false),
  turned: frameAt(90, 4, true),
  trimmed: frameAt(256, 30, false, PAINTED),
  'turned and trimmed': frameAt(110, 96, true, PAINTED),
};

let browser: Browser;
/** A page with no profile, which paints and reads pixels. */
let easel: Page;
let art: { picture: string; sheet: string };

before(async () => {
  browser = await launchChromium();
  easel = await browser.newPage();
  art = (await easel.evaluate(`{
    const canvas = (width, height) => Object.assign(document.createElement('canvas'), { width, height });
    const picture = canvas(${SOURCE.w}, ${SOURCE.h});
    const painted = ${JSON.stringify(PAINTED)};
    ${JSON.stringify(Object.keys(COLOURS))}.forEach((fillStyle, quarter) => {
      const [w, h] = [painted.w / 2, painted.h / 2];
      const pen = Object.assign(picture.getContext('2d'), { fillStyle });
      pen.fillRect(painted.x + (quarter % 2) * w, painted.y + (quarter >> 1) * h, w, h);
    });
    const sheet = canvas(320, 200);
    const pen = sheet.getContext('2d');
    for (const { frame, rotated, spriteSourceSize: part } of ${JSON.stringify(Object.values(FRAMES))}) {
      // TexturePacker turns a frame clockwise, so its top left corner lies at the top right.
      if (rotated) pen.setTransform(0, 1, -1, 0, frame.x + frame.h, frame.y);
      else pen.setTransform(1, 0, 0, 1, frame.x, frame.y);
      pen.drawImage(picture, part.x, part.y, part.w, part.h, 0, 0, part.w, part.h);
    }
    ({ picture: picture.toDataURL(), sheet: sheet.toDataURL() });
  }`)) as typeof art;
});
after(() => browser.close());

type Boxes = number[][];

/** For each colour, the left, top, right and bottom of its pixels in a PNG. */
const boxesIn = (url: string) =>
  easel.evaluate(`(async () => {
    const image = Object.assign(new Image(), { src: ${JSON.stringify(url)} });
    await new Promise((resolve) => (image.onload = resolve));
    const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
    pen.drawImage(image, 0, 0);
    const { data, width } = pen.getImageData(0, 0, image.width, image.height);
    return ${JSON.stringify(Object.values(COLOURS))}.map((colour) => {
      let box;
      for (let at = 0; at < data.length; at += 4) {
        if (colour.some((level, channel) => Math.abs(data[at + channel] - level) > 40)) continue;
        const [x, y] = [(at / 4) % width, Math.floor(at / 4 / width)];
        box ??= [x, y, x, y];
        box = [Math.min(box[0], x), box[1], Math.max(box[2], x), y];
      }
      return box ?? [];
    });
  })()`) as Promise<Boxes>;

/** The edges of a scaled picture may fall on either side of a pixel. */
const areAlike = (a: Boxes, b: Boxes): boolean =>
  a.flat().length === 16 && a.flat().every((edge, index) => Math.abs(edge - b.flat()[index]) <= 2);

const point = (x: number, y: number): [number, number] => [(x + 0.5) * CELL, (y + 0.5) * CELL];

for (const isProfiled of [false, true]) {
  describe(isProfiled ? 'atlas frames under the Gameface profile' : 'atlas frames', () => {
    let page: Page;
    let origin: { x: number; y: number };
    const moveTo = (cell: [number, number]) =>
      page.mouse.move(origin.x + cell[0], origin.y + cell[1], { steps: 3 });

    before(async () => {
      page = await browser.newPage();
      await page.setViewport({ width: 800, height: 440 });
      if (isProfiled) await page.evaluateOnNewDocument(file('../support/gameface-profile.js'));
      await page.goto('data:text/html,<!doctype html><body style="background:black">');
      await page.evaluate(file('../../dist/game-inventory-kit.js'));
    });
    after(() => page.close());

    async function show(image: unknown, rotation: number, style = ''): Promise<void> {
      await page.mouse.move(790, 430);
      origin = (await page.evaluate(`(async () => {
        const inventory = new GameInventoryKit.Inventory({
          catalog: { flag: { size: [1, 2], image: ${JSON.stringify(image)} } },
          containers: { bag: { columns: 4, rows: 4 } },
        });
        inventory.apply({ op: 'add', type: 'flag', container: 'bag', x: 0, y: 0, rotation: ${rotation} });
        await GameInventoryKit.preloadImages(inventory);
        document.body.innerHTML = '<style>${style}</style><game-inventory style="--inventory-cell-size:${CELL}px"></game-inventory>';
        const grid = Object.assign(document.querySelector('game-inventory'), { inventory });
        for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
        const { left, top } = grid.shadowRoot.querySelector('[part~=grid]').getBoundingClientRect();
        return { x: left, y: top };
      })()`)) as typeof origin;
    }

    /** Looks until what is painted has come to rest. */
    async function painted(): Promise<Boxes> {
      let boxes: Boxes = [];
      for (const deadline = Date.now() + 20_000; Date.now() < deadline;) {
        await page.evaluate(
          'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
        );
        const last = boxes;
        boxes = await boxesIn(`data:image/png;base64,${await page.screenshot({ encoding: 'base64' })}`);
        if (boxes.flat().length === 16 && `${boxes}` === `${last}`) return boxes;
      }
      assert.fail(`The four colours never came to rest: ${JSON.stringify(boxes)}`);
    }

    /** Plays a scene with the plain picture, and then with each frame. */
    async function compare(scene: (image: unknown) => Promise<Boxes>): Promise<Boxes> {
      const expected = await scene(art.picture);
      for (const [name, image] of Object.entries(readAtlas({ frames: FRAMES, meta: { image: art.sheet } }))) {
        const boxes = await scene(image);
        assert.ok(areAlike(boxes, expected), `${name}: ${JSON.stringify({ boxes, expected })}`);
      }
      return expected;
    }

    for (const rotation of [0, 90, 180, 270]) {
      it(`lie in a cell as the picture does, at ${rotation} degrees`, async () => {
        const [red, , , opposite] = await compare(async (image) => (await show(image, rotation), painted()));
        const corner = `${red[1] < opposite[1] ? 'top' : 'bottom'} ${red[0] < opposite[0] ? 'left' : 'right'}`;
        assert.equal(corner, ['top left', 'top right', 'bottom right', 'bottom left'][rotation / 90]);
      });
    }

    for (const rotation of [0, 90]) {
      it(`are carried as the picture is, at ${rotation} degrees`, async () => {
        const [red] = await compare(async (image) => {
          await show(image, rotation);
          await moveTo(point(0, 0));
          await page.mouse.down();
          await moveTo(point(2, 2));
          return painted().finally(() => page.mouse.up());
        });
        assert.ok(red[0] > origin.x + 2 * CELL, 'What was compared is the ghost.');
      });
    }

    it('stand upright on the card of a turned item', async () => {
      const [red, lime] = await compare(async (image) => {
        await show(
          image,
          90,
          'game-inventory::part(item){opacity:0} game-inventory{--inventory-font-size:24px}',
        );
        await moveTo(point(0, 0));
        await page.mouse.down();
        await page.mouse.up();
        return painted();
      });
      assert.ok(red[2] < lime[0], 'Red is left of green.');
    });
  });
}
