// What a random player does, with a real mouse, keys and fingers.
import { setTimeout as sleep } from 'node:timers/promises';
import type { KeyInput, MouseButton, Page } from 'puppeteer-core';
import { mouseDriver } from '../../support/mouse.mjs';
import type { Point } from '../player.js';

export interface Target extends Point {
  name: string;
  /** Of an item. */
  type?: string;
}

export type Targets = Record<
  'items' | 'cells' | 'edges' | 'entries' | 'answers' | 'buttons' | 'headers',
  Target[]
>;

export interface Turn {
  page: Page;
  screen: { width: number; height: number };
  random: { below(count: number): number; pick<T>(list: readonly T[]): T };
  /** What was on the screen when the turn began. */
  targets: Targets;
  /** Checks the laws in the middle of a gesture, and says what is on the screen. */
  look(): Promise<Targets>;
  /** Adds to the steps that a failure prints. */
  note(text: string): void;
  keys: readonly string[];
  pairs: readonly (readonly [string, string])[];
}

export type Gesture = (turn: Turn) => Promise<void>;

/** Longer than the 250 ms after which a resting finger lifts an item. */
const HOLD_MS = 320;
const ARROWS = ['ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight'];
const KEYS = [
  ...ARROWS,
  ...'Space Enter Escape Tab Shift+Tab Delete r m t x o h n g k 1 2 4 Control+y'.split(' '),
];

const at = ({ name, x, y }: Target): string => `${name} (${Math.round(x)}, ${Math.round(y)})`;

function anywhere({ random, screen }: Turn): Target {
  return { name: 'anywhere', x: 2 + random.below(screen.width - 4), y: 2 + random.below(screen.height - 4) };
}

const oneOf = (turn: Turn, kind: keyof Targets): Target =>
  turn.random.pick(turn.targets[kind]) ?? anywhere(turn);

/** Mostly a cell or another item, and at times a slip just outside a panel. */
function destination(turn: Turn): Target {
  const kind = turn.random.pick([
    'cells',
    'cells',
    'cells',
    'cells',
    'items',
    'items',
    'edges',
    'buttons',
    '',
  ] as const);
  return kind ? oneOf(turn, kind) : anywhere(turn);
}

/** Where a drag starts and ends. One in three is between a pair of types that the scene has a rule for. */
function route(turn: Turn): [Target, Target] {
  const { random, targets, pairs } = turn;
  const routes = pairs.flatMap(([held, under]) => {
    const from = random.pick(targets.items.filter(({ type }) => type === held));
    const to = random.pick(targets.items.filter((item) => item.type === under && item !== from));
    return from && to ? [[from, to] as [Target, Target]] : [];
  });
  return (!random.below(3) && random.pick(routes)) || [oneOf(turn, 'items'), destination(turn)];
}

/** Presses a key, or a chord such as `Control+z`. */
async function press({ page, note }: Turn, chord: string): Promise<void> {
  note(`press ${chord}`);
  const keys = chord.split('+') as KeyInput[];
  for (const key of keys) await page.keyboard.down(key);
  for (const key of keys.reverse()) await page.keyboard.up(key);
}

async function click(
  { page, note }: Turn,
  target: Target,
  button: MouseButton = 'left',
  count = 1,
): Promise<void> {
  note(`${count > 1 ? 'double ' : ''}${button} click ${at(target)}`);
  await page.mouse.click(target.x, target.y, { button, count });
}

async function drag(turn: Turn, [from, to]: [Target, Target], key?: string): Promise<void> {
  const mouse = mouseDriver(turn.page.mouse, { steps: 2 });
  turn.note(`drag ${at(from)} to ${at(to)}`);
  await mouse.hold([from, to]);
  if (key) await press(turn, key);
  await mouse.release();
}

async function tap({ page, note }: Turn, target: Target): Promise<void> {
  note(`tap ${at(target)}`);
  await page.touchscreen.tap(target.x, target.y);
}

async function slide({ page, note }: Turn, [from, to]: [Target, Target], restMs: number): Promise<void> {
  note(`${restMs ? 'hold and drag' : 'swipe'} ${at(from)} to ${at(to)}`);
  await page.touchscreen.touchStart(from.x, from.y);
  await sleep(restMs);
  await page.touchscreen.touchMove((from.x + to.x) / 2, (from.y + to.y) / 2);
  await page.touchscreen.touchMove(to.x, to.y);
  await page.touchscreen.touchEnd();
}

