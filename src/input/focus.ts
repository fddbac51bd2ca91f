// Who has the input? The game, unless the player is really working in a panel.
import { focused } from '../dom/ancestors.js';
import { pointOf } from '../dom/boxes.js';
import { Cleanups } from '../dom/cleanups.js';
import { watchVisibility } from '../dom/visibility.js';
import { closeCard } from '../player/actions/card.js';
import { hideCursor, pointAt } from '../player/actions/perform.js';
import { releasePanel } from '../player/session.js';
import { carryingPad } from './pad-carry.js';
import { Finger } from './pointer/fingers.js';
import { isOwnControl } from './pointer/hit-test.js';
import { keepsCarry } from './pointer/keep-carry.js';
import { isPressPending, listenToMouseEvent, replayMutedMouse } from './pointer/mouse-events.js';
import { hasFocus, type Surface } from './surface.js';

let isPressing = false;

/** Gives the keys back to the game, if the grid or anything of the kit's in it has them. */
function dropFocus(surface: Surface): void {
  if (surface.host.shadowRoot?.activeElement || hasFocus(surface))
    (focused() as HTMLElement | null)?.blur?.();
}

/** A press on the cells gives a grid the keys, without bringing up the cursor. A HUD leaves them to the game. */
export function focusView(surface: Surface): void {
  if (surface.controls.hud) return dropFocus(surface);
  isPressing = true;
  surface.cells.focus({ preventScroll: true });
  isPressing = false;
}

/** Gameface has no composedPath(), so each root around the grid says whether a press goes on towards it. */
function listenOutside(surface: Surface, cleanups: Cleanups, onPress: (event: Event) => void): void {
  for (let inner: Node | undefined = surface.host; inner; inner = (inner.getRootNode() as ShadowRoot).host) {
    const own = inner;
    const root = own.getRootNode();
    const listener = (event: Event): void => {
      const target = event.target as Node;
      if (!own.contains(target) && target !== surface.floatingHost) onPress(event);
    };
    for (const type of ['pointerdown', 'mousedown', 'touchstart'] as const) {
      cleanups.listen(root === document ? window : root, type, listener, true);
    }
  }
}

/** Tells the page that a press anywhere on the panel is taken, and keeps the browser from moving the focus. */
function markPresses(surface: Surface, cleanups: Cleanups): void {
  const { host, frame, cells, player } = surface;
  let isTaken = false;
  replayMutedMouse(cleanups, frame);
  for (const root of [frame, surface.floating]) {
    listenToMouseEvent(cleanups, root, 'mousedown', (event) => {
      if (isOwnControl(event)) return;
      // No text selection and no native image drag, either.
      event.preventDefault();
      if (surface.controls.hud) dropFocus(surface);
      const target = event.target as Node;
      if (root === frame && !cells.contains(target) && frame.contains(target)) closeCard(player);
    });
    cleanups.listen(root, 'touchstart', (event) => (isTaken = !isOwnControl(event)));
  }
  // Cancelling a touch would stop it from scrolling, so it is kept from the page around instead.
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
  // Coming back from another window focuses the grid again, and says nothing about the player's device.
  let keptFocus = false;

  function watchOutside(): void {
    if (root === host.getRootNode()) return;
    root = host.getRootNode();
    outside.run();
    listenOutside(surface, outside, (event) => {
      const { carry } = player.state;
      if (carry?.byPointer) return;
      const at = 'touches' in event ? Finger.newest(event as TouchEvent) : (event as MouseEvent);
      // The focus stays too, since the keys still carry the item.
      if (carry && at && keepsCarry(event, pointOf(at)))
        return event.type === 'mousedown' && event.preventDefault();
      if (player.state.card?.panel === surface) closeCard(player);
      if (hasFocus(surface)) dropFocus(surface);
    });
  }

  function review(): void {
    const { card, hover, toast, press, carry } = player.state;
    const owners = [card?.panel, hover?.panel, toast?.panel, press?.panel, carry?.source, carry?.target];
    if (isEngaged === (owners.includes(surface) || hasFocus(surface))) return;
    isEngaged = !isEngaged;
    if (!isEngaged) return whileEngaged.run();
    // The element may have been moved into another root.
    watchOutside();
    // A game may focus a grid as a script of its own starts to bring it in.
    let wasShown = surface.isShown;
    watchVisibility(host, whileEngaged, () => {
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
  // Spatial navigation makes the host a stop of its own.
  cleanups.listen(host, 'focus', () => host.shadowRoot?.activeElement || cells.focus());
  cleanups.listen(cells, 'focus', () => {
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
