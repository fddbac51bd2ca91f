// Counts what the kit leaves running.

/** Counts the listeners that are added to a target from now on and not removed. */
export function countListeners(target, types = /./) {
  const open = new Map<unknown, Set<string>>();
  for (const [method, change] of [
    ['addEventListener', 'add'],
    ['removeEventListener', 'delete'],
  ]) {
    target[method] = function (type, listener, options) {
      const names = open.get(listener) ?? new Set();
      if (types.test(type)) open.set(listener, (names[change](`${type} ${!!options?.capture}`), names));
      EventTarget.prototype[method].call(target, type, listener, options);
    };
  }
  return {
    open: () => [...open.values()].reduce((sum, names) => sum + names.size, 0),
    stop() {
      delete target.addEventListener;
      delete target.removeEventListener;
    },
  };
}

/** How many timers and frames are asked for while some frames pass. */
export async function wakeUpsOver(frames: number) {
  const names = ['requestAnimationFrame', 'setTimeout', 'setInterval'];
  const real = names.map((name) => window[name]);
  let count = 0;
  names.forEach((name, index) => (window[name] = (...args) => (count++, real[index].apply(window, args))));
  for (let frame = 0; frame < frames; frame++) await new Promise((done) => real[0].call(window, done));
  names.forEach((name, index) => (window[name] = real[index]));
  return count;
}
