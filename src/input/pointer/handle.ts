import { pointOf } from '../../dom/boxes.js';
import { Cleanups } from '../../dom/cleanups.js';
import { distance, type Point } from '../../player/points.js';
import { Finger } from './fingers.js';
import { listenToMouseEvent, swallowNextClick } from './mouse-events.js';

const HOLD_MS = 250;
const SWIPE_FROM_PX = 10;

const prevent = (event: Event): void => void (event.cancelable && event.preventDefault());

interface HandleOptions {
  /** Whether a finger must rest before it drags, so that a swipe from the handle still scrolls. */
  readonly needsHold?: (target: Element) => boolean;
  readonly onRelease?: () => void;
}

/**
 * Lets the mouse or a finger drag something other than an item, such as a window or a scrollbar. `grab` is
 * called at each press. It returns a callback for the distance dragged, or undefined to ignore the press.
 */
export function listenToHandle(
  handle: Element,
  cleanups: Cleanups,
  grab: (target: Element, at: Point) => ((by: Point) => void) | undefined,
  { needsHold, onRelease }: HandleOptions = {},
): void {
  const held = new Cleanups();
  const letGo = (): void => held.run();
  const begin = (target: Element, from: Point): ((to: Point) => void) | undefined => {
    const move = grab(target, from);
    if (move && onRelease) held.add(onRelease);
    return move && (({ x, y }) => move({ x: x - from.x, y: y - from.y }));
  };
  cleanups.add(letGo);
  listenToMouseEvent(cleanups, handle, 'mousedown', (down) => {
    if (down.button) return;
    letGo();
    const move = begin(down.target as Element, pointOf(down));
    if (!move) return;
    prevent(down);
    const onMove = (event: MouseEvent): void =>
      down.buttons && !event.buttons ? letGo() : move(pointOf(event));
    listenToMouseEvent(held, window, 'mousemove', onMove, true);
    listenToMouseEvent(held, window, 'mouseup', letGo, true);
    held.add(() => swallowNextClick(false));
  });
  cleanups.listen(handle, 'touchstart', (start) => {
    const touch = Finger.newest(start);
    if (!touch) return;
    letGo();
    const from = pointOf(touch);
    let move: ((to: Point) => void) | undefined;
    const target = start.target as Element;
    if (needsHold?.(target)) {
      const timer = setTimeout(() => (move = begin(target, from)), HOLD_MS);
      held.add(() => clearTimeout(timer));
    } else {
      move = begin(target, from);
      if (!move) return;
      prevent(start);
    }
    const finger = new Finger(touch, start);
    const onMove = (event: TouchEvent): void => {
      const now = finger.in(event);
      if (!now) return;
      if (move) {
        prevent(event);
        move(pointOf(now));
      } else if (distance(pointOf(now), from) > SWIPE_FROM_PX) letGo();
    };
    held.listen(window, 'touchmove', onMove, true);
    held.listen(window, 'touchend', (event) => finger.isLiftedBy(event) && letGo(), true);
    held.listen(window, 'touchcancel', letGo, true);
  });
  // A browser lets a drag prevent scrolling only if the touch began on an element with a touchmove listener.
  if (needsHold) cleanups.listen(handle, 'touchmove', () => {});
}
