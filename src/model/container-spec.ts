import { MAX_CONTAINER_CELLS } from './limits.js';
import * as read from './read.js';
import { invalid } from './refusal.js';
import { draw } from './shape.js';
import type { ResolvedContainerSpec } from './types.js';

const shapeRow: read.Reader<string> = (value, path) => {
  const row = Array.isArray(value) ? read.listOf(read.oneOf(0, 1))(value, path).join('') : value;
  if (typeof row !== 'string' || /[^#.01]/.test(row)) invalid(path, 'must hold only # and . or 1 and 0');
  return row.replace(/1/g, '#').replace(/0/g, '.');
};

const widthOf = (rows: readonly string[]) => rows.reduce((width, row) => Math.max(width, row.length), 0);

/** Reads either spelling of a shape as rows of `#` and `.`. */
export const readShape =
  (mostCells: number): read.Reader<readonly string[]> =>
  (value, path) => {
    const rows = read.listOf(shapeRow)(value, path);
    read.checkCells(widthOf(rows) * rows.length, mostCells, path);
    return rows.some((row) => row.includes('#')) ? rows : invalid(path, 'has no filled cell');
  };

export const CONTAINER_FIELDS = {
  columns: read.positive,
  rows: read.positive,
  label: read.text,
  shape: readShape(MAX_CONTAINER_CELLS),
  fill: read.oneOf('rows', 'columns'),
  maxWeight: read.amount,
  accepts: read.listOf(read.text),
  layout: read.oneOf('grid', 'slots'),
  equips: read.flag,
};

const readFields = read.fields<Partial<ResolvedContainerSpec>>(CONTAINER_FIELDS);

export const readContainerSpec: read.Reader<ResolvedContainerSpec> = (value, path) => {
  const given = readFields(value, path, read.object(value, path).shape ? [] : ['columns', 'rows']);
  const { shape = [], columns = widthOf(shape), rows = shape.length } = given;
  read.checkCells(columns * rows, MAX_CONTAINER_CELLS, path);
  if (widthOf(shape) > columns || shape.length > rows)
    invalid(`${path}.shape`, 'is larger than the container');
  const spec = {
    columns,
    rows,
    fill: 'rows',
    layout: 'grid',
    equips: false,
    ...given,
    ...(given.shape && { shape: draw(columns, rows, (x, y) => shape[y]?.[x] === '#') }),
  };
  // One order of keys, so that equal specs have equal text.
  const entries = Object.keys(CONTAINER_FIELDS).map((key) => [key, spec[key as keyof typeof spec]]);
  return read.freeze(Object.fromEntries(entries.filter((entry) => entry[1] !== undefined)));
};
