// Old Chromiums, each from a folder of its own with the Puppeteer of its time.
import { createReadStream, createWriteStream, existsSync, renameSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { createBrotliDecompress } from 'node:zlib';

const PACKAGES = { chromium92: 'chrome-aws-lambda', chromium103: '@sparticuz/chromium' };
const BUTTON_BITS = { left: 1, right: 2, middle: 4 };

/** Unpacks beside the archive. The packages would all unpack to one path, and take each other's for their own. */
async function unpacked(archive) {
  const executable = archive.replace(/\.br$/, '');
  if (!existsSync(executable)) {
    const partial = `${executable}.${process.pid}`;
    const output = createWriteStream(partial, { mode: 0o755 });
    await pipeline(createReadStream(archive), createBrotliDecompress(), output);
    renameSync(partial, executable);
  }
  return executable;
}

/** Gives an old Puppeteer's page what today's has: several buttons held at once, `reset`, and fingers. */
async function modernised(page) {
  const client = await page.target().createCDPSession();
  const send = (method, event) => client.send(method, { modifiers: page.keyboard._modifiers, ...event });
  page.createCDPSession = async () => client;

  const held = new Set();
  let at = { x: 0, y: 0 };
  const mouse = (type, event) => {
    const buttons = [...held].reduce((bits, button) => bits | BUTTON_BITS[button], 0);
    return send('Input.dispatchMouseEvent', { type, ...at, buttons, ...event });
  };
  Object.assign(page.mouse, {
    move: (x, y) => ((at = { x, y }), mouse('mouseMoved', { button: [...held][0] ?? 'none' })),
    down: ({ button = 'left' }) => (held.add(button), mouse('mousePressed', { button, clickCount: 1 })),
    up: ({ button = 'left' }) => (held.delete(button), mouse('mouseReleased', { button, clickCount: 1 })),
    wheel: (deltas) => mouse('mouseWheel', { deltaX: 0, deltaY: 0, ...deltas }),
    async click(x, y, options) {
      await Promise.all([this.move(x, y), this.down(options), this.up(options)]);
    },
    async reset() {
      for (const button of held) await this.up({ button });
      await this.move(0, 0);
    },
  });

  let fingers = 0;
  page.touchscreen.touchStart = async (x, y) => {
    const point = { id: ++fingers, x, y, radiusX: 0.5, radiusY: 0.5, force: 0.5 };
    const touch = (type) => send('Input.dispatchTouchEvent', { type, touchPoints: [{ ...point }] });
    await touch('touchStart');
    return {
      move: (x, y) => (Object.assign(point, { x, y }), touch('touchMove')),
      end: () => touch('touchEnd'),
    };
  };
  return page;
}

/** The options of the runner's `chromeLauncher` for `chromium92` or `chromium103`. */
export async function oldChromium(name) {
  const folder = new URL(`${name}/`, import.meta.url);
  const archive = fileURLToPath(new URL(`node_modules/${PACKAGES[name]}/bin/chromium.br`, folder));
  if (!existsSync(archive)) throw new Error(`Install it first: npm install --prefix test/engines/${name}`);
  const sandbox = process.getuid() === 0 ? ['--no-sandbox'] : [];
  return {
    puppeteer: createRequire(folder)('puppeteer-core'),
    launchOptions: {
      executablePath: await unpacked(archive),
      args: [...sandbox, '--disable-gpu', '--disable-software-rasterizer', '--disable-quic'],
    },
    createPage: async ({ context }) => modernised(await context.newPage()),
  };
}
