// A pad with no standard mapping may be pedals or a throttle, whose axes rest at one end. Firefox also
// reports some ordinary pads without a mapping, so each axis is judged by its behaviour.

const CENTRED_WITHIN = 0.2;
/** An axis that stays centred for this long is a stick. A pedal only passes through the centre. */
const RESTS_AFTER_MS = 150;
/** An input that is held for this long is treated as a resting pedal or a switch. */
export const STUCK_AFTER_MS = 3000;

export const isUnmapped = ({ mapping }: Gamepad): boolean => mapping === '';

/**
 * One axis of an unmapped pad. It reads as 0 until it has rested at the centre, and again once it is stuck.
 */
export class UnmappedAxis {
  private isStick?: boolean;
  private wasCentred?: boolean;
  private since = 0;

  read(value: number, now: number): number {
    const isCentred = Math.abs(value) < CENTRED_WITHIN;
    this.isStick ??= isCentred;
    if (isCentred !== this.wasCentred) this.since = now;
    this.wasCentred = isCentred;
    if (now - this.since >= (isCentred ? RESTS_AFTER_MS : STUCK_AFTER_MS)) this.isStick = isCentred;
    return this.isStick ? value : 0;
  }
}
