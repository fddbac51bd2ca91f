import { focused } from '../page/ancestors.js';
import { consume, type Cleanups } from '../page/cleanups.js';
import { useItem } from '../player/actions/perform.js';
import { HOTKEYS } from '../player/controls.js';
import { bareKeyName } from './keyboard.js';
import { surfaces, type Surface } from './surface.js';

/** The player types, carries an item, or steers a menu or the amount picker. */
function areKeysTaken({ player }: Surface): boolean {
  const isSteering = ({ player: { state } }: Surface): unknown => state.card?.amount ?? state.card?.chosen;
  const isTyping = focused()?.matches('input,textarea,select,[contenteditable]');
  return !!isTyping || !!player.state.carry || [...surfaces].some(isSteering);
}

/** Number keys use a hotbar's items from anywhere on the page, also while the player sprints or crouches. */
export function listenToHotkeys(surface: Surface, cleanups: Cleanups): void {
  cleanups.listen(window, 'keydown', (event) => {
    const { controls, container, player } = surface;
    const slot = controls.hotbar ? HOTKEYS.indexOf(bareKeyName(event)) : -1;
    if (slot < 0 || !container || event.repeat || event.metaKey || event.defaultPrevented) return;
    const item = player.itemAt(surface, {
      x: slot % container.columns,
      y: Math.floor(slot / container.columns),
    });
    if (!item || areKeysTaken(surface) || !surface.isShown) return;
    consume(event);
    useItem(player, surface, item);
  });
}
