// Plays with real mouse, key and touch input, and looks at the page as a player would.
import { expect, fixture, fixtureCleanup, nextFrame, waitUntil } from '@open-wc/testing';
import {
  executeServerCommand,
  resetMouse,
  sendKeys,
  sendMouse,
  setViewport,
} from '@web/test-runner-commands';
import { Inventory } from '../../src/index.js';
import { middle, pointIn, rectOf, type Spot } from './aim.js';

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

export const CATALOG = {
  sword: {
    name: 'Sword',
    kind: 'weapon',
    size: [1, 3],
    weight: 4,
    stats: { damage: 10 },
    description: 'Sharp.',
  },
  dagger: { name: 'Dagger', kind: 'weapon', weight: 1, stats: { damage: 4 }, rarity: 'rare' },
  hook: { name: 'Hook', shape: ['##', '#.'] },
  potion: { name: 'Potion', kind: 'consumable', maxStack: 10 },
  helmet: { name: 'Helmet', kind: 'head', size: [2, 2] },
  anvil: { name: 'Anvil', weight: 50 },
  rock: { name: 'Rock', locked: true },
  pouch: { name: 'Pouch', container: { columns: 2, rows: 2 } },
  clock: { name: 'Clock', resizable: { min: [1, 1], max: [3, 2] } },
};

/** A store with a bag, a chest and a hand. Items are `'id:type container x,y quantity'`; the type may be left out. */
export function store(items: string[] = [], containers = {}): Inventory {
  const inventory = new Inventory({
    catalog: CATALOG,
    containers: {
      bag: { columns: 6, rows: 4, maxWeight: 30, label: 'Bag' },
      chest: { columns: 4, rows: 4, label: 'Chest' },
      hand: { columns: 1, rows: 1, layout: 'slots', accepts: ['weapon'], equips: true, label: 'Hand' },
      ...containers,
    },
  }) as Inventory;
  for (const line of items) {
    const [name, container, at, quantity = 1] = line.split(' ');
    const [id, type = id] = name.split(':');
    const [x, y] = at.split(',').map(Number);
    const result = inventory.apply({ op: 'add', id, type, container, x, y, quantity: +quantity });
    expect(result, line).to.have.property('ok', true);
  }
  return inventory;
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

/** `'bag 2,1'`, with the rotation after it when there is one. */
export function placeOf(inventory, id) {
  const item = inventory.item(id);
  return item && `${item.container} ${item.x},${item.y}${item.rotation ? ` ${item.rotation}` : ''}`;
}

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

export const moveTo = (position: Spot) => sendMouse({ type: 'move', position });
export const press = (button: any = 'left') => sendMouse({ type: 'down', button });
export const release = (button: any = 'left') => sendMouse({ type: 'up', button });
export const click = (position: Spot, button: any = 'left') => sendMouse({ type: 'click', position, button });
export const wheel = (deltaY) => executeServerCommand('wheel', { deltaY });

/** Waits for an element to stop animating, and clicks it. */
export async function clickOn(element) {
  let before;
  await until(async () => before === (await nextFrame(), (before = `${middle(element)}`)));
  await click(middle(element));
}

export async function lift(from: Spot, to: Spot = [from[0] + 6, from[1]]) {
  await moveTo(from);
  await press();
  await moveTo(to);
}

export async function drag(from: Spot, to: Spot) {
  await lift(from, to);
  await release();
}

/** Presses keys in turn, such as `'ArrowRight Control+z'`. */
export async function keys(sequence: string) {
  for (const chord of sequence.split(' ')) {
    const [key, ...held] = chord.split('+').reverse();
    for (const down of held) await sendKeys({ down });
    await sendKeys({ press: key === 'Space' ? ' ' : key });
    for (const up of held) await sendKeys({ up });
  }
}

export const touch = (phase, [x, y]: Spot = [0, 0], finger = 0) =>
  executeServerCommand('touch', { phase, x, y, finger });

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

before(() => setViewport({ width: 1200, height: 800 }));

afterEach(async () => {
  fixtureCleanup();
  await resetMouse();
  if (hasTouch) await executeServerCommand('touch', { phase: 'end' });
  window.scrollTo(0, 0);
});
