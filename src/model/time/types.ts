/** A timer as it stands now. All times are in milliseconds. */
export interface Timer {
  /** Its whole length. */
  readonly ms: number;
  /** What is left of it, counted at speed 1. */
  readonly left: number;
  /** 1 is normal, and 0 is paused. */
  readonly speed: number;
  /** When it ends, on the store's clock. `Infinity` while it is paused. */
  readonly end: number;
}

/** Names one timer. `owner` is the id of an item or a container. */
export interface TimerId {
  readonly owner: string;
  readonly key: string;
}

/** What views draw on an item: a `'sweep'` with the seconds left, or a `'bar'`. */
export interface Progress extends Timer {
  readonly style: 'sweep' | 'bar';
}

/** A timer in a save. It holds no time of the clock, so any store can read it. */
export interface SavedTimer extends TimerId {
  readonly ms: number;
  readonly left: number;
  readonly speed: number;
  /** Of the timers that end at the same time, the one with the lowest number ends first. */
  readonly order: number;
  readonly verb?: string;
  readonly args?: unknown;
}

/** A timer in the store. It does not change while it runs: `left` is what was left at the time `since`. */
export interface TimerRow extends SavedTimer {
  readonly since: number;
}

/** One timer that has started (no `from`), ended (no `to`) or changed. */
export interface TimerChange extends TimerId {
  readonly from?: TimerRow;
  readonly to?: TimerRow;
}

/** What a mirror may know of a timer. */
export interface SharedTimer extends Timer {
  readonly key: string;
}
