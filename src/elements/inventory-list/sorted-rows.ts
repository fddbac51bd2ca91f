import type { Item } from '../../model/index.js';
import type { FieldValue } from './fields.js';

/** One criterion of an order. */
export interface Criterion {
  value(item: Item): FieldValue;
  readonly isDescending: boolean;
}

/** An item with the values that it was placed by, so that it can be found again after it has changed. */
interface Entry {
  readonly item: Item;
  readonly values: readonly (string | number | undefined)[];
}

const compare = <Value>(a: Value, b: Value): number => (a < b ? -1 : +(a > b));

const comparable = (value: FieldValue): string | number | undefined =>
  typeof value === 'string' ? value.toLowerCase() : value === undefined ? undefined : +value;

/**
 * The rows of a list, filtered and in order. A changed item is moved by binary search, and a new filter keeps the
 * order, so only a new order sorts.
 */
export class SortedRows {
  private all: Entry[] = [];
  private shown: Entry[] = [];
  private readonly entries = new Map<string, Entry>();
  private criteria: readonly Criterion[] = [];
  private isShown: (item: Item) => boolean = () => true;

  get length(): number {
    return this.shown.length;
  }

  /** How many items there are, with those that the filter hides. */
  get total(): number {
    return this.all.length;
  }

  at(index: number): Item | undefined {
    return this.shown[index]?.item;
  }

  indexOf(id: string): number | undefined {
    const entry = this.entries.get(id);
    const index = entry ? this.search(this.shown, entry) : -1;
    return entry && this.shown[index] === entry ? index : undefined;
  }

  /** Replaces all rows. */
  reset(items: readonly Item[], criteria: readonly Criterion[], isShown: (item: Item) => boolean): void {
    this.criteria = criteria;
    this.entries.clear();
    this.all = items.map((item) => this.enter(item)).sort(this.compareEntries);
    this.filter(isShown);
  }

  filter(isShown: (item: Item) => boolean): void {
    this.isShown = isShown;
    this.shown = this.all.filter(({ item }) => isShown(item));
  }

  /** Adds or moves the row with this id. Without `item`, removes it. */
  update(id: string, item?: Item): void {
    const { all, shown, entries } = this;
    const old = entries.get(id);
    entries.delete(id);
    for (const list of old ? [all, shown] : []) {
      const index = this.search(list, old as Entry);
      if (list[index] === old) list.splice(index, 1);
    }
    if (!item) return;
    const entry = this.enter(item);
    for (const list of this.isShown(item) ? [all, shown] : [all])
      list.splice(this.search(list, entry), 0, entry);
  }

  private enter(item: Item): Entry {
    const entry = { item, values: this.criteria.map(({ value }) => comparable(value(item))) };
    this.entries.set(item.id, entry);
    return entry;
  }

  /** The index at which an entry lies, or would. */
  private search(list: readonly Entry[], entry: Entry): number {
    let [low, high] = [0, list.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.compareEntries(list[middle] as Entry, entry) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /**
   * As in the `sort` command, numbers come before texts, and items without the field come last in either
   * direction. Ties keep the order of the container.
   */
  private readonly compareEntries = (first: Entry, second: Entry): number => {
    const { criteria } = this;
    for (let index = 0; index < criteria.length; index++) {
      const a = first.values[index];
      const b = second.values[index];
      const order =
        compare(typeof a, typeof b) || (criteria[index]?.isDescending ? compare(b, a) : compare(a, b));
      if (order) return order;
    }
    const [a, b] = [first.item, second.item];
    return a.y - b.y || a.x - b.x || compare(a.id, b.id);
  };
}
