import { MAX_COMMANDS, MAX_ENTRIES } from './limits.js';
import * as read from './reading/read.js';
import { limit, orThrow } from './refusal.js';

/** Callbacks, each in a box of its own, so that one function can be added twice. */
export type Callbacks<F> = Set<readonly [callback: F, serial: number]>;

let registered = 0;

/** Returns the callback's cleanup. */
export function register<F>(callbacks: Callbacks<F>, callback: F): () => void {
  const box = [orThrow(() => read.callback(callback, 'A listener or rule')) as F, ++registered] as const;
  callbacks.add(box);
  return () => void callbacks.delete(box);
}

/** Delivers news in the order that it happened, also when a listener causes more. */
export class News {
  private readonly queue: (() => void)[] = [];
  private calls = 0;

  deliver<Details extends unknown[]>(
    callbacks: Callbacks<(...news: Details) => void>,
    ...news: Details
  ): void {
    const latest = registered;
    const tell = () => {
      for (const [callback, serial] of callbacks) {
        // It began to listen after this happened.
        if (serial > latest) break;
        try {
          callback(...news);
        } catch (error) {
          console.error(error);
        }
      }
    };
    this.calls += callbacks.size;
    // Only the outermost call works through the queue.
    if (this.queue.push(tell) > 1) return;
    for (const next of this.queue) next();
    this.queue.length = this.calls = 0;
  }

  /** Refuses once listeners seem to feed each other for ever. Many calls alone may only mean many listeners. */
  checkLength(): void {
    if (this.calls > MAX_ENTRIES) limit('A chain of listeners', this.queue.length, MAX_COMMANDS, 'results');
  }
}
