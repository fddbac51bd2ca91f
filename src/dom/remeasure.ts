// Gameface reports geometry and computed styles up to two frames late.
const FRAMES_UNTIL_SETTLED = 3;

/** Repeats a measurement on each of the next few frames, so that the last one sees current values. */
export class Remeasure {
  private framesLeft = 0;
  private frame = 0;

  constructor(private readonly work: () => void) {}

  start(): void {
    this.framesLeft = FRAMES_UNTIL_SETTLED;
    this.request();
  }

  stop(): void {
    if (this.frame) cancelAnimationFrame(this.frame);
    this.frame = this.framesLeft = 0;
  }

  private request(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (--this.framesLeft) this.request();
      this.work();
    });
  }
}
