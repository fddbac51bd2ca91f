import { consume, type Cleanups } from '../../../dom/cleanups.js';
import { actionOfKey, bareKeyName, pressKey } from '../../../input/keyboard.js';
import { isTyping } from '../../../input/typing.js';
import { isSteering } from '../../../player/state.js';
import { opensByHolding } from '../wheel-settings.js';
import type { WheelSurface } from '../wheel-surface.js';
import type { Hold } from './hold.js';

/** The actions that a held wheel takes. The game keeps every other key, so the player can walk and jump meanwhile. */
const TAKEN = /^(up|down|left|right|first|last|use|menu|cancel)$/;

/** Listens on the window, since a held wheel never takes the focus. */
export function listenToHoldKey(surface: WheelSurface, hold: Hold, cleanups: Cleanups): void {
  const { player } = surface;
  const isHoldKey = (event: KeyboardEvent): boolean =>
    !!surface.controls.hold && bareKeyName(event)?.toLowerCase() === surface.controls.hold;

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.defaultPrevented || isTyping(event)) return;
    if (isHoldKey(event)) {
      if (event.repeat ? hold.holder === 'key' : !event.metaKey && hold.begin('key')) consume(event);
    } else if (opensByHolding(surface.controls) && surface.isOpen && player.state.active === surface) {
      const isBusy = isSteering(player.state) || player.state.carry;
      if (isBusy || TAKEN.test(actionOfKey(surface, event) ?? '')) pressKey(surface, event);
    }
  };
  cleanups.listen(window, 'keydown', onKeyDown, true);
  cleanups.listen(
    window,
    'keyup',
    (event) => hold.holder === 'key' && isHoldKey(event) && hold.release(),
    true,
  );
  // The release would never be heard.
  cleanups.listen(window, 'blur', () => hold.holder !== undefined && hold.close());
}
