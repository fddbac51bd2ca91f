import type { Referee } from '../model/command-types.js';
import type { Inventory, Result } from '../model/index.js';
import { freeze, NOTHING } from '../model/reading/read.js';
import { checkSecrecy, type Step } from './permission.js';

/**
 * Runs a command on a mirror. Some verbs cannot be foreseen: one with no plan, and one whose plan names what the
 * mirror does not have. What fails after such a verb is for the authority to judge, and meanwhile changes nothing.
 * `awaited` has the items that those verbs were given.
 */
export function foresee(
  mirror: Inventory,
  run: (referee: Referee) => Result,
): { result: Result; awaited: string[] } {
  const awaited: string[] = [];
  let isUnsure = false;
  let current: Step;
  const wait = (): void => {
    isUnsure = true;
    for (const id of [current.id, current.target]) if (id) awaited.push(id);
  };
  const result = run({
    waits: true,
    step: (step) => (current = step),
    verb(verb, _, isBatched) {
      checkSecrecy(verb, isBatched);
      if (!verb.plan) wait();
    },
    planRefused(refusal, { verb }: Step) {
      if (refusal.reason.startsWith('unknown') || (verb && !mirror.verbs().includes(verb))) wait();
      return refusal;
    },
  });
  if (result.ok || !isUnsure || result.reason === 'denied') return { result, awaited };
  const { actor } = mirror;
  return { result: freeze({ ok: true, changes: NOTHING, ...(actor !== undefined && { actor }) }), awaited };
}
