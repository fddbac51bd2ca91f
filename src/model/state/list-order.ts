import { MAX_ORDER } from '../limits.js';
import { IdTable } from './table.js';

/** The order numbers that are in use in a list container. No operation goes through the whole list. */
export class ListOrder {
  private readonly owners = new IdTable<string>();
  /** A max-heap of the numbers in use. A freed number stays in it until it comes to the top. */
  private heap: number[] = [];

  /** One more than the highest number in use. */
  get end(): number {
    while (this.heap.length && !this.owner(this.heap[0]!)) this.pop();
    return (this.heap[0] ?? -1) + 1;
  }

  /** The number for a new item. It is the end, unless the highest possible number is in use. */
  get next(): number {
    let order = this.end;
    if (order > MAX_ORDER) for (order = 0; this.owner(order);) order++;
    return order;
  }

  owner(order: number): string | undefined {
    return this.owners.get(`${order}`);
  }

  /** Gives a number to an item or, without an id, frees it. */
  mark(order: number, id?: string): void {
    const { owners, heap } = this;
    if (!id) return owners.delete(`${order}`);
    owners.set(`${order}`, id);
    let at = heap.length;
    for (let parent; at && heap[(parent = (at - 1) >> 1)]! < order; at = parent) heap[at] = heap[parent]!;
    heap[at] = order;
    // Drop the freed numbers once they outnumber the others. A descending list is a valid heap.
    if (heap.length > 2 * owners.size + 32)
      this.heap = owners
        .keys()
        .map(Number)
        .sort((a, b) => b - a);
  }

  private pop(): void {
    const { heap } = this;
    const last = heap.pop()!;
    let at = 0;
    for (let child; (child = 2 * at + 1) < heap.length; at = child) {
      if (heap[child + 1]! > heap[child]!) child++;
      if (heap[child]! <= last) break;
      heap[at] = heap[child]!;
    }
    if (heap.length) heap[at] = last;
  }
}
