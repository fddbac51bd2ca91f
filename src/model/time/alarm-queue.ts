/** Something that happens at a time: the end of a timer, or a callback that the kit has scheduled. */
export interface Alarm {
  readonly end: number;
  /** Rises with each start, and decides between alarms with the same end. */
  readonly order: number;
  /** Decides between alarms with the same order, such as those of the two halves of a split. */
  readonly id: string;
  /** Returns the work that it took, if it knows. */
  ring(): number | void;
  isCancelled?: boolean;
}

/** How many cancelled alarms a small queue may hold. */
const SLACK = 32;

/** A binary heap. Cancelled alarms stay in it until they come first, or until the heap has doubled in size. */
export class AlarmQueue {
  private heap: Alarm[] = [];
  private sweepAt = SLACK;

  constructor(private readonly compare: (a: Alarm, b: Alarm) => number) {}

  get first(): Alarm | undefined {
    while (this.heap[0]?.isCancelled) this.dropFirst();
    return this.heap[0];
  }

  add(alarm: Alarm): void {
    if (this.heap.length >= this.sweepAt) {
      // A sorted list is a valid heap.
      this.heap = this.heap.filter(({ isCancelled }) => !isCancelled).sort(this.compare);
      this.sweepAt = 2 * this.heap.length + SLACK;
    }
    const { heap } = this;
    let at = heap.length;
    while (at) {
      const parent = (at - 1) >> 1;
      if (this.compare(heap[parent]!, alarm) <= 0) break;
      heap[at] = heap[parent]!;
      at = parent;
    }
    heap[at] = alarm;
  }

  private dropFirst(): void {
    const { heap } = this;
    const last = heap.pop()!;
    if (!heap.length) return;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1]!, heap[child]!) < 0) child++;
      if (this.compare(last, heap[child]!) <= 0) break;
      heap[at] = heap[child]!;
      at = child;
    }
    heap[at] = last;
  }
}
