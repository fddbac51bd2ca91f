import * as read from '../model/reading/read.js';
import { deny } from '../model/refusal.js';

/** A command costs 1 for each step, 1 for each millisecond that it takes, and 1 for each 1,000 characters. */
export interface Limits {
  /** The characters in one message. Default: 65,536. */
  maxLength?: number;
  /** What a player may spend at once. Default: 5,000. */
  burst?: number;
  /** What a player regains each second. Default: 200. */
  perSecond?: number;
}

export const readLimits = read.fields<Limits>({
  maxLength: read.amount,
  burst: read.amount,
  perSecond: read.amount,
});

export const CHARACTERS_PER_CREDIT = 1000;
/** The milliseconds of heavy work that a player may have at once, and regains each second. */
const HEAVY_TIME = 80;
export const DEFAULT_BURST = 5000;
/**
 * The credit that a refusal costs after heavy work. It is low, so that holding a sort key down does not use up the
 * credit.
 */
const HEAVY_REFUSAL_COST = 5;

/**
 * Limits one client with two token buckets: credit for all messages, and time for heavy work such as sorting. They
 * are separate, so that running out of time does not block ordinary moves.
 */
export class RateLimiter {
  credit: number;
  private readonly mostTime: number;
  private time: number;
  private start = Date.now();
  private heavySince?: number;

  constructor(
    private readonly burst: number,
    private readonly perSecond: number,
  ) {
    this.credit = burst;
    this.time = this.mostTime = HEAVY_TIME * Math.max(1, burst / DEFAULT_BURST);
  }

  /** Refills both buckets. Call it when a message arrives. */
  begin(): void {
    const seconds = since(this.start) / 1000;
    this.credit = Math.min(this.burst, this.credit + seconds * this.perSecond);
    this.time = Math.min(this.mostTime, this.time + seconds * this.mostTime);
    this.start = Date.now();
  }

  /** Starts the clock of heavy work, or refuses if no time is left. */
  checkTime(): void {
    if (since((this.heavySince ??= Date.now())) >= this.time) this.refuse();
  }

  /** Charges for refusals after heavy work, so that a flooding client is ignored sooner. */
  refuse(): never {
    if (this.time < this.mostTime) this.credit -= HEAVY_REFUSAL_COST;
    deny('Too many commands. Wait a moment.');
  }

  /** Charges for the time that the message took. The charge is capped, in case the system clock has jumped. */
  end(): void {
    this.credit -= Math.min(this.burst, since(this.start));
    if (this.heavySince !== undefined) this.time -= Math.min(this.burst, since(this.heavySince));
    this.heavySince = undefined;
  }
}

const since = (time: number): number => Math.max(0, Date.now() - time);
