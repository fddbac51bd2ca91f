import { Cleanups } from '../page/cleanups.js';
import { boundAction, DEFAULT_BUTTONS, DIRECTIONS, type PlayerAction } from '../player/controls.js';
import { cancel } from '../player/actions/carrying.js';
import { perform, pointAt } from '../player/actions/perform.js';
import type { Panel } from '../player/panel.js';
import { surfaces, type Surface } from './surface.js';

const STICK_THRESHOLD = 0.5;
const FIRST_REPEAT_MS = 350;
const REPEAT_MS = 100;

/** What each pad holds down (a button's number, or a stick's direction), and when that next repeats. */
type Held = Map<number | PlayerAction, number>;
const heldByPad = new Map<number, Held>();
const connection = new Cleanups();
let frame = 0;

const padSurfaces = (): Surface[] =>
  [...surfaces].filter(({ controls, isShown }) => isShown && typeof controls.gamepad === 'number');

/** The connected pads that an open grid listens to. */
function playingPads(): [index: number, pad: Gamepad][] {
  const indexes = new Set(padSurfaces().map(({ controls }) => controls.gamepad as number));
  const pads = indexes.size ? navigator.getGamepads?.() : [];
  return [...indexes].flatMap((index) => {
    const pad = pads?.[index];
    return pad && pad.connected !== false ? [[index, pad]] : [];
  });
}

function inputsOf({ buttons, axes }: Gamepad): (number | PlayerAction)[] {
  const inputs: (number | PlayerAction)[] = Array.from(buttons).flatMap(({ pressed }, i) =>
    pressed ? [i] : [],
  );
  const [x, y] = [axes[0] ?? 0, axes[1] ?? 0];
  if (Math.hypot(x, y) > STICK_THRESHOLD) {
    inputs.push(Math.abs(x) > Math.abs(y) ? (x < 0 ? 'left' : 'right') : y < 0 ? 'up' : 'down');
  }
  return inputs;
}

/** The grid that a pad steers: the one with its store's cursor, or else its first. */
function steeredBy(index: number): Surface | undefined {
  const isOwn = ({ controls }: Panel): boolean => controls.gamepad === index;
  const player = padSurfaces().find(isOwn)?.player;
  const active = player?.state.active;
  const panel =
    active?.isShown && (active.controls.gamepad ?? index) === index ? active : player?.shown().find(isOwn);
  return [...surfaces].find((surface) => surface === panel);
}

function press(index: number, input: number | PlayerAction, isRepeat: boolean): void {
  const surface = steeredBy(index);
  if (!surface) return;
  const { player, controls } = surface;
  const { carry, press, active, cursorShown } = player.state;
  const action = typeof input === 'number' ? boundAction(input, DEFAULT_BUTTONS, controls.buttons) : input;
  if (!action || (isRepeat && !DIRECTIONS[action])) return;
  // The item in hand is over a grid of another pad.
  if (carry && active !== surface) return;
  if (!press && !carry?.byPointer && (!cursorShown || active !== surface)) pointAt(player, surface);
  perform(player, surface, action);
}

function poll(now: number): void {
  frame = 0;
  for (const [index, pad] of playingPads()) {
    const before = heldByPad.get(index);
    const held: Held = new Map();
    heldByPad.set(index, held);
    for (const input of inputsOf(pad)) {
      const due = before?.get(input);
      const fires = due === undefined || now >= due;
      held.set(input, fires ? now + (due ? REPEAT_MS : FIRST_REPEAT_MS) : due);
      if (fires) press(index, input, due !== undefined);
    }
  }
  schedule();
}

function schedule(): void {
  if (playingPads().length) frame ||= requestAnimationFrame(poll);
}

/** Call when a grid opens, closes, comes, goes or changes its pad. Polls only while a pad can play. */
export function reviewGamepads(): void {
  const pads = new Map(playingPads());
  for (const index of heldByPad.keys()) if (!pads.has(index)) heldByPad.delete(index);
  for (const [index, pad] of pads) {
    // The button that made the game open this grid is still down, and is not meant for the grid.
    if (!heldByPad.has(index)) heldByPad.set(index, new Map(inputsOf(pad).map((i) => [i, Infinity])));
  }
  connection.run();
  if (padSurfaces().length) {
    connection.listen(window, 'gamepadconnected', () => {
      // A browser reveals a pad at its first press, and that press is meant.
      for (const [index] of playingPads()) if (!heldByPad.has(index)) heldByPad.set(index, new Map());
      schedule();
    });
    connection.listen(window, 'gamepaddisconnected', (event) => {
      const index = event.gamepad?.index;
      heldByPad.delete(index);
      const surface = steeredBy(index);
      if (surface) cancel(surface.player);
    });
  }
  schedule();
}
