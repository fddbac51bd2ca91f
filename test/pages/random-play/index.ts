// Seeded random play of a scene: by mouse and keys on a desktop, and by fingers on a phone held both ways.
//
//   randomPlay('case', {
//     // Asked about each command that changes how many units of a type there are.
//     allows: ({ command, units }) => command.op === 'use' && isDeepStrictEqual(units, { green: -1 }),
//     pairs: [['green', 'red']],
//   });
//
// These laws are checked before the first step and after each one:
// - Units are made or spent only as `allows` says. Write it from the scene's design, and import none of its code.
// - Every item is drawn by an open grid, or lies in a closed one, or in a bag that can be reached, or `reaches` it.
// - The page fits the screen, and no panel, menu, question or tooltip leaves it.
// - Every hint is on the screen, and clear of the panels.
// - The page logs no error.
//
// A failure prints the seed and the steps. SEED=7 plays another game and STEPS=500 a longer one, and
// --test-name-pattern='random.*portrait' picks one screen. SHOT=failure.png saves a picture of a failure.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import type { Action, Item } from '../../../src/model/index.js';
import { seeded } from '../../support/random.js';
import { DESKTOP, LANDSCAPE, play, PORTRAIT, type Player } from '../player.js';
import { answerQuestion, FINGERS, MOUSE_AND_KEYS, type Gesture, type Targets } from './gestures.js';

/** One change of the store. */
export interface StoreChange {
  command: Action;
  /** Every item of the store. */
  before: Item[];
  after: Item[];
  /** For each type whose total has changed, how many units were made, or spent if negative. */
  units: Record<string, number>;
}

export interface SceneRules {
  /** Whether a rule of the scene explains these units. An undo or redo of an allowed change is not asked about. */
  allows(change: StoreChange): boolean;
  /** The source of a function for the page, `(item) => boolean`, about an item whose container has no grid. */
  reaches?: string;
  /** The source of a function for the page that lists items drawn outside the grids, as `{ name, type, x, y }`. */
  sprites?: string;
  /** An expression for the store that owns the items, such as a server. Default: that of the first grid. */
  store?: string;
  /** An expression that is true once the scene has started. */
  ready?: string;
  /** A selector of the scene's own buttons and tabs. */
  buttons?: string;
  /** The scene's own keys. */
  keys?: string[];
  /** Pairs of types to drop one on the other more often than chance would. */
  pairs?: [held: string, under: string][];
  /** The scene's own gestures, for each kind of device. */
  gestures?: { mouseAndKeys?: Gesture[]; fingers?: Gesture[] };
  /** The screens on which the page is meant to scroll up and down. */
  scrollsOn?: (keyof typeof SCREENS)[];
  /** A further law: the source of a function for the page that returns a sentence for each fault. */
  faults?: string;
}

const WATCHER = readFileSync(new URL('watcher.js', import.meta.url), 'utf8');
const SCREENS = { desktop: DESKTOP, portrait: PORTRAIT, landscape: LANDSCAPE };
/** A finger's steps are fewer, because each drag begins with a rest. */
const DEFAULT_STEPS = { desktop: 60, portrait: 20, landscape: 20 };
/** A panel may be opening or swinging, so a fault counts only once it has lasted this many frames. */
const GRACE_FRAMES = 60;
/** Play that changes the store less often than once in this many steps has tested too little. */
const MOST_STEPS_PER_CHANGE = 10;

function countFrom(name: string): number | undefined {
  const text = process.env[name];
  assert.ok(!text || /^[1-9]\d{0,8}$/.test(text), `${name} must be a whole number from 1, not "${text}"`);
  return text ? Number(text) : undefined;
}

function unitsBetween(before: Item[], after: Item[]): Record<string, number> {
  const units: Record<string, number> = {};
  for (const { type, quantity } of before) units[type] = (units[type] ?? 0) - quantity;
  for (const { type, quantity } of after) units[type] = (units[type] ?? 0) + quantity;
  return Object.fromEntries(Object.entries(units).filter(([, count]) => count));
}

