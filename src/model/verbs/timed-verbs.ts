import type { ApplyOptions, Notice, Result, TimedVerb, VerbCommand } from '../command-types.js';
import { freeze } from '../reading/read.js';
import { deny } from '../refusal.js';
import type { Store } from '../state/store.js';
import type { Doing } from './verb-types.js';

interface StartedVerb extends TimedVerb {
  readonly end: number;
  readonly options: ApplyOptions;
  readonly cancelAlarm: () => void;
}

/** Players who have no `actor` are told apart by their connection, if they have one. */
const keyOf = ({ actor, doer }: ApplyOptions): unknown => actor ?? doer;

/** The verbs that have been started and have not yet run, one for each actor. They are never saved. */
export class TimedVerbs {
  private readonly underWay = new Map<unknown, StartedVerb>();

  constructor(
    private readonly store: Store,
    private readonly run: (command: VerbCommand, options: ApplyOptions) => Result,
    private readonly notify: (notice: Notice) => void,
  ) {}

  doing(options: ApplyOptions): Doing | undefined {
    const entry = this.find(options);
    if (!entry) return undefined;
    const { command, label, ms, end } = entry;
    return freeze({ command, label, ms, left: Math.max(0, end - this.store.clock.now), end });
  }

  checkIdle(options: ApplyOptions): void {
    if (this.underWay.has(keyOf(options))) deny('You are busy.');
  }

  start(verb: TimedVerb, options: ApplyOptions): void {
    const { clock } = this.store;
    options.hooks?.verbStarted?.(verb);
    // A mirror only waits, since its server runs the verb.
    if (options.hooks?.allowsMissingPlan) return;
    const end = clock.now + verb.ms;
    const entry: StartedVerb = {
      ...verb,
      end,
      options,
      cancelAlarm: clock.schedule(end, () => this.finish(entry)),
    };
    this.underWay.set(keyOf(options), entry);
    clock.expectMovement();
    this.notify({ kind: 'doing', actor: options.actor });
  }

  stop(options: ApplyOptions): void {
    const entry = this.find(options);
    if (entry) this.cancel(entry);
  }

  cancelAll(): void {
    for (const entry of [...this.underWay.values()]) this.cancel(entry);
  }

  /** Cancels the verbs that name something which has left the store. */
  cancelOrphans(): void {
    for (const entry of [...this.underWay.values()]) {
      const { id, target, container } = entry.command;
      if ([id, target, container].some((each) => each && !this.store.hasId(each))) this.cancel(entry);
    }
  }

  /** A connection finds only the verb that it has started itself. */
  private find(options: ApplyOptions): StartedVerb | undefined {
    const entry = this.underWay.get(keyOf(options));
    return !options.doer || entry?.options.doer === options.doer ? entry : undefined;
  }

  private cancel(entry: StartedVerb): void {
    entry.cancelAlarm();
    this.underWay.delete(keyOf(entry.options));
    entry.options.hooks?.verbEnded?.(undefined);
    this.notify({ kind: 'doing', actor: entry.options.actor, outcome: 'cancelled' });
  }

  private finish({ command, options }: StartedVerb): void {
    this.underWay.delete(keyOf(options));
    const result = this.run(command, options);
    if (options.hooks?.verbEnded) options.hooks.verbEnded(result);
    else if (!result.ok) this.notify({ kind: 'refused', command, refusal: result });
    this.notify({ kind: 'doing', actor: options.actor, outcome: result.ok ? 'finished' : 'refused' });
  }
}
