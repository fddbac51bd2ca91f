import type { ApplyOptions, Command, PlainCommand, TimedVerb, VerbCommand } from './command-types.js';
import { readCommand, run, stepsOf } from './commands/index.js';
import { MAX_DEPTH, PLANNED_WORK } from './limits.js';
import type { Reactions } from './reactions.js';
import * as read from './reading/read.js';
import { deny, invalid, Refused } from './refusal.js';
import { toChanges } from './state/changes.js';
import type { Transaction } from './state/transaction.js';
import type { Timer, TimerId } from './time/types.js';
import type { CallbackGuard, ErrorReporter } from './verbs/guard.js';
import type { Offers } from './verbs/offers.js';
import type { Context, RegisteredVerb, Verbs } from './verbs/verbs.js';

/** The game's code that can add commands to a command. */
export interface Extensions {
  readonly verbs: Verbs;
  readonly offers: Offers;
  readonly reactions: Reactions;
  readonly guard: CallbackGuard;
}

/** One run of one command, with all that its verbs plan and its reactions add. */
export class Execution {
  /** The plain commands that have run, in order. */
  readonly steps: PlainCommand[] = [];
  /** Set if the command is a verb that takes time. It has still been run, as a trial. */
  timed?: TimedVerb;
  /** The latest command that a plan or a reaction has added to the present step. */
  private added?: Command;
  private reactionDepth = 0;

  constructor(
    private readonly extensions: Extensions,
    private readonly tx: Transaction,
    private readonly options: ApplyOptions,
    private readonly isBatched: boolean,
  ) {}

  /** Carries out the caller's own command, or one command of the caller's batch. */
  perform(step: PlainCommand | VerbCommand): void {
    const { hooks } = this.options;
    const mayAdd = step.op === 'verb' || this.extensions.reactions.areActive;
    if (!mayAdd || !hooks?.planRefused) return this.runStep(step);
    this.added = undefined;
    try {
      this.tx.attemptPart(() => this.runStep(step));
    } catch (error) {
      const { added } = this as Execution;
      throw added && error instanceof Refused ? new Refused(hooks.planRefused(error.refusal, added)) : error;
    }
  }

  /** Carries out the verb of a timer that has ended. Verbs that it plans are not given the timer. */
  performForTimer(command: VerbCommand, timer: Timer & TimerId): void {
    this.runVerb(command, timer);
  }

  private runStep(step: PlainCommand | VerbCommand): void {
    if (step.op === 'verb') this.runVerb(step);
    else this.runPlain(step);
  }

  private runPlain(command: PlainCommand): void {
    const { tx, options } = this;
    const { reactions } = this.extensions;
    this.steps.push(command);
    if (!reactions.areActive && !options.hooks?.ran) return run(tx, command);
    const changes = toChanges(
      tx.attemptPart(() => run(tx, command)),
      true,
    );
    options.hooks?.ran?.(command, changes, this.reactionDepth > 0);
    if (!reactions.areActive) return;
    // `leftover` tells the caller about their own command, and not about what a reaction adds.
    const { leftover } = tx;
    reactions.run({ command, changes, actor: options.actor }, (answer, reporter) => {
      if (!read.isText(answer)) this.runReaction(readAdded(answer, reporter, 'reaction'), reporter);
      else if (!options.force) deny(answer, (command as { id?: string }).id);
    });
    tx.leftover = leftover;
  }

  private runReaction(commands: (PlainCommand | VerbCommand)[], reporter: ErrorReporter): void {
    if (++this.reactionDepth > MAX_DEPTH && commands.length) {
      reporter.report(
        `causes reactions more than ${MAX_DEPTH} deep. It must return nothing once its work is done`,
      );
      reporter.refuse();
    }
    this.runAdded(commands);
    this.reactionDepth--;
  }

  private runVerb(command: VerbCommand, timer?: Timer & TimerId): void {
    const { actor, hooks } = this.options;
    const { verbs, guard } = this.extensions;
    const [entry, context] = verbs.resolve(command, actor, timer);
    const { verb, reporter } = entry;
    if (verb.durationMs && !timer) this.noteDuration(entry, context);
    hooks?.verb?.(verb, command, this.isBatched);
    if (!verb.plan && hooks?.allowsMissingPlan) return;
    const plan = verb.plan ?? invalid(`The verb "${command.verb}"`, 'has no plan');
    guard.run(reporter, actor, () => {
      const answer = reporter.runOrRefuse('failed', () => plan(context));
      if (read.isText(answer)) deny(answer, command.id);
      this.runAdded(readAdded(answer, reporter, 'plan'));
    });
  }

  private noteDuration(entry: RegisteredVerb, context: Context): void {
    const ms = this.extensions.verbs.durationOf(entry, context);
    if (!ms) return;
    if (this.isBatched || this.added) deny('That must be done on its own.', context.id);
    // Units that join the stack meanwhile must not get the benefit of the time that has passed.
    const { command, item, quantity } = context;
    const fixed = item && quantity ? read.freeze({ ...command, quantity }) : command;
    this.timed = { command: fixed, label: this.extensions.offers.labelOf(entry, context), ms };
  }

  private runAdded(commands: (PlainCommand | VerbCommand)[]): void {
    for (const command of commands) {
      this.tx.spend(PLANNED_WORK);
      this.runStep((this.added = command));
    }
  }
}

/** Validates the commands that a plan or a reaction has returned. */
const readAdded = (
  commands: unknown,
  reporter: ErrorReporter,
  path: string,
): (PlainCommand | VerbCommand)[] =>
  reporter.runOrRefuse('must return a list of commands, or a text', () =>
    stepsOf(readCommand({ op: 'batch', commands }, path)),
  );
