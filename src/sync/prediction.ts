import type { ExecutionHooks } from '../model/command-types.js';
import type { ApplyOptions, Inventory, Result } from '../model/index.js';
import { NOTHING } from '../model/reading/read.js';
import { toSuccess } from '../model/success.js';
import { checkSecrecy, type Step } from './permission.js';

/**
 * Predicts a command by running it on a mirror. A verb cannot be predicted if it has no plan here, or if its plan
 * names something that the mirror does not have. A failure after such a verb may be wrong, so the prediction is
 * then a success with no changes, and the server decides. `awaited` has the ids of the items that those verbs were
 * given.
 */
export function predict(
  mirror: Inventory,
  options: ApplyOptions,
  run: (options: ApplyOptions) => Result,
): { result: Result; awaited: string[] } {
  const awaited: string[] = [];
  let isUnpredictable = false;
  let current: Step;
  const leaveToServer = (): void => {
    isUnpredictable = true;
    for (const id of [current.id, current.target]) if (id) awaited.push(id);
  };
  // A mirror may itself be served, so the hooks of that server must run too.
  const outer = options.hooks;
  const hooks: ExecutionHooks = {
    ...outer,
    allowsMissingPlan: true,
    step(step) {
      outer?.step?.(step);
      current = step;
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
  if (result.ok || !isUnpredictable || result.reason === 'denied') return { result, awaited };
  return { result: toSuccess(NOTHING, { actor: mirror.actor }), awaited };
}
