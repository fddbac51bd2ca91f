import type { Referee } from '../model/command-types.js';
import type { ApplyOptions, Inventory, Result } from '../model/index.js';
import { freeze, NOTHING } from '../model/reading/read.js';
import { checkSecrecy, type Step } from './permission.js';

/**
 * Runs a command on a mirror. Some verbs cannot be foreseen: one with no plan, and one whose plan names what the
 * mirror does not have. What fails after such a verb is for the authority to judge, and meanwhile changes nothing.
 * `awaited` has the items that those verbs were given.
 */
export function foresee(
  mirror: Inventory,
  options: ApplyOptions,
  run: (options: ApplyOptions) => Result,
): { result: Result; awaited: string[] } {
  const awaited: string[] = [];
  let isUnsure = false;
  let current: Step;
  const wait = (): void => {
    isUnsure = true;
    for (const id of [current.id, current.target]) if (id) awaited.push(id);
  };
  // A mirror may itself be served, and that server's referee still has its say.
  const outer = options.referee;
  const referee: Referee = {
    ...outer,
    waits: true,
    step(step) {
      outer?.step?.(step);
      current = step;
    },
    verb(verb, command, isBatched) {
      outer?.verb?.(verb, command, isBatched);
      checkSecrecy(verb, isBatched);
      if (!verb.plan) wait();
    },
    planRefused(refusal, command) {
      const { verb } = command as Step;
      if (refusal.reason.startsWith('unknown') || (verb && !mirror.verbs().includes(verb))) wait();
      return outer?.planRefused?.(refusal, command) ?? refusal;
    },
  };
  const result = run({ ...options, referee });
  if (result.ok || !isUnsure || result.reason === 'denied') return { result, awaited };
  const { actor } = mirror;
  return { result: freeze({ ok: true, changes: NOTHING, ...(actor !== undefined && { actor }) }), awaited };
}
