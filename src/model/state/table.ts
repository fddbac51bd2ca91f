/** How many more empty rows than full ones a table may keep. */
const SPARE_ROWS = 32;

/**
 * A map by id that stays fast when one key is deleted and set again many times, as in a drag. V8 leaves deleted
 * Map entries in their hash bucket until the next rehash, so each repeat would be slower than the last. This table
 * only blanks a deleted row, and drops the blank rows in bulk.
 */
export class IdTable<V> {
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
