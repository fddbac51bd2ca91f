/**
 * Values by id, for rows that are deleted and put back again and again, as a drag does. V8's Map keeps each deleted entry
 * in its bucket until it next rehashes, which makes that cost grow with the size of the Map.
 */
export class Table<V> {
  size = 0;
  private readonly rows: Record<string, V> = Object.create(null);

  get(id: string): V | undefined {
    return this.rows[id];
  }

  has(id: string): boolean {
    return id in this.rows;
  }

  set(id: string, value: V): void {
    if (!this.rows[id]) this.size++;
    this.rows[id] = value;
  }

  delete(id: string): void {
    if (this.rows[id]) this.size--;
    delete this.rows[id];
  }

  keys(): string[] {
    return Object.keys(this.rows);
  }
}
