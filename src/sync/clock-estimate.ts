import type { Update } from './protocol.js';

/** A difference of up to this many milliseconds is put down to the network, and is no jump of the clock. */
const JITTER = 100;

/** A mirror's estimate of its server's clock. It counts with `performance.now`, so a wrong date does no harm. */
export class ClockEstimate {
  isRunning = false;
  private base = 0;
  private realBase = 0;

  get now(): number {
    return this.base + (this.isRunning ? Math.floor(performance.now() - this.realBase) : 0);
  }

  /** Takes the time from an update. Returns whether the clock has started, stopped or jumped. */
  correct({ now: given, running }: Update): boolean {
    if (given === undefined && running === undefined) return false;
    const { now: estimate, isRunning: wasRunning } = this;
    const error = (given ?? estimate) - estimate;
    this.isRunning = !!running;
    const isSteady = wasRunning === this.isRunning && Math.abs(error) <= (running ? JITTER : 0);
    // A late update must not turn a running clock back.
    if (!isSteady || error > 0) {
      this.base = given ?? estimate;
      this.realBase = performance.now();
    }
    return !isSteady;
  }
}
