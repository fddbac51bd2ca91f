import type { Inventory } from '../../../model/index.js';

/** A game loop that has not advanced the clock for this long is paused. */
const STALL_MS = 150;
/** How long a game loop is watched before its rate is trusted. */
const LEARN_MS = 100;
/** In real time: how far the clock may stray from its rate, and how far is a jump and not a new rate. */
const DRIFT_MS = 50;
const JUMP_MS = 250;

/**
 * Works out how fast a store's clock moves against real time, so that an animation can keep step with it. Under
 * `runClock` that is 1. A game that calls `advance` says nothing of pauses or slow motion, so its rate is measured.
 */
export class ClockRate {
  private measured = 0;
  /** The two clocks when the present measurement began. */
  private start = { real: 0, now: 0 };
  private lastAdvance = -Infinity;
  private stallCheck?: ReturnType<typeof setTimeout>;
  private unsubscribe?: () => void;

  /** `onMove` is called after each advance and at a pause. `isOffCourse` says that animations need correcting. */
  constructor(
    private readonly inventory: Inventory,
    private readonly onMove: (isOffCourse: boolean) => void,
  ) {}

  get value(): number {
    return this.inventory.isClockRunning ? 1 : this.measured;
  }

  watch(): void {
    this.unsubscribe ??= this.inventory.onAdvance((ms) => ms && this.onMove(this.noteAdvance(ms)));
  }

  stop(): void {
    this.unsubscribe?.();
    clearTimeout(this.stallCheck);
    this.unsubscribe = this.stallCheck = undefined;
    this.measured = 0;
    this.lastAdvance = -Infinity;
  }

  /** Returns whether the clock is no longer where its rate would have put it. */
  private noteAdvance(ms: number): boolean {
    const { measured, start, inventory } = this;
    if (inventory.isClockRunning) return true;
    const [real, now] = [performance.now(), inventory.now];
    const [elapsed, moved] = [real - start.real, now - start.now];
    const hasRested = real - this.lastAdvance > STALL_MS;
    this.lastAdvance = real;
    const drift = measured && Math.abs(moved / measured - elapsed);
    if (hasRested || drift > JUMP_MS) this.measured = 0;
    // A loop with a fixed step is up to one step out at any moment.
    else if (measured && drift < DRIFT_MS + Math.min(ms / measured, DRIFT_MS)) return false;
    // Until the rate is known, each advance is drawn as a step.
    else if (!measured && elapsed < LEARN_MS) return true;
    else this.measured = Math.abs(moved / elapsed - 1) < 0.03 ? 1 : moved / elapsed;
    this.start = { real, now };
    if (this.measured && !this.stallCheck) this.checkForStall();
    return true;
  }

  private checkForStall(): void {
    const wait = this.lastAdvance + STALL_MS - performance.now();
    this.stallCheck = wait > 0 ? setTimeout(() => this.checkForStall(), wait + 1) : undefined;
    if (this.stallCheck) return;
    this.measured = 0;
    this.onMove(true);
  }
}
