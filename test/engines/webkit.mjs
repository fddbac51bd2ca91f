// Runs the element tests in WebKitGTK. WebDriver loads the pages, and the X server gives the input.
import { Desktop, eventually, freePort } from './desktop.mjs';

const BUTTONS = { left: 1, middle: 2, right: 3 };
/** A wheel's notch, as Chromium counts it. */
const NOTCH_PX = 120;
const KEYSYMS = {
  Alt: 'Alt_L',
  Backspace: 'BackSpace',
  ContextMenu: 'Menu',
  Control: 'Control_L',
  Enter: 'Return',
  Meta: 'Super_L',
  PageDown: 'Next',
  PageUp: 'Prior',
  Shift: 'Shift_L',
  Space: 'space',
};

const CAPABILITIES = {
  alwaysMatch: {
    'webkitgtk:browserOptions': {
      args: ['--automation', '--javascript-can-open-windows-automatically=true'],
    },
  },
};

/** X's name for one of Puppeteer's keys. */
function keysymOf(key) {
  if (key.length === 1) return `U${key.charCodeAt(0).toString(16).padStart(4, '0')}`;
  if (/^(Key|Digit).$/.test(key)) return key.at(-1).toLowerCase();
  return KEYSYMS[key] ?? key.replace(/^Arrow/, '').replace(/^Numpad/, 'KP_');
}

/** The part of Puppeteer's page that the runner's commands use. */
class Page {
  #desktop;
  #session;
  /** Where the page's corner is on the screen. */
  #origin;
  #buttons = new Set();
  #keys = new Set();

  constructor(desktop, session) {
    this.#desktop = desktop;
    this.#session = session;
  }

  mouse = {
    move: (x, y) => this.#input(...this.#moveTo(x, y)),
    down: ({ button = 'left' }) => (this.#buttons.add(button), this.#input('mousedown', BUTTONS[button])),
    up: ({ button = 'left' }) => (this.#buttons.delete(button), this.#input('mouseup', BUTTONS[button])),
    click: (x, y, { button = 'left' }) =>
      this.#input(...this.#moveTo(x, y), 'click', '--delay', 0, BUTTONS[button]),
    wheel: async ({ deltaX = 0, deltaY = 0 }) => {
      const notches = Math.max(1, Math.round(Math.abs(deltaY || deltaX) / NOTCH_PX));
      const button = deltaY ? (deltaY < 0 ? 4 : 5) : deltaX < 0 ? 6 : 7;
      await this.#input('click', '--repeat', notches, '--delay', 1, button);
    },
    reset: async () => {
      for (const button of this.#buttons) await this.mouse.up({ button });
      await this.mouse.move(0, 0);
    },
  };

  keyboard = {
    press: (key) => this.#input('key', '--delay', 0, keysymOf(key)),
    type: (text) => this.#input('type', '--', text),
    down: async (key) => {
      // X repeats a held key by itself, and ignores a second press.
      if (this.#keys.has(key)) return this.#nextEvent('keydown');
      this.#keys.add(key);
      await this.#input('keydown', '--delay', 0, keysymOf(key));
    },
    up: (key) => (this.#keys.delete(key), this.#input('keyup', '--delay', 0, keysymOf(key))),
  };

  async goto(url) {
    for (const key of this.#keys) await this.keyboard.up(key);
    await this.#session('POST', '/url', { url });
    await this.#run(`addEventListener('contextmenu', (event) => (window.menuEvent_ = event), true); done()`);
  }

  url() {
    return this.#session('GET', '/url');
  }

  async setViewport({ width, height }) {
    const inner = () => this.#run('done([innerWidth, innerHeight])');
    const [innerWidth, innerHeight] = await inner();
    if (innerWidth === width && innerHeight === height) return;
    const outer = await this.#session('GET', '/window/rect');
    const size = { width: outer.width + width - innerWidth, height: outer.height + height - innerHeight };
    await this.#session('POST', '/window/rect', size);
    await eventually(
      async () => `${await inner()}` === `${width},${height}`,
      `a page of ${width} by ${height}`,
      10,
    );
  }

  /** Finds the page on the screen, from one move of the mouse. */
  async calibrate() {
    await this.#session('POST', '/window/rect', { x: 0, y: 0 });
    await this.setViewport({ width: 1200, height: 800 });
    await this.#run(
      'onmousemove = (e) => (window.origin_ = [e.screenX - e.clientX, e.screenY - e.clientY]); done()',
    );
    let nudge = 0;
    this.#origin = await eventually(async () => {
      await this.#input('mousemove', 300 + (nudge++ % 2), 300);
      return this.#run('done(window.origin_)');
    }, 'the mouse to reach the page');
  }

  #moveTo(x, y) {
    return ['mousemove', Math.max(0, this.#origin[0] + x), Math.max(0, this.#origin[1] + y)];
  }

  /** xdotool does not wait for the page, which has heard within two frames. */
  async #input(...args) {
    await this.#desktop.xdotool(...args);
    const opensMenu = await this.#run(`frame(() => frame(() => {
      done(window.menuEvent_?.defaultPrevented === false);
      delete window.menuEvent_;
    }))`);
    // The browser's own menu would take all further input. Headless browsers show none.
    if (opensMenu) await this.#input('sleep', 0.2, 'key', 'Escape', 'sleep', 0.1);
  }

  #nextEvent(type) {
    return this.#run(`addEventListener('${type}', () => setTimeout(done), { capture: true, once: true })`);
  }

  #run(code) {
    const script = `const [done] = arguments, frame = window.requestAnimationFrame.bind(window); ${code}`;
    return this.#session('POST', '/execute/async', { script, args: [] });
  }
}

/** Starts WebKit on an open desktop, and returns its one page. */
export async function openWebKit(desktop) {
  // There is no GPU, and no screen reader to look for.
  Object.assign(desktop.env, { WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' });
  // The browser's toolbar would keep the window wider than a phone.
  desktop.write('.config/gtk-3.0/gtk.css', '* { min-width: 0; padding: 0; margin: 0; font-size: 4px; }');
  const port = await freePort();
  await desktop.start('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1']);
  const driver = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver, ${path}: ${value.error}. ${value.message}`);
    return value;
  };
  await eventually(() => driver('GET', '/status'), 'WebKitWebDriver');
  const { sessionId } = await driver('POST', '/session', { capabilities: CAPABILITIES });
  const page = new Page(desktop, (method, path, body) =>
    driver(method, `/session/${sessionId}${path}`, body),
  );
  await page.calibrate();
  return page;
}

export function webkitLauncher() {
  let desktop, page, active;
  return {
    name: 'WebKit',
    // The runner's commands for mouse, keys and viewport then ask for `getPage`.
    type: 'puppeteer',
    concurrency: 1,
    async startSession(id, url) {
      desktop ??= await new Desktop().open();
      page ??= await openWebKit(desktop);
      active = id;
      await page.goto(url);
    },
    async stopSession() {
      await page?.goto('about:blank');
      active = undefined;
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('WebKit runs on a display that nobody sees.')),
    isActive: (id) => id === active,
    getBrowserUrl: () => page.url(),
    getPage: () => page,
    stop: () => desktop?.close(),
  };
}
