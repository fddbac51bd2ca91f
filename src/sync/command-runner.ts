import type { ExecutionHooks } from '../model/command-types.js';
import { stepsOf } from '../model/commands/index.js';
import { type ApplyOptions, type Command, Inventory, type Result, type Rule } from '../model/index.js';
import { withoutWarnings } from '../model/reading/near-miss.js';
import { orRefusal } from '../model/refusal.js';
import type { ClientScope } from './client-scope.js';
import type { Outbox } from './outbox.js';
import { readPermitted } from './permission.js';
import type { Request, Terms } from './protocol.js';
import type { RateLimiter } from './rate-limiter.js';
import type { ReadonlyContainers } from './readonly-containers.js';
import { createAccessHooks, createWorkHooks } from './server-hooks.js';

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

  constructor(private readonly seat: Seat) {}

  run({ seq, ids, command: input }: Request): Result {
    const { inventory, outbox, limiter, rule, actor } = this.seat;
    const usedBefore = outbox.used.length;
    this.isPreparing = true;
    const result = orRefusal(() => {
      const given = withoutWarnings(() => readPermitted(input, this.seat));
      const command = outbox.older?.translateCommand(given) ?? given;
      limiter.credit -= stepsOf(command).slice(1).length;
      const options = (hooks: ExecutionHooks): ApplyOptions => ({ rule, actor, idPrefix: ids, hooks });
      // A game that overrides `apply` may drop the options, and the scope checks with them, so run `check` first.
      if (inventory.apply !== Inventory.prototype.apply) {
        const verdict = inventory.check(command, options(this.createHooks()));
        if (!verdict.ok) return verdict;
      }
      return inventory.apply(command, options(this.createHooks(seq)));
    });
    this.isPreparing = false;
    if (!result.ok) outbox.used.length = Math.min(outbox.used.length, usedBefore);
    return result;
  }

  /** With `seq`, the hooks also note what the mirror must be told about that command. */
  private createHooks(seq?: number): ExecutionHooks {
    const { scope, readonly, outbox, limiter } = this.seat;
    const access = createAccessHooks(scope, readonly);
    const work = createWorkHooks(limiter);
    let sent: Command;
    return {
      ...access,
      work: work.work,
      step: (step) => {
        access.step!(step);
        work.step!(step);
        sent = step;
        if (seq) this.isPreparing = false;
      },
      ran(command, changes, byReaction) {
        access.ran!(command, changes, byReaction);
        // Only the id of an item that the player already has. The other steps of a plan may hold secrets.
        if (seq && command.op === 'use' && command !== sent && scope.wasSent(command.id))
          outbox.used.push({ seq, id: command.id });
      },
    };
  }
}
