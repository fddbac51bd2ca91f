// Plays each demo page as a file, with a real mouse and keys. Needs `npm run build` first.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { after, before, describe, it } from 'node:test';
import type { Browser, KeyInput, MouseButton, Page } from 'puppeteer-core';
import { launchChromium } from '../support/browser.mjs';

const DEMO = new URL('../../demo/', import.meta.url);
const PROFILE = readFileSync(new URL('../support/gameface-profile.js', import.meta.url), 'utf8');
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const SCENES = ['index', 'loadout', 'case', 'sockets', 'widgets', 'split-screen', 'hologram'];

/** A grid's selector, and a column and row in it. */
type Cell = [grid: string, x: number, y: number];

const gridOf = (container: string): string => `[container=${container}]`;

let browser: Browser;
before(async () => void (browser = await launchChromium()));
after(() => browser.close());

class Player {
  constructor(readonly page: Page) {}

  /** Under the profile, geometry is two frames old. */
  async settle(): Promise<void> {
    for (let frame = 0; frame < 3; frame++) await this.page.evaluate('new Promise(requestAnimationFrame)');
  }

  /** Puppeteer's own helpers need what the profile takes away, so this finds elements itself. */
  private async boxOf(selector: string): Promise<DOMRect> {
    await this.settle();
    return this.page.evaluate((path) => {
      const [outer, inner] = path.split(' >>> ');
      const host = document.querySelector(outer);
      const element = inner ? host?.shadowRoot?.querySelector(inner) : host;
      if (!element) throw new Error(`Nothing matches ${path}`);
      return element.getBoundingClientRect().toJSON();
    }, selector);
  }

  async pointAt([grid, x, y]: Cell): Promise<void> {
    const { left, top, width } = await this.boxOf(`${grid} >>> [part=grid]`);
    const columns = await this.read<number>(grid, 'grid.inventory.container(grid.containerId).columns');
    const side = width / columns;
    await this.page.mouse.move(left + (x + 0.5) * side, top + (y + 0.5) * side, { steps: 3 });
  }

  async click(target: Cell | string, button: MouseButton = 'left'): Promise<void> {
    if (typeof target === 'string') {
      const { left, top, width, height } = await this.boxOf(target);
      await this.page.mouse.move(left + width / 2, top + height / 2);
    } else await this.pointAt(target);
    await this.page.mouse.down({ button });
    await this.page.mouse.up({ button });
  }

  async drag(from: Cell, to: Cell): Promise<void> {
    await this.pointAt(from);
    await this.page.mouse.down();
    await this.pointAt(to);
    await this.page.mouse.up();
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key as KeyInput);
  }

  /** Evaluates an expression in which `grid` is the selected element. */
  read<T>(selector: string, expression: string): Promise<T> {
    const grid = `document.querySelector(${JSON.stringify(selector)})`;
    return this.page.evaluate(`((grid) => ${expression})(${grid})`) as Promise<T>;
  }

  /** Waits until an expression is true, and fails with it otherwise. */
  async until(selector: string, expression: string): Promise<void> {
    for (const deadline = Date.now() + 10_000; Date.now() < deadline; await this.settle()) {
      if (await this.read(selector, `!!(${expression})`)) return;
    }
    assert.fail(`Never true of ${selector}: ${expression}`);
  }

  sees(selector: string, text: string): Promise<void> {
    const [host, inner] = selector.split(' >>> ');
    const element = inner ? `grid.shadowRoot.querySelector(${JSON.stringify(inner)})` : 'grid';
    return this.until(host, `${element}?.textContent.includes(${JSON.stringify(text)})`);
  }

  /** Asserts some fields of the item that a grid has at a cell. */
  async finds([grid, x, y]: Cell, expected: Record<string, unknown>): Promise<void> {
    const item = await this.read<any>(grid, `grid.inventory.container(grid.containerId).itemAt(${x}, ${y})`);
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, item?.[key]])), expected);
  }
}

interface Setting {
  isProfiled?: boolean;
  width?: number;
}

/** Opens a page, plays it, and fails if it has logged an error or missed a file on the way. */
async function play(name: string, setting: Setting, steps: (player: Player) => Promise<void>): Promise<void> {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const errors: string[] = [];
    page.on('console', (message) => void (/error|warn/.test(message.type()) && errors.push(message.text())));
    page.on('pageerror', (error) => void errors.push(`${error}`));
    page.on('requestfailed', (request) => void errors.push(`Not loaded: ${request.url()}`));
    await page.setViewport({ width: setting.width ?? 1280, height: 800 });
    if (setting.isProfiled) await page.evaluateOnNewDocument(PROFILE);
    await page.goto(new URL(`${name}.html`, DEMO).href);
    const player = new Player(page);
    await player.until('game-inventory', `grid.shadowRoot?.querySelector('[part=panel]')?.offsetWidth`);
    await steps(player);
    assert.deepEqual(errors, []);
  } finally {
    await context.close();
  }
}

