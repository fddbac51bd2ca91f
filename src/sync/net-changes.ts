import type { Change } from '../model/index.js';
import { same } from '../model/reading/item.js';
import { freeze } from '../model/reading/read.js';
import type { Edit } from '../model/state/store.js';
import { endOf } from '../model/time/arithmetic.js';
import { rowIdOf } from '../model/time/timer-table.js';
import type { TimerChange, TimerRow } from '../model/time/types.js';
import { idOf } from './protocol.js';

/** Combines changes into one for each id, and drops those that end where they began. */
export function netChanges(changes: readonly Change[]): readonly Change[] {
  const net = new Map<string, Change>();
  for (const change of changes) {
    const key = change.kind + idOf(change);
    const first = net.get(key) ?? change;
    const start = first.kind === 'item' ? { before: first.before } : { from: first.from };
    net.set(key, freeze({ ...change, ...start }) as Change);
  }
  return freeze(
    [...net.values()].filter((change) =>
      change.kind === 'item' ? !same(change.before, change.after) : !same(change.from, change.to),
    ),
  );
}

/** Combines changes into one edit for each timer, and drops those that end where they began. */
export function netTimerEdits(changes: readonly TimerChange[]): Edit[] {
  const net = new Map<string, Edit & { table: 'timers' }>();
  for (const change of changes) {
    const id = rowIdOf(change);
    net.set(id, { table: 'timers', id, from: (net.get(id) ?? change).from, to: change.to });
  }
  const signatureOf = (timer?: TimerRow) =>
    timer && [timer.ms, timer.speed, timer.speed ? endOf(timer) : timer.left];
  return [...net.values()].filter(({ from, to }) => !same(signatureOf(from), signatureOf(to)));
}
