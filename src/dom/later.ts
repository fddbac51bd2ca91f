/** How long to wait for a frame or for idle time, since a hidden tab has no frames and a busy game is never idle. */
const LONGEST_WAIT_MS = 100;

// Taken at load, so that `updateComplete` still resolves in a game's test that installs fake timers.
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis;

/**
 * Runs `work` once: in the next frame, or when the page is idle. An engine with no idle callbacks, such as Gameface
 * or Safari, uses a frame for both. Returns a function that cancels it.
 */
export function later(when: 'frame' | 'idle', work: () => void): () => void {
  let isDue = true;
  const cancel = (): void => {
    isDue = false;
    stopTimer(timer);
  };
  const run = (): void => {
    if (!isDue) return;
    cancel();
    work();
  };
  const timer = startTimer(run, LONGEST_WAIT_MS);
  const request = (when === 'idle' && globalThis.requestIdleCallback) || globalThis.requestAnimationFrame;
  request?.(run);
  return cancel;
}
