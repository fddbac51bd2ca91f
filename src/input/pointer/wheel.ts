const REST_MS = 150;
/** A wheel's notch is at least this. A touchpad's flick starts from less. */
const NOTCH = 50;

/**
 * Returns a function that gives 1, -1 or 0 steps for a wheel event. A touchpad sends a swelling stream
 * for one flick, and a wheel one equal event for each notch.
 */
export function wheelSteps(): (event: WheelEvent) => number {
  let last = 0;
  let notch = 0;
  return ({ deltaY, deltaMode }) => {
    if (!deltaY) return 0;
    const now = Date.now();
    const isFirst = now - last > REST_MS;
    last = now;
    if (isFirst) notch = deltaMode || Math.abs(deltaY) >= NOTCH ? Math.abs(deltaY) : 0;
    else if (Math.abs(deltaY) !== notch) notch = 0;
    return isFirst || notch ? Math.sign(deltaY) : 0;
  };
}
