import { pointOf } from '../../page/boxes.js';
import { Cleanups } from '../../page/cleanups.js';
import type { Point } from '../../player/points.js';
import { Finger } from './fingers.js';
import { listenToMouseEvent, swallowNextClick } from './mouse-events.js';

/**
 * Lets the mouse or a finger drag something that is no item. `grab` is asked at each press, and returns what
 * to call with the distance from there, or nothing to let the press pass.
 */
export function listenToHandle(
  handle: Element,
  cleanups: Cleanups,
  grab: (event: Event, at: Point) => ((by: Point) => void) | undefined,
): void {
  const held = new Cleanups();
  const letGo = (): void => held.run();
  const begin = (event: Event, from: Point): ((to: Point) => void) | undefined => {
    letGo();
    const move = grab(event, from);
    if (move && event.cancelable) event.preventDefault();
    return move && (({ x, y }) => move({ x: x - from.x, y: y - from.y }));
  };
  cleanups.add(letGo);
  listenToMouseEvent(cleanups, handle, 'mousedown', (down) => {
    const move = !down.button && begin(down, pointOf(down));
    if (!move) return;
    const onMove = (event: MouseEvent): void =>
      down.buttons && !event.buttons ? letGo() : move(pointOf(event));
    listenToMouseEvent(held, window, 'mousemove', onMove, true);
    listenToMouseEvent(held, window, 'mouseup', letGo, true);
    held.add(() => swallowNextClick(false));
  });
  cleanups.listen(handle, 'touchstart', (start) => {
    const touch = Finger.newest(start);
    const move = touch && begin(start, pointOf(touch));
    if (!move) return;
    const finger = new Finger(touch, start);
    const onMove = (event: TouchEvent): void => {
      const now = finger.in(event);
      if (now) move(pointOf(now));
    };
    held.listen(window, 'touchmove', onMove, true);
    held.listen(window, 'touchend', (event) => finger.isLiftedBy(event) && letGo(), true);
    held.listen(window, 'touchcancel', letGo, true);
  });
}
