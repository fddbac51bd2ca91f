import { type Callbacks, register } from '../listeners.js';
import * as read from '../reading/read.js';
import { orRefusal } from '../refusal.js';
import type { Item } from '../types.js';
import { type CallbackGuard, ErrorReporter } from '../verbs/guard.js';
import type { Clock } from './clock.js';
import type { Progress } from './types.js';

const readFields = read.fields<Progress>(
  {
    ms: read.amount,
    left: read.amount,
    speed: read.amount,
    end: read.expect((value) => typeof value === 'number' && !Number.isNaN(value), 'a number'),
    style: read.oneOf('sweep', 'bar'),
  },
  ['ms', 'left'],
);

/** Keeps the callbacks of `addProgress`, and validates what they return. */
export class ProgressReaders {
  private readonly readers: Callbacks<(item: Item) => unknown> = new Set();
  private readonly reporter = new ErrorReporter('A function given to addProgress');

  constructor(
    private readonly clock: Clock,
    private readonly guard: CallbackGuard,
  ) {}

  get exist(): boolean {
    return this.readers.size > 0;
  }

  add(reader: (item: Item) => unknown): () => void {
    return register(this.readers, read.callback(reader, 'The argument of addProgress') as typeof reader);
  }

  /** The first progress of each style. */
  read(item: Item, actor: string | undefined): readonly Progress[] {
    if (!this.exist) return read.NOTHING;
    const found: Progress[] = [];
    const keep = (given: unknown, now: number): void => {
      // Spreading a timer that does not exist leaves only the style.
      if (!given || (read.isObject(given) && (given.left ?? given.end) === undefined)) return;
      const { ms, left, speed = 1, end, style = 'sweep' } = readFields(given, 'progress');
      if (!ms || found.some((other) => other.style === style)) return;
      found.push(
        read.freeze({ ms, left, speed, end: end ?? (speed ? now + left / speed : Infinity), style }),
      );
      if (speed) this.clock.expectMovement();
    };
    this.clock.hold((now) => {
      for (const [reader] of this.readers)
        orRefusal(() => this.guard.call(this.reporter, actor, () => keep(reader(item), now)));
    });
    return found;
  }
}