for (const isProfiled of [false, true]) {
  describe(isProfiled ? 'the demo under the Gameface profile' : 'the demo', () => {
    const scene = (name: string, what: string, steps: (player: Player) => Promise<void>): void =>
      void it(`${name}.html ${what}`, () => play(name, { isProfiled }, steps));

    for (const name of [...SCENES, 'markup']) {
      scene(name, 'has no broken image', async (player) => {
        const broken = await player.page.evaluate(`Promise.all(
          Array.from(document.querySelectorAll('game-inventory'), (grid) => {
            const images = grid.inventory.types().map((type) => type.image);
            return GameInventoryKit.preloadImages([...images, grid.placeholder].filter(Boolean));
          }),
        )`);
        assert.deepEqual((broken as string[][]).flat(), []);
      });
    }

    scene('markup', 'drags, equips, uses and shows details', async (player) => {
      const grid = 'game-inventory';
      await player.drag([grid, 0, 1], [grid, 5, 2]);
      await player.finds([grid, 5, 3], { id: 'axe', x: 5, y: 1 });
      await player.click([grid, 5, 1], 'right');
      await player.finds([grid, 5, 1], { equipped: true });
      await player.click([grid, 2, 0], 'right');
      await player.sees('inventory-consumable >>> [part=quantity]', '2');
      await player.click([grid, 5, 1]);
      await player.sees(`${grid} >>> [part=details]`, 'Axe');
    });

    scene('index', 'loots the chest, by mouse and by keys', async (player) => {
      await player.drag(['#chest', 0, 0], ['#backpack', 5, 1]);
      await player.finds(['#backpack', 5, 4], { id: 'runeblade' });
      await player.drag(['#chest', 3, 2], ['#backpack', 6, 0]);
      await player.finds(['#backpack', 6, 0], { id: 'health', quantity: 7 });
      await player.read('#backpack', '(grid.focus(), grid.moveCursor(0, 0))');
      await player.press('Space', 'ArrowDown', 'Space');
      await player.finds(['#backpack', 0, 3], { id: 'sword', y: 1 });
    });

    scene('index', 'speaks German, with every text of the kit', async (player) => {
      await player.click('#language');
      await player.sees('#backpack >>> [part=label]', 'Rucksack');
      await player.click(['#backpack', 6, 0]);
      await player.sees('#backpack >>> [part=details]', 'Heiltrank');
      await player.sees('#backpack >>> [data-action=use]', 'Benutzen');
      const untranslated = await player.read(
        '#backpack',
        `[
          ...Object.keys(GameInventoryKit.defaultStrings).filter((key) => !languages.de.strings[key]),
          ...grid.inventory.items().map(({ type }) => type).filter((type) => !languages.de.items[type]),
        ]`,
      );
      assert.deepEqual(untranslated, []);
    });

    scene('loadout', 'equips, redraws the portrait, and refuses too much weight', async (player) => {
      await player.page.evaluate('window.painted = []');
      await player.read(
        '#portrait',
        `(grid.getContext('2d').drawImage = (image) => painted.push(image.src.split('/').pop()))`,
      );
      await player.click([gridOf('crate'), 0, 0], 'right');
      await player.finds([gridOf('primary'), 0, 0], { id: 'rifle', equipped: true });
      await player.until('#portrait', `painted.includes('rifle.svg')`);
      await player.drag([gridOf('crate'), 4, 0], [gridOf('backpack'), 2, 2]);
      await player.sees(`${gridOf('backpack')} >>> [part=toast]`, 'Too heavy');
      await player.finds([gridOf('crate'), 4, 0], { id: 'fuel' });
    });

    scene('loadout', 'heals from the hotbar, and searches', async (player) => {
      await player.press('1');
      await player.finds([gridOf('hotbar'), 0, 0], { id: 'bandage', quantity: 4 });
      await player.sees('#points', '60 / 100');
      await player.click('#search');
      await player.page.keyboard.type('pistol');
      const lit = `Array.from(grid.shadowRoot.querySelectorAll('[part~=item]:not([part~=dimmed])'))`;
      await player.until(gridOf('backpack'), `${lit}.map((view) => view.item.id).join() === 'pistol'`);
    });

    scene('loadout', 'loads after a reload what it has saved', async (player) => {
      await player.click('#load');
      await player.sees('#status', 'Nothing is saved');
      await player.drag([gridOf('crate'), 0, 4], [gridOf('pouch'), 3, 1]);
      await player.click('#save');
      await player.page.reload();
      await player.finds([gridOf('crate'), 0, 4], { id: 'revolver' });
      await player.click('#load');
      await player.finds([gridOf('pouch'), 3, 1], { id: 'revolver' });
    });

    scene('case', 'makes room for what did not fit', async (player) => {
      const places = `['rifle', 'launcher'].filter((type) => grid.inventory.container('case').findPlace(type))`;
      assert.deepEqual(await player.read('#case', places), []);
      const count = await player.read<number>('#case', 'grid.inventory.items().length');
      await player.click(['#found', 0, 0]);
      await player.click('#found >>> [data-action=make-room]');
      await player.until('#case', `grid.inventory.item('rifle').container === 'case'`);
      await player.click('#reset');
      await player.finds(['#found', 0, 0], { id: 'rifle' });
      await player.click('#make-room');
      await player.sees('#status', 'Everything is packed');
      assert.equal(await player.read('#case', `grid.inventory.container('case').items.length`), count);
    });

    scene('sockets', 'keeps an emptied stack, and closes with a key', async (player) => {
      await player.click(['#bag', 2, 1], 'right');
      await player.finds(['#bag', 2, 1], { id: 'ale', quantity: 0 });
      await player.drag(['#bag', 1, 0], ['#bag', 5, 3]);
      await player.finds(['#bag', 5, 3], { id: 'mace' });
      await player.press('i');
      await player.sees('#toggle', 'Open the bag');
      await player.until('#bag', `!grid.shadowRoot.querySelector('[part~=panel]').offsetWidth`);
    });

    scene('widgets', 'places a copy, resizes it and takes it back', async (player) => {
      const [board, palette] = [gridOf('board'), gridOf('palette')];
      await player.drag([palette, 1, 2], [board, 3, 1]);
      await player.finds([palette, 1, 2], { type: 'quest' });
      await player.drag([board, 3.42, 1.42], [board, 4, 2]);
      await player.finds([board, 4, 2], { type: 'quest', size: [2, 2] });
      const views = `Array.from(grid.shadowRoot.querySelectorAll('hud-widget'))`;
      const quest = `${views}.find((view) => view.item?.type === 'quest')`;
      await player.until(board, `${quest}?.shadowRoot.querySelector('.chart')`);
      await player.drag([board, 3, 1], [palette, 0, 0]);
      await player.finds([board, 3, 1], { type: undefined });
    });

    scene('split-screen', 'lets two players carry at once', async (player) => {
      const [one, two] = [`#one ${gridOf('backpack')}`, `#two ${gridOf('backpack')}`];
      await player.press('e', 'u', 's', 'k', 'k', 's', 'k', 'e', 'u');
      await player.finds([one, 0, 2], { id: 'mace', y: 2 });
      await player.finds([two, 0, 3], { id: 'dagger', y: 3 });
      await player.press('h');
      await player.finds([`#two ${gridOf('hand')}`, 0, 0], { id: 'dagger' });
      await player.finds([`#one ${gridOf('hand')}`, 0, 0], { id: undefined });
    });

    scene('hologram', 'draws from the atlas, and jettisons what is dropped outside', async (player) => {
      const art = `grid.shadowRoot.querySelector('[item-id=drone]').shadowRoot.querySelector('[part=art]')`;
      await player.until('#cargo', `${art}.style.backgroundImage.includes('atlas.svg')`);
      await player.drag(['#cargo', 3, 0], ['#cargo', 9, 0]);
      await player.sees('#status', 'Jettisoned: Survey drone');
      await player.finds(['#cargo', 3, 0], { id: undefined });
    });
  });
}

