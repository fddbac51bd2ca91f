/** Puts real time, timeouts and the date into the test's hands. */
export function fakeTime(t) {
  let realTime = 0;
  let dateError = 0;
  t.mock.timers.enable({ apis: ['setTimeout'] });
  // Not `t.mock.method`, which would record each of a great many calls.
  const dateNow = Date.now;
  performance.now = () => realTime;
  Date.now = () => 1e12 + realTime + dateError;
  t.after(() => {
    delete (performance as Partial<Performance>).now;
    Date.now = dateNow;
  });
  return {
    /** Lets time pass, in steps, so that a timeout sees about the time that it was set for. */
    pass(ms: number) {
      for (let step; (step = Math.min(ms, 10)); ms -= step) {
        realTime += step;
        t.mock.timers.tick(step);
      }
    },
    /** Lets time pass while no timeout can fire, as in a busy process. */
    stall: (ms: number) => void (realTime += ms),
    /** Makes the date wrong by this many milliseconds. */
    setDate: (error: number) => void (dateError = error),
  };
}
