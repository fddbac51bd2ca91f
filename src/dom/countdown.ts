/** Gameface reports geometry up to two frames late, counted from the first layout after a change. */
const FRAMES_UNTIL_CURRENT = 4;

/** Does work once, when geometry is current. It is for work that, unlike `Remeasure`'s, must not be repeated. */
export class Countdown {
  private framesLeft = 0;
  private frame = 0;

  constructor(private readonly work: () => void) {}

  get isRunning(): boolean {
    return this.framesLeft > 0;
  }

  /** Begins the wait anew. */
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
