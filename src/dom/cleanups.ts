/** Listeners and timers that are removed together. Gameface has no AbortController. */
export class Cleanups {
  private pending: (() => void)[] = [];

  add(cleanup: () => void): void {
    this.pending.push(cleanup);
  }

  listen<Type extends keyof WindowEventMap>(
    target: EventTarget,
    type: Type,
    listener: (event: WindowEventMap[Type]) => void,
    capture = false,
  ): void {
    target.addEventListener(type, listener as EventListener, { capture, passive: false });
    this.add(() => target.removeEventListener(type, listener as EventListener, { capture }));
  }

  /** Keeps a value in a set until the cleanups run. */
  hold<Value>(set: Set<Value>, value: Value): void {
    set.add(value);
    this.add(() => set.delete(value));
  }

  /** Safe to call twice, and the object can be used again afterwards. */
  run(): void {
    for (const cleanup of this.pending.splice(0)) cleanup();
  }
}

/** Marks an event as handled, so that neither the browser nor the game acts on it. */
export function consume(event: Event): void {
  if (event.cancelable) event.preventDefault();
  event.stopPropagation();
}
