import { same } from '../reading/item.js';
import { freeze } from '../reading/read.js';
import type { Edit, Store } from '../state/store.js';
import { timerAt } from './arithmetic.js';
import { rowIdOf } from './timer-table.js';
import type { SharedTimer, TimerChange } from './types.js';

export function sharedTimers({ timers, clock }: Store, owner: string): readonly SharedTimer[] {
  const rows = timers.of(owner);
  if (!rows.length) return rows as readonly never[];
  return clock.hold((now) => rows.map((row) => ({ key: row.key, ...timerAt(row, now) })));
}

export function toTimerChanges(edits: readonly Edit[]): TimerChange[] | undefined {
  let changes: TimerChange[] | undefined;
  for (const { table, from, to } of edits) {
    if (table !== 'timers') continue;
    const { owner, key } = (to ?? from)!;
    (changes ??= []).push({ owner, key, from, to });
  }
  return changes;
}

/** The edits that apply a list of changes or, with `inverted`, revert it. The last change to a timer wins. */
export function toTimerEdits(store: Store, changes: readonly TimerChange[], inverted: boolean): Edit[] {
  const edits = new Map<string, Edit>();
  for (const change of inverted ? [...changes].reverse() : changes) {
    const id = rowIdOf(change);
    edits.set(id, { table: 'timers', id, from: store.timers.get(id), to: change[inverted ? 'from' : 'to'] });
  }
  return [...edits.values()].filter(({ from, to }) => !same(from, to));
}

/** The changes that replace an owner's timers with those that a server has sent. */
export function replacing(store: Store, owner: string, timers: readonly SharedTimer[]): TimerChange[] {
  const arrivals = timers.map(({ key, ms, left, speed, end }, order) => {
    const since = speed ? end - left / speed : 0;
    return { owner, key, to: freeze({ owner, key, ms, left, speed, since, order }) };
  });
  return [...store.timers.of(owner).map(({ key }) => ({ owner, key })), ...arrivals];
}
