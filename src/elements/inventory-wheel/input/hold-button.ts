import type { Cleanups } from '../../../dom/cleanups.js';
import { noteDevice } from '../../../input/device-in-use.js';
import { connectedPads } from '../../../input/pad-reading.js';
import type { WheelSurface } from '../wheel-surface.js';
import type { Hold } from './hold.js';

/**
 * Polls the `hold-button` while a pad is connected, since the kit reads pads only for views that are open. Call the
 * function that it returns when the settings have changed.
 */
export function listenToHoldButton(surface: WheelSurface, hold: Hold, cleanups: Cleanups): () => void {
  let frame = 0;
  let wereDown: number[] = [];

  function poll(): void {
    const { holdButton, gamepad } = surface.controls;
    const pads = connectedPads().filter(
      ([index]) => holdButton !== undefined && (gamepad === 'any' || gamepad === index),
    );
    // Requested first, so that this runs before the stick is read. A stick that is let go with the button still counts.
    frame = pads.length ? requestAnimationFrame(poll) : 0;
    const down = pads.flatMap(([index, { buttons }]) =>
      buttons[holdButton as number]?.pressed ? index : [],
    );
    const pressed = down.find((index) => !wereDown.includes(index));
    const { holder } = hold;
    wereDown = down;
    if (typeof holder === 'number' && !down.includes(holder)) {
      if (pads.some(([index]) => index === holder)) hold.release();
      else hold.close();
    } else if (pressed !== undefined && hold.begin(pressed)) noteDevice('gamepad');
  }

  const start = (): void => {
    if (surface.isLive && surface.controls.holdButton !== undefined) frame ||= requestAnimationFrame(poll);
  };
  cleanups.listen(window, 'gamepadconnected', start);
  cleanups.add(() => frame && cancelAnimationFrame(frame));
  return start;
}
