// Finds the place that a hotkey applies to: under the mouse or at the cursor, whichever moved last.
import { pointOf } from '../dom/boxes.js';
import type { Cleanups } from '../dom/cleanups.js';
import type { PanelPlace } from '../player/actions/slots.js';
import type { PlayerController } from '../player/controller.js';
import type { Point } from '../player/points.js';
import { uncoveredHitAt } from './pointer/hit-test.js';
import { isMeantFor, type Surface } from './surface.js';

const mice = new WeakMap<PlayerController, { surface: Surface; point: Point }>();

/** Call when the cursor has moved. */
export const forgetMouse = (player: PlayerController): void => void mice.delete(player);

export function listenToPointing(surface: Surface, cleanups: Cleanups): void {
  const { cells, player } = surface;
  const note = (event: MouseEvent): unknown =>
    isMeantFor(surface, pointOf(event)) && mice.set(player, { surface, point: pointOf(event) });
  const leave = (): unknown => mice.get(player)?.surface === surface && forgetMouse(player);
  cleanups.listen(cells, 'mousemove', note);
  // A panel may open under a mouse that is still.
  cleanups.listen(cells, 'mouseover', (event) => player.state.cursorShown || note(event));
  cleanups.listen(cells, 'mouseleave', leave);
  cleanups.add(leave);
}

export function pointedPlace(player: PlayerController): PanelPlace | undefined {
  const mouse = document.pointerLockElement ? undefined : mice.get(player);
  const at = mouse?.surface.isShown && uncoveredHitAt(mouse.surface, mouse.point);
  if (mouse && at) return { panel: mouse.surface, key: at.key };
  const { active, cursorShown } = player.state;
  return cursorShown && active?.isShown ? { panel: active, key: player.cursorOf(active) } : undefined;
}
