// Making hundreds of item elements in one task would freeze the game, so they are made a slice at a time.
import { later } from '../../dom/later.js';

/** A view that needs no more new elements than this makes them at once. */
export const MOST_AT_ONCE = 64;

/** The first slice is the smallest, because its code and its styles are still cold. Each next one may be double. */
const FIRST_SLICE = 16;
const USUAL_SLICE = 36;
/** Each frame has a cost that grows with the items already drawn, so a long backlog takes larger slices, not more. */
const MOST_SLICES = 9;

/** The backlogs that are not empty. They share each slice, so that several panels cost a frame no more than one. */
const backlogs = new Set<Backlog>();
let next: { when: 'frame' | 'idle'; cancel(): void } | undefined;
let slice = 0;
let largestSlice = 0;

const openBacklogs = (): Backlog[] => [...backlogs].filter(({ isOpen }) => isOpen);

function schedule(): void {
  const when = openBacklogs().length ? 'frame' : backlogs.size ? 'idle' : undefined;
  if (when !== 'frame') largestSlice = 0;
  if (!when) slice = 0;
  if (when === next?.when) return;
  next?.cancel();
  next = when && { when, cancel: later(when, drawSlice) };
}

/** Open panels go first. A closed one is in no hurry, and takes only small slices. */
function drawSlice(): void {
  const open = openBacklogs();
  const due = open.length ? open : [...backlogs];
  const waiting = open.reduce((sum, { size }) => sum + size, 0);
  largestSlice = Math.max(largestSlice, USUAL_SLICE, waiting / MOST_SLICES);
  slice = Math.min(2 * slice || FIRST_SLICE, largestSlice);
  // Nobody sees a hitch in a hidden tab, and its timers are slow.
  const share = document.hidden ? Infinity : Math.ceil(slice / due.length);
  next = undefined;
  try {
    for (const backlog of due) backlog.drawSome(share);
  } finally {
    schedule();
  }
}

/** The ids of the items that one view has yet to draw. */
export class Backlog {
  isOpen = false;
  readonly ids = new Set<string>();
  private waiters: (() => void)[] = [];

  constructor(private readonly draw: (ids: string[]) => void) {}

  get size(): number {
    return this.ids.size;
  }

  /** Resolves when nothing is left to draw. */
  emptied(): Promise<void> {
    return new Promise((resolve) => (this.size ? this.waiters.push(resolve) : resolve()));
  }

  setOpen(isOpen: boolean): void {
    this.isOpen = isOpen;
    this.changed();
  }

  add(ids: readonly string[]): void {
    for (const id of ids) this.ids.add(id);
    this.changed();
  }

  delete(id: string): void {
    if (this.ids.delete(id) && !this.size) this.changed();
  }

  drawSome(count: number): void {
    const ids = [...this.ids].slice(0, count);
    for (const id of ids) this.ids.delete(id);
    try {
      this.draw(ids);
    } finally {
      this.changed();
    }
  }

  private changed(): void {
    if (this.size) backlogs.add(this);
    else {
      backlogs.delete(this);
      for (const resolve of this.waiters.splice(0)) resolve();
    }
    schedule();
  }
}
