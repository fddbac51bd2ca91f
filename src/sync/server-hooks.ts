import type { ExecutionHooks } from '../model/command-types.js';
import { orRefusal } from '../model/refusal.js';
import type { RateLimiter } from './rate-limiter.js';
import { checkSecrecy } from './permission.js';
import type { ClientScope } from './client-scope.js';
import type { ReadonlyContainers } from './readonly-containers.js';

/** A command that does more work than this is heavy. One run of the packer is far above it. */
const LIGHT_WORK = 1000;

/**
 * The hooks that limit what one command from a client may touch, learn and cost. The client's own steps must stay
 * inside its scope, but a verb's plan or a reaction may reach outside.
 */
export function createServerHooks(limits: {
  scope: ClientScope;
  readonly: ReadonlyContainers;
  limiter?: RateLimiter;
}): ExecutionHooks {
  const { scope, readonly, limiter } = limits;
  let isSecret = false;
  // Check the time only once for each step, or a step that takes longer than the budget could never succeed.
  let hasPassedTimeCheck = false;
  const checkHeavy = (): void => {
    if (!hasPassedTimeCheck) limiter?.checkTime();
    hasPassedTimeCheck = true;
  };
  return {
    step(step) {
      scope.checkAccess(step);
      readonly.checkNames(step);
      hasPassedTimeCheck = false;
      // These always handle a whole container, so check the time before doing any of the work.
      if (step.op === 'sort' || 'from' in step) checkHeavy();
    },
    work: (total) => total > LIGHT_WORK && checkHeavy(),
    ran: (command, changes, byReaction) => byReaction || readonly.checkOutcome(command, changes),
    verb(verb, _, isBatched) {
      checkSecrecy(verb, isBatched);
      isSecret ||= !!verb.secret;
    },
    planRefused({ reason, message, item }, command) {
      const isHidden = !!item && scope.hides(item);
      // The reason why a secret verb failed would reveal its outcome, and an `invalid` may reveal a hidden id.
      const isSafeToReveal =
        !isSecret && !isHidden && reason !== 'invalid' && !orRefusal(() => scope.checkAccess(command));
      if (isSafeToReveal) return { ok: false, reason, message, ...(item && { item }) };
      // A `denied` message was written by the game for the player, so it is safe to pass on.
      return { ok: false, reason: 'denied', message: reason === 'denied' ? message : 'That cannot be done.' };
    },
  };
}
