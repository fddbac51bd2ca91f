import { MAX_CELL_SPECS, MAX_CONTAINER_CELLS, MAX_POCKETED_CELLS, MAX_POCKETS } from '../limits.js';
import * as read from './read.js';
import { invalid, limit } from '../refusal.js';
import { times } from '../collections.js';
import { type ShapeRows, widthOf } from '../state/shape.js';
import { warnOnce } from './near-miss.js';
import type { Area, CellSpec, ItemData, ResolvedContainerSpec } from '../types.js';

/** Recipes write a tag as `#herb`, so that is an easy slip here, where it would match nothing. */
const readAccepts = read.listOf((value, path) => {
  const name = read.text(value, path);
  if (name[0] === '#')
    warnOnce('accepts #', name, `${path} is "${name}". In accepts, write a kind or a tag with no #.`);
  return name;
});

const marks = read.expect<string>((row) => read.isText(row) && !/[^#.01]/.test(row), '# and . or 1 and 0');

const shapeRow: read.Reader<string> = (value, path) =>
  marks(Array.isArray(value) ? read.listOf(read.oneOf(0, 1))(value, path).join('') : value, path)
    .replace(/1/g, '#')
    .replace(/0/g, '.');

/** Reads a shape that is written with # and . or with 1 and 0. */
export const readShape =
  (mostCells: number): read.Reader<ShapeRows> =>
  (value, path) => {
    const readRow: read.Reader<string> = (row, rowPath) => {
      // Row by row, so that a huge shape is refused before it is read.
      if (read.isText(row) || Array.isArray(row))
        limit(path, row.length * (value as unknown[]).length, mostCells, 'cells');
      return shapeRow(row, rowPath);
    };
    const picture = read.listOf(readRow)(value, path);
    return picture.join().includes('#') ? picture : invalid(path, 'has no cells');
  };

const readAreas = read.listOf(
  read.fields<Area>({ x: read.count, y: read.count, columns: read.positive, rows: read.positive }, [
    'x',
    'y',
    'columns',
    'rows',
  ]),
);

const overlap = (a: Area, b: Area): boolean =>
  a.x < b.x + b.columns && b.x < a.x + a.columns && a.y < b.y + b.rows && b.y < a.y + a.rows;

const readPockets: read.Reader<readonly Area[]> = (value, path) => {
  if (Array.isArray(value)) limit(path, value.length, MAX_POCKETS, 'pockets');
  const pockets = readAreas(value, path);
  pockets.forEach((pocket, index) => {
    const first = pockets.findIndex((other) => overlap(pocket, other));
    if (first < index) invalid(`${path}[${index}]`, `overlaps pockets[${first}]`);
  });
  return pockets.length ? pockets : invalid(path, 'has no cells');
};

const readCell = read.fields<CellSpec>(
  { x: read.integer, y: read.integer, accepts: readAccepts, pinned: read.flag, label: read.text },
  ['x', 'y'],
);

export const readCells: read.Reader<readonly CellSpec[]> = (value, path) => {
  if (Array.isArray(value)) limit(path, value.length, MAX_CELL_SPECS, 'cells');
  return read.listOf(readCell)(value, path);
};

export const readContainerData: read.Reader<ItemData> = (value, path) =>
  read.data(read.object(value, path), path);

/** The container fields that most commands validate, even if they do not use them. */
export const COMMON_CONTAINER_FIELDS = {
  columns: read.positive,
  rows: read.positive,
  label: read.text,
  shape: readShape(MAX_CONTAINER_CELLS),
  fill: read.oneOf('rows', 'columns'),
  maxWeight: read.amount,
  accepts: readAccepts,
  layout: read.oneOf('grid', 'slots', 'list'),
  equips: read.flag,
};

export const CONTAINER_FIELDS = {
  ...COMMON_CONTAINER_FIELDS,
  pockets: readPockets,
  sockets: read.flag,
  data: read.lenient('data', readContainerData),
  cells: read.lenient('cells', readCells),
};

const readFields = read.fields<Partial<ResolvedContainerSpec>>(CONTAINER_FIELDS);

function checkCells(
  { cells = [], columns, rows, shape, pockets }: ResolvedContainerSpec,
  path: string,
): void {
  const seen = new Set<number>();
  cells.forEach(({ x, y }, index) => {
    const isInside =
      x >= 0 &&
      y >= 0 &&
      x < columns &&
      y < rows &&
      shape?.[y]![x] !== '.' &&
      (!pockets || pockets.some((pocket) => overlap(pocket, { x, y, columns: 1, rows: 1 })));
    if (!isInside || seen.has(y * columns + x))
      invalid(
        `${path}.cells[${index}], at ${x}, ${y},`,
        isInside ? 'is listed twice' : 'is outside the container',
      );
    seen.add(y * columns + x);
  });
}

/** Freezes a spec. Empty `data` and `cells` are left out, so that an older release can still read its save. */
export function finishSpec(spec: ResolvedContainerSpec): ResolvedContainerSpec {
  if (!spec.data && !spec.cells) return read.freeze(spec);
  const { data, cells, ...rest } = spec;
  return read.freeze({
    ...rest,
    ...(data && Object.keys(data).length > 0 && { data }),
    ...(cells?.length && { cells }),
  });
}

/** A list is stored as one cell. Its view counts the rows. */
function asList(given: Partial<ResolvedContainerSpec>, source: object, path: string) {
  const { columns = 1, rows = 1, shape, pockets, cells, sockets } = given;
  const misfits = { columns: columns > 1, shape, pockets, cells: cells?.length, sockets };
  for (const [field, isGiven] of read.entries(misfits))
    if (isGiven) invalid(`${path}.${field}`, 'is not for a list, which has no cells');
  // With an id, it is a copy of a view.
  if (rows > 1 && !('id' in source))
    warnOnce('rows of a list', path, `${path}.rows is ignored: only maxWeight limits a list.`);
  return { ...given, columns: 1, rows: 1 };
}

export const readContainerSpec: read.Reader<ResolvedContainerSpec> = (value, path) => {
  const source = read.object(value, path);
  const isList = source.layout === 'list';
  const fields = readFields(value, path, isList || source.shape || source.pockets ? [] : ['columns', 'rows']);
  const given = isList ? asList(fields, source, path) : fields;
  const { shape = [], pockets = [] } = given;
  const {
    columns = widthOf(shape) || Math.max(...pockets.map((pocket) => pocket.x + pocket.columns)),
    rows = shape.length || Math.max(...pockets.map((pocket) => pocket.y + pocket.rows)),
  } = given;
  limit(path, columns * rows, MAX_CONTAINER_CELLS, 'cells');
  if (given.pockets) limit(`${path}, which has pockets,`, columns * rows, MAX_POCKETED_CELLS, 'cells');
  limit(`${path}.shape`, widthOf(shape), columns, 'columns');
  limit(`${path}.shape`, shape.length, rows, 'rows');
  pockets.forEach((pocket, index) => {
    if (pocket.x + pocket.columns > columns || pocket.y + pocket.rows > rows)
      invalid(`${path}.pockets[${index}]`, `sticks out of the ${columns} x ${rows} cells`);
  });
  const spec = finishSpec({
    columns,
    rows,
    fill: 'rows',
    layout: 'grid',
    equips: false,
    ...given,
    ...(given.shape && { shape: read.freeze(times(rows, (y) => (shape[y] ?? '').padEnd(columns, '.'))) }),
  });
  if (spec.cells) checkCells(spec, path);
  return spec;
};
