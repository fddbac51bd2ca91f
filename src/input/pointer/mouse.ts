import { pointOf } from '../../dom/boxes.js';
import { consume, type Cleanups } from '../../dom/cleanups.js';
import { Remeasure } from '../../dom/remeasure.js';
import { hover } from '../../player/actions/card.js';
import { cancel, turn } from '../../player/actions/carrying.js';
import { clickOtherButton, liftPressed, pressItem, pressPlace } from '../../player/actions/pointing.js';
import { distance, type Point } from '../../player/points.js';
import type { PlayerController } from '../../player/controller.js';
import { isSameKey } from '../../player/view.js';
import { focusView } from '../focus.js';
import { Drag } from './drag.js';
import { innermostAt, isOwnControl, uncoveredHitAt } from './hit-test.js';
import { isOnField, keepsCarry } from './keep-carry.js';
import { listenToMouseEvent, replayMutedMouse, swallowNextClick } from './mouse-events.js';
import { isMeantFor, pressAreaOf, surfacesOf, type Surface } from '../surface.js';
import { wheelSteps } from './wheel.js';

const DRAG_FROM_PX = 5;
/** Under `pickup="click"`, a click that slips this far over the edge of its cell is still a click. */
const SLIP_PX = 12;

/** Whether a press on an item has moved far enough to be a drag, and not a click. */
function isDragged(player: PlayerController, from: Point, to: Point): boolean {
  const { panel, grip } = player.state.press ?? {};
  const surface = surfacesOf(player).find((each) => each === panel);
  if (!surface || !grip) return false;
  if (!surface.controls.pickup || grip.resizing) return distance(from, to) >= DRAG_FROM_PX;
  return distance(from, to) >= SLIP_PX && !isSameKey(surface.locate(to)?.key, player.cursorOf(surface));
}

/** An iframe would swallow the mouseup, so one under the mouse gets no pointer events until the drag ends. */
function disableIframeAt(event: MouseEvent, cleanups: Cleanups): void {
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
  const on = (type: 'mousemove' | 'mousedown' | 'mouseup', listener: (event: MouseEvent) => void): void =>
    listenToMouseEvent(cleanups, window, type, (event) => drag.heldBy === 'touch' || listener(event), true);
  const stepsOf = wheelSteps();
  /** The held button has dragged or put down an item, so its release must not count as a click. */
  let suppressesClick = false;
  const isDown = (): boolean => drag.heldBy === 'mouse';
  if (press) drag.heldBy = 'mouse';

  replayMutedMouse(cleanups, window);
  cleanups.add(() => suppressesClick && isDown() && swallowNextClick(true));
  on('mousemove', (event) => {
    if (press?.buttons && !event.buttons) {
      // The button was released where the page got no event.
      drag.heldBy = undefined;
      return cancel(player);
    }
    // The game has lifted the item during a press in its own world.
    if (!isDown() && event.buttons === 1 && player.state.carry?.isGiven)
      [press, drag.heldBy, suppressesClick] = [event, 'mouse', true];
    drag.move(pointOf(event));
    const { press: pressed } = player.state;
    if (!press || !pressed || !isDragged(player, pointOf(press), pointOf(event))) return;
    suppressesClick = true;
    liftPressed(player, press.shiftKey && !!pressed.panel.controls.shiftDrag);
  });
  on('mousedown', (event) => {
    const { carry } = player.state;
    // The game has lifted the item under pointer lock, so the click belongs to the game.
    if (document.pointerLockElement) return cancel(player);
    const point = pointOf(event);
    if (!isDown() && !event.button && (keepsCarry(event, point) || isOnField(event, point))) return;
    consume(event);
    const isByOne = event.button === 2 && !!carry?.source.controls.pickup;
    if (isDown() || (event.button && !isByOne)) return cancel(player);
    drag.heldBy = 'mouse';
    suppressesClick = true;
    if (drag.press(point, isByOne)) press = event;
  });
  on('mouseup', (event) => {
    if (!isDown() || event.button !== (press?.button ?? 0)) return;
    const wasPress = press;
    if (suppressesClick) swallowNextClick(false);
    press = drag.heldBy = undefined;
    suppressesClick = false;
    drag.move(pointOf(event));
    if (wasPress) drag.release(event);
  });
  // Prevent the emulated mouse events that follow a tap, which would end this drag.
  cleanups.listen(
    window,
    'touchend',
    (event) => isDown() && event.cancelable && event.preventDefault(),
    true,
  );
  cleanups.listen(window, 'mouseover', (event) => disableIframeAt(event, cleanups), true);
  const onWheel = (event: WheelEvent): void => {
    if (!player.state.carry) return;
    consume(event);
    const steps = stepsOf(event);
    for (let left = Math.abs(steps) % 4; left--;) turn(player, steps > 0);
  };
  cleanups.listen(window, 'wheel', onWheel, true);
}

/** Keeps the tooltip on the item under the mouse, even when the view scrolls under a still mouse. */
function listenToHover(surface: Surface, cleanups: Cleanups): void {
  const { cells, scroller, player } = surface;
  let resting: Point | undefined;
  const remeasure = new Remeasure(() => {
    if (!resting || Drag.of(player)) return;
    hover(player, surface, uncoveredHitAt(surface, resting)?.key);
  });
  cleanups.listen(cells, 'mousemove', (event) => {
    resting = Drag.of(player) ? undefined : pointOf(event);
    if (resting) hover(player, surface, surface.locate(resting)?.key);
  });
  cleanups.listen(cells, 'mouseleave', () => hover(player, surface, (resting = undefined)));
  for (const source of [window, scroller])
    cleanups.listen(source, 'scroll', () => resting && remeasure.start(), true);
  cleanups.add(() => remeasure.stop());
}

export function listenToMouse(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;
  listenToMouseEvent(cleanups, cells, 'mousedown', (event) => {
    if (isOwnControl(event) || !surface.isShown || Drag.of(player)?.heldBy === 'touch') return;
    const point = pointOf(event);
    const at = surface.locate(point);
    if (!at && surface.gameElement) return;
    const item = pressPlace(player, surface, at);
    focusView(surface);
    if (!at || !item) return;
    if (event.button) return clickOtherButton(player, surface, item, event.button, at, point);
    pressItem(player, surface, item, at, point);
    followMouse(new Drag(surface, point), event);
  });
  for (const root of [pressAreaOf(surface), surface.floating]) {
    cleanups.listen(root, 'contextmenu', (event) => {
      if (!isOwnControl(event) && (root !== cells || isMeantFor(surface, pointOf(event))))
        event.preventDefault();
    });
  }
  listenToHover(surface, cleanups);
}
