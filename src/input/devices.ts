import type { Cleanups } from '../dom/cleanups.js';
import type { PlayerEvent } from '../player/events.js';
import { listenToDialogKeys } from './dialog-keys.js';
import { listenToFocus } from './focus.js';
import { watchDevice } from './device-in-use.js';
import { listenToDoubleClicks } from './pointer/double-click.js';
import { Drag } from './pointer/drag.js';
import { refreshGamepads } from './gamepad.js';
import { listenToHotkeys } from './hotbar.js';
import { listenToKeyboard } from './keyboard.js';
import { followMouse, listenToMouse } from './pointer/mouse.js';
import { noteCarryingPad } from './pad-carry.js';
import { forgetMouse, listenToPointing } from './pointed-place.js';
import { listenToPointerLock } from './pointer/pointer-lock.js';
import { listenToUnfocusedKeys } from './unfocused-keys.js';
import { hasFocus, surfaces, type Surface } from './surface.js';
import { followTouch, listenToTouch } from './pointer/touch.js';

const LISTENERS = [
  listenToFocus,
  listenToMouse,
  listenToDoubleClicks,
  listenToPointerLock,
  listenToPointing,
  listenToTouch,
  listenToKeyboard,
  listenToDialogKeys,
  listenToUnfocusedKeys,
  listenToHotkeys,
];

/** Connects every input device to a view, until the cleanups run. */
export function listenToDevices(surface: Surface, cleanups: Cleanups): void {
  surfaces.add(surface);
  for (const listen of LISTENERS) listen(surface, cleanups);
  watchDevice(cleanups, (device) => surface.player.emit(surface, { kind: 'device', device }));
  cleanups.add(() => {
    surfaces.delete(surface);
    refreshGamepads();
  });
}

/**
 * Keeps the devices in step with the player: an item lifted by pointer starts a drag, and DOM focus follows
 * the cursor.
 */
export function followPlayer(surface: Surface, event: PlayerEvent): void {
  const { player } = surface;
  const { carry, pointer } = player.state;
  if (
    event.kind === 'carried' &&
    (event.step === 'lift' || event.step === 'keep') &&
    carry?.byPointer &&
    pointer
  ) {
    let drag = Drag.of(player);
    if (!drag) {
      drag = new Drag(surface, pointer);
      followMouse(drag);
      followTouch(drag);
    }
    drag.carry();
  } else if (event.kind === 'carried' && !carry) noteCarryingPad(player);
  else if (event.kind === 'pointed') forgetMouse(player);
  else if (event.kind === 'crossed') {
    if ([...surfaces].some((other) => other === event.from && hasFocus(other))) surface.cells.focus();
  }
}
