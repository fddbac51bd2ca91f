import type { Command, Notice } from '../model/index.js';
import type { PendingCommand } from './pending-command.js';
import type { Update, VerbOutcome, VerbUnderWay } from './protocol.js';

/** A mirror's view of its player's verb that takes time: the server's word, with the pending commands on top. */
export class MirroredVerb {
  current?: VerbUnderWay;
  private confirmed?: VerbUnderWay;
  /** The answered command that started the verb. It may still be refused, at its end. */
  private started?: { seq: number; given: Command };

  forget(): void {
    this.confirmed = this.started = undefined;
  }

  /** The verb that this update reports as finished. Call it before `confirm`. */
  finishedBy({ doing, ack = 0 }: Update): Command | undefined {
    // A short verb may be acknowledged and finished in one update.
    const latest = this.current && this.current.seq <= ack ? this.current : this.confirmed;
    return doing === 'finished' ? latest?.command : undefined;
  }

  /** Takes note of an update, and returns the notice for a verb that it says has failed at its end. */
  confirm({ type, doing, refused }: Update, answered: readonly PendingCommand[], now: number): Notice[] {
    const { started } = this;
    const failure = refused?.find(({ seq }) => seq === started?.seq);
    if (typeof doing === 'object')
      this.confirmed = 'end' in doing ? doing : { ...doing, end: now + doing.left };
    else if (doing || failure || type === 'state') this.confirmed = undefined;
    if (this.confirmed?.seq !== started?.seq) {
      const entry = answered.find(({ request }) => request.seq === this.confirmed?.seq);
      this.started = entry && { seq: entry.request.seq, given: entry.given };
    }
    if (!failure) return [];
    const { seq, ...refusal } = failure;
    return [{ kind: 'refused', command: started!.given, refusal }];
  }

  /** Works out `current`, and returns the notices for its change. `update` is the one that has just been applied. */
  refresh(pending: readonly PendingCommand[], actor: string | undefined, update?: Update): Notice[] {
    const before = this.current;
    let after = this.confirmed;
    for (const { starts, stops } of pending) after = stops ? undefined : (after ?? starts);
    this.current = after;
    if (before === after) return [];
    const hasEnded = before && (before.seq !== after?.seq || before.command.verb !== after.command.verb);
    return [
      ...(hasEnded ? [{ kind: 'doing' as const, actor, outcome: outcomeOf(before, update) }] : []),
      // A verb that was predicted has already been announced, but its end may have moved.
      ...(after
        ? [hasEnded || !before ? { kind: 'doing' as const, actor } : { kind: 'clock' as const }]
        : []),
    ];
  }
}

function outcomeOf({ seq }: VerbUnderWay, update?: Update): VerbOutcome {
  if (update?.refused?.some((refusal) => refusal.seq === seq)) return 'refused';
  if (typeof update?.doing === 'string') return update.doing;
  return update?.type === 'changes' ? 'finished' : 'cancelled';
}
