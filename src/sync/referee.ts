import type { Referee } from '../model/command-types.js';
import { orRefusal } from '../model/refusal.js';
import type { Allowance } from './allowance.js';
import { checkSecrecy } from './permission.js';
import type { Sight } from './sight.js';

/** The items and cells that a command may walk over and not be heavy. A run of the packer is far more. */
const LIGHT_WORK = 1000;

/** Follows one command of a served player. Their own steps are bound by sight, and a verb's plan is not. */
export function createReferee(sight: Sight, allowance: Allowance): Referee {
  let isSecret = false;
  // A step that has been let through runs to its end, or one that takes long could never land.
  let isLetThrough = false;
  const checkHeavy = (): void => {
    if (!isLetThrough) allowance.checkTime();
    isLetThrough = true;
  };
  return {
    step(step) {
      sight.checkReach(step);
      isLetThrough = false;
      // These handle a whole container, so a flood of them is refused before any is prepared.
      if (step.op === 'sort' || 'from' in step) checkHeavy();
    },
    work: (total) => total > LIGHT_WORK && checkHeavy(),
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
