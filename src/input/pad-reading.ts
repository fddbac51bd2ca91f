import { DIRECTIONS } from '../player/controls.js';

type StickDirection = 'up' | 'down' | 'left' | 'right';

/** A button's number, or a stick's direction. */
export type PadInput = number | StickDirection;

// Hysteresis: an input ends at a lower threshold than it begins, so that a trembling hand triggers it once.
export const STICK_BEGINS = 0.5;
export const STICK_ENDS = 0.3;
const TRIGGER_ENDS = 0.05;
/** The stick changes direction when the other axis is deflected this many times as far. */
const TURNS_AT = 1.4;

export function connectedPads(): [index: number, pad: Gamepad][] {
  try {
    return Array.from(navigator.getGamepads?.() ?? []).flatMap((pad, index) =>
      pad && pad.connected !== false ? [[index, pad]] : [],
    );
  } catch {
    // A permissions policy forbids pads in this frame.
    return [];
  }
}

function stickOf(x: number, y: number, held?: ReadonlyMap<PadInput, unknown>): StickDirection | undefined {
  for (const direction of held?.keys() ?? []) {
    if (typeof direction === 'number') continue;
    const [towardsX, towardsY] = DIRECTIONS[direction] as [number, number];
    const along = x * towardsX + y * towardsY;
    if (along > STICK_ENDS && along * TURNS_AT > Math.abs(towardsX ? y : x)) return direction;
  }
  if (Math.hypot(x, y) <= STICK_BEGINS) return;
  return Math.abs(x) > Math.abs(y) ? (x < 0 ? 'left' : 'right') : y < 0 ? 'up' : 'down';
}

/** The inputs that are down now. `held` has those of the previous frame. */
export function inputsOf(
  { buttons, axes }: Pick<Gamepad, 'buttons' | 'axes'>,
  held?: ReadonlyMap<PadInput, unknown>,
): PadInput[] {
  const down = Array.from(buttons).flatMap(({ pressed, value }, index) =>
    pressed || (held?.has(index) && value > TRIGGER_ENDS) ? [index] : [],
  );
  const stick = stickOf(axes[0] ?? 0, axes[1] ?? 0, held);
  return stick ? [...down, stick] : down;
}
