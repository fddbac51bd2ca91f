import * as read from './reading/read.js';
import { orThrow } from './refusal.js';

/** Callbacks, each in a box of its own, so that one function can be added twice. */
export type Callbacks<F> = Set<readonly [F]>;

/** Returns the callback's cleanup. */
export function register<F>(callbacks: Callbacks<F>, callback: F): () => void {
  const box = [orThrow(() => read.callback(callback, 'A listener or rule')) as F] as const;
  callbacks.add(box);
  return () => void callbacks.delete(box);
}

/**
 * Delivers news in the order that it happened, also when a listener causes more: only the outermost call
 * works through the queue.
 */
export function deliver<News extends unknown[]>(
  queue: (() => void)[],
  callbacks: Callbacks<(...news: News) => void>,
  ...news: News
): void {
  const isDelivering = queue.length;
  for (const box of callbacks) queue.push(() => callbacks.has(box) && box[0](...news));
  if (isDelivering) return;
  for (const call of queue) {
    try {
      call();
    } catch (error) {
      console.error(error);
    }
  }
  queue.length = 0;
}
