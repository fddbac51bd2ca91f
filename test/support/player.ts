// Plays with real mouse, key and touch input, and looks at the page as a player would.
import { fixture, fixtureCleanup, nextFrame, waitUntil } from '@open-wc/testing';
import {
  executeServerCommand,
  resetMouse,
  sendKeys,
  sendMouse,
  setViewport,
} from '@web/test-runner-commands';
import type { Inventory } from '../../src/index.js';
import { middle, pointIn, rectOf, type Spot } from './aim.js';
import { mouseDriver } from './mouse.mjs';
import { store } from './store.js';

export { CATALOG, placeOf, store } from './store.js';
export { middle, rectOf, type Spot };

export const CELL = 40;
export const isFirefox = navigator.userAgent.includes('Firefox');
export const isProfile = 'realBrowser' in window;

// A test skips by what the engine, or the way that it is driven, can do.
const isChromium = navigator.userAgent.includes('Chrome/');
export const hasTouch = isChromium;
export const canEmulateMedia = isChromium;
export const canForceColors = canEmulateMedia && !navigator.userAgent.includes('Chrome/92.');
/** Without it, the wheel turns by whole notches of the engine's own size. */
export const hasExactWheel = isChromium || isFirefox;
export const hasTopLayer = 'showPopover' in HTMLElement.prototype;

export const until = (condition, message = `${condition}`) =>
  waitUntil(condition, message, { timeout: 5000, interval: 10 });

/** Under the profile, the kit sees a change of layout two frames late. */
export async function laidOut() {
  for (let frame = 0; frame < (isProfile ? 3 : 1); frame++) await nextFrame();
}

const EVENTS = 'command change reject select use equip toggle drop open'.split(' ');

/** Mounts markup, gives each grid the store if there is one, and logs the events that follow. */
export async function mount(markup: string, inventory?: Inventory) {
  const root = await fixture<HTMLElement>(
    `<div style="--inventory-cell-size:${CELL}px;display:flex;align-items:flex-start;gap:20px;padding:40px"></div>`,
  );
  root.innerHTML = markup;
  const grids = [...root.querySelectorAll('game-inventory')];
  if (inventory) for (const grid of grids) grid.inventory = inventory;
  await Promise.all(grids.map((grid) => grid.updateComplete));
  await laidOut();
  const events: CustomEvent[] = [];
  const targets = new Map<Event, EventTarget | null>();
  for (const name of EVENTS) {
    root.addEventListener(`inventory-${name}`, (event) => {
      events.push(event as CustomEvent);
      targets.set(event, event.target);
    });
  }
  return {
    root,
    grids,
    inventory: inventory ?? grids[0]?.inventory,
    log: () => events.map(({ type }) => type.slice('inventory-'.length)),
    details: (name) => events.filter(({ type }) => type === `inventory-${name}`).map(({ detail }) => detail),
    targetsOf: (name) =>
      events.filter(({ type }) => type === `inventory-${name}`).map((each) => targets.get(each)),
  };
}

export const grid = (container, attributes = '') =>
  `<game-inventory container="${container}" ${attributes}></game-inventory>`;

/** Shows a bag, a chest and a hand. */
export async function play(items: string[], attributes = '') {
  const markup = ['bag', 'chest', 'hand'].map((container) => grid(container, attributes)).join('');
  const scene = await mount(markup, store(items));
  const [bag, chest, hand] = scene.grids;
  return { ...scene, bag, chest, hand };
}

export function deepAll(selector: string, root: ParentNode = document): HTMLElement[] {
  const inner = [root, ...root.querySelectorAll('*')].flatMap(({ shadowRoot }: any) =>
    shadowRoot ? deepAll(selector, shadowRoot) : [],
  );
  return [...root.querySelectorAll<HTMLElement>(selector), ...inner];
}

