/** A busy game may never be idle. */
const LONGEST_IDLE_WAIT_MS = 100;
/** A page that has drawn no frame for this long is not being watched, as in a hidden tab. */
const UNWATCHED_AFTER_MS = 500;

// Taken at load, so that `updateComplete` still resolves in a game's test that installs fake timers.
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

export type Moment = 'after-frame' | 'idle';

/**
 * Runs `work` once, in a task of its own: when the next frame has been drawn, or when the page is idle. An engine
 * with no idle callbacks, such as Gameface or Safari, waits for a frame in both cases. If the moment does not come,
 * `work` runs anyway, with `isUnwatched`. Returns a function that cancels it.
 */
export function later(moment: Moment, work: (isUnwatched: boolean) => void): () => void {
  let isDue = true;
  let timer = startTimer(() => run(true), UNWATCHED_AFTER_MS);
  function cancel(): void {
    isDue = false;
    stopTimer(timer);
  }
  function run(isUnwatched = false): void {
    if (!isDue) return;
    cancel();
    work(isUnwatched);
  }
  if (moment === 'idle' && typeof requestIdleCallback === 'function') {
    requestIdleCallback(() => run(), { timeout: LONGEST_IDLE_WAIT_MS });
  } else {
    globalThis.requestAnimationFrame?.(() => {
      stopTimer(timer);
      if (isDue) timer = startTimer(() => run(), 0);
    });
  }
  return cancel;
}
