import type { Command, Refusal, Success, VerbCommand } from '../command-types.js';
import { Execution, type Extensions } from '../execution.js';
import { MAX_WORK } from '../limits.js';
import { freeze } from '../reading/read.js';
import { orRefusal } from '../refusal.js';
import { toChanges } from '../state/changes.js';
import type { Edit, Store } from '../state/store.js';
import { Transaction } from '../state/transaction.js';
import { toSuccess } from '../success.js';
import { timerAt } from './arithmetic.js';
import { rowIdOf, type TimerHost } from './timer-table.js';
import type { TimerRow } from './types.js';

const FORCED = { force: true };
/** A save can name any number of verbs that do not exist. */
const MAX_REPORTS = 100;

/** Ends the timers that the clock finds due, and runs their verbs. */
export class TimerEnder implements TimerHost {
  private readonly reported = new Set<string>();

  constructor(
    private readonly store: Store,
    private readonly extensions: Extensions,
    private readonly publish: (edits: readonly Edit[], command: Command, result?: Success) => void,
  ) {}

  hasVerb(name: string): boolean {
    return this.extensions.verbs.entries.some((entry) => entry.name === name);
  }

  /** The removal and the verb land as one result, so that a listener that saves never sees one without the other. */
  end(timer: TimerRow): number {
    const { store } = this;
    const { owner, key, verb, args } = timer;
    // No verb can act on an unplaced item, so its timer waits until it is placed.
    if (store.unplaced.has(owner)) return 0;
    const id = rowIdOf(timer);
    const tx = new Transaction(store, FORCED, MAX_WORK);
    if (verb !== undefined) {
      const command: VerbCommand = freeze({
        op: 'verb',
        verb,
        [store.items.has(owner) ? 'id' : 'container']: owner,
        ...(args !== undefined && { args }),
      });
      const execution = new Execution(this.extensions, tx, FORCED, false);
      const edits = orRefusal(() =>
        tx.draft(() => {
          tx.set('timers', id);
          execution.performForTimer(command, freeze({ owner, key, ...timerAt(timer, store.clock.now) }));
        }),
      );
      if (Array.isArray(edits)) {
        const result = toSuccess(toChanges(edits, true), { leftover: tx.leftover }, execution.steps, edits);
        this.publish(edits, command, result);
        return tx.work;
      }
      this.report(timer, edits);
    }
    const removal: Edit[] = [{ table: 'timers', id, from: timer }];
    store.write(removal);
    this.publish(removal, freeze({ op: 'stop-timer', owner, key }));
    return tx.work;
  }

  /** Logs each way in which a verb fails once, however many timers give that verb. */
  private report({ owner, key, verb }: TimerRow, { reason, message }: Refusal): void {
    const fault = `${reason} ${verb}`;
    // What a verb throws has been logged already.
    const isLogged = this.reported.has(fault) || message === `The verb "${verb}" failed.`;
    if (isLogged || this.reported.size >= MAX_REPORTS) return;
    this.reported.add(fault);
    console.error(
      '%s',
      `The timer "${key}" of "${owner}" has ended, but its verb "${verb}" was refused (${reason}): ${message}`,
    );
  }
}
