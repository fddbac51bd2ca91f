import { MAX_TIMERS } from '../limits.js';
import { freeze } from '../reading/read.js';
import { limit } from '../refusal.js';
import type { Transaction } from '../state/transaction.js';
import { leftOf } from './arithmetic.js';
import { rowIdOf } from './timer-table.js';
import type { TimerRow } from './types.js';

/** Adds a timer, or replaces its owner's timer of the same key. */
export function putTimer(tx: Transaction, timer: TimerRow): void {
  tx.set('timers', rowIdOf(timer), freeze(timer));
}

export const checkTimerCount = (tx: Transaction): void =>
  limit('The store', tx.store.timers.size, MAX_TIMERS, 'timers');

/** Gives a new stack the timers of the one that it was split from. */
export function copyTimers(tx: Transaction, from: string, to: string): void {
  const timers = tx.timersOf(from);
  for (const timer of timers) putTimer(tx, { ...timer, owner: to });
  if (timers.length) checkTimerCount(tx);
}

/** Mixes the timers of `units` that leave the stack `from` into those of the stack `into`, as it was before them. */
export function mergeTimers(
  tx: Transaction,
  from: string,
  into: { readonly id: string; readonly quantity: number },
  units: number,
): void {
  const { timers, clock } = tx.store;
  if (!units) return;
  for (const given of tx.timersOf(from)) {
    const arriving = { ...given, owner: into.id };
    const own = timers.get(rowIdOf(arriving));
    if (!own) {
      putTimer(tx, arriving);
      continue;
    }
    const { now } = clock;
    const ownLeft = leftOf(own, now);
    const gap = ((leftOf(given, now) - ownLeft) * units) / (units + into.quantity);
    // The small addition keeps a mean that is whole from falling just short of that in floating point.
    const left = Math.floor(ownLeft + gap + 1e-9);
    // A later undo or redo would change the speed at which these units have aged meanwhile.
    if (own.speed !== given.speed) tx.dependsOnClock = true;
    putTimer(tx, { ...own, ms: Math.max(own.ms, left), left, since: now });
  }
}
