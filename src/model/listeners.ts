import { MAX_COMMANDS, MAX_ENTRIES } from './limits.js';
import * as read from './reading/read.js';
import { limit, orThrow } from './refusal.js';

/** Each callback is wrapped in its own tuple, so that the same function can be added twice. */
export type Callbacks<F> = Set<readonly [callback: F, serial: number]>;

let registered = 0;

/** Returns the callback's cleanup. */
export function register<F>(callbacks: Callbacks<F>, callback: F): () => void {
  const entry = [orThrow(() => read.callback(callback, 'A listener or rule')) as F, ++registered] as const;
  callbacks.add(entry);
  return () => void callbacks.delete(entry);
}

/** Delivers events in the order in which they happened, even when a listener causes further events. */
export class EventQueue {
  private readonly queue: (() => void)[] = [];
  private calls = 0;

  deliver<Details extends unknown[]>(
    callbacks: Callbacks<(...details: Details) => void>,
    ...details: Details
  ): void {
    if (!callbacks.size) return;
    const latest = registered;
    const dispatch = () => {
      for (const [callback, serial] of callbacks) {
        // This callback, and all after it, subscribed after the event happened.
        if (serial > latest) break;
        try {
          callback(...details);
        } catch (error) {
          console.error(error);
        }
      }
    };
    this.calls += callbacks.size;
    // Only the outermost call works through the queue.
    if (this.queue.push(dispatch) === 1) this.drain();
  }

  /** Runs `work`, and delivers its events only when it has finished. */
  deferring<V>(work: () => V): V {
    if (this.queue.length) return work();
    this.queue.push(() => {});
    try {
      return work();
    } finally {
      this.drain();
    }
  }

  private drain(): void {
    for (const next of this.queue) next();
    this.queue.length = this.calls = 0;
  }

  /**
   * Refuses when listeners seem to be triggering each other without end. The count of calls alone is not enough,
   * since a store may simply have many listeners.
   */
  checkLength(): void {
    if (this.calls > MAX_ENTRIES) limit('A chain of listeners', this.queue.length, MAX_COMMANDS, 'results');
  }
}
