// How the time that is left of a timer is shown and spoken.
import type { Timer } from '../model/index.js';
import { text } from './strings.js';

const SECOND = 1000;
const HALF_MINUTE = 30 * SECOND;

/** Each unit is used up to its `most`, so that a larger unit starts at 2 and is never far out. */
const UNITS = [
  { ms: SECOND, most: 90, round: Math.ceil, badge: 'secondsBadge', spoken: 'inSeconds' },
  { ms: 60_000, most: 90, round: Math.round, badge: 'minutesBadge', spoken: 'inMinutes' },
  { ms: 3_600_000, most: 36, round: Math.round, badge: 'hoursBadge', spoken: 'inHours' },
  { ms: 86_400_000, most: Infinity, round: Math.round, badge: 'daysBadge', spoken: 'inDays' },
] as const;

/** How long the player has to wait. For a paused timer, that is once it runs again at its normal speed. */
const waitOf = ({ left, speed }: Timer): number => left / (speed || 1);

function timeText(ms: number, form: 'badge' | 'spoken'): string {
  const unit = UNITS.find((each) => each.round(ms / each.ms) <= each.most) ?? UNITS[0];
  const count = unit.round(ms / unit.ms);
  return text(form === 'spoken' && count === 1 ? 'oneSecond' : unit[form], { count });
}

/** Such as `12`, `2m` or `3h`. Empty once the time is up. */
export const countdownText = (timer: Timer): string => (timer.left ? timeText(waitOf(timer), 'badge') : '');

/** For how long `countdownText` is sure to stay the same. Past a minute and a half, it changes on a half minute. */
export function countdownLastsFor(timer: Timer): number {
  const wait = waitOf(timer);
  return wait > 3 * HALF_MINUTE ? wait % HALF_MINUTE || 1 : wait % SECOND || SECOND;
}

export const timeLeftText = (timer: Timer): string =>
  text(timer.speed ? 'timeLeft' : 'timePaused', { time: timeText(waitOf(timer), 'spoken') });

/** Whether the time is told in minutes or more, so that a text which does not count down stays true for a while. */
export const isLongWait = (timer: Timer): boolean => waitOf(timer) > UNITS[0].most * SECOND;
