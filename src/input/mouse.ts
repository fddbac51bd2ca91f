import { pointOf } from '../page/boxes.js';
import { consume, type Cleanups } from '../page/cleanups.js';
import { hover } from '../player/actions/card.js';
import { cancel, turn } from '../player/actions/carrying.js';
import { useItem } from '../player/actions/perform.js';
import { liftPressed, pressItem, touchCell } from '../player/actions/pointing.js';
import { distance, floored } from '../player/points.js';
import { Drag } from './drag.js';
import { innermostAt, isOwnControl } from './hit-test.js';
import { focusQuietly } from './keyboard.js';
import type { Surface } from './surface.js';

const DRAG_FROM_PX = 5;
// A touchpad sends a stream of small wheel events for one flick.
const WHEEL_NOTCH = 50;
const WHEEL_REST_MS = 150;

/** An iframe would swallow the release, so one under the mouse is deaf until the drag ends. */
function muteFrameAt(event: MouseEvent, cleanups: Cleanups): void {
  const element = innermostAt(event.target as Element, pointOf(event));
  if (element.localName !== 'iframe') return;
  const { style } = element as HTMLElement;
  const { pointerEvents } = style;
  style.pointerEvents = 'none';
  cleanups.add(() => (style.pointerEvents = pointerEvents));
}

/** Follows the mouse until the drag ends. With no `press`, the item is carried until the next click. */
export function followMouse(drag: Drag, press?: MouseEvent): void {
  const { cleanups, player } = drag;
  const on = <Type extends 'mousemove' | 'mouseover' | 'mousedown' | 'mouseup' | 'wheel'>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => cleanups.listen(window, type, listener, true);
  let lastWheel = 0;

  on('mousemove', (event) => {
    // The button came up where the page could not hear it.
    if (press?.buttons && !event.buttons) return cancel(player);
    drag.move(pointOf(event));
    if (press && distance(pointOf(event), pointOf(press)) >= DRAG_FROM_PX) liftPressed(player);
  });
  on('mouseover', (event) => muteFrameAt(event, cleanups));
  on('mousedown', (event) => {
    consume(event);
    if (press || event.button) cancel(player);
    else press = event;
  });
  on('mouseup', (event) => {
    if (!press || event.button) return;
    drag.move(pointOf(event));
    drag.release(event.shiftKey);
  });
  on('wheel', (event) => {
    if (!player.state.carry) return;
    consume(event);
    const now = Date.now();
    if (event.deltaY && (Math.abs(event.deltaY) >= WHEEL_NOTCH || now - lastWheel > WHEEL_REST_MS)) {
      turn(player, event.deltaY > 0);
    }
    lastWheel = now;
  });
}

export function listenToMouse(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;
  cleanups.listen(cells, 'mousedown', (event) => {
    if (isOwnControl(event)) return;
    const point = pointOf(event);
    const at = surface.locate(point);
    // No text selection and no native image drag. That also takes the browser's own focusing away.
    event.preventDefault();
    const item = touchCell(player, surface, at);
    focusQuietly(surface);
    if (item && event.button === 2) useItem(player, surface, item);
    if (!item || event.button) return;
    pressItem(player, surface, item, at, point);
    followMouse(new Drag(surface, point), event);
  });
  cleanups.listen(cells, 'mousemove', (event) => {
    if (Drag.of(player)) return;
    hover(player, surface, player.itemAt(surface, floored(surface.locate(pointOf(event)))));
  });
  cleanups.listen(cells, 'mouseleave', () => hover(player, surface));
  cleanups.listen(cells, 'contextmenu', (event) => {
    if (!isOwnControl(event)) event.preventDefault();
  });
}
