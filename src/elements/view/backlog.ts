// Making hundreds of item elements in one task would freeze the game, so they are made a slice at a time.
import { later, type Moment } from '../../dom/later.js';

/** A view that needs no more new elements than this makes them at once. */
export const MOST_AT_ONCE = 64;

/** The first slice is small, because its code is still cold and it is not known yet how heavy an item is. */
const SMALL_SLICE = 40;
/** Each frame also has a cost for the items that are already drawn, so the rest go in few slices. */
const LARGE_SLICES = 3;
/** The time that a slice takes follows its number of nodes. An item with an icon, a count and a bar holds six. */
const MOST_NODES = 660;

/** The backlogs that are not empty. They share each slice, so that several panels cost a frame no more than one. */
const backlogs = new Set<Backlog>();
let next: { moment: Moment; cancel(): void } | undefined;

const openBacklogs = (): Backlog[] => [...backlogs].filter(({ isOpen }) => isOpen);

function schedule(): void {
  const moment = openBacklogs().length ? 'after-frame' : backlogs.size ? 'idle' : undefined;
  if (moment === next?.moment) return;
  next?.cancel();
  next = moment && { moment, cancel: later(moment, drawSlice) };
}

/** Closed panels wait until the open ones are whole. Where nobody would see a hitch, everything is drawn. */
function drawSlice(isUnwatched: boolean): void {
  next = undefined;
  // A test runner may have taken its DOM away since this was scheduled.
  if (typeof document === 'undefined') return;
  const open = openBacklogs();
  const due = open.length && !isUnwatched ? open : [...backlogs];
  try {
    for (const backlog of due) backlog.drawShare(isUnwatched ? Infinity : 1 / due.length);
  } finally {
    schedule();
  }
}

/** What a backlog needs from its view. */
interface SliceDrawer {
  draw(ids: string[]): void;
  /** How many nodes the element of an item holds, if it is drawn. */
  nodesOf(id: string): number | undefined;
}

/** The ids of the items that one view has yet to draw. */
export class Backlog {
  isOpen = false;
  readonly ids = new Set<string>();
  private lastSlice: string[] = [];
  private largeSlice = 0;
  private readonly waiters: (() => void)[] = [];

  constructor(private readonly view: SliceDrawer) {}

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

  /** Draws this view's part of a slice. `share` is 1 if no other view is waiting. */
  drawShare(share: number): void {
    const ids = (this.lastSlice = [...this.ids].slice(0, Math.ceil(share * this.sliceSize())));
    for (const id of ids) this.ids.delete(id);
    try {
      this.view.draw(ids);
    } finally {
      this.changed();
    }
  }

  private sliceSize(): number {
    // A few items stand for the whole slice.
    const nodes = this.lastSlice.slice(0, 8).flatMap((id) => this.view.nodesOf(id) ?? []);
    if (!nodes.length) return SMALL_SLICE;
    // A closed panel is in no hurry.
    if (this.isOpen) this.largeSlice = Math.max(this.largeSlice, Math.ceil(this.size / LARGE_SLICES));
    const affordable = (MOST_NODES * nodes.length) / nodes.reduce((sum, count) => sum + count);
    const most = Math.min(Math.max(SMALL_SLICE, this.largeSlice), affordable);
    // Even slices, so that no frame is spent on a few items that are left over.
    return this.size / Math.ceil(this.size / most);
  }

  private changed(): void {
    if (this.size) backlogs.add(this);
    else {
      backlogs.delete(this);
      this.lastSlice = [];
      this.largeSlice = 0;
      for (const resolve of this.waiters.splice(0)) resolve();
    }
    schedule();
  }
}
