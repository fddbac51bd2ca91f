import type { Change, Command, PlainCommand } from './command-types.js';
import { type Callbacks, register } from './listeners.js';
import * as read from './reading/read.js';
import { orThrow } from './refusal.js';
import type { ItemData } from './types.js';
import { type CallbackGuard, ErrorReporter } from './verbs/guard.js';

/** What a reaction gets. `I` is the store. */
export interface ReactionContextOf<T extends string, C extends string, D, I> {
  /** The plain command that has just run. */
  readonly command: PlainCommand<T, C, D>;
  /** What that command alone has changed. */
  readonly changes: readonly Change<T, C, D>[];
  readonly actor: string | undefined;
  readonly inventory: I;
}

type Cause = ReactionContextOf<string, string, ItemData, unknown>;

/** Calls one of the game's reactions, and returns its answer with the reporter for its errors. */
type Caller = (cause: Cause) => [answer: unknown, reporter: ErrorReporter] | undefined;

/** A store's reactions. */
export class Reactions {
  private readonly callers: Callbacks<Caller> = new Set();
  private isCalling = false;

  constructor(
    private readonly inventory: unknown,
    private readonly guard: CallbackGuard,
  ) {}

  /** A `check` from inside a reaction runs no reactions, or one that asks "would this fit?" would call itself. */
  get areActive(): boolean {
    return this.callers.size > 0 && !this.isCalling;
  }

  add(reaction: (cause: Cause) => readonly Command[] | string | undefined | void): () => void {
    orThrow(() => read.callback(reaction, 'A reaction'));
    const reporter = new ErrorReporter(reaction.name ? `The reaction "${reaction.name}"` : 'A reaction');
    return register(this.callers, (cause) => {
      this.isCalling = true;
      try {
        // A long plan calls each reaction many times, so these calls do not count towards the guard's limit.
        const answer = this.guard.call(reporter, cause.actor, () => reaction(cause), 0);
        return answer ? [answer, reporter] : undefined;
      } finally {
        this.isCalling = false;
      }
    });
  }

  /** Calls the reactions in order. Each answer is carried out before the next is asked, so none acts on old state. */
  run(event: Omit<Cause, 'inventory'>, carryOut: (answer: unknown, reporter: ErrorReporter) => void): void {
    const cause = read.freeze({ ...event, inventory: this.inventory });
    for (const [call] of this.callers) {
      const answered = call(cause);
      if (answered) carryOut(...answered);
    }
  }
}
