/** Gameface reports geometry up to two frames late, counted from the first layout after a change. */
const FRAMES_UNTIL_CURRENT = 4;

/**
 * Runs a callback once, when geometry is current. `Remeasure` is for callbacks that can safely be repeated.
 */
export class Countdown {
  private framesLeft = 0;
  private frame = 0;

  constructor(private readonly work: () => void) {}

  get isRunning(): boolean {
    return this.framesLeft > 0;
  }

  /** Starts the wait, or restarts it. */
  start(): void {
    if (!this.isRunning) this.request();
    this.framesLeft = FRAMES_UNTIL_CURRENT;
  }

  stop(): void {
    if (this.isRunning) cancelAnimationFrame(this.frame);
    this.framesLeft = 0;
  }

  private request(): void {
    this.frame = requestAnimationFrame(() => (--this.framesLeft ? this.request() : this.work()));
  }
}
