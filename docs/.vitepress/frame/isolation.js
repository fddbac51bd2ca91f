// Keeps an example from affecting other examples, or the page that is being read.

/** Gives the example a `localStorage` of its own, which lasts as long as the tab. Returns a function that empties it. */
export function isolateStorage() {
  const key = `example ${location.pathname}`;
  const values = new Map(JSON.parse(sessionStorage.getItem(key)));
  let isDiscarded = false;
  const keep = () => void (isDiscarded || sessionStorage.setItem(key, JSON.stringify([...values])));
  const value = {
    getItem: (name) => values.get(name) ?? null,
    setItem: (name, text) => keep(values.set(name, String(text))),
    removeItem: (name) => keep(values.delete(name)),
    clear: () => keep(values.clear()),
  };
  Object.defineProperty(window, 'localStorage', { value });
  return () => {
    // An example may save once more as its page closes.
    isDiscarded = true;
    sessionStorage.removeItem(key);
  };
}

/** Until the reader turns to the example, it cannot take the focus or scroll the manual to itself. */
export function holdBackFocus() {
  let isWanted = window === parent;
  for (const type of ['pointerdown', 'keydown']) addEventListener(type, () => (isWanted = true), true);
  for (const name of ['focus', 'scrollIntoView']) {
    const original = HTMLElement.prototype[name];
    HTMLElement.prototype[name] = function (...args) {
      if (isWanted || document.hasFocus()) original.apply(this, args);
    };
  }
}
