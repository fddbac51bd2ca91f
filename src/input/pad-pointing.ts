// Lets a stick point at a place by its angle, in a view that has `keyToward`.
import { pointAt } from '../player/actions/perform.js';
import { isSteering } from '../player/state.js';
import { isSameKey } from '../player/view.js';
import { noteDevice } from './device-in-use.js';
import { isUnmapped } from './pad-axes.js';
import { noteCarryingPad } from './pad-carry.js';
import { STICK_BEGINS, STICK_ENDS } from './pad-reading.js';
import type { Surface } from './surface.js';

/** The view that each pad's stick is pointing in. */
const pointingIn = new Map<number, Surface>();

/** The stick steps as usual while a menu or a question is open. */
export function pointsByAngle({ view, player }: Surface): boolean {
  return !!view.keyToward && !isSteering(player.state);
}

/** `axes` are those of the left stick. The right stick points too, and wins, since the left one may be walking. */
export function pointByStick(surface: Surface, index: number, pad: Gamepad, axes: readonly number[]): void {
  const { player, view } = surface;
  const { press, carry, active, cursorShown } = player.state;
  const wasPointing = pointingIn.get(index) === surface;
  const sticks = [isUnmapped(pad) ? [] : [pad.axes[2], pad.axes[3]], axes];
  const stick = sticks.find(([x = 0, y = 0]) => Math.hypot(x, y) > (wasPointing ? STICK_ENDS : STICK_BEGINS));
  if (stick) pointingIn.set(index, surface);
  else pointingIn.delete(index);
  if ((!stick && !wasPointing) || press || carry?.byPointer || (carry && active !== surface)) return;
  const key = view.keyToward?.(stick?.[0] ?? 0, stick?.[1] ?? 0);
  if (key === undefined || (active === surface && cursorShown && isSameKey(key, player.cursorOf(surface))))
    return;
  noteDevice('gamepad');
  pointAt(player, surface, key);
  noteCarryingPad(player, index);
}

export const forgetPointing = (index: number): void => void pointingIn.delete(index);
