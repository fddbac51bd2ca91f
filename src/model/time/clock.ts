import { MAX_ADVANCE_TIMERS, MAX_ADVANCE_WORK } from '../limits.js';
import { compareText } from '../reading/item.js';
import { warnOnce } from '../reading/near-miss.js';
import { type Alarm, AlarmQueue } from './alarm-queue.js';
import { toClockTime } from './arithmetic.js';

/** `setTimeout` fires at once for anything longer. */
const LONGEST_SLEEP = 2 ** 31 - 1;
/** How long a game may show a timer on a clock that has never moved, before it is warned. */
const PATIENCE = 3000;

/** A `setTimeout` that keeps no Node process alive. */
function sleep(ms: number, wake: () => void): ReturnType<typeof setTimeout> {
  const timeout = setTimeout(wake, Math.min(Math.max(0, Math.ceil(ms)), LONGEST_SLEEP));
  (timeout as { unref?(): void }).unref?.();
  return timeout;
}

/** A store's time, and the alarms that wait for it. The time never passes an alarm that has not rung. */
export class Clock {
  /** Set on a mirror, whose clock is an estimate of its server's and rings no alarm. */
  private readLeader?: () => number;
  isAdvancing = false;
  private time = 0;
  /** Where `advance` and real time have sent the clock. `time` is behind it while alarms on the way wait. */
  private target = 0;
  /** How many calls of `runClock` are in force. */
  private runners = 0;
  private lastRealTime = 0;
  private holds = 0;
  private isRinging = false;
  private hasMoved = false;
  private isWatchedForMovement = false;
  private wakeUp?: { readonly realTime: number; readonly timeout: ReturnType<typeof setTimeout> };
  private readonly byEnd = new AlarmQueue(
    (a, b) => a.end - b.end || a.order - b.order || compareText(a.id, b.id),
  );
  private readonly newestFirst = new AlarmQueue((a, b) => b.order - a.order);

  get now(): number {
    if (this.holds) return this.time;
    if (this.readLeader) this.time = this.readLeader();
    else if (this.runners) {
      this.readRealTime();
      this.moveTo(Math.min(toClockTime(this.target), this.nextEnd));
    }
    return this.time;
  }

  get isFollower(): boolean {
    return !!this.readLeader;
  }

  get isRunning(): boolean {
    return this.runners > 0;
  }

  /** The order of an alarm that is set now. It follows from the alarms alone, so equal stores give equal saves. */
  get nextOrder(): number {
    return (this.newestFirst.first?.order ?? 0) + 1;
  }

  add(alarm: Alarm): void {
    this.byEnd.add(alarm);
    this.newestFirst.add(alarm);
  }

  /** Calls back when the clock reaches `end`, in order with the timers. It is not saved. Returns its cleanup. */
  schedule(end: number, callback: () => void): () => void {
    const alarm: Alarm = {
      end: toClockTime(end),
      order: this.nextOrder,
      id: '',
      ring: () => void callback(),
    };
    this.add(alarm);
    this.planWakeUp();
    return () => void (alarm.isCancelled = true);
  }

  /** Runs `work` with real time kept from moving `now`. */
  hold<V>(work: (now: number) => V): V {
    const { now } = this;
    this.holds++;
    try {
      return work(now);
    } finally {
      this.holds--;
      this.planWakeUp();
    }
  }

  /** Rings the alarms that are due. */
  catchUp(): void {
    if (!this.isRinging && (this.runners || this.nextEnd <= this.time)) this.ringUntilTarget();
  }

  /** Returns the part of `ms` that it did not get through. */
  advance(ms: number): number {
    this.hasMoved = true;
    this.target += ms;
    // If a listener has called this while alarms ring, the outer call goes on to the new target.
    if (this.isRinging) return 0;
    this.isAdvancing = true;
    const isDone = this.ringUntilTarget();
    this.isAdvancing = false;
    if (isDone) return 0;
    const rest = Math.min(ms, toClockTime(this.target - this.time));
    this.target -= rest;
    return rest;
  }

  /** Starts or stops following real time. It follows while there have been more starts than stops. */
  setRunning(starts: boolean): void {
    this.hasMoved = true;
    this.readRealTime();
    if (!starts && !this.holds) this.catchUp();
    this.runners += starts ? 1 : -1;
    this.planWakeUp();
  }

  follow(readLeader: () => number): void {
    this.readLeader = readLeader;
    this.hasMoved = true;
  }

  /**
   * Goes through the last `ms` again, for timers that were dated back by that much. No other alarm rings, since all
   * others lie ahead. The caller holds the clock.
   */
  replay(ms: number): void {
    const { time, target, isRinging } = this;
    this.time = toClockTime(time - ms);
    this.target = time;
    this.ringUntilTarget();
    Object.assign(this, { time, target, isRinging });
  }

  /** Called when a running timer is shown. It warns if the game seems to have forgotten the clock. */
  expectMovement(): void {
    if (this.hasMoved || this.isWatchedForMovement) return;
    this.isWatchedForMovement = true;
    sleep(PATIENCE, () => {
      if (this.hasMoved) return;
      console.warn(
        'A timer is shown, but the clock has never moved. Call inventory.runClock() once, or inventory.advance(ms) in your game loop.',
      );
    });
  }

  private get nextEnd(): number {
    return (this.isFollower ? undefined : this.byEnd.first?.end) ?? Infinity;
  }

  private moveTo(time: number): void {
    if (time > this.time) this.time = time;
  }

  private readRealTime(): void {
    const realTime = performance.now();
    if (this.runners) this.target += Math.max(0, realTime - this.lastRealTime);
    this.lastRealTime = realTime;
  }

  /** Returns false if it has stopped at the limit on its work. */
  private ringUntilTarget(): boolean {
    return this.hold(() => {
      this.isRinging = true;
      try {
        for (let rung = 0, work = 0; this.nextEnd <= toClockTime(this.target); rung++) {
          if (rung >= MAX_ADVANCE_TIMERS || work >= MAX_ADVANCE_WORK) {
            const advice = 'The others wait. If advance() has returned a time, pass that to it again.';
            warnOnce('clock', 'limit', `Too many timers are due at once (${rung} have ended). ${advice}`);
            return false;
          }
          const alarm = this.byEnd.first!;
          alarm.isCancelled = true;
          this.moveTo(alarm.end);
          work += alarm.ring() ?? 0;
        }
        this.moveTo(toClockTime(this.target));
        return true;
      } finally {
        this.isRinging = false;
      }
    });
  }

  /** Keeps one timeout, for the next alarm, while the clock follows real time. */
  private planWakeUp(): void {
    if (this.holds || !(this.runners || this.wakeUp)) return;
    const realTime = this.runners ? Math.ceil(this.lastRealTime + this.nextEnd - this.target) : Infinity;
    if (this.wakeUp?.realTime === realTime) return;
    clearTimeout(this.wakeUp?.timeout);
    this.wakeUp = undefined;
    if (realTime === Infinity) return;
    const timeout = sleep(realTime - performance.now(), () => {
      this.wakeUp = undefined;
      this.catchUp();
    });
    this.wakeUp = { realTime, timeout };
  }
}
