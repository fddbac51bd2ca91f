/** The empty rows that a table may keep, beyond as many as it has full ones. */
const SPARE_ROWS = 32;

/**
 * Values by id, for rows that are deleted and put back again and again, as a drag does. V8 keeps each deleted
 * entry of a Map or an object in its bucket until it next rehashes, which makes that cost grow with their size.
 * So a deleted row is only emptied, and the empty ones go together.
 */
export class Table<V> {
  size = 0;
  private readonly rows = new Map<string, V | undefined>();

  get(id: string): V | undefined {
    return this.rows.get(id);
  }

  has(id: string): boolean {
    return !!this.rows.get(id);
  }

  set(id: string, value: V): void {
    if (!this.has(id)) this.size++;
    this.rows.set(id, value);
  }

  delete(id: string): void {
    const { rows } = this;
    if (!this.has(id)) return;
    rows.set(id, undefined);
    if (rows.size > 2 * --this.size + SPARE_ROWS) rows.forEach((value, key) => value || rows.delete(key));
  }

  /** In no order that a caller may rely on. */
  keys(): string[] {
    const keys: string[] = [];
    this.rows.forEach((value, key) => value && keys.push(key));
    return keys;
  }
}