/** Opens an item's menu and chooses an entry. */
async function useMenu(turn: Turn, open: (item: Target) => Promise<void>, choose: typeof tap): Promise<void> {
  await open(oneOf(turn, 'items'));
  const { entries } = await turn.look();
  if (entries.length) await choose(turn, turn.random.pick(entries));
}

/** Presses a few of an open question's buttons or keys. It may leave the question open for the next gesture. */
export async function answerQuestion(turn: Turn, isByFinger: boolean): Promise<Targets> {
  const { random } = turn;
  let { targets } = turn;
  for (let presses = 0; presses < 4 && targets.answers.length && random.below(8); presses++) {
    if (isByFinger) await tap(turn, random.pick(targets.answers));
    else if (random.below(2)) await click(turn, random.pick(targets.answers));
    else await press(turn, random.pick([...ARROWS, 'Enter', 'Enter', 'Space', 'Escape', 'End', '2']));
    targets = await turn.look();
  }
  return targets;
}

const weighted = (...list: [weight: number, gesture: Gesture][]): Gesture[] =>
  list.flatMap(([weight, gesture]) => Array<Gesture>(weight).fill(gesture));

export const MOUSE_AND_KEYS = weighted(
  [8, (turn) => drag(turn, route(turn))],
  [2, (turn) => drag(turn, route(turn), turn.random.pick(['r', 'r', 'Escape', 'Control+z', 'Delete']))],
  [1, (turn) => drag(turn, [oneOf(turn, 'items'), oneOf(turn, 'edges')])],
  [1, (turn) => drag(turn, [oneOf(turn, 'headers'), anywhere(turn)])],
  [
    1,
    async (turn) => {
      const item = oneOf(turn, 'items');
      await drag(turn, [item, { name: 'a slip of 7 px', x: item.x + 7, y: item.y }]);
    },
  ],
  [
    2,
    async (turn) => {
      for (const target of route(turn)) await click(turn, target);
    },
  ],
  [
    4,
    (turn) =>
      useMenu(
        turn,
        (item) => click(turn, item, turn.random.pick(['left', 'left', 'middle'] as const)),
        click,
      ),
  ],
  [3, (turn) => click(turn, oneOf(turn, 'items'), 'right')],
  [1, (turn) => click(turn, turn.random.pick(turn.targets.entries) ?? oneOf(turn, 'items'), 'left', 2)],
  [2, (turn) => click(turn, oneOf(turn, 'buttons'))],
  [
    3,
    async (turn) => {
      const key = turn.random.pick(['Shift', 'Shift', 'Control'] as const);
      turn.note(`with ${key}:`);
      await turn.page.keyboard.down(key);
      await click(turn, oneOf(turn, 'items'));
      await turn.page.keyboard.up(key);
    },
  ],
  [
    4,
    async (turn) => {
      for (let count = 0; count < 4; count++) await press(turn, turn.random.pick([...KEYS, ...turn.keys]));
    },
  ],
  [
    2,
    async (turn) => {
      for (const key of ['Space', turn.random.pick(ARROWS), turn.random.pick([...ARROWS, 'Tab']), 'Space'])
        await press(turn, key);
    },
  ],
  [2, (turn) => press(turn, 'Control+z')],
  [1, (turn) => press(turn, 'Escape')],
);

export const FINGERS = weighted(
  [6, (turn) => slide(turn, route(turn), HOLD_MS)],
  [1, (turn) => slide(turn, [oneOf(turn, 'items'), oneOf(turn, 'edges')], HOLD_MS)],
  [1, (turn) => slide(turn, [oneOf(turn, 'headers'), anywhere(turn)], HOLD_MS)],
  [1, (turn) => slide(turn, route(turn), 0)],
  [4, (turn) => useMenu(turn, (item) => tap(turn, item), tap)],
  [1, (turn) => useMenu(turn, (item) => slide(turn, [item, item], 2 * HOLD_MS), tap)],
  [
    3,
    async (turn) => {
      for (const target of route(turn)) await tap(turn, target);
    },
  ],
  [
    1,
    async (turn) => {
      const item = oneOf(turn, 'items');
      for (const target of [item, item]) await tap(turn, target);
    },
  ],
  [2, (turn) => tap(turn, oneOf(turn, 'buttons'))],
);
