// Plays a demo page with a real mouse, keys and fingers. Needs `npm run build` first.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after, before, it } from 'node:test';
import type { Browser, KeyInput, MouseButton, Page } from 'puppeteer-core';
import { launchChromium } from '../support/browser.mjs';
import { mouseDriver } from '../support/mouse.mjs';

export const DEMO = new URL('../../demo/', import.meta.url);
const PROFILE = readFileSync(new URL('../support/gameface-profile.js', import.meta.url), 'utf8');

/** The standard layout of the Gamepad specification. */
const PAD_BUTTONS = 'A B X Y LB RB LT RT Back Start LS RS Up Down Left Right'.split(' ');

/** A grid's selector, and a column and row in it. */
export type Cell = [grid: string, x: number, y: number];

export type Point = { x: number; y: number };
type Target = Cell | Point | string;

/** An expression for the element that a selector names. Each ` >>> ` enters a shadow root. */
const elementOf = (selector: string): string =>
  `document${selector
    .split(' >>> ')
    .map((step) => `.querySelector(${JSON.stringify(step)})`)
    .join('?.shadowRoot?')}`;

let browser: Browser;
before(async () => void (browser = await launchChromium()));
after(() => browser.close());

export class Player {
  /** What the page has thrown, logged as an error or failed to load. */
  readonly errors: string[] = [];

  private readonly mouse: ReturnType<typeof mouseDriver>;

  constructor(readonly page: Page) {
    this.mouse = mouseDriver(page.mouse, { locate: (target) => this.pointOf(target) });
  }

  /** Under the profile, geometry is two frames old. */
  async settle(): Promise<void> {
    for (let frame = 0; frame < 3; frame++) await this.page.evaluate('new Promise(requestAnimationFrame)');
  }

  /** Puppeteer's own helpers need what the profile takes away, so this finds elements itself. */
  async boxOf(selector: string): Promise<DOMRect> {
    await this.settle();
    await this.until(selector, 'grid?.getBoundingClientRect().width');
    return this.read(selector, 'grid.getBoundingClientRect().toJSON()');
  }

  /** The browser says where a cell is, so a tilted grid is aimed at with none of the kit's arithmetic. */
  async pointOf(target: Target): Promise<Point> {
    if (typeof target === 'object' && 'x' in target) return target;
    if (typeof target === 'string') {
      const { left, top, width, height } = await this.boxOf(target);
      return { x: left + width / 2, y: top + height / 2 };
    }
    const [grid, x, y] = target;
    const probe = await this.page.evaluateHandle(`((grid) => {
      const { columns, rows } = grid.inventory.container(grid.containerId);
      const probe = grid.shadowRoot.querySelector('[part~=grid]').appendChild(document.createElement('div'));
      probe.style.cssText = 'position:absolute;width:1px;height:1px;pointer-events:none;' +
        'left:' + ${(x + 0.5) * 100} / columns + '%;top:' + ${(y + 0.5) * 100} / rows + '%';
      return probe;
    })(${elementOf(grid)})`);
    const measure = () => probe.evaluate((node: any) => node.getBoundingClientRect().toJSON());
    let [box, last] = [await measure(), undefined as unknown];
    // A panel may still be opening or swinging.
    while (JSON.stringify(box) !== JSON.stringify(last)) {
      await this.settle();
      [box, last] = [await measure(), box];
    }
    await probe.evaluate((node: any) => node.parentNode.removeChild(node));
    assert.ok(box.width, `${grid} is not shown`);
    return { x: box.left, y: box.top };
  }

  pointAt(target: Target): Promise<void> {
    return this.mouse.moveTo(target);
  }

  click(target: Target, button: MouseButton = 'left'): Promise<void> {
    return this.mouse.drag([target], button);
  }

  async doubleClick(target: Target): Promise<void> {
    const { x, y } = await this.pointOf(target);
    await this.page.mouse.click(x, y, { count: 2 });
  }

  /** Presses at the first target and moves through the rest, and leaves the button down. */
  hold(path: Target[], button: MouseButton = 'left'): Promise<void> {
    return this.mouse.hold(path, button);
  }

  release(button: MouseButton = 'left'): Promise<void> {
    return this.mouse.release(button);
  }

  drag(...path: Target[]): Promise<void> {
    return this.mouse.drag(path);
  }

  async tap(target: Target): Promise<void> {
    const { x, y } = await this.pointOf(target);
    await this.page.touchscreen.tap(x, y);
  }

  /** Rests a finger until an item is lifted, and then drags it. */
  async dragByFinger(from: Target, to: Target): Promise<void> {
    const [start, end] = [await this.pointOf(from), await this.pointOf(to)];
    await this.page.evaluate(`window.isLifted = false;
      document.addEventListener('inventory-carry', () => (window.isLifted = true), { once: true })`);
    await this.page.touchscreen.touchStart(start.x, start.y);
    await this.until('body', 'window.isLifted');
    for (const share of [0.5, 1]) {
      await this.page.touchscreen.touchMove(
        start.x + (end.x - start.x) * share,
        start.y + (end.y - start.y) * share,
      );
      await this.settle();
    }
    await this.page.touchscreen.touchEnd();
  }

  async withKey(key: KeyInput, steps: () => Promise<void>): Promise<void> {
    await this.page.keyboard.down(key);
    await steps();
    await this.page.keyboard.up(key);
  }

