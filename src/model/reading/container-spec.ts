import { MAX_CONTAINER_CELLS } from '../limits.js';
import * as read from './read.js';
import { invalid, limit } from '../refusal.js';
import { draw, type Picture, widthOf } from '../state/shape.js';
import type { ResolvedContainerSpec } from '../types.js';

const marks = read.expect<string>((row) => read.isText(row) && !/[^#.01]/.test(row), '# and . or 1 and 0');

const shapeRow: read.Reader<string> = (value, path) =>
  marks(Array.isArray(value) ? read.listOf(read.oneOf(0, 1))(value, path).join('') : value, path)
    .replace(/1/g, '#')
    .replace(/0/g, '.');

/** Reads either spelling of a shape. */
export const readShape =
  (mostCells: number): read.Reader<Picture> =>
  (value, path) => {
    const picture = read.listOf(shapeRow)(value, path);
    limit(path, widthOf(picture) * picture.length, mostCells, 'cells');
    return picture.join().includes('#') ? picture : invalid(path, 'has no cells');
  };

/** The fields that are checked on whichever command has them. */
export const COMMON_CONTAINER_FIELDS = {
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

export const CONTAINER_FIELDS = { ...COMMON_CONTAINER_FIELDS, sockets: read.flag };

const readFields = read.fields<Partial<ResolvedContainerSpec>>(CONTAINER_FIELDS);

export const readContainerSpec: read.Reader<ResolvedContainerSpec> = (value, path) => {
  const given = readFields(value, path, read.object(value, path).shape ? [] : ['columns', 'rows']);
  const { shape = [], columns = widthOf(shape), rows = shape.length } = given;
  limit(path, columns * rows, MAX_CONTAINER_CELLS, 'cells');
  limit(`${path}.shape`, widthOf(shape), columns, 'columns');
  limit(`${path}.shape`, shape.length, rows, 'rows');
  return read.freeze({
    columns,
    rows,
    fill: 'rows',
    layout: 'grid',
    equips: false,
    ...given,
    ...(given.shape && { shape: draw(columns, rows, (x, y) => shape[y]?.[x] === '#') }),
  });
};