/** Returns a check of the law of units, which remembers what an undo or a redo may take back. */
function unitsLaw({ allows }: SceneRules): (change: Omit<StoreChange, 'units'>) => void {
  const reversals: Record<string, number>[] = [];
  return ({ command, before, after }) => {
    const units = unitsBetween(before, after);
    if (!Object.keys(units).length) return;
    if (command.op === 'undo' || command.op === 'redo') {
      const index = reversals.findIndex((reversal) => isDeepStrictEqual(reversal, units));
      assert.ok(index >= 0, `The ${command.op} takes back no earlier change: ${JSON.stringify(units)}`);
      reversals.splice(index, 1);
    } else {
      const message = `No rule allows ${JSON.stringify(units)}, by ${JSON.stringify(command)}`;
      assert.ok(allows({ command, before, after, units }), message);
    }
    // What is eaten stays eaten.
    if (command.op !== 'use') reversals.push(unitsBetween(after, before));
  };
}

async function playScreen(
  player: Player,
  rules: SceneRules,
  name: keyof typeof SCREENS,
  seed: number,
): Promise<string> {
  const { page } = player;
  const screen = SCREENS[name];
  const stepCount = countFrom('STEPS') ?? DEFAULT_STEPS[name];
  const { mouseAndKeys = [], fingers = [] } = rules.gestures ?? {};
  const gestures = name === 'desktop' ? [...MOUSE_AND_KEYS, ...mouseAndKeys] : [...FINGERS, ...fingers];
  // Neighbouring seeds begin with neighbouring numbers, so each screen's seed comes out of a generator.
  const random = seeded(1 + seeded(seed * 7919 + screen.width).below(2 ** 30));
  const checkUnits = unitsLaw(rules);
  const steps: string[] = [];
  const commands: string[] = [];
  const note = (text: string): void => void steps.push(text);

  async function look(): Promise<Targets> {
    const { faults, changes, targets } = (await page
      .evaluate(
        `(async () => {
      let faults, frames = 0;
      do faults = [...(await watcher.faults()), ...(${rules.faults ?? '() => []'})()];
      while (faults.length && ++frames < ${GRACE_FRAMES});
      return JSON.stringify({ faults, changes: watcher.takeChanges(), targets: watcher.targets() });
    })()`,
      )
      .then((json) => JSON.parse(json as string))) as {
      faults: string[];
      changes: StoreChange[];
      targets: Targets;
    };
    for (const change of changes) {
      note(`  the store took ${JSON.stringify(change.command)}`);
      commands.push(change.command.op === 'verb' ? change.command.verb : change.command.op);
      checkUnits(change);
    }
    const problems = [...faults, ...player.errors];
    assert.ok(!problems.length, problems.join('\n'));
    return targets;
  }

  await player.until('body', rules.ready ?? 'true');
  await page.evaluate(`${WATCHER};
    window.watcher = watchScene({
      ...${JSON.stringify({ ...screen, scrolls: rules.scrollsOn?.includes(name), buttons: rules.buttons })},
      reaches: ${rules.reaches ?? '() => false'},
      store: ${rules.store},
      sprites: ${rules.sprites ?? '() => []'},
    });
    document.fonts.ready.then(() => {})`);
  try {
    const { keys = [], pairs = [] } = rules;
    let targets = await look();
    for (let step = 0; step < stepCount; step++) {
      const turn = { page, screen, random, targets, look, note, keys, pairs };
      await random.pick(gestures)(turn);
      targets = await answerQuestion({ ...turn, targets: await look() }, name !== 'desktop');
    }
    assert.ok(
      commands.length * MOST_STEPS_PER_CHANGE >= stepCount,
      `${stepCount} steps changed the store only ${commands.length} times`,
    );
  } catch (error) {
    if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });
    const report = [
      (error as Error).message,
      `SEED=${seed} STEPS=${stepCount}, after these steps:`,
      ...steps,
    ];
    throw new Error(report.join('\n'), { cause: error });
  }
  return `${stepCount} steps, ${commands.length} changes: ${[...new Set(commands)].sort().join(', ')}`;
}

/** Declares the tests of random play for a page of the demo, one for each screen. */
export function randomPlay(scene: string, rules: SceneRules): void {
  const seed = countFrom('SEED') ?? 1;
  // A scene that rolls dice rolls the same ones for the same seed.
  const prelude = `{ const { below } = (${seeded})(${seed}); Math.random = () => below(2 ** 28) / 2 ** 28; }`;
  for (const name of Object.keys(SCREENS) as (keyof typeof SCREENS)[]) {
    it(`${scene} keeps its laws in random play: ${name}`, (test) =>
      play(scene, { ...SCREENS[name], prelude }, async (player) =>
        test.diagnostic(await playScreen(player, rules, name, seed)),
      ));
  }
}
