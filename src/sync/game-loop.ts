/** The milliseconds of real time over which the pace of the clock is measured. */
const WINDOW = 500;
/** A clock that is further than this factor from real time is being stepped, and is not running. */
const MAX_RATIO = 4;
/** An `advance` that is longer is a jump. */
export const LONGEST_STEP = 1000;

/**
 * Notices whether a game keeps its clock running with small calls of `advance`. Those calls send no message, so a
 * mirror must be told whether to count on by itself.
 */
export class GameLoopDetector {
  isRunning = false;
  private windowStart = 0;
  private advanced = 0;
  /** The real time at which the loop counts as stopped, unless it advances again. */
  private deadline = -Infinity;
  private timeout?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: () => void) {}

  noteAdvance(ms: number): void {
    if (!ms || ms > LONGEST_STEP) return;
    const time = performance.now();
    const elapsed = time - this.windowStart;
    const wasIdle = time > this.deadline;
    this.deadline = time + WINDOW + ms;
    this.advanced += ms;
    if (!wasIdle && elapsed < WINDOW) return;
    const ratio = this.advanced / elapsed;
    this.windowStart = time;
    this.advanced = 0;
    if (!wasIdle) this.set(ratio < MAX_RATIO && ratio > 1 / MAX_RATIO);
  }

  reset(): void {
    clearTimeout(this.timeout);
    this.isRunning = false;
  }

  private set(isRunning: boolean): void {
    if (isRunning === this.isRunning) return;
    this.reset();
    this.isRunning = isRunning;
    if (isRunning) this.waitForDeadline();
    this.onChange();
  }

  private waitForDeadline(): void {
    const wake = (): void => (performance.now() < this.deadline ? this.waitForDeadline() : this.set(false));
    this.timeout = setTimeout(wake, this.deadline - performance.now());
    (this.timeout as { unref?(): void }).unref?.();
  }
}
