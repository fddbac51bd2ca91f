import { MAX_COMMANDS, MAX_DEPTH, MAX_LOGGED_FAULTS } from '../limits.js';
import { Refused, refuse } from '../refusal.js';

/** Reports the errors of one verb, reaction or projection to the developer, under its name. */
export class ErrorReporter {
  private readonly logged = new Set<string>();

  constructor(private readonly title: string) {}

  /** Logs each fault once, since a drag or a player can repeat it without end. */
  report(problem: string, error?: unknown): void {
    const cause = error instanceof Refused ? error.refusal.message : error;
    const key = problem + (cause instanceof Error ? cause.message : typeof cause === 'string' ? cause : '');
    if (this.logged.has(key) || this.logged.size >= MAX_LOGGED_FAULTS) return;
    this.logged.add(key);
    console.error('%s', `${this.title} ${problem}.`, cause ?? '');
  }

  refuse(): never {
    refuse('denied', `${this.title} failed.`);
  }

  /** Runs `work`. If it throws, this logs the `problem` and refuses the command. */
  runOrRefuse<V>(problem: string, work: () => V): V {
    try {
      return work();
    } catch (error) {
      this.report(problem, error);
      this.refuse();
    }
  }
}

/** Keeps verbs, reactions and projections from changing the store, and from calling each other for ever. */
export class CallbackGuard {
  /** The actor of the running verb. A `check` from inside the verb uses the same actor. */
  actor?: string;
  private current?: ErrorReporter;
  private depth = 0;
  private calls = 0;
  /**
   * The callback that broke a rule. While it is set, every enclosing call fails too, so a verb cannot ignore the
   * refusal and retry.
   */
  private failed?: ErrorReporter;

  get isBusy(): boolean {
    return this.depth > 0;
  }

  run<V>(reporter: ErrorReporter, actor: string | undefined, work: () => V, cost = 1): V {
    const { current, actor: outerActor } = this;
    if (!this.depth) {
      this.calls = 0;
      this.failed = undefined;
    }
    if (this.depth >= MAX_DEPTH || (this.calls += cost) > MAX_COMMANDS)
      this.fail(reporter, 'calls verbs without end');
    this.refuseIfFailed();
    this.depth++;
    this.current = reporter;
    this.actor = actor;
    try {
      return work();
    } finally {
      this.depth--;
      this.current = current;
      this.actor = outerActor;
      this.refuseIfFailed();
    }
  }

  /** Runs a callback of the game's, and turns its exceptions into refusals. */
  call<V>(reporter: ErrorReporter, actor: string | undefined, callback: () => V, cost?: number): V {
    return this.run(reporter, actor, () => reporter.runOrRefuse('failed', callback), cost);
  }

  forbidWriting(): void {
    if (!this.current) return;
    this.fail(this.current, 'may only read, and tried to change the store');
    this.refuseIfFailed();
  }

  private fail(reporter: ErrorReporter, problem: string): void {
    if (!this.failed) (this.failed = reporter).report(problem);
  }

  private refuseIfFailed(): void {
    this.failed?.refuse();
  }
}