export const parts = (name, root?) => deepAll(`[part~="${name}"]`, root);
export const part = (name, root?) => parts(name, root)[0];
export const viewsOf = (id, root?) =>
  deepAll('[item-id]', root).filter((view) => view.getAttribute('item-id') === id && rectOf(view).width > 0);
export const words = (element) => {
  const walk = (node) =>
    node.nodeType === 3
      ? [node.data]
      : node.localName === 'style'
        ? []
        : [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].flatMap(walk);
  return walk(element).join(' ').replace(/\s+/g, ' ').trim();
};
export const spoken = (element) => words(element.shadowRoot.querySelector('[aria-live]'));
export const menuEntry = (id) => deepAll(`[data-action="${id}"]`)[0];

/** A point of a cell on screen: its middle, unless `within` says otherwise. */
export function cell(element, x, y, within = 0.5): Spot {
  const { columns } = element.inventory.container(element.containerId);
  return pointIn(part('grid', element.shadowRoot), columns, x + within, y + within);
}

/** The cells that an element covers in a grid: `'x,y columnsxrows'`. */
export function cellsOf(element, inGrid) {
  const [box, origin] = [rectOf(element), rectOf(part('grid', inGrid.shadowRoot))];
  const [x, y, columns, rows] = [box.left - origin.left, box.top - origin.top, box.width, box.height].map(
    (px) => Math.round(px / CELL) + 0,
  );
  return `${x},${y} ${columns}x${rows}`;
}

/** What the running test has touched. Putting a device back takes frames, so the others are left alone. */
const used = new Set<'mouse' | 'touch'>();

function useMouse(command) {
  used.add('mouse');
  return sendMouse(command);
}

export const moveTo = (position: Spot) => useMouse({ type: 'move', position });
export const press = (button: any = 'left') => useMouse({ type: 'down', button });
export const release = (button: any = 'left') => useMouse({ type: 'up', button });
export const click = (position: Spot, button: any = 'left') => useMouse({ type: 'click', position, button });
export const wheel = (deltaY) => executeServerCommand('wheel', { deltaY });

/** Waits for an element to stop animating, and clicks it. */
export async function clickOn(element) {
  let before;
  await until(async () => before === (await nextFrame(), (before = `${middle(element)}`)));
  await click(middle(element));
}

/** The runner's mouse makes each move in one step. */
export const mouse = mouseDriver({
  move: (x, y) => moveTo([x, y]),
  down: ({ button }) => press(button),
  up: ({ button }) => release(button),
});

export const lift = (from: Spot, to: Spot = [from[0] + 6, from[1]]) => mouse.hold([from, to]);
export const drag = (from: Spot, to: Spot) => mouse.drag([from, to]);

/** Presses keys in turn, such as `'ArrowRight Control+z'`. */
export async function keys(sequence: string) {
  for (const chord of sequence.split(' ')) {
    const [key, ...held] = chord.split('+').reverse();
    for (const down of held) await sendKeys({ down });
    await sendKeys({ press: key === 'Space' ? ' ' : key });
    for (const up of held) await sendKeys({ up });
  }
}

export function touch(phase, [x, y]: Spot = [0, 0], finger = 0) {
  used.add('touch');
  return executeServerCommand('touch', { phase, x, y, finger });
}

/** Holds a finger down until it has lifted the item. */
export async function hold(position: Spot) {
  await touch('start', position);
  await until(() => part('ghost'));
}

/** Runs `work` and returns what it wrote with console.error. */
export async function errorsOf(work) {
  const errors: string[] = [];
  const { error } = console;
  console.error = (...args) => errors.push(args.join(' '));
  try {
    await work();
  } finally {
    console.error = error;
  }
  return errors;
}

before(async () => {
  await setViewport({ width: 1200, height: 800 });
  await resetMouse();
});

afterEach(async () => {
  fixtureCleanup();
  if (used.delete('mouse')) await resetMouse();
  if (used.delete('touch')) await executeServerCommand('touch', { phase: 'end' });
  window.scrollTo(0, 0);
});
