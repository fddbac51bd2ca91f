import { grid, lands, setUp } from '../harness.js';

/** A store with a bag and a chest, and the verb `do`, which plans the commands in its `args`. */
export function timedStore(...items) {
  const inventory = setUp({ bag: grid(4, 4), chest: grid(4, 4) }, ...items);
  inventory.defineVerb('do', { plan: ({ args }) => args as never });
  return inventory;
}

export const start = (inventory, owner, key, ms, more = {}) =>
  lands(inventory, { op: 'start-timer', owner, key, ms, ...more });

/** The fields of a timer that runs these commands when it ends. */
export const then = (...commands) => ({ verb: 'do', args: commands });

export const left = (inventory, owner, key = 'k') => inventory.timer(owner, key)?.left;

/** Collects what is logged with a method of the console, until the test ends. */
export function logged(t, method: 'error' | 'warn'): string[] {
  const lines = [];
  t.mock.method(console, method, (...parts) => lines.push(parts.filter((part) => part !== '%s').join(' ')));
  return lines;
}

/** Puts `setTimeout` and `performance.now` under the test's control. */
export function fakeRealTime(t) {
  let now = 5000;
  t.mock.timers.enable({ apis: ['setTimeout'] });
  t.mock.method(performance, 'now', () => now);
  return {
    pass(ms) {
      now += ms;
      t.mock.timers.tick(ms);
    },
    /** Time passes but no timeout fires, as in a busy page or a hidden tab. */
    stall: (ms) => void (now += ms),
  };
}
