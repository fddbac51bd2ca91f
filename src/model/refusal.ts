import type { Reason, Refusal } from './command-types.js';

const REFUSED = Symbol.for('game-inventory-kit.refused');

/** Thrown to abort a command. It is not an Error, because a drag can throw one per move and stack traces are slow. */
export class Refused {
  /** Also matches a refusal from another copy of the kit, whose `serve` may be serving this copy's store. */
  static [Symbol.hasInstance](thrown: unknown): boolean {
    return REFUSED in Object(thrown);
  }

  readonly [REFUSED] = true;

  constructor(
    readonly refusal: Refusal,
    readonly isPastLimit = false,
  ) {}
}

export function refuse(reason: Reason, message: string, item?: string): never {
  throw new Refused({ ok: false, reason, message, ...(item && { item }) });
}

/** Refuses on behalf of the game. An objection that is not a string gets a default message. */
export function deny(objection: unknown, item?: string): never {
  refuse('denied', (typeof objection === 'string' && objection) || 'That is not allowed.', item);
}

export function invalid(path: string, problem: string): never {
  refuse('invalid', `${path} ${problem}.`);
}

export function limit(path: string, value: number, most: number, unit: string): void {
  if (value > most)
    throw new Refused(
      { ok: false, reason: 'invalid', message: `${path} has more than ${most} ${unit}.` },
      true,
    );
}

/** Turns whatever `work` throws into a refusal, even an error from a getter on the caller's input. */
export function orRefusal<V>(work: () => V): V | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refused) return error.refusal;
    console.error(error);
    return { ok: false, reason: 'invalid', message: 'That cannot be read.' };
  }
}

/** Turns a refusal into a TypeError. It is used for definitions, where bad input is a programming error. */
export function orThrow<V>(work: () => V): V {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refused ? new TypeError(error.refusal.message) : error;
  }
}
