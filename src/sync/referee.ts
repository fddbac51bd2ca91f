import type { Referee } from '../model/command-types.js';
import { orRefusal } from '../model/refusal.js';
import type { Allowance } from './allowance.js';
import { checkSecrecy } from './permission.js';
import type { Sight } from './sight.js';

/** Follows one command of a served player. Their own steps are bound by sight, and a verb's plan is not. */
export function createReferee(sight: Sight, allowance: Allowance): Referee {
  let isSecret = false;
  return {
    step(step) {
      sight.checkReach(step);
      // Always heavy, so a flood of them is refused before any is prepared.
      if (step.op === 'sort') allowance.checkWork(Infinity);
    },
    work: (total) => allowance.checkWork(total),
    verb(verb, _, isBatched) {
      checkSecrecy(verb, isBatched);
      isSecret ||= !!verb.secret;
    },
    planRefused({ reason, message, item }, command) {
      const isHidden = !!item && sight.hides(item);
      // Why a secret verb's plan failed would tell its outcome. An `invalid` may name an id that is in use.
      const isTold =
        !isSecret && !isHidden && reason !== 'invalid' && !orRefusal(() => sight.checkReach(command));
      if (isTold) return { ok: false, reason, message, ...(item && { item }) };
      // The game's own words are meant for the player.
      return { ok: false, reason: 'denied', message: reason === 'denied' ? message : 'That cannot be done.' };
    },
  };
}
