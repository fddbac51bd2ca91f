import { Cleanups } from '../page/cleanups.js';
import { cancel } from '../player/actions/carrying.js';
import { perform, pointAt } from '../player/actions/perform.js';
import { stepSlot } from '../player/actions/slots.js';
import { boundAction, defaultButtons, DIRECTIONS, type PlayerAction } from '../player/controls.js';
import type { Panel } from '../player/panel.js';
import { noteDevice } from './device-in-use.js';
import { connectedPads, inputsOf, type PadInput } from './pad-reading.js';
import { surfaces, type Surface } from './surface.js';

const FIRST_REPEAT_MS = 350;
const REPEAT_MS = 100;

/** What each pad holds down, and when that next repeats. */
type Held = Map<PadInput, number>;
const heldByPad = new Map<number, Held>();
const connection = new Cleanups();
let frame = 0;

const hears = ({ controls: { gamepad } }: Panel, index: number): boolean =>
  gamepad === index || gamepad === 'any';

const padSurfaces = (): Surface[] =>
  [...surfaces].filter(({ controls, isOpen }) => isOpen && (controls.gamepad ?? null) !== null);

/** The connected pads that an open grid listens to. */
function playingPads(): [index: number, pad: Gamepad][] {
  const listening = padSurfaces();
  return listening.length
    ? connectedPads().filter(([index]) => listening.some((each) => hears(each, index)))
    : [];
}

/** The grid that a pad steers: the one with its store's cursor, or else its first. */
function steeredBy(index: number): Surface | undefined {
  const own = padSurfaces().filter((surface) => hears(surface, index) && surface.isShown);
  const panels = own.filter(({ controls }) => controls.activeSlot === undefined);
  // A bar with an active slot leaves the pad to the game, unless a panel is open beside it.
  if (!panels.length) return own[0];
  const { player } = panels.find(({ controls }) => controls.gamepad === index) ?? (panels[0] as Surface);
  const active = [...surfaces].find((surface) => surface === player.state.active);
  const isFree = active && (active.controls.gamepad ?? null) === null && active.isShown;
  if (active && (isFree || own.includes(active))) return active;
  return panels.filter((surface) => surface.player === player).sort((a, b) => a.compare(b))[0];
}

function press(surface: Surface, input: PadInput, isRepeat: boolean): void {
  const { player, controls } = surface;
  const { carry, press, active, cursorShown } = player.state;
  const action: PlayerAction | undefined =
    typeof input === 'number'
      ? boundAction(input, defaultButtons(controls, !!carry), controls.buttons)
      : input;
  if (!action || (isRepeat && !DIRECTIONS[action])) return;
  const isAlone = (): boolean =>
    !padSurfaces().some(
      (other) => other.controls.activeSlot === undefined && other.player === player && other.isShown,
    );
  if (controls.activeSlot !== undefined && isAlone()) {
    if (action === 'next' || action === 'previous') stepSlot(player, surface, action === 'next' ? 1 : -1);
    return;
  }
  // The item in hand is over a grid of another pad.
  if (carry && active !== surface) return;
  if (!press && !carry?.byPointer && (!cursorShown || active !== surface)) pointAt(player, surface);
  perform(player, surface, action);
}

/** The pads whose grids the page was hiding at the last look. */
const unseen = new Set<number>();

function poll(now: number): void {
  frame = 0;
  for (const [index, pad] of playingPads()) {
    const before = heldByPad.get(index);
    const held: Held = new Map();
    // The button that made the game show a grid is not meant for that grid.
    const wasUnseen = unseen.has(index);
    unseen[steeredBy(index) ? 'delete' : 'add'](index);
    heldByPad.set(index, held);
    for (const input of inputsOf(pad, before)) {
      const due = wasUnseen ? Infinity : before?.get(input);
      const fires = due === undefined || now >= due;
      held.set(input, fires ? now + (due ? REPEAT_MS : FIRST_REPEAT_MS) : due);
      const surface = fires && steeredBy(index);
      if (!surface) continue;
      if (due === undefined) noteDevice('gamepad');
      press(surface, input, due !== undefined);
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
  for (const index of heldByPad.keys()) {
    if (pads.has(index)) continue;
    heldByPad.delete(index);
    unseen.delete(index);
  }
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
