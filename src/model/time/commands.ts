import type { Plan } from '../commands/plan.js';
import * as read from '../reading/read.js';
import { invalid, refuse } from '../refusal.js';
import type { Transaction } from '../state/transaction.js';
import { leftOf } from './arithmetic.js';
import { checkTimerCount, putTimer } from './following.js';
import { rowIdOf } from './timer-table.js';
import type { TimerId, TimerRow } from './types.js';

const duration = read.expect<number>(
  (value) => Number.isFinite(value) && value >= 1 && value <= 1e15,
  'a number of milliseconds from 1 to 1e15',
);

export const TIMER_FIELDS = {
  owner: read.id,
  key: read.id,
  ms: duration,
  left: read.amount,
  speed: read.amount,
  verb: read.id,
  args: read.json,
};

/** Checks the owner of a timer command, and returns the timer that it names. */
function begin(tx: Transaction, timer: TimerId): TimerRow | undefined {
  const { owner } = timer;
  if (!tx.store.hasId(owner)) refuse('unknown-item', `There is no item or container "${owner}".`, owner);
  tx.dependsOnClock = true;
  return tx.store.timers.get(rowIdOf(timer));
}

export const startTimer: Plan<'start-timer'> = (tx, command) => {
  const { owner, key, ms, left = ms, speed = 1, verb, args } = command;
  const { clock, timers } = tx.store;
  const replaced = begin(tx, command);
  if (left > ms) invalid('command.left', 'must not be more than command.ms');
  // A mirror ends no timer, so it need not know the verb.
  const hasVerb = verb !== undefined && !clock.isFollower;
  if (hasVerb && !timers.host?.hasVerb(verb)) invalid('There', `is no verb "${verb}" for the timer`);
  putTimer(tx, {
    owner,
    key,
    ms,
    left,
    speed,
    since: clock.now,
    order: clock.nextOrder,
    ...(hasVerb && { verb }),
    ...(hasVerb && args !== undefined && { args }),
  });
  if (!replaced) checkTimerCount(tx);
};

export const stopTimer: Plan<'stop-timer'> = (tx, command) => {
  if (begin(tx, command)) tx.set('timers', rowIdOf(command));
};

export const paceTimer: Plan<'pace-timer'> = (tx, command) => {
  const { owner, key, speed } = command;
  const timer = begin(tx, command) ?? invalid(`"${owner}"`, `has no timer "${key}"`);
  const { now } = tx.store.clock;
  if (speed !== timer.speed) putTimer(tx, { ...timer, left: leftOf(timer, now), since: now, speed });
};
