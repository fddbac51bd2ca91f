import { pointOf } from '../page/boxes.js';
import { consume, type Cleanups } from '../page/cleanups.js';
import { cancel, turn } from '../player/actions/carrying.js';
import { liftPressed, pressItem, touchCell } from '../player/actions/pointing.js';
import { floored } from '../player/points.js';
import { Drag } from './drag.js';
import { innermostAt, isOver, isOwnControl } from './hit-test.js';
import { surfaces, type Surface } from './surface.js';

const HOLD_MS = 250;
const SWIPE_FROM_PX = 10;

const newestOf = ({ touches }: TouchEvent): Touch | undefined => touches[touches.length - 1];

/** Follows one finger until the drag ends. With no `finger`, the item is carried until the next tap. */
export function followTouch(drag: Drag, finger?: Touch, touched?: Element): void {
  const { cleanups, player } = drag;
  const on = (
    type: 'touchstart' | 'touchmove' | 'touchend' | 'touchcancel',
    listener: (event: TouchEvent) => void,
  ): void => {
    cleanups.listen(window, type, listener, true);
    // A touch stays with the node that it began on, also once a render has taken that off the page.
    if (touched) cleanups.listen(touched, type, (event) => touched.isConnected || listener(event));
  };
  // Gameface has no `changedTouches`.
  const ownTouch = ({ touches }: TouchEvent): Touch | undefined =>
    Array.from(touches).find(({ identifier }) => identifier === finger?.identifier);
  const start = finger && pointOf(finger);

  if (finger) {
    const hold = setTimeout(() => liftPressed(player), HOLD_MS);
    cleanups.add(() => clearTimeout(hold));
  }
  on('touchstart', (event) => {
    const newest = newestOf(event);
    const isOthers = (other: Surface): boolean =>
      other.player !== player && other.isShown && !!newest && isOver(other, pointOf(newest));
    // Another player shares the screen.
    if (finger && [...surfaces].some(isOthers)) return;
    if (!player.state.carry) return cancel(player);
    consume(event);
    if (finger) return turn(player);
    finger = newest;
    if (finger) drag.move(pointOf(finger));
  });
  on('touchmove', (event) => {
    const touch = ownTouch(event);
    if (!touch) return;
    const point = pointOf(touch);
    // Not stopped: the same event may move another player's finger.
    if (player.state.carry && event.cancelable) event.preventDefault();
    if (!player.state.carry && start && Math.hypot(point.x - start.x, point.y - start.y) > SWIPE_FROM_PX) {
      return cancel(player);
    }
    drag.move(point);
  });
  on('touchend', (event) => {
    if (!finger || ownTouch(event)) return;
    // Otherwise the browser repeats the tap as mouse events.
    if (event.cancelable) event.preventDefault();
    drag.release();
  });
  on('touchcancel', () => cancel(player));
}

export function listenToTouch(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;
  cleanups.listen(cells, 'touchstart', (event) => {
    const finger = newestOf(event);
    if (!finger || isOwnControl(event)) return;
    const point = pointOf(finger);
    const at = surface.locate(point);
    const item = player.itemAt(surface, floored(at));
    if (!item) return;
    touchCell(player, surface, at);
    pressItem(player, surface, item, at, point);
    followTouch(new Drag(surface, point), finger, innermostAt(event.target as Element, point));
  });
  // A browser lets a drag stop scrolling only if the touch began on something that listens for moves.
  cleanups.listen(cells, 'touchmove', () => {});
}
