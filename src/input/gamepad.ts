import { Cleanups } from '../dom/cleanups.js';
import { cancel } from '../player/actions/carrying.js';
import { perform, pointAt } from '../player/actions/perform.js';
import { stepSlot } from '../player/actions/slots.js';
import { boundAction, defaultButtons, DIRECTIONS, type PlayerAction } from '../player/controls.js';
import type { Panel } from '../player/panel.js';
import { noteDevice } from './device-in-use.js';
import { isUnmapped, STUCK_AFTER_MS, UnmappedAxis } from './pad-axes.js';
import { carryingPad, noteCarryingPad } from './pad-carry.js';
import { forgetPointing, pointByStick, pointsByAngle } from './pad-pointing.js';
import { connectedPads, inputsOf, type PadInput } from './pad-reading.js';
import { surfaces, type Surface } from './surface.js';

const FIRST_REPEAT_MS = 350;
const REPEAT_MS = 100;

/** The inputs that a pad holds down, with when each was pressed and when it next repeats. */
type Held = Map<PadInput, { since: number; due: number }>;
const heldByPad = new Map<number, Held>();
const unmappedAxes = new Map<number, UnmappedAxis[]>();
/** Marks a held input that is not meant for the view. It does nothing until it is released. */
const IGNORED = { since: 0, due: Infinity };
const connection = new Cleanups();
let frame = 0;

const listensTo = ({ controls: { gamepad } }: Panel, index: number): boolean =>
  gamepad === index || gamepad === 'any';

const isHoldButton = (index: number, input: PadInput): boolean =>
  [...surfaces].some((surface) => surface.controls.holdButton === input && listensTo(surface, index));

const padSurfaces = (): Surface[] =>
  [...surfaces].filter(({ controls, isOpen }) => isOpen && (controls.gamepad ?? null) !== null);

/** The connected pads that an open view listens to. */
function playingPads(): [index: number, pad: Gamepad][] {
  const listening = padSurfaces();
  return listening.length
    ? connectedPads().filter(([index]) => listening.some((each) => listensTo(each, index)))
    : [];
}

/**
 * The view that a pad controls: the one with the player's cursor, or else the first that listens to the pad.
 */
function surfaceForPad(index: number): Surface | undefined {
  const own = padSurfaces().filter((surface) => listensTo(surface, index) && surface.isShown);
  const panels = own.filter(({ controls }) => controls.activeSlot === undefined);
  // A bar with an active slot leaves the pad to the game, unless a panel is open beside it.
  if (!panels.length) return own[0];
  const { player } = panels.find(({ controls }) => controls.gamepad === index) ?? (panels[0] as Surface);
  const active = [...surfaces].find((surface) => surface === player.state.active);
  const isFree = active && (active.controls.gamepad ?? null) === null && active.isShown;
  if (active && (isFree || own.includes(active))) return active;
  return panels.filter((surface) => surface.player === player).sort((a, b) => a.compare(b))[0];
}

/** Handles one input. Returns true if it acted on the cursor or the carried item. */
function press(surface: Surface, input: PadInput, isRepeat: boolean): boolean {
  const { player, controls } = surface;
  const { carry, press, active, cursorShown } = player.state;
  const action: PlayerAction | undefined =
    typeof input === 'number'
      ? boundAction(input, defaultButtons(controls, !!carry), controls.buttons)
      : input;
  if (!action || (isRepeat && !DIRECTIONS[action])) return false;
  if (player.state.dialog || (player.state.doing && action === 'cancel'))
    return perform(player, surface, action);
  const isAlone = (): boolean =>
    !padSurfaces().some(
      (other) => other.controls.activeSlot === undefined && other.player === player && other.isShown,
    );
  if (controls.activeSlot !== undefined && isAlone()) {
    if (action === 'next' || action === 'previous') stepSlot(player, surface, action === 'next' ? 1 : -1);
    return false;
  }
  // The carried item is over a view that another pad controls.
  if (carry && active !== surface) return false;
  if (!press && !carry?.byPointer && (!cursorShown || active !== surface)) pointAt(player, surface);
  return perform(player, surface, action);
}

/** The pads whose views were all hidden at the last poll. */
const padsWithHiddenViews = new Set<number>();

function axesOf(index: number, pad: Gamepad, now: number): readonly number[] {
  if (!isUnmapped(pad)) return pad.axes;
  const axes = unmappedAxes.get(index) ?? [new UnmappedAxis(), new UnmappedAxis()];
  unmappedAxes.set(index, axes);
  return axes.map((axis, at) => axis.read(pad.axes[at] ?? 0, now));
}

function forgetPad(index: number): void {
  for (const known of [heldByPad, unmappedAxes, padsWithHiddenViews]) known.delete(index);
  forgetPointing(index);
}

function poll(now: number): void {
  frame = 0;
  for (const [index, pad] of playingPads()) {
    const before = heldByPad.get(index);
    const held: Held = new Map();
    // Ignore the button that made the game show the view.
    const wasHidden = padsWithHiddenViews.has(index);
    const played = surfaceForPad(index);
    padsWithHiddenViews[played ? 'delete' : 'add'](index);
    const axes = axesOf(index, pad, now);
    const isPointing = !!played && pointsByAngle(played);
    if (isPointing) pointByStick(played, index, pad, axes);
    heldByPad.set(index, held);
    for (const input of inputsOf({ buttons: pad.buttons, axes }, before)) {
      const last = wasHidden ? IGNORED : before?.get(input);
      const since = last?.since ?? now;
      const isStuck = isUnmapped(pad) && now - since >= STUCK_AFTER_MS;
      const fires = !last || (now >= last.due && !isStuck);
      held.set(input, fires ? { since, due: now + (last ? REPEAT_MS : FIRST_REPEAT_MS) } : last);
      const surface = fires && !isHoldButton(index, input) && surfaceForPad(index);
      if (!surface || (isPointing && typeof input !== 'number')) continue;
      if (!last) noteDevice('gamepad');
      if (press(surface, input, !!last)) noteCarryingPad(surface.player, index);
    }
  }
  schedule();
}

function schedule(): void {
  if (playingPads().length) frame ||= requestAnimationFrame(poll);
}

/**
 * Call when a view opens, closes, connects, disconnects or changes its pad. Polling runs only while an open
 * view has a connected pad.
 */
export function refreshGamepads(): void {
  const pads = new Map(playingPads());
  for (const index of heldByPad.keys()) if (!pads.has(index)) forgetPad(index);
  for (const [index, pad] of pads) {
    // Ignore the button that made the game open the view, which is still down.
    if (!heldByPad.has(index)) heldByPad.set(index, new Map(inputsOf(pad).map((i) => [i, IGNORED])));
  }
  connection.run();
  if (padSurfaces().length) {
    connection.listen(window, 'gamepadconnected', () => {
      // A browser reports a pad only at its first press, so that press must not be ignored.
      for (const [index] of playingPads()) if (!heldByPad.has(index)) heldByPad.set(index, new Map());
      schedule();
    });
    connection.listen(window, 'gamepaddisconnected', (event) => {
      const index = event.gamepad?.index;
      forgetPad(index);
      for (const { player } of surfaces) if (carryingPad(player) === index) cancel(player);
    });
  }
  schedule();
}
