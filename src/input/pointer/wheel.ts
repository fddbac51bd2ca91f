const REST_MS = 150;
/** A wheel's notch is at least this many pixels. A touchpad's flick starts with smaller deltas. */
const MIN_NOTCH = 50;
/** A high-resolution wheel sends equal small deltas, which add up to this for one notch. */
const WHOLE_NOTCH = 120;
/** After this many events in a row that match no notch size, the device is treated as a touchpad. */
const MAX_MISMATCHES = 2;

/** How many times `part` goes into `whole`, or 0 if that is no whole number. Zoom makes deltas inexact. */
function timesIn(whole: number, part: number): number {
  const times = Math.round(whole / part);
  return part && Math.abs(whole / part - times) < 0.02 ? times : 0;
}

/**
 * Returns a function that gives the signed number of steps for a wheel event. A touchpad sends a stream of
 * growing deltas for one flick, which counts as one step. A wheel sends the same delta for each notch, or a
 * multiple of it when the browser has coalesced the events of one frame.
 */
export function wheelSteps(): (event: WheelEvent) => number {
  let lastTime = 0;
  let lastDelta = 0;
  /** The size of a notch, as far as it is known. It is remembered from one spin to the next. */
  let notch = 0;
  let mismatches = 0;
  /** The steps of this spin so far. */
  let stepsSoFar = 0;
  /** The sum of this spin's events after the first, for as long as they are all equal parts of a notch. */
  let parts: number | undefined;

  function beginSpin(size: number, canBeNotch: boolean): number {
    const times = canBeNotch ? timesIn(size, notch) : 0;
    if (canBeNotch && !times) notch = size;
    mismatches = canBeNotch ? 0 : MAX_MISMATCHES;
    parts = canBeNotch ? undefined : 0;
    stepsSoFar = 0;
    return times || 1;
  }

  function continueSpin(size: number, canBeNotch: boolean): number {
    parts = parts !== undefined && size === Math.abs(lastDelta) ? parts + size : undefined;
    if (parts) return 1 + Math.floor(parts / WHOLE_NOTCH) - stepsSoFar;
    if (mismatches >= MAX_MISMATCHES) return 0;
    const times = timesIn(size, notch);
    // The assumed notch size may turn out to be several coalesced notches.
    const coalesced = !times && canBeNotch ? timesIn(notch, size) : 0;
    mismatches = times || coalesced ? 0 : mismatches + 1;
    if (!coalesced) return times;
    notch = size;
    return stepsSoFar * (coalesced - 1) + 1;
  }

  return ({ deltaY, deltaMode }) => {
    if (!deltaY) return 0;
    const [now, size] = [Date.now(), Math.abs(deltaY)];
    const canBeNotch = !!deltaMode || size >= MIN_NOTCH;
    const isFirst = now - lastTime > REST_MS || (canBeNotch && deltaY * lastDelta < 0);
    const steps = (isFirst ? beginSpin : continueSpin)(size, canBeNotch);
    [lastTime, lastDelta] = [now, deltaY];
    stepsSoFar += steps;
    return steps * Math.sign(deltaY);
  };
}
