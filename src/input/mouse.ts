import { consume, type Cleanups } from './cleanups.js';
import { pointOf } from './geometry.js';
import { Gesture } from './gesture.js';
import { innermostAt, isOwnControl, itemUnder } from './hit-test.js';
import { useItem } from './perform.js';
import type { Surface } from './surface.js';

const DRAG_FROM_PX = 5;
// A touchpad sends a stream of small wheel events for one flick.
const WHEEL_NOTCH = 50;
const WHEEL_REST_MS = 150;

/** An iframe would swallow the release, so one under the mouse is deaf until the gesture ends. */
function muteFrameAt(event: MouseEvent, cleanups: Cleanups): void {
  const element = innermostAt(event.target as Element, pointOf(event));
  if (element.localName !== 'iframe') return;
  const { style } = element as HTMLElement;
  const { pointerEvents } = style;
  style.pointerEvents = 'none';
  cleanups.add(() => (style.pointerEvents = pointerEvents));
}

/** Follows the mouse until the gesture ends. With no `press`, the item is carried until the next click. */
export function followMouse(gesture: Gesture, press?: MouseEvent): void {
  const { cleanups } = gesture;
  const { session } = gesture.surface;
  const on = <Type extends 'mousemove' | 'mouseover' | 'mousedown' | 'mouseup' | 'wheel'>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => cleanups.listen(window, type, listener, true);
  let lastWheel = 0;

  on('mousemove', (event) => {
    // The button came up where the page could not hear it.
    if (press?.buttons && !event.buttons) return session.cancel();
    gesture.move(pointOf(event));
    if (!press || gesture.isDragging) return;
    if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= DRAG_FROM_PX) {
      gesture.lift();
    }
  });
  on('mouseover', (event) => muteFrameAt(event, cleanups));
  on('mousedown', (event) => {
    consume(event);
    if (press || event.button) session.cancel();
    else press = event;
  });
  on('mouseup', (event) => {
    if (!press || event.button) return;
    gesture.move(pointOf(event));
    gesture.release(event.shiftKey);
  });
  on('wheel', (event) => {
    if (!gesture.isDragging) return;
    consume(event);
    const now = Date.now();
    if (event.deltaY && (Math.abs(event.deltaY) >= WHEEL_NOTCH || now - lastWheel > WHEEL_REST_MS)) {
      session.turn(event.deltaY > 0);
    }
    lastWheel = now;
  });
}

export function listenToMouse(surface: Surface, cleanups: Cleanups): void {
  const { cells } = surface;
  cleanups.listen(cells, 'mousedown', (event) => {
    if (isOwnControl(event)) return;
    const { session } = surface;
    const item = itemUnder(surface, pointOf(event));
    // No text selection and no native image drag. That also takes the browser's own focusing away.
    event.preventDefault();
    session.cancel();
    if (item && !event.button) followMouse(new Gesture(surface, item, pointOf(event)), event);
    else session.activate(surface, false);
    session.isPressing = true;
    cells.focus({ preventScroll: true });
    session.isPressing = false;
    if (!item) surface.select();
    else if (event.button === 2) useItem(surface, item);
  });
  cleanups.listen(cells, 'mousemove', (event) => {
    if (!surface.session.gesture) surface.hover(itemUnder(surface, pointOf(event)));
  });
  cleanups.listen(cells, 'mouseleave', () => surface.hover());
  cleanups.listen(cells, 'contextmenu', (event) => {
    if (!isOwnControl(event)) event.preventDefault();
  });
}
