// Writes the front page's picture of each scene, and docs/screenshot.png. Run it with `npm run screenshot`,
// or name some scenes: `npm run screenshot -- case world`.
import { writeFileSync } from 'node:fs';
import { launchChromium } from '../../test/support/browser.mjs';

const [WIDTH, HEIGHT] = [1280, 814];
const PICTURE_WIDTH = 720;
/** What lies between the page's two bars. */
const STAGE = { x: 0, y: 45, width: WIDTH, height: 714 };

function playerOf(page) {
  async function pointAt([id, x, y]) {
    const point = await page.$eval(
      `#${id}`,
      (grid, x, y) => {
        const { left, top, width } = grid.shadowRoot.querySelector('[part~=grid]').getBoundingClientRect();
        const side = width / grid.inventory.container(grid.containerId).columns;
        return [left + (x + 0.5) * side, top + (y + 0.5) * side];
      },
      x,
      y,
    );
    await page.mouse.move(...point, { steps: 3 });
  }
  async function hold(first, ...rest) {
    await pointAt(first);
    await page.mouse.down();
    for (const cell of rest) await pointAt(cell);
  }
  async function drag(...cells) {
    await hold(...cells);
    await page.mouse.up();
  }
  return { page, pointAt, hold, drag, click: drag };
}

/** Plays each scene to a telling moment. */
const POSES = {
  async workbench({ click, drag, pointAt }) {
    await click(['pack', 7, 0]);
    await drag(['bench', 0, 0], ['bench', 1, 0], ['bench', 2, 0]);
    await click(['pack', 2, 0]);
    await drag(['bench', 1, 1], ['bench', 1, 2]);
    await click(['pack', 8, 0]);
    await pointAt(['pack', 5.2, 1.2]);
  },
  async market({ drag, hold }) {
    await drag(['pack', 7, 3], ['hand', 0, 0]);
    await drag(['pack', 8, 3], ['body', 0, 0]);
    await hold(['shop', 5, 1], ['pack', 5.2, 1.2]);
  },
  async loadout({ drag, hold }) {
    await drag(['rig', 6, 0], ['rig', 0, 0]);
    await drag(['crate', 2, 0], ['backpack', 1, 0]);
    await drag(['rig', 0, 0], ['backpack', 1, 0]);
    await hold(['crate', 2, 1], ['rig', 1.3, 0.4]);
  },
  async ledger({ page: { keyboard } }) {
    for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'e']) await keyboard.press(key);
    await keyboard.press('Enter');
    await keyboard.press('Home');
  },
  camp: ({ hold }) => hold(['pack', 3, 0], ['place', 2.1, 0.1]),
  async guild({ page, drag, hold }) {
    await drag(['warrior-pack', 0, 0], ['warrior-doll', 1, 4]);
    await drag(['warrior-pack', 1, 0], ['warrior-offer', 0, 0]);
    await page.keyboard.press('1');
    await drag(['mage-pack', 0, 0], ['mage-offer', 0, 0]);
    await drag(['mage-pack', 3, 0], ['mage-offer', 1, 0]);
    await page.click('.mage .accept');
    await hold(['warrior-pack', 3, 0], ['warrior-vendor', 4, 1]);
  },
  case: ({ hold }) => hold(['case', 7, 1], ['case', 2.2, 1.2]),
  hologram: ({ hold }) => hold(['cargo', 2.6, 0.5], ['cargo', 1.2, 1.2]),
  async world({ page, hold }) {
    await page.waitForFunction('window.meadow && !meadow.tweens.getTweens().length');
    await hold(['hotbar', 1, 0], ['hotbar', 5.6, -2.6]);
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(POSES);
const unknown = names.find((name) => !Object.hasOwn(POSES, name));
if (unknown) throw new Error(`There is no scene "${unknown}". Choose from ${Object.keys(POSES).join(', ')}.`);

const browser = await launchChromium();
try {
  for (const name of names) {
    const page = await browser.newPage();
    await page.setViewport({ width: WIDTH, height: HEIGHT });
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    const file = `../scenes/${name}/index.html`;
    await page.goto(new URL(file, import.meta.url).href, { waitUntil: 'networkidle0' });
    await POSES[name](playerOf(page));
    await page.waitForNetworkIdle();
    const session = await page.createCDPSession();
    async function shoot(path, scale, format) {
      const { data } = await session.send('Page.captureScreenshot', { clip: { ...STAGE, scale }, ...format });
      writeFileSync(new URL(path, import.meta.url), data, 'base64');
    }
    if (name === 'market') await shoot('../../docs/screenshot.png', 1, { format: 'png' });
    await shoot(`../scenes/${name}/picture.jpg`, PICTURE_WIDTH / WIDTH, { format: 'jpeg', quality: 78 });
    await page.close();
  }
} finally {
  await browser.close();
}
