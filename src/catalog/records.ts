import { isObject, isText } from '../model/reading/read.js';
import {
  type Column,
  type ColumnFinder,
  columnFinder,
  type Fields,
  isGroup,
  JSON_SPELLING,
} from './headings.js';
import { type CatalogProblem, giveUp, quoted } from './problems.js';
import { readGrid } from './sheet.js';
import { lacksIds, limitRows, type Row, type Table } from './table.js';
import { lineAt } from './text.js';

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

/** Unity cannot write a bare list, and many exporters put a version beside theirs: `{ "items": [...] }`. */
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
      const cells = cellsOf(record, columnOf);
      if (cells.length || !isList) rows.push({ ...place, cells });
    } else if ((record ?? null) !== null) {
      const cause = `${quoted(record)} is not an item. An item is an object of fields.`;
      problems.push({ ...(isList ? { row: place.number } : { id: key }), cause });
    }
  }
  const idCell = rows.map(({ cells }) => cells.find(([{ path }]) => path === 'id')).find(Boolean);
  if (isList && rows[0] && !idCell) lacksIds(rows[0].cells.map(([{ heading }]) => heading));
  return { rows, problems, idHeading: idCell?.[0].heading ?? 'id', likelyDecimal: '.' };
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
