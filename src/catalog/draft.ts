import { isObject, isText } from '../model/reading/read.js';
import type { Frames } from './atlas/frames.js';
import type { Column } from './headings.js';
import { type CatalogProblem, Doubtful, quoted, Unreadable } from './problems.js';
import { headingOf, type Row } from './table.js';

export interface Reading {
  readonly readCell: (column: Column, cell: unknown) => unknown;
  readonly frames?: Frames;
  readonly idHeading: string;
  readonly problems: CatalogProblem[];
  readonly warnings: CatalogProblem[];
}

/** Sets a key of any name, where assigning `__proto__` would change the prototype. */
export function put<V>(record: Record<string, V>, key: string, value: V): void {
  if (key !== '__proto__') record[key] = value;
  else Object.defineProperty(record, key, { value, enumerable: true, writable: true, configurable: true });
}

/** A row converted to an item type, which the model has not validated yet. */
export class Draft {
  readonly id?: string;
  readonly spec: Record<string, unknown> = {};

  constructor(
    readonly row: Row,
    private readonly reading: Reading,
  ) {
    const { id: given, width, height, faults } = this.readCells();
    const id = (this.id = row.key ?? (isText(given) ? given : undefined));
    for (const [heading, fault] of faults)
      this.note(heading, fault.cause, fault instanceof Doubtful ? reading.warnings : reading.problems);
    if (id === undefined || (given !== undefined && given !== id)) this.checkId(given);
    if (width !== undefined) this.setSide('width', width);
    if (height !== undefined) this.setSide('height', height);
    const frame = id === undefined ? undefined : reading.frames?.ofId(id);
    if (frame && !headingOf(row, 'image')) this.spec.image = frame;
  }

  /** Reports a problem under the heading that the field came from. */
  reportProblem(path: string, cause: string): void {
    const paths = [path, path.split('.')[0]!, ...(path === 'size' ? ['width', 'height'] : [])];
    this.note(paths.map((each) => headingOf(this.row, each)).find(Boolean) ?? path, cause);
  }

  private note(heading: string, cause: string, list = this.reading.problems): void {
    const { id, row } = this;
    list.push({ ...(row.number && { row: row.number }), ...(id !== undefined && { id }), heading, cause });
  }

  /** Fills `spec`, and returns the values that are handled separately. */
  private readCells() {
    const { columns, cells } = this.row;
    const { readCell, frames } = this.reading;
    const faults: [heading: string, fault: Unreadable | Doubtful][] = [];
    const members: [Column, unknown][] = [];
    let id, width, height;
    for (let index = 0; index < cells.length; index++) {
      const column = columns[index];
      const cell = cells[index];
      if (!column || cell === '') continue;
      const { path, heading } = column;
      let value = cell instanceof Unreadable ? cell : readCell(column, cell);
      if (frames && path === 'image' && isText(value)) value = frames.named(value);
      if (value instanceof Unreadable || value instanceof Doubtful) {
        faults.push([heading, value]);
        if (!(value instanceof Doubtful)) continue;
        value = value.value;
      }
      if (column.group) members.push([column, value]);
      else if (path === 'id') id = value;
      else if (path === 'width') width = value;
      else if (path === 'height') height = value;
      else put(this.spec, path, value);
    }
    // Group members come last, so that `container.rows` adds to a `container` cell in any column order.
    for (const [{ group, key }, value] of members) {
      const given = this.spec[group!];
      put(isObject(given) ? given : (this.spec[group!] = {}), key, value);
    }
    return { id, width, height, faults };
  }

  private checkId(given: unknown): void {
    const heading = headingOf(this.row, 'id');
    const cause =
      this.id === undefined
        ? 'The item has no id.'
        : `${quoted(given)} is not the item's key. Give it another name with the option fields.`;
    // An id that could not be read has been reported already.
    if (given !== undefined || !heading) this.note(heading ?? this.reading.idHeading, cause);
  }

  private setSide(side: 'width' | 'height', length: unknown): void {
    const axis = side === 'width' ? 0 : 1;
    const size = this.spec.size as unknown[] | undefined;
    if (!Number.isSafeInteger(length) || (length as number) < 1)
      this.reportProblem(side, `${quoted(length)} is not a whole number of cells, from 1.`);
    else if (!headingOf(this.row, 'size')) this.spec.size = Object.assign(size ?? [1, 1], { [axis]: length });
    else if (size && size[axis] !== length)
      this.reportProblem(side, `${quoted(length)} does not match the size.`);
  }
}
