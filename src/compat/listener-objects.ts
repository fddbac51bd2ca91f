function takesListenerObjects(): boolean {
  let called = false;
  try {
    const probe = document.createElement('div');
    probe.addEventListener('probe', { handleEvent: () => (called = true) });
    probe.dispatchEvent(new CustomEvent('probe'));
  } catch {
    // An engine that throws here does not support listener objects.
  }
  return called;
}

/** Lit listens with `handleEvent` objects. Where the engine does not call those, wrap each in a function. */
export function supportListenerObjects(): void {
  if (takesListenerObjects()) return;
  const functions = new WeakMap<EventListenerObject, EventListener>();
  for (const method of ['addEventListener', 'removeEventListener'] as const) {
    const original = EventTarget.prototype[method];
    EventTarget.prototype[method] = function (type, listener, options) {
      if (listener && typeof listener === 'object') {
        const object = listener;
        listener = functions.get(object) ?? ((event) => object.handleEvent(event));
        functions.set(object, listener);
      }
      original.call(this, type, listener, options);
    };
  }
}
