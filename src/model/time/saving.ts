import { MAX_TIMERS } from '../limits.js';
import * as read from '../reading/read.js';
import { invalid, limit } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { Transaction } from '../state/transaction.js';
import { leftOf, toClockTime } from './arithmetic.js';
import { TIMER_FIELDS } from './commands.js';
import { checkTimerCount, putTimer } from './following.js';
import { rowIdOf } from './timer-table.js';
import type { SavedTimer } from './types.js';

const readFields = read.fields<SavedTimer>({ ...TIMER_FIELDS, order: read.amount }, ['owner', 'key', 'ms']);

const readSavedTimer: read.Reader<SavedTimer> = (value, path) => {
  const { owner, key, ms, left = ms, speed = 1, order = 0, ...rest } = readFields(value, path);
  if (left > ms) invalid(`${path}.left`, 'must not be more than its ms');
  return { owner, key, ms, left, speed, order, ...rest };
};

export function readSavedTimers(value: unknown): readonly SavedTimer[] {
  if (Array.isArray(value)) limit('The save', value.length, MAX_TIMERS, 'timers');
  const timers = read.listOf(readSavedTimer)(value, 'save.timers');
  const seen = new Set<string>();
  for (const timer of timers) {
    if (seen.has(rowIdOf(timer)))
      invalid('The save', `has the timer "${timer.key}" of "${timer.owner}" twice`);
    seen.add(rowIdOf(timer));
  }
  return timers;
}

export function saveTimers({ timers, clock }: Store, owners: readonly string[]): SavedTimer[] {
  const { now } = clock;
  return owners.flatMap((owner) =>
    timers.of(owner).map((timer) => {
      const { since, ...saved } = timer;
      return { ...saved, left: leftOf(timer, now) };
    }),
  );
}

/** Starts a save's timers as if that had been done `elapsed` ago. `names` has the new ids of renamed owners. */
export function restoreTimers(
  tx: Transaction,
  timers: readonly SavedTimer[],
  elapsed: number,
  names?: ReadonlyMap<string, string>,
): void {
  const since = toClockTime(tx.store.clock.now - elapsed);
  for (const timer of timers)
    putTimer(tx, { ...timer, owner: names?.get(timer.owner) ?? timer.owner, since });
  checkTimerCount(tx);
}
