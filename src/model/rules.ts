import type { Action, ApplyOptions, Change, Rule } from './command-types.js';
import { type Callbacks, register } from './listeners.js';
import { freeze } from './reading/read.js';
import { deny, invalid } from './refusal.js';
import type { CallbackGuard } from './verbs/guard.js';

/** A store's rules, any of which may refuse a command. */
export class Rules {
  private readonly rules: Callbacks<Rule> = new Set();
  private isRunning = false;

  constructor(private readonly guard: CallbackGuard) {}

  get exist(): boolean {
    return this.rules.size > 0;
  }

  add(rule: Rule): () => void {
    return register(this.rules, rule);
  }

  /** Refuses if a rule objects. The store must show the state before the changes. */
  judge(command: Action, changes: readonly Change[], options: ApplyOptions, stepwise?: boolean): void {
    // A `check` from inside a rule would recurse if it ran the rules again. A `check` from inside a verb skips
    // them too, since they will judge the verb as a whole.
    if (this.isRunning || this.guard.isBusy) return;
    if (!this.exist && !options.rule) return;
    const { actor } = options;
    const proposal = freeze({
      command,
      changes,
      ...(actor !== undefined && { actor }),
      ...(stepwise && { stepwise }),
    });
    for (const [rule] of [[options.rule], ...(options.force ? [] : this.rules)]) {
      let objection;
      this.isRunning = true;
      try {
        objection = rule?.(proposal);
      } catch (error) {
        console.error(error);
        objection = true;
      }
      this.isRunning = false;
      if (objection) deny(objection, (command as { id?: string }).id);
    }
  }

  forbidWriting(): void {
    if (this.isRunning) invalid('A rule', 'cannot change the store');
  }
}
