// A click on a card's button can close the card or rearrange its buttons. The second half of a double click
// would then land on something that the player never aimed at.
import { pointOf } from '../../dom/boxes.js';
import { Cleanups } from '../../dom/cleanups.js';
import { distance, type Point } from '../../player/points.js';
import type { Surface } from '../surface.js';
import { Finger } from './fingers.js';
import { innermostAt } from './hit-test.js';

/** The default of Windows and macOS. */
const DOUBLE_CLICK_MS = 500;
const MOUSE_SLIP_PX = 4;
const FINGER_SLIP_PX = 16;

/** Identifies a button by its action, because Lit reuses one node for different menu entries. */
function actionOf(element: Element): string | null | undefined {
  const button = element.closest('.button');
  return button?.getAttribute('data-action') ?? button?.getAttribute('aria-label');
}

function swallow(event: Event): void {
  if (event.cancelable) event.preventDefault();
  event.stopImmediatePropagation();
}

/** Ignores a quick second press in the same place, unless the same button is still there. */
function ignoreSecondPress(guard: Cleanups, at: Point, action: string): void {
  const clickedAt = Date.now();
  let isIgnoring = false;
  const onPress = (event: Event, point: Point | undefined, slip: number): void => {
    isIgnoring =
      !!point &&
      Date.now() - clickedAt < DOUBLE_CLICK_MS &&
      distance(point, at) <= slip &&
      actionOf(innermostAt(event.target as Element, point)) !== action;
    if (isIgnoring) swallow(event);
    else guard.run();
  };
  const onTouch = (event: TouchEvent): void => {
    const finger = Finger.newest(event);
    onPress(event, finger && pointOf(finger), FINGER_SLIP_PX);
  };
  guard.listen(window, 'mousedown', (event) => onPress(event, pointOf(event), MOUSE_SLIP_PX), true);
  guard.listen(window, 'touchstart', onTouch, true);
  for (const type of ['mouseup', 'touchend', 'click'] as const)
    guard.listen(window, type, (event) => isIgnoring && swallow(event), true);
  guard.listen(window, 'keydown', () => guard.run(), true);
}

export function listenToDoubleClicks({ floating }: Surface, cleanups: Cleanups): void {
  const guard = new Cleanups();
  const onClick = (event: MouseEvent): void => {
    const action = actionOf(event.target as Element);
    guard.run();
    if (action) ignoreSecondPress(guard, pointOf(event), action);
  };
  // Captured, so that the guard listens ahead of any carry that this click begins.
  cleanups.listen(floating, 'click', onClick, true);
  cleanups.add(() => guard.run());
}
