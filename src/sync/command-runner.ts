import type { ExecutionHooks } from '../model/command-types.js';
import { stepsOf } from '../model/commands/index.js';
import { type Command, Inventory, type Refusal, type Result, type Rule } from '../model/index.js';
import { withoutWarnings } from '../model/reading/near-miss.js';
import { deny, orRefusal } from '../model/refusal.js';
import type { ClientScope } from './client-scope.js';
import type { Outbox } from './outbox.js';
import { readPermitted } from './permission.js';
import type { Request, Terms } from './protocol.js';
import type { RateLimiter } from './rate-limiter.js';
import type { ReadonlyContainers } from './readonly-containers.js';
import { createServerHooks } from './server-hooks.js';

/** One served player, and all that limits them. */
export interface Seat extends Pick<Terms, 'allow' | 'verbs' | 'actor'> {
  readonly inventory: Inventory;
  readonly scope: ClientScope;
  readonly readonly: ReadonlyContainers;
  readonly outbox: Outbox;
  readonly limiter: RateLimiter;
  readonly rule?: Rule;
}

/** Carries out one player's commands on the server. */
export class CommandRunner {
  /**
   * Set between the arrival of a command and its first step. Timers that are due end then, and an update about them
   * would acknowledge a command that has not run.
   */
  isPreparing = false;
  /** Counts the calls of `stopVerb`, so that a verb which could not be stopped still cannot land. */
  private generation = 0;

  constructor(private readonly seat: Seat) {}

  /** `onVerbEnd` is called if the command starts a verb that takes time: with its refusal, if it fails at the end. */
  run({ seq, ids, command: input }: Request, onVerbEnd: (refusal?: Refusal) => void): Result {
    const { inventory, outbox, limiter, rule, actor } = this.seat;
    this.isPreparing = true;
    const result = orRefusal(() => {
      const given = withoutWarnings(() => readPermitted(input, this.seat));
      const command = outbox.older?.translateCommand(given) ?? given;
      limiter.credit -= stepsOf(command).slice(1).length;
      const options = { rule, actor, idPrefix: ids, doer: this };
      // A game that overrides `apply` may drop the options, and the scope checks with them, so run `check` first.
      if (inventory.apply !== Inventory.prototype.apply) {
        const verdict = inventory.check(command, { ...options, hooks: createServerHooks(this.seat) });
        if (!verdict.ok) return verdict;
      }
      return inventory.apply(command, { ...options, hooks: this.createHooks(seq, onVerbEnd) });
    });
    this.isPreparing = false;
    if (!result.ok) outbox.forgetUses(seq);
    return result;
  }

  /** Cancels the verb that this player has under way, if any. */
  stopVerb(): void {
    const { inventory, outbox, actor } = this.seat;
    if (outbox.isDoing) inventory.apply({ op: 'stop-verb' }, { force: true, actor, doer: this });
    this.generation++;
  }

  /** The hooks that limit a command, and that also note what the mirror must be told about it. */
  private createHooks(seq: number, onVerbEnd: (refusal?: Refusal) => void): ExecutionHooks {
    const { inventory, scope, outbox } = this.seat;
    const { generation } = this;
    let limits = createServerHooks(this.seat);
    let hasStarted = false;
    let sent: Command;
    return {
      verb: (...details) => limits.verb!(...details),
      planRefused: (...details) => limits.planRefused!(...details),
      work: (total) => limits.work?.(total),
      step: (step) => {
        if (hasStarted) outbox.setDoing('finished');
        else this.isPreparing = false;
        if (generation !== this.generation) deny('');
        limits.step!((sent = step));
      },
      ran(command, changes, isByReaction) {
        limits.ran!(command, changes, isByReaction);
        // Only the id of an item that the player already has. The other steps of a plan may hold secrets.
        if (command.op === 'use' && command !== sent && scope.wasSent(command.id))
          outbox.used.push({ seq, id: command.id });
      },
      verbStarted: (verb) => {
        hasStarted = true;
        // The trial has been charged for. The end comes with no message, so there is nothing to charge it to.
        limits = createServerHooks({ ...this.seat, limiter: undefined });
        outbox.forgetUses(seq);
        outbox.setDoing({ ...verb, seq, end: inventory.now + verb.ms });
      },
      verbEnded(result) {
        if (!result?.ok) {
          outbox.forgetUses(seq);
          outbox.setDoing(result ? 'refused' : 'cancelled');
        }
        onVerbEnd(result?.ok ? undefined : result);
      },
    };
  }
}
