import { consume, type Cleanups } from '../../../dom/cleanups.js';
import { listenToMouseEvent } from '../../../input/pointer/mouse-events.js';
import { surfaces, type Surface } from '../../../input/surface.js';
import { perform, pointAt } from '../../../player/actions/perform.js';
import { ORIGIN, type Point } from '../../../player/points.js';
import { isSteering } from '../../../player/state.js';
import { opensByHolding } from '../wheel-settings.js';
import type { WheelSurface } from '../wheel-surface.js';
import type { Hold } from './hold.js';

/** How far a locked mouse travels from the centre to the rim. */
const LOCKED_REACH_PX = 100;

/**
 * Lets the mouse pick by its angle from anywhere on the screen while the wheel is held, and by its movement under
 * pointer lock. Call the function that it returns when the wheel has closed.
 */
export function listenToSteering(surface: WheelSurface, hold: Hold, cleanups: Cleanups): () => void {
  const { player, view } = surface;
  /** Where a locked mouse has got to, as a stick would say it. */
  let stick: Point = ORIGIN;

  function isSteered(): boolean {
    const { state } = player;
    if (!surface.isOpen || state.press || state.carry?.byPointer || isSteering(state)) return false;
    return (document.pointerLockElement ? takesLockedMouse() : hold.holder !== undefined) && surface.isShown;
  }

  /** A wheel that stays open leaves the mouse to one that is held, and as a HUD it leaves it to the camera. */
  function takesLockedMouse(): boolean {
    const isHeldOpen = ({ controls, isOpen }: Surface): boolean => isOpen && opensByHolding(controls);
    return isHeldOpen(surface) || (!surface.controls.hud && ![...surfaces].some(isHeldOpen));
  }

  function push({ movementX = 0, movementY = 0 }: MouseEvent): number | undefined {
    const [x, y] = [stick.x + movementX / LOCKED_REACH_PX, stick.y + movementY / LOCKED_REACH_PX];
    const excess = Math.max(1, Math.hypot(x, y));
    stick = { x: x / excess, y: y / excess };
    return view.keyToward(stick.x, stick.y);
  }

  const onMove = (event: MouseEvent): void => {
    if (event.defaultPrevented || !isSteered()) return;
    const isLocked = !!document.pointerLockElement;
    const key = isLocked ? push(event) : view.keyFromCentre(event.clientX, event.clientY);
    // Otherwise the camera would turn too.
    if (isLocked) consume(event);
    const isPicked = player.state.active === surface && key === player.cursorOf(surface);
    if (key !== undefined && !isPicked) pointAt(player, surface, key);
  };
  const onPress = (event: MouseEvent): void => {
    if (!document.pointerLockElement || !surface.isOpen || player.state.active !== surface) return;
    if (event.defaultPrevented || (!isSteered() && !isSteering(player.state))) return;
    consume(event);
    perform(player, surface, event.button ? 'cancel' : 'use');
  };
  listenToMouseEvent(cleanups, window, 'mousemove', onMove, true);
  listenToMouseEvent(cleanups, window, 'mousedown', onPress, true);
  // A game may read the camera's movement and its trigger from these instead.
  for (const type of ['pointermove', 'pointerdown'] as const)
    cleanups.listen(
      window,
      type,
      (event) => document.pointerLockElement && isSteered() && event.stopPropagation(),
      true,
    );
  return () => (stick = ORIGIN);
}