describe('the demo pages', () => {
  for (const name of SCENES) {
    it(`${name}.html fits a phone, passes axe and has the credit`, () =>
      play(name, { width: 360 }, async (player) => {
        const tooWide = await player.page.evaluate(`[
          document.documentElement,
          ...Array.from(document.querySelectorAll('game-inventory'), (grid) => grid.shadowRoot.querySelector('[part=scroller]')),
        ].filter((box) => box.scrollWidth > box.clientWidth).length`);
        assert.equal(tooWide, 0);
        await player.sees('.credit', 'CC BY 3.0');
        await player.page.evaluate(AXE);
        const violations = `axe.run({ preload: false }).then(({ violations }) =>
          violations.map(({ id, nodes }) => id + ': ' + nodes[0].html))`;
        assert.deepEqual(await player.page.evaluate(violations), []);
      }));
  }

  it('link only to pages that exist', () =>
    play('index', {}, async ({ page }) => {
      const links = await page.$$eval('nav a', (all) => all.map(({ href }) => href));
      for (const name of SCENES) assert.ok(links.includes(new URL(`${name}.html`, DEMO).href), name);
      assert.deepEqual(
        links.filter((link) => !existsSync(new URL(link))),
        [],
      );
    }));

  it('are served where no browser can be opened', { timeout: 60_000 }, async (test) => {
    const args = ['node_modules/@web/dev-server/dist/bin.js', '--config', '.config/web-dev-server.mjs'];
    const server = spawn(process.execPath, args, {
      cwd: new URL('..', DEMO),
      env: { ...process.env, CI: '', PATH: '' },
    });
    test.after(() => server.kill());
    let output = '';
    server.stdout.on('data', (chunk) => (output += chunk));
    while (!output.includes('No browser')) await once(server.stdout, 'data');
    const [origin] = output.match(/http:\/\/localhost:\d+/) as string[];
    const response = await fetch(origin);
    assert.equal(response.url, `${origin}/demo/`);
    assert.match(await response.text(), /<game-inventory/);
    assert.ok((await fetch(`${origin}/dist/game-inventory-kit.js`)).ok);
  });
});
