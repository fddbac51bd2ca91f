import { compareText } from '../reading/item.js';
import { NOTHING } from '../reading/read.js';
import { IdTable } from '../state/table.js';
import type { Alarm } from './alarm-queue.js';
import { endOf } from './arithmetic.js';
import type { Clock } from './clock.js';
import type { TimerId, TimerRow } from './types.js';

/** The length keeps two different pairs from giving the same text. */
export const rowIdOf = ({ owner, key }: TimerId): string => `${owner.length}:${owner}${key}`;

/** What the timers need from the inventory around their store. */
export interface TimerHost {
  hasVerb(name: string): boolean;
  /** Returns the work that it took. */
  end(timer: TimerRow): number;
}

/** The store's table of timers, by `rowIdOf`. It keeps an alarm on the clock for each row. */
export class TimerTable {
  host?: TimerHost;
  private readonly alarms = new IdTable<Alarm & { readonly timer: TimerRow }>();
  private readonly byOwner = new IdTable<IdTable<TimerRow>>();

  constructor(private readonly clock: Clock) {}

  get size(): number {
    return this.alarms.size;
  }

  get(id: string): TimerRow | undefined {
    return this.alarms.get(id)?.timer;
  }

  keys(): string[] {
    return this.alarms.keys();
  }

  /** The timers of one item or container, in the order in which they were started. */
  of(owner: string): readonly TimerRow[] {
    const rows = this.byOwner.get(owner);
    if (!rows) return NOTHING;
    const timers = rows.keys().map((id) => rows.get(id)!);
    return timers.sort((a, b) => a.order - b.order || compareText(a.key, b.key));
  }

  set(id: string, timer: TimerRow): void {
    this.delete(id);
    const alarm = { id, timer, end: endOf(timer), order: timer.order, ring: () => this.host?.end(timer) };
    this.alarms.set(id, alarm);
    this.clock.add(alarm);
    if (!this.byOwner.has(timer.owner)) this.byOwner.set(timer.owner, new IdTable());
    this.byOwner.get(timer.owner)!.set(id, timer);
  }

  delete(id: string): void {
    const alarm = this.alarms.get(id);
    if (!alarm) return;
    alarm.isCancelled = true;
    this.alarms.delete(id);
    const rows = this.byOwner.get(alarm.timer.owner)!;
    rows.delete(id);
    if (!rows.size) this.byOwner.delete(alarm.timer.owner);
  }

  /** Sets an owner's alarms again. One that rang while its item was unplaced has left its timer waiting. */
  rearm(owner: string): void {
    if (this.size) for (const timer of this.of(owner)) this.set(rowIdOf(timer), timer);
  }
}
