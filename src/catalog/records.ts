import { isObject, isText } from '../model/reading/read.js';
import { lineAt } from './encoding.js';
import {
  type Column,
  type ColumnFinder,
  columnFinder,
  type Fields,
  isGroup,
  JSON_SPELLING,
} from './headings.js';
import { type CatalogProblem, giveUp, quoted, Unreadable } from './problems.js';
import { readGrid } from './sheet.js';
import { headingOf, lacksIds, limitRows, type Row, type Table } from './table.js';

const isNested = (value: unknown): value is object => typeof value === 'object' && !!value;

function cellsOf(record: object, columnOf: ColumnFinder, prefix = ''): (readonly [Column, unknown])[] {
  return Object.entries(record).flatMap(([key, given]) => {
    const column = columnOf(prefix + key);
    const value = isText(given) ? given.trim() : given;
    if (!column || (value ?? '') === '') return [];
    // Lua writes an empty table as a list.
    const isOpened = isGroup(column) && (isObject(value) || (Array.isArray(value) && !value.length));
    return isOpened
      ? cellsOf(value, columnOf, `${column.path === key.toLowerCase() ? key : column.path}.`)
      : [[column, value] as const];
  });
}

function rowOf(record: object, columnOf: ColumnFinder): Row {
  const pairs = cellsOf(record, columnOf);
  const paths = new Set<string>();
  const cells = pairs.map(([{ path }, cell]) =>
    paths.has(path) ? new Unreadable(`This item has ${path} twice.`) : (paths.add(path), cell),
  );
  return { columns: pairs.map(([column]) => column), cells };
}

/**
 * Unwraps `{ "items": [...] }`. Unity cannot write a bare list, and many exporters put a version beside the
 * list.
 */
function unwrapped(json: unknown, columnOf: ColumnFinder): unknown {
  const nested = isObject(json) ? Object.values(json).filter(isNested) : [];
  if (nested.length !== 1) return json;
  const inner = Object.entries(nested[0]!);
  const isItem = ([key, value]: [string, unknown]) => isObject(value) && !columnOf(key)?.isKnown;
  const hasOurFields = ([, item]: [string, object]) =>
    Object.keys(item).some((key) => columnOf(key)?.isKnown);
  return Array.isArray(nested[0]) || (inner.every(isItem) && inner.some(hasOurFields)) ? nested[0] : json;
}

/** Items as JSON: a list of them, or keyed by id. */
export function readRecords(json: unknown, fields: Fields): Table {
  const columnOf = columnFinder(fields, JSON_SPELLING);
  if (isObject(json) && isObject(json.meta) && (json.frames || json.textures))
    giveUp('This is an atlas, not a list of items. Read it with readAtlas.');
  const items = unwrapped(json, columnOf);
  const isList = Array.isArray(items);
  if (!isList && !isObject(items))
    giveUp('The source must be the text or bytes of a sheet, a list of items, or items keyed by id.');
  const entries = Object.entries(items).filter(([key]) => key !== '$schema');
  limitRows(entries.length);
  if (isList && items.length && items.every(Array.isArray)) return readGrid(items, fields);

  const rows: Row[] = [];
  const problems: CatalogProblem[] = [];
  for (const [key, record] of entries) {
    const place = isList ? { number: +key + 1 } : { key };
    if (isObject(record) || (Array.isArray(record) && !record.length)) {
      const row = rowOf(record, columnOf);
      if (row.cells.length || !isList) rows.push({ ...place, ...row });
    } else if ((record ?? null) !== null) {
      const cause = `${quoted(record)} is not an item. An item is an object of fields.`;
      problems.push({ ...(isList ? { row: place.number } : { id: key }), cause });
    }
  }
  const rowWithId = rows.find((row) => headingOf(row, 'id'));
  if (isList && rows[0] && !rowWithId) lacksIds(rows[0].columns.map((column) => column!.heading));
  const idHeading = rowWithId ? headingOf(rowWithId, 'id')! : 'id';
  return { rows, problems, warnings: [], idHeading, likelyDecimal: '.' };
}

const TOKENS = /("[^"]*")(\s*:)?|[{}]/g;

/** `JSON.parse` keeps only the last of two equal keys, so an id that is used twice would lose an item. */
export function repeatedKeys(json: string): CatalogProblem[] {
  const open: Set<string>[] = [];
  const problems: CatalogProblem[] = [];
  let [line, counted] = [1, 0];
  // With its escapes masked, a string ends at the next quotation mark.
  const tokens = json.replace(/\\./g, '__').matchAll(TOKENS);
  for (const { 0: token, 1: masked = '', 2: colon, index } of tokens) {
    if (token === '{') open.push(new Set());
    else if (token === '}') open.pop();
    else if (colon) {
      const text = json.slice(index, index + masked.length);
      const keys = open[open.length - 1]!;
      if (keys.has(text)) {
        line += lineAt(json.slice(counted), index - counted) - 1;
        counted = index;
        problems.push({
          cause: `${quoted(JSON.parse(text))} is used twice, the second time on line ${line}.`,
        });
      }
      keys.add(text);
    }
  }
  return problems;
}
