import { boxOf, pointOf } from '../../dom/boxes.js';
import { consume, type Cleanups } from '../../dom/cleanups.js';
import { cancel, turn } from '../../player/actions/carrying.js';
import { inspectCarried, liftPressed, pressItem, pressPlace } from '../../player/actions/pointing.js';
import { endSpread, putOne } from '../../player/actions/stacks.js';
import { distance, isInside } from '../../player/points.js';
import { Drag } from './drag.js';
import { Finger } from './fingers.js';
import { innermostAt, isOwnControl, uncoveredHitAt } from './hit-test.js';
import { isOnField, keepsCarry } from './keep-carry.js';
import { surfaces, type Surface } from '../surface.js';

const HOLD_MS = 250;
const PUT_ONE_MS = 450;
const SWIPE_FROM_PX = 10;

/** Follows one finger until the drag ends. With no `press`, the item is carried until the next tap. */
export function followTouch(drag: Drag, press?: TouchEvent): void {
  const { cleanups, player } = drag;
  const first = press && Finger.newest(press);
  let start = first && pointOf(first);
  const touched = press && start && innermostAt(press.target as Element, start);
  let finger: Finger | undefined;
  const follow = (next?: Finger): void => {
    finger = next;
    drag.heldBy = next && 'touch';
  };
  if (first) follow(new Finger(first, press));
  let isStill = true;
  let beganInGame = false;
  let hold: ReturnType<typeof setTimeout> | undefined;
  /** An item lifted by a long press is put back on release, unless the finger has moved. */
  let isLifting = !!press;
  const on = (
    type: 'touchstart' | 'touchmove' | 'touchend' | 'touchcancel',
    listener: (event: TouchEvent) => void,
  ): void => {
    cleanups.listen(window, type, (event) => drag.heldBy === 'mouse' || listener(event), true);
    // Touch events keep going to the node where the touch began, even after a render has removed that node.
    if (touched) cleanups.listen(touched, type, (event) => touched.isConnected || listener(event));
  };

  function putOneIfStill(): void {
    if (!isStill) return;
    follow(undefined);
    putOne(player);
    endSpread(player);
  }

  if (press) hold = setTimeout(() => liftPressed(player), HOLD_MS);
  cleanups.add(() => clearTimeout(hold));
  on('touchstart', (event) => {
    const newest = Finger.newest(event);
    if (!newest) return;
    finger?.in(event);
    const point = pointOf(newest);
    // A second finger on another player's view belongs to that player.
    if (finger && [...surfaces].some((other) => other.player !== player && uncoveredHitAt(other, point)))
      return;
    if (!player.state.carry) return cancel(player);
    if (!finger && (keepsCarry(event, point) || isOnField(event, point))) return;
    consume(event);
    isStill = !finger;
    if (finger) return turn(player);
    if (!drag.press(point, false)) return;
    follow(new Finger(newest, event));
    start = point;
    // While a stack is carried, a long press acts as the right mouse button.
    if (player.state.carry?.spread) hold = setTimeout(putOneIfStill, PUT_ONE_MS);
  });
  on('touchmove', (event) => {
    // The game has lifted the item under a finger that was down already.
    const moved = !finger && player.state.carry?.isGiven && Finger.newest(event);
    if (moved) {
      follow(new Finger(moved, event));
      beganInGame = true;
    }
    const touch = finger?.in(event);
    if (!touch) return;
    const point = pointOf(touch);
    if (start && distance(point, start) > SWIPE_FROM_PX) isStill = false;
    if (!player.state.carry && !isStill) return cancel(player);
    // Let the event propagate, because it may also move another player's finger.
    if (player.state.carry && event.cancelable) event.preventDefault();
    drag.move(point);
  });
  on('touchend', (event) => {
    if (!finger?.isLiftedBy(event)) return;
    // Prevent the emulated mouse events that follow a tap. A touch that began in the game is left
    // uncancelled, so that the game sees it end.
    if (event.cancelable && !beganInGame) event.preventDefault();
    const isSlowTap = isLifting && isStill && player.state.carry;
    clearTimeout(hold);
    follow(undefined);
    isLifting = beganInGame = false;
    if (isSlowTap) inspectCarried(player);
    else drag.release({ isTouch: true });
  });
  on('touchcancel', (event) => finger?.isLiftedBy(event) && cancel(player));
}

/**
 * A browser fires no click for a tap while another finger is down, say on a virtual stick, so fire one here.
 */
function clickForSecondFinger(root: Element, cleanups: Cleanups): void {
  let tap: { button: Element; finger: Finger; at: Touch } | undefined;
  cleanups.listen(root, 'touchstart', (event) => {
    const button = (event.target as Element).closest('.button');
    const at = Finger.newest(event);
    tap =
      button && at && event.touches.length > 1 ? { button, at, finger: new Finger(at, event) } : undefined;
  });
  cleanups.listen(root, 'touchmove', (event) => {
    const now = tap?.finger.in(event);
    if (tap && now && !isInside(boxOf(tap.button), pointOf(now))) tap = undefined;
  });
  cleanups.listen(root, 'touchend', (event) => {
    if (!tap?.button.contains(event.target as Node)) return;
    const { button, at } = tap;
    tap = undefined;
    if (event.cancelable) event.preventDefault();
    button.dispatchEvent(
      new MouseEvent('click', { clientX: at.clientX, clientY: at.clientY, bubbles: true }),
    );
  });
}

export function listenToTouch(surface: Surface, cleanups: Cleanups): void {
  const { cells, frame, floating, player } = surface;
  cleanups.listen(cells, 'touchstart', (event) => {
    const touch = Finger.newest(event);
    if (!touch || isOwnControl(event) || !surface.isShown || Drag.of(player)?.heldBy === 'mouse') return;
    const point = pointOf(touch);
    const at = surface.locate(point);
    const item = player.itemAt(surface, at?.key);
    // A game cancels the touches on its element, so no mouse event will follow to report a tap on an empty place.
    if (at && (item || surface.gameElement)) pressPlace(player, surface, at);
    if (!at || !item) return;
    pressItem(player, surface, item, at, point);
    followTouch(new Drag(surface, point), event);
  });
  // A browser lets a drag prevent scrolling only if the touch began on an element with a touchmove listener.
  cleanups.listen(cells, 'touchmove', () => {});
  for (const root of [frame, floating]) clickForSecondFinger(root, cleanups);
}
