/** Callbacks, each with its own cleanup, even when one function is added twice. */
export class Callbacks<F> {
  private readonly entries = new Set<{ callback: F }>();

  get size(): number {
    return this.entries.size;
  }

  add(callback: F): () => void {
    if (typeof callback !== 'function') throw new TypeError('A listener or rule must be a function.');
    const entry = { callback };
    this.entries.add(entry);
    return () => void this.entries.delete(entry);
  }

  /** One call for each present callback. It does nothing if that callback is removed before it runs. */
  calls(call: (callback: F) => void): (() => void)[] {
    return Array.from(this.entries, (entry) => () => this.entries.has(entry) && call(entry.callback));
  }
}

/** Delivers news in the order that it happened, also when a listener causes more. */
export class Dispatcher {
  private readonly queue: (() => void)[][] = [];

  /** How much news the present delivery has led to. */
  get backlog(): number {
    return this.queue.length;
  }

  send(calls: (() => void)[]): void {
    if (!calls.length || this.queue.push(calls) > 1) return;
    for (const round of this.queue) {
      for (const call of round) {
        try {
          call();
        } catch (error) {
          console.error(error);
        }
      }
    }
    this.queue.length = 0;
  }
}
