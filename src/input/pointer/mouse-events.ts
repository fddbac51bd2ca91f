// When a page cancels `pointerdown`, the browser suppresses mouse events until the button is released. The
// kit listens to mouse events, because Gameface has no others, so it replays the suppressed ones under custom
// names.
import { Cleanups } from '../../dom/cleanups.js';

type MouseType = 'mousedown' | 'mousemove' | 'mouseup';

const MUTED = 'inventory-muted-';
const relay = new Cleanups();
let pending: { down: PointerEvent; target: EventTarget } | undefined;

export function listenToMouseEvent(
  cleanups: Cleanups,
  target: EventTarget,
  type: MouseType,
  listener: (event: MouseEvent) => void,
  capture = false,
): void {
  for (const name of [type, MUTED + type]) cleanups.listen(target, name as MouseType, listener, capture);
}

function replay(target: EventTarget, type: MouseType, event: PointerEvent): void {
  const { clientX, clientY, button, buttons, shiftKey, ctrlKey, metaKey } = event;
  const fields = { clientX, clientY, button, buttons, shiftKey, ctrlKey, metaKey };
  target.dispatchEvent(new MouseEvent(MUTED + type, { ...fields, bubbles: true, composed: true }));
}

/**
 * Replays the `mousedown` if the `pointerdown` was cancelled, which is known only after every listener has
 * run.
 */
function settlePress(): void {
  if (!pending) return;
  const { down, target } = pending;
  pending = undefined;
  if (down.defaultPrevented) replay(target, 'mousedown', down);
  else relay.run();
}

/** True from a `pointerdown` until its `mousedown` is due. */
export const isPressPending = (): boolean => !!pending;

/** Replays the mouse events of each press in `root` whose `pointerdown` the page cancels. */
export function replayMutedMouse(cleanups: Cleanups, root: EventTarget): void {
  const onDown = (down: PointerEvent): void => {
    if (down.pointerType === 'touch') return;
    relay.run();
    pending = { down, target: down.target as EventTarget };
    const timer = setTimeout(settlePress);
    relay.add(() => clearTimeout(timer));
    const forward = (event: PointerEvent): void => {
      if (event.pointerId !== down.pointerId) return;
      settlePress();
      const isMove = event.type === 'pointermove';
      if (!isMove) relay.run();
      if (!down.defaultPrevented || event.type === 'pointercancel') return;
      // A second button's press or release arrives as a `pointermove`.
      const isChord = isMove && event.button >= 0;
      const isAdded = isChord && event.buttons > down.buttons;
      replay(window, isAdded ? 'mousedown' : isMove && !isChord ? 'mousemove' : 'mouseup', event);
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      relay.listen(window, type, forward, true);
  };
  cleanups.listen(root, 'pointerdown', onDown, true);
  cleanups.listen(root, 'mousedown', settlePress, true);
}

/** Suppresses the click that the browser fires at the end of a drag, on whatever element. */
export function swallowNextClick(isButtonDown: boolean): void {
  const cleanups = new Cleanups();
  const endSoon = (): unknown => setTimeout(() => cleanups.run());
  const swallow = (event: Event): void => {
    // Let through a click that comes from code or from the keyboard.
    if (!(event as MouseEvent).detail) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  cleanups.listen(window, 'click', swallow, true);
  if (!isButtonDown) return void endSoon();
  listenToMouseEvent(cleanups, window, 'mouseup', endSoon, true);
  listenToMouseEvent(cleanups, window, 'mousedown', () => cleanups.run(), true);
}
