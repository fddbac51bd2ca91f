import { isText } from '../model/reading/read.js';
import type { Frames } from './atlas/frames.js';
import type { Column } from './headings.js';
import { type CatalogProblem, quoted, Unreadable } from './problems.js';
import type { Row } from './table.js';

/** A row as an item type, which the model has yet to check. */
export interface Draft {
  readonly id?: string;
  readonly row?: number;
  readonly spec: Record<string, unknown>;
  /** Notes a problem under the heading that gave the field. */
  complain(path: string, cause: string): void;
}

export interface Reading {
  readonly readCell: (column: Column, cell: unknown) => unknown;
  readonly frames?: Frames;
  readonly idHeading: string;
  readonly problems: CatalogProblem[];
}

/** Fields by path, as nested objects. Made from entries, so that any name is an ordinary key. */
function toSpec(values: ReadonlyMap<Column, unknown>): Record<string, unknown> {
  const groups = new Map<string, [string, unknown][]>();
  const fields = new Map<string, unknown>();
  for (const [{ group, key }, value] of values) {
    if (!group) fields.set(key, value);
    else if (groups.has(group)) groups.get(group)!.push([key, value]);
    else groups.set(group, [[key, value]]);
  }
  for (const [group, entries] of groups)
    fields.set(group, { ...(fields.get(group) as object), ...Object.fromEntries(entries) });
  return Object.fromEntries(fields);
}

export function draftOf(
  { number: row, key, cells }: Row,
  { readCell, frames, idHeading, problems }: Reading,
): Draft {
  const values = new Map<Column, unknown>();
  const faults: [heading: string, cause: string][] = [];
  const headings = new Map<string, string>();
  for (const [column, cell] of cells) {
    const { path, heading } = column;
    let value = headings.has(path) ? new Unreadable(`This item has ${path} twice.`) : readCell(column, cell);
    if (path === 'image' && frames && isText(value)) value = frames.named(value);
    if (value instanceof Unreadable) faults.push([heading, value.cause]);
    else values.set(column, value);
    headings.set(path, heading);
  }

  const { id: given, width, height, ...spec } = toSpec(values);
  const id = key ?? (isText(given) ? given : undefined);
  const note = (heading: string, cause: string) =>
    problems.push({ ...(row && { row }), ...(id !== undefined && { id }), heading, cause });
  for (const fault of faults) note(...fault);

  const ownIdHeading = headings.get('id') ?? idHeading;
  if (id === undefined && (given !== undefined || !headings.has('id')))
    note(ownIdHeading, 'The item has no id.');
  else if (given !== undefined && given !== id)
    note(
      ownIdHeading,
      `${quoted(given)} is not the item's key. Give it another name with the option fields.`,
    );

  const sides = { width, height };
  for (const [axis, [side, length]] of Object.entries(sides).entries()) {
    if (length === undefined) continue;
    const size = spec.size as unknown[] | undefined;
    if (!Number.isSafeInteger(length) || (length as number) < 1)
      note(headings.get(side)!, `${quoted(length)} is not a whole number of cells, from 1.`);
    else if (!headings.has('size')) spec.size = Object.assign(size ?? [1, 1], { [axis]: length });
    else if (size && size[axis] !== length)
      note(headings.get(side)!, `${quoted(length)} does not match the size.`);
  }

  const frame = id === undefined || headings.has('image') ? undefined : frames?.ofId(id);
  if (frame) spec.image = frame;

  const headingOf = (path: string): string | undefined =>
    headings.get(path) ??
    headings.get(path.split('.')[0]!) ??
    (path === 'size' ? (headings.get('width') ?? headings.get('height')) : undefined);
  return { id, row, spec, complain: (path, cause) => void note(headingOf(path) ?? path, cause) };
}
