import type { Change, PlainCommand, Success } from './command-types.js';
import { freeze, NOTHING } from './reading/read.js';
import type { Edit } from './state/store.js';
import { toTimerChanges } from './time/mirroring.js';

/** The result of what has landed. Fields of `more` that are undefined are left out. */
export function toSuccess<More extends object>(
  changes: readonly Change[],
  more?: More,
  steps: readonly PlainCommand[] = NOTHING,
  edits: readonly Edit[] = NOTHING,
): Success & More {
  const result: Record<string, unknown> = { ok: true, changes };
  for (const key in more) if (more[key] !== undefined) result[key] = more[key];
  const timerChanges = toTimerChanges(edits);
  if (timerChanges) Object.defineProperty(result, 'timerChanges', { value: timerChanges });
  // Games compare results and send them to players. Neither should start to include the commands of a plan.
  return freeze(Object.defineProperty(result, 'steps', { value: freeze(steps) })) as unknown as Success &
    More;
}
