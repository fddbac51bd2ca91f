const REST_MS = 150;
/** A wheel's notch is at least this many pixels. A touchpad's flick starts from less. */
const LEAST_NOTCH = 50;
/** What the equal parts that a high-resolution wheel sends add up to in one notch. */
const WHOLE_NOTCH = 120;
/** This many events in a row that fit no notch come from a touchpad. */
const MOST_MISFITS = 2;

/** How many times `part` goes into `whole`, or 0 if that is no whole number. Zoom makes deltas inexact. */
function timesIn(whole: number, part: number): number {
  const times = Math.round(whole / part);
  return part && Math.abs(whole / part - times) < 0.02 ? times : 0;
}

/**
 * Returns a function that gives the signed number of steps for a wheel event. A touchpad sends a swelling
 * stream for one flick, which is one step. A wheel sends one size for each notch, or a multiple of that size
 * when the browser has joined the events of one frame.
 */
export function wheelSteps(): (event: WheelEvent) => number {
  let lastTime = 0;
  let lastDelta = 0;
  /** The size of a notch, as far as it is known. It is remembered from one spin to the next. */
  let notch = 0;
  let misfits = 0;
  /** The steps of this spin so far. */
  let given = 0;
  /** The sum of this spin's events after the first, for as long as they are all equal parts of a notch. */
  let parts: number | undefined;

  function begin(size: number, canBeNotch: boolean): number {
    const times = canBeNotch ? timesIn(size, notch) : 0;
    if (canBeNotch && !times) notch = size;
    misfits = canBeNotch ? 0 : MOST_MISFITS;
    parts = canBeNotch ? undefined : 0;
    given = 0;
    return times || 1;
  }

  function goOn(size: number, canBeNotch: boolean): number {
    parts = parts !== undefined && size === Math.abs(lastDelta) ? parts + size : undefined;
    if (parts) return 1 + Math.floor(parts / WHOLE_NOTCH) - given;
    if (misfits >= MOST_MISFITS) return 0;
    const times = timesIn(size, notch);
    // What was taken for one notch turns out to have been several.
    const joined = !times && canBeNotch ? timesIn(notch, size) : 0;
    misfits = times || joined ? 0 : misfits + 1;
    if (!joined) return times;
    notch = size;
    return given * (joined - 1) + 1;
  }

  return ({ deltaY, deltaMode }) => {
    if (!deltaY) return 0;
    const [now, size] = [Date.now(), Math.abs(deltaY)];
    const canBeNotch = !!deltaMode || size >= LEAST_NOTCH;
    const isFirst = now - lastTime > REST_MS || (canBeNotch && deltaY * lastDelta < 0);
    const steps = (isFirst ? begin : goOn)(size, canBeNotch);
    [lastTime, lastDelta] = [now, deltaY];
    given += steps;
    return steps * Math.sign(deltaY);
  };
}
