// Which device the player has used last, so that a game can show the right prompts.
import { pointOf } from '../dom/boxes.js';
import { Cleanups } from '../dom/cleanups.js';
import type { InputDevice } from '../player/controls.js';
import { distance, type Point } from '../player/points.js';
import { surfaces } from './surface.js';
import { isTyping } from './typing.js';

/** A smaller movement is ignored: the mouse was bumped, or the page moved under it. */
const MOVES_FROM_PX = 8;
/** A browser follows a tap with emulated mouse events, within this time and distance. */
const TAP_ECHO_MS = 1000;
const TAP_ECHO_PX = 30;
/** Shift, Ctrl, Alt and Cmd. They are also used with clicks, so they do not indicate a keyboard player. */
const MODIFIER_KEY_CODES = [16, 17, 18, 91, 92, 93, 224];

const watchers = new Set<(device: InputDevice) => void>();
const listening = new Cleanups();
let current: InputDevice | undefined;

/** Before any input, it is touch on a phone or tablet and the mouse elsewhere. */
export const deviceInUse = (): InputDevice =>
  current ?? (globalThis.matchMedia?.('(pointer: coarse)').matches ? 'touch' : 'mouse');

export function noteDevice(device: InputDevice): void {
  const before = deviceInUse();
  current = device;
  if (device !== before) for (const watcher of [...watchers]) watcher(device);
}

/** Mouse players also press keys, to turn an item or to walk, so for them only moving the cursor counts. */
export function noteKey(event: KeyboardEvent): void {
  if (MODIFIER_KEY_CODES.includes(event.keyCode) || isTyping(event)) return;
  const isSteering = [...surfaces].some(({ player }) => player.state.cursorShown);
  if (isSteering || deviceInUse() !== 'mouse') noteDevice('keyboard');
}

function listenToPage(): void {
  let lastTouch: { at: Point; time: number } | undefined;
  let restingMouse: Point | undefined;
  const onTouch = (event: TouchEvent): void => {
    const touch = event.changedTouches?.[0] ?? event.touches?.[0];
    const at = touch ? pointOf(touch) : lastTouch?.at;
    lastTouch = at && { at, time: Date.now() };
    noteDevice('touch');
  };
  const onMouse = (event: MouseEvent): void => {
    const at = pointOf(event);
    if (lastTouch && Date.now() - lastTouch.time < TAP_ECHO_MS && distance(at, lastTouch.at) < TAP_ECHO_PX)
      return;
    restingMouse ??= at;
    if (event.type === 'mousemove' && distance(at, restingMouse) < MOVES_FROM_PX) return;
    restingMouse = at;
    noteDevice('mouse');
  };
  // Passive, so that the page scrolls without waiting for these.
  const on = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
  ): void => {
    window.addEventListener(type, listener, { capture: true, passive: true });
    listening.add(() => window.removeEventListener(type, listener, { capture: true }));
  };
  for (const type of ['touchstart', 'touchend'] as const) on(type, onTouch);
  for (const type of ['mousemove', 'mousedown', 'wheel'] as const) on(type, onMouse);
  // Also on keyup, because Tab brings the cursor to a view only after its keydown.
  for (const type of ['keydown', 'keyup'] as const) on(type, noteKey);
}

/**
 * Calls `watcher` with each change of device, until the cleanups run. All views share one set of listeners.
 */
export function watchDevice(cleanups: Cleanups, watcher: (device: InputDevice) => void): void {
  if (!watchers.size) listenToPage();
  watchers.add(watcher);
  cleanups.add(() => {
    watchers.delete(watcher);
    if (watchers.size) return;
    listening.run();
    // With no listeners left, the remembered device would go stale.
    current = undefined;
  });
}
