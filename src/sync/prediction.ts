import type { ExecutionHooks, TimedVerb } from '../model/command-types.js';
import type { ApplyOptions, Inventory, Result } from '../model/index.js';
import { NOTHING } from '../model/reading/read.js';
import { deny } from '../model/refusal.js';
import { toSuccess } from '../model/success.js';
import { checkSecrecy, type Step } from './permission.js';
import type { ReadonlyContainers } from './readonly-containers.js';

export interface Prediction {
  readonly result: Result;
  /** The ids of the items that were given to the steps which could not be predicted. */
  readonly awaited: readonly string[];
  /** Set by `apply` for a verb that takes time. */
  readonly timed?: TimedVerb;
}

/**
 * Predicts a command by running it on a mirror. It cannot be predicted if a verb has no plan here, or if a plan or a
 * reaction names something that the mirror does not have. A failure after that may be wrong, so the prediction is
 * then a success with no changes, and the server decides.
 */
export function predict(
  mirror: Inventory,
  readonly: ReadonlyContainers,
  options: ApplyOptions,
  run: (options: ApplyOptions) => Result,
): Prediction {
  const awaited: string[] = [];
  let isUnpredictable = false;
  let current: Step;
  let timed: TimedVerb | undefined;
  const leaveToServer = (): void => {
    isUnpredictable = true;
    for (const id of [current.id, current.target]) if (id) awaited.push(id);
  };
  // A mirror may itself be served, so the hooks of that server must run too.
  const outer = options.hooks;
  const hooks: ExecutionHooks = {
    ...outer,
    allowsMissingPlan: true,
    verbStarted: (verb) => (timed = verb),
    step(step) {
      outer?.step?.(step);
      readonly.checkNames(step);
      current = step;
    },
    ran(command, changes, byReaction) {
      outer?.ran?.(command, changes, byReaction);
      if (!byReaction) readonly.checkOutcome(command, changes);
    },
    verb(verb, command, isBatched) {
      outer?.verb?.(verb, command, isBatched);
      checkSecrecy(verb, isBatched);
      if (!verb.plan) leaveToServer();
    },
    planRefused(refusal, command) {
      const { verb } = command as Step;
      if (refusal.reason.startsWith('unknown') || (verb && !mirror.verbs().includes(verb))) leaveToServer();
      return outer?.planRefused?.(refusal, command) ?? refusal;
    },
  };
  const result = run({ ...options, hooks });
  if (result.ok && result.started && mirror.doing()) deny('You are busy.');
  if (result.ok || !isUnpredictable || result.reason === 'denied') return { result, awaited, timed };
  return { result: toSuccess(NOTHING, { actor: mirror.actor }), awaited };
}
