// The one drag of every test that has a real mouse.

/**
 * Drags with any mouse that has Puppeteer's `move(x, y, { steps })`, `down({ button })` and `up({ button })`.
 * `locate` turns a target into `{ x, y }` or `[x, y]`. It is asked just before each move, since a panel may have
 * moved meanwhile. `steps` is the number of events in each move after the press.
 */
export function mouseDriver(mouse, { locate = (point) => point, steps = 3 } = {}) {
  async function moveTo(target, options = { steps }) {
    const point = await locate(target);
    const [x, y] = Array.isArray(point) ? point : [point.x, point.y];
    await mouse.move(x, y, options);
  }

  /** Presses at the first target and moves through the rest, and leaves the button down. */
  async function hold([first, ...rest], button = 'left') {
    await moveTo(first, { steps: 1 });
    await mouse.down({ button });
    for (const target of rest) await moveTo(target);
  }

  const release = (button = 'left') => mouse.up({ button });

  async function drag(path, button = 'left') {
    await hold(path, button);
    await release(button);
  }

  return { moveTo, hold, release, drag };
}
