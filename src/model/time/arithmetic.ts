import { freeze } from '../reading/read.js';
import type { Timer, TimerRow } from './types.js';

/** The bias keeps the error of floating point from deciding which way an exact half goes. */
function round(ms: number, stepsPerMs: number): number {
  const whole = Math.floor(ms);
  return whole === ms ? ms : whole + Math.round((ms - whole) * stepsPerMs + 0.01) / stepsPerMs;
}

/** The clock counts whole microseconds, so that ten steps of 0.1 ms reach the same time as one of 1 ms. */
export const toClockTime = (ms: number): number => round(ms, 1000);

export const endOf = ({ since, left, speed }: TimerRow): number =>
  speed ? toClockTime(since + toClockTime(left / speed)) : Infinity;

export function leftOf(timer: TimerRow, now: number): number {
  const { since, left, speed } = timer;
  if (now >= endOf(timer)) return 0;
  return now > since ? Math.max(0, round(left - toClockTime(now - since) * speed, 1e6)) : left;
}

export const timerAt = (timer: TimerRow, now: number): Timer =>
  freeze({ ms: timer.ms, left: leftOf(timer, now), speed: timer.speed, end: endOf(timer) });
