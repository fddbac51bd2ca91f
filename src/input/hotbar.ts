import { lineage } from '../dom/ancestors.js';
import { pointOf } from '../dom/boxes.js';
import { consume, type Cleanups } from '../dom/cleanups.js';
import { isScrollable } from '../dom/scroll.js';
import { useItem } from '../player/actions/perform.js';
import { cellOfSlot, chooseSlot, stepSlot, swapWithSlot } from '../player/actions/slots.js';
import { HOTKEYS } from '../player/controls.js';
import { isSteering } from '../player/state.js';
import { innermostAt } from './pointer/hit-test.js';
import { bareKeyName } from './keyboard.js';
import { pointedPlace } from './pointed-place.js';
import { isTyping } from './typing.js';
import { surfaces, type Surface } from './surface.js';
import { wheelSteps } from './pointer/wheel.js';

/** Whether the player is typing, carrying an item, or using the keys in a menu or a dialog. */
function areKeysTaken({ player }: Surface, event?: KeyboardEvent): boolean {
  return (
    isTyping(event) || !!player.state.carry || [...surfaces].some((each) => isSteering(each.player.state))
  );
}

/** Whether the mouse is over an element that the wheel scrolls. */
const isScrolling = (event: WheelEvent): boolean =>
  lineage(innermostAt(event.target as Element, pointOf(event))).some(
    (element) => element.scrollHeight > element.clientHeight + 1 && isScrollable(getComputedStyle(element)),
  );

/**
 * Number keys use a hotbar's items from anywhere on the page, even with Shift or Ctrl held to sprint or
 * crouch. If the hotbar has an active slot, the keys and the wheel select a slot instead. Over a view with
 * `pickup="click"`, a number key swaps the item there with that slot.
 */
export function listenToHotkeys(surface: Surface, cleanups: Cleanups): void {
  const { player } = surface;
  const isListening = (event?: KeyboardEvent): boolean => !areKeysTaken(surface, event) && surface.isShown;
  cleanups.listen(window, 'keydown', (event) => {
    const { controls, container } = surface;
    const slot = controls.hotbar ? HOTKEYS.indexOf(bareKeyName(event)) : -1;
    if (slot < 0 || !container || event.repeat || event.metaKey || event.defaultPrevented) return;
    const cell = cellOfSlot(container, slot);
    if (!container.usable(cell.x, cell.y) || !isListening(event)) return;
    const pointed = pointedPlace(player);
    if (pointed && swapWithSlot(player, pointed, { panel: surface, key: cell })) return consume(event);
    const item = player.itemAt(surface, cell);
    const chooses = controls.activeSlot !== undefined;
    if (!chooses && !item) return;
    consume(event);
    if (chooses) chooseSlot(player, surface, cell);
    else if (item) useItem(player, surface, item);
  });

  const stepsOf = wheelSteps();
  const onWheel = (event: WheelEvent): void => {
    const steps = surface.controls.activeSlot !== undefined && !event.ctrlKey && stepsOf(event);
    if (!steps || !isListening() || isScrolling(event)) return;
    for (let left = Math.abs(steps); left--;) stepSlot(player, surface, Math.sign(steps));
  };
  // Passive, so that the page scrolls without waiting for this listener.
  window.addEventListener('wheel', onWheel, { passive: true });
  cleanups.add(() => window.removeEventListener('wheel', onWheel));
}
