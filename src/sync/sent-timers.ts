import type { Inventory, Timer } from '../model/index.js';
import type { TimerUpdate } from './protocol.js';

/** What stays the same while a timer runs. */
const signatureOf = ({ ms, left, speed, end }: Timer): string => `${ms} ${speed} ${speed ? end : left}`;

/** Remembers the timers that one mirror holds, so that only differences are sent. */
export class SentTimers {
  private readonly byOwner = new Map<string, Map<string, string>>();

  constructor(private readonly inventory: Inventory) {}

  get exist(): boolean {
    return this.byOwner.size > 0;
  }

  /** A mirror drops the timers of a removed row by itself. Without `owners`, it has dropped all. */
  forget(owners: Iterable<string> = this.byOwner.keys()): void {
    for (const owner of owners) this.byOwner.delete(owner);
  }

  /** The timers of this owner that have started, changed or ended since the last call. */
  takeChanges(owner: string): TimerUpdate[] {
    const timers = this.inventory.timersOf(owner);
    const before = this.byOwner.get(owner);
    if (!timers.length && !before) return [];
    const after = new Map(timers.map((timer) => [timer.key, signatureOf(timer)]));
    if (after.size) this.byOwner.set(owner, after);
    else this.byOwner.delete(owner);
    return [
      ...[...(before?.keys() ?? [])].filter((key) => !after.has(key)).map((key) => ({ owner, key, ms: 0 })),
      ...timers
        .filter(({ key }) => before?.get(key) !== after.get(key))
        .map(({ key, ms, left, speed, end }) => ({
          owner,
          key,
          ms,
          left,
          speed,
          end: speed ? end : undefined,
        })),
    ];
  }
}
