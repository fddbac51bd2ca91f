// A page that cancels `pointerdown` mutes the mouse events until the button comes up. Gameface has only
// mouse events, so the kit listens to those, and replays the muted ones under names of its own.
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

/** Whether the press was cancelled is known only once it has passed every listener. */
function settlePress(): void {
  if (!pending) return;
  const { down, target } = pending;
  pending = undefined;
  if (down.defaultPrevented) replay(target, 'mousedown', down);
  else relay.run();
}

/** True from a `pointerdown` until its `mousedown` is due. */
export const isPressPending = (): boolean => !!pending;

/** Replays the mouse events of each press in `root` that the page mutes. */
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
      // A second button arrives as a move.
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

/** The release of a drag is no click, on whatever it happens. */
export function swallowNextClick(isButtonDown: boolean): void {
  const cleanups = new Cleanups();
  const endSoon = (): unknown => setTimeout(() => cleanups.run());
  const swallow = (event: Event): void => {
    // A click that code or a key has made is meant.
    if (!(event as MouseEvent).detail) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  cleanups.listen(window, 'click', swallow, true);
  if (!isButtonDown) return void endSoon();
  listenToMouseEvent(cleanups, window, 'mouseup', endSoon, true);
  listenToMouseEvent(cleanups, window, 'mousedown', () => cleanups.run(), true);
}
