import { consume, type Cleanups } from './cleanups.js';
import { pointOf } from './geometry.js';
import { Gesture } from './gesture.js';
import { innermostAt, isOver, isOwnControl, itemUnder } from './hit-test.js';
import { surfaces, type Surface } from './surface.js';

const HOLD_MS = 250;
const SWIPE_FROM_PX = 10;

const newestOf = ({ touches }: TouchEvent): Touch | undefined => touches[touches.length - 1];

/** Follows one finger until the gesture ends. With no `finger`, the item is carried until the next tap. */
export function followTouch(gesture: Gesture, finger?: Touch, touched?: Element): void {
  const { cleanups } = gesture;
  const { session } = gesture.surface;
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
    const hold = setTimeout(() => gesture.lift(), HOLD_MS);
    cleanups.add(() => clearTimeout(hold));
  }
  on('touchstart', (event) => {
    const newest = newestOf(event);
    const isOthers = (other: Surface): boolean =>
      other.session !== session && other.isShown && !!newest && isOver(other, pointOf(newest));
    // Another player shares the screen.
    if (finger && [...surfaces].some(isOthers)) return;
    if (!gesture.isDragging) return session.cancel();
    consume(event);
    if (finger) return session.turn();
    finger = newest;
    if (finger) gesture.move(pointOf(finger));
  });
  on('touchmove', (event) => {
    const touch = ownTouch(event);
    if (!touch) return;
    const point = pointOf(touch);
    // Not stopped: the same event may move another player's finger.
    if (gesture.isDragging && event.cancelable) event.preventDefault();
    if (!gesture.isDragging && start && Math.hypot(point.x - start.x, point.y - start.y) > SWIPE_FROM_PX) {
      return session.cancel();
    }
    gesture.move(point);
  });
  on('touchend', (event) => {
    if (!finger || ownTouch(event)) return;
    // Otherwise the browser repeats the tap as mouse events.
    if (event.cancelable) event.preventDefault();
    gesture.release();
  });
  on('touchcancel', () => session.cancel());
}

export function listenToTouch(surface: Surface, cleanups: Cleanups): void {
  cleanups.listen(surface.cells, 'touchstart', (event) => {
    const finger = newestOf(event);
    const item = finger && !isOwnControl(event) && itemUnder(surface, pointOf(finger));
    if (!item) return;
    const point = pointOf(finger);
    followTouch(new Gesture(surface, item, point), finger, innermostAt(event.target as Element, point));
  });
  // A browser lets a drag stop scrolling only if the touch began on something that listens for moves.
  cleanups.listen(surface.cells, 'touchmove', () => {});
}
