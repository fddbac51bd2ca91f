import { MAX_COMMANDS, MAX_DEPTH, MAX_LOGGED_FAULTS } from '../limits.js';
import { Refused, refuse } from '../refusal.js';

/** A piece of the game's code, as the developer is told of it. */
export class Author {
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

  /** Runs `work`. If that throws, the author has the `problem`. */
  answerFor<V>(problem: string, work: () => V): V {
    try {
      return work();
    } catch (error) {
      this.report(problem, error);
      this.refuse();
    }
  }
}

/** Keeps verbs and projections from changing the store, and from calling each other for ever. */
export class Guard {
  /** Of the verb that is running. What it checks, it checks for them. */
  actor?: string;
  private current?: Author;
  private depth = 0;
  private calls = 0;
  /** Fails every call up to the outermost, so that a verb cannot shrug a refusal off and try again. */
  private culprit?: Author;

  get isBusy(): boolean {
    return this.depth > 0;
  }

  run<V>(author: Author, actor: string | undefined, work: () => V): V {
    const { current, actor: outerActor } = this;
    if (!this.depth) {
      this.calls = 0;
      this.culprit = undefined;
    }
    if (this.depth >= MAX_DEPTH || ++this.calls > MAX_COMMANDS) this.blame(author, 'calls verbs without end');
    this.refuseIfBlamed();
    this.depth++;
    this.current = author;
    this.actor = actor;
    try {
      return work();
    } finally {
      this.depth--;
      this.current = current;
      this.actor = outerActor;
      this.refuseIfBlamed();
    }
  }

  /** Runs a function of the author's. */
  ask<V>(author: Author, actor: string | undefined, question: () => V): V {
    return this.run(author, actor, () => author.answerFor('failed', question));
  }

  forbidWriting(): void {
    if (!this.current) return;
    this.blame(this.current, 'may only read, and tried to change the store');
    this.refuseIfBlamed();
  }

  private blame(author: Author, problem: string): void {
    if (!this.culprit) (this.culprit = author).report(problem);
  }

  private refuseIfBlamed(): void {
    this.culprit?.refuse();
  }
}
