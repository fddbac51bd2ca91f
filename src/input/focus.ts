// Decides whether a view or the game gets the input. The game does, unless the player is working in a panel.
import { focused } from '../dom/ancestors.js';
import { pointOf } from '../dom/boxes.js';
import { Cleanups } from '../dom/cleanups.js';
import { watchVisibility } from '../dom/visibility.js';
import { closeCard } from '../player/actions/card.js';
import { hideCursor, pointAt } from '../player/actions/perform.js';
import type { Point } from '../player/points.js';
import { releasePanel } from '../player/session.js';
import { carryingPad } from './pad-carry.js';
import { Finger } from './pointer/fingers.js';
import { isOwnControl } from './pointer/hit-test.js';
import { keepsCarry } from './pointer/keep-carry.js';
import { isPressPending, listenToMouseEvent, replayMutedMouse } from './pointer/mouse-events.js';
import { hasFocus, isMeantFor, pressAreaOf, type Surface } from './surface.js';

let isPressing = false;

/** Gives the keyboard back to the game, if the focus is on the view or inside its shadow root. */
function dropFocus(surface: Surface): void {
  // A game's own element keeps the focus, since the game reads its keys there too.
  if (surface.gameElement) hideCursor(surface.player, surface);
  else if (surface.host.shadowRoot?.activeElement || hasFocus(surface))
    (focused() as HTMLElement | null)?.blur?.();
}

function pointOfPress(event: Event): Point | undefined {
  const at = 'touches' in event ? Finger.newest(event as TouchEvent) : (event as MouseEvent);
  return at && pointOf(at);
}

function isPressFor(surface: Surface, event: Event): boolean {
  const at = pointOfPress(event);
  return !at || isMeantFor(surface, at);
}

/** Focuses a view after a press, without showing the cursor. A HUD leaves the keyboard to the game. */
export function focusView(surface: Surface): void {
  if (surface.controls.hud) return dropFocus(surface);
  isPressing = true;
  surface.cells.focus({ preventScroll: true });
  isPressing = false;
}

/**
 * Reports presses outside a view. Gameface has no composedPath(), so this listens on every enclosing root.
 */
function listenOutside(surface: Surface, cleanups: Cleanups, onPress: (event: Event) => void): void {
  const { gameElement, host } = surface;
  for (
    let inner: Node | undefined = gameElement ?? host;
    inner;
    inner = (inner.getRootNode() as ShadowRoot).host
  ) {
    const own = inner;
    const root = own.getRootNode();
    const listener = (event: Event): void => {
      const target = event.target as Node;
      if (target === surface.floatingHost) return;
      if (!own.contains(target) || (own === gameElement && !isPressFor(surface, event))) onPress(event);
    };
    for (const type of ['pointerdown', 'mousedown', 'touchstart'] as const) {
      cleanups.listen(root === document ? window : root, type, listener, true);
    }
  }
}

/** Marks presses on the panel as handled, and keeps the browser from moving the focus. */
function markPresses(surface: Surface, cleanups: Cleanups): void {
  const { host, cells, player } = surface;
  const frame = pressAreaOf(surface);
  let isTaken = false;
  replayMutedMouse(cleanups, frame);
  for (const root of [frame, surface.floating]) {
    listenToMouseEvent(cleanups, root, 'mousedown', (event) => {
      if (isOwnControl(event) || (root === frame && !isPressFor(surface, event))) return;
      // This also prevents text selection and native image drags.
      event.preventDefault();
      if (surface.controls.hud) dropFocus(surface);
      const target = event.target as Node;
      if (root === frame && !cells.contains(target) && frame.contains(target)) closeCard(player);
    });
    cleanups.listen(root, 'touchstart', (event) => (isTaken = !isOwnControl(event)));
  }
  // Cancelling a touch would prevent scrolling, so its propagation is stopped instead.
  cleanups.listen(host, 'touchstart', (event) => {
    if (isTaken) event.stopPropagation();
    isTaken = false;
  });
}

export function listenToFocus(surface: Surface, cleanups: Cleanups): void {
  const { host, cells, player } = surface;
  const [outside, whileEngaged] = [new Cleanups(), new Cleanups()];
  let root: Node | undefined;
  let isEngaged = false;
  // Returning from another browser window focuses the view again, which must not show the cursor.
  let keptFocus = false;

  function watchOutside(): void {
    if (root === host.getRootNode()) return;
    root = host.getRootNode();
    outside.run();
    listenOutside(surface, outside, (event) => {
      const { carry } = player.state;
      if (carry?.byPointer) return;
      const at = pointOfPress(event);
      // Keep the focus too, because the player is still carrying the item with the keyboard.
      if (carry && at && keepsCarry(event, at)) return event.type === 'mousedown' && event.preventDefault();
      if ((player.state.dialog ?? player.state.card)?.panel === surface) closeCard(player);
      if (hasFocus(surface)) dropFocus(surface);
    });
  }

  function review(): void {
    const { card, dialog, doing, hover, toast, press, carry } = player.state;
    const owners = [
      ...[card, dialog, doing, hover, toast, press].map((each) => each?.panel),
      carry?.source,
      carry?.target,
    ];
    if (isEngaged === (owners.includes(surface) || hasFocus(surface))) return;
    isEngaged = !isEngaged;
    if (!isEngaged) return whileEngaged.run();
    // The element may have been moved into another root.
    watchOutside();
    // A game may focus a view while its own script is still bringing the view on screen.
    let wasShown = surface.isShown;
    watchVisibility(surface.gameElement ?? host, whileEngaged, () => {
      const isShown = surface.isShown;
      wasShown ||= isShown;
      if (isShown || !wasShown) return;
      releasePanel(player, surface);
      dropFocus(surface);
    });
  }

  markPresses(surface, cleanups);
  cleanups.hold(player.watchers, review);
  watchOutside();
  for (const inner of [outside, whileEngaged]) cleanups.add(() => inner.run());
  // Spatial navigation focuses the host itself, so pass the focus on.
  cleanups.listen(host, 'focus', () => host.shadowRoot?.activeElement || cells.focus());
  // A press on the game's world focuses its element too, just after this event.
  const notePress = (): void => {
    isPressing = true;
    setTimeout(() => (isPressing = false));
  };
  if (surface.gameElement) cleanups.listen(cells, 'mousedown', notePress, true);
  cleanups.listen(cells, 'focus', () => {
    if (surface.gameElement && !hasFocus(surface)) return;
    const { press, carry } = player.state;
    const isByPointer = isPressing || isPressPending() || press || carry?.byPointer;
    if (!keptFocus && !isByPointer && (!carry || surface.controls.kind.isPlayable)) pointAt(player, surface);
    review();
  });
  cleanups.listen(cells, 'blur', () => {
    keptFocus = hasFocus(surface);
    if (carryingPad(player) === undefined) hideCursor(player, surface);
    review();
  });
}