  /** Opens an item's details, and clicks or taps the entry of its menu that has this label. */
  async choose(cell: Cell, label: string, by: 'click' | 'tap' = 'click'): Promise<void> {
    await this[by](cell);
    const entries = `Array.from(grid.shadowRoot.querySelectorAll('[data-action]'))`;
    const action = `${entries}.find((entry) => entry.textContent.includes('${label}'))?.getAttribute('data-action')`;
    await this.until(cell[0], action);
    await this[by](`${cell[0]} >>> [data-action="${await this.read(cell[0], action)}"]`);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key as KeyInput);
  }

  /** A browser cannot be given a real pad, so this plugs in a stand-in, and not as the first. */
  async plugInPad(): Promise<(names: string) => Promise<void>> {
    await this.page.evaluate(`{
      const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
      window.pad = { id: 'Pad', index: 1, connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons };
      Object.defineProperty(pad, 'timestamp', { get: () => performance.now() });
      navigator.getGamepads = () => [null, pad];
      window.dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: pad }));
    }`);
    await this.settle();
    return async (names) => {
      for (const name of names.split(' ')) {
        assert.ok(PAD_BUTTONS.includes(name), `A pad has no button "${name}"`);
        // Down for one frame, so that however slow the machine, a direction never repeats.
        await this.page.evaluate(`(async () => {
          for (const value of [1, 0, 0]) {
            await new Promise(requestAnimationFrame);
            pad.buttons[${PAD_BUTTONS.indexOf(name)}] = { pressed: !!value, value };
          }
        })()`);
      }
      await this.settle();
    };
  }

  /** Waits until the bar shows each of these hints, written as `Space: Move`. */
  async seesHints(...hints: string[]): Promise<void> {
    for (const hint of hints) {
      const entries = `Array.from(grid.children, (entry) => entry.textContent.replace(/[ :]/g, ''))`;
      await this.until('.hint-bar', `${entries}.includes(${JSON.stringify(hint.replace(/[ :]/g, ''))})`);
    }
  }

  /** Evaluates an expression in which `grid` is the selected element. */
  read<T>(selector: string, expression: string): Promise<T> {
    return this.page.evaluate(`((grid) => ${expression})(${elementOf(selector)})`) as Promise<T>;
  }

  /** Waits until an expression is true, and fails with it otherwise. */
  async until(selector: string, expression: string): Promise<void> {
    for (const deadline = Date.now() + 10_000; Date.now() < deadline; await this.settle()) {
      if (await this.read(selector, `!!(${expression})`)) return;
    }
    assert.fail(`Never true of ${selector}: ${expression}`);
  }

  sees(selector: string, text: string): Promise<void> {
    return this.until(selector, `grid?.textContent.includes(${JSON.stringify(text)})`);
  }

  /** Asserts some fields of the item that a grid has at a cell. */
  async finds([grid, x, y]: Cell, expected: Record<string, unknown>): Promise<void> {
    const item = await this.read<any>(grid, `grid.inventory.container(grid.containerId).itemAt(${x}, ${y})`);
    assert.deepEqual(Object.fromEntries(Object.keys(expected).map((key) => [key, item?.[key]])), expected);
  }
}

export interface Setting {
  isProfiled?: boolean;
  width?: number;
  height?: number;
  hasTouch?: boolean;
  /** As on a real phone, a page that is too wide makes `innerWidth` grow. */
  isMobile?: boolean;
  /** A script that runs before the page's own. */
  prelude?: string;
}

/** The address of a demo's page, given the name of its folder. The front page is `index`. */
export function pageOf(name: string): string {
  if (name === 'index') return new URL('index.html', DEMO).href;
  const scenePage = new URL(`scenes/${name}/index.html`, DEMO);
  return (existsSync(scenePage) ? scenePage : new URL(`${name}/index.html`, DEMO)).href;
}

/** Opens a demo by its name, or a URL, plays it, and fails if it has logged an error or missed a file on the way. */
export async function play(
  name: string,
  setting: Setting,
  steps: (player: Player) => Promise<void>,
): Promise<void> {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const player = new Player(page);
    const { errors } = player;
    page.on('console', (message) => {
      // Phaser asks whether there is WebGL, and a Chromium with no GPU warns of that.
      if (/error|warn/.test(message.type()) && !message.text().includes('WebGL')) errors.push(message.text());
    });
    page.on('pageerror', (error) => void errors.push(`${error}`));
    page.on('requestfailed', (request) => void errors.push(`Not loaded: ${request.url()}`));
    const { width = 1280, height = 800, hasTouch, isMobile } = setting;
    await page.setViewport({ width, height, hasTouch, isMobile });
    if (setting.prelude) await page.evaluateOnNewDocument(setting.prelude);
    if (setting.isProfiled) await page.evaluateOnNewDocument(PROFILE);
    await page.goto(name.startsWith('http') ? name : pageOf(name));
    if (name !== 'index' && name !== 'canvas')
      await player.until('game-inventory, inventory-list >>> [part=panel]', 'grid?.offsetWidth');
    await steps(player);
    assert.deepEqual(errors, []);
  } finally {
    await context.close();
  }
}

/** Declares a test of a page, once plain and once under the Gameface profile. */
export function scene(name: string, what: string, steps: (player: Player) => Promise<void>): void {
  it(`${name} ${what}`, () => play(name, {}, steps));
  it(`${name} ${what}, under the Gameface profile`, () => play(name, { isProfiled: true }, steps));
}

export const PHONE: Setting = { width: 390, hasTouch: true };
export const DESKTOP = { width: 1280, height: 720 } satisfies Setting;
export const PORTRAIT = { width: 390, height: 844, hasTouch: true, isMobile: true } satisfies Setting;
export const LANDSCAPE = { width: 844, height: 390, hasTouch: true, isMobile: true } satisfies Setting;
