import type { StoreChanges } from '../../player/state.js';

/** Collects changes of the store until a view's next pass, so that fifty updates in a frame need only one. */
export class ChangeBatch {
  private waiting?: { ids: string[]; holders: Set<string> };

  /** `draw` is called in a microtask, unless a pass has taken the changes by then. */
  constructor(
    private latest: StoreChanges,
    private readonly draw: () => void,
  ) {}

  /** Adds changes that may wait. */
  defer({ ids, holders = [] }: StoreChanges): void {
    if (!this.waiting) queueMicrotask(() => this.waiting && this.draw());
    this.waiting ??= { ids: [], holders: new Set() };
    for (const id of ids) this.waiting.ids.push(id);
    for (const id of holders) this.waiting.holders.add(id);
  }

  /** Adds changes that the view is about to draw. Those that have waited join them. */
  add(changes: StoreChanges): void {
    const { waiting } = this;
    this.waiting = undefined;
    this.latest = waiting
      ? {
          type: changes.type,
          ids: [...waiting.ids, ...changes.ids],
          holders: [...waiting.holders, ...(changes.holders ?? [])],
        }
      : changes;
  }

  /** What a pass must draw. It is the same object as last time if nothing has changed. */
  take(): StoreChanges {
    if (this.waiting) this.add({ ids: [] });
    return this.latest;
  }
}
