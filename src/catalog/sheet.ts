import Papa from 'papaparse';
import { type Column, type ColumnFinder, columnFinder, type Fields, SHEET_SPELLING } from './headings.js';
import { MAX_HEADER_ROW } from './limits.js';
import { type CatalogProblem, quoted } from './problems.js';
import { lacksIds, limitRows, type Row, type Table } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How much of a sheet is searched for its headings, in characters. */
const TOP_LENGTH = 2 ** 18;
const NO_QUOTES = '\0';

/** A row that holds something. */
interface Line {
  readonly number: number;
  readonly cells: readonly string[];
  /** Papa Parse's code for a fault in its quotes. */
  readonly fault?: string;
}

/** Exporters write `="007"`, so that Excel keeps the zeros. */
const clean = (cell: string): string => cell.trim().replace(/^="([^"]*)"$/, '$1');

function split(text: string, delimiter: string, quoteChar = '"', lastRow = Infinity): Line[] {
  const lines: Line[] = [];
  let number = 0;
  Papa.parse(text, {
    delimiter,
    quoteChar,
    newline: '\n',
    // The fast mode splits the whole text before any limit could bind.
    fastMode: false,
    step({ data, errors }, parser) {
      if (++number > lastRow) return parser.abort();
      const cells = data.map(clean);
      if (cells.some(Boolean)) lines.push({ number, cells, fault: errors[0]?.code });
      limitRows(lines.length - MAX_HEADER_ROW);
    },
  });
  return lines;
}

/** The line that looks most like headings: an id counts most, then the names that we know, then width. */
function findHeader(lines: readonly Line[], columnOf: ColumnFinder) {
  let best = { line: lines[0], score: 0 };
  for (const line of lines.slice(0, MAX_HEADER_ROW)) {
    const headings = line.cells.filter(Boolean);
    const known = new Set(headings.map(columnOf).flatMap((column) => (column?.isKnown ? column.path : [])));
    const score = (known.has('id') ? 1000 : 0) + known.size + headings.length / (headings.length + 1);
    if (score > best.score) best = { line, score };
    // Whatever lies above the headings is skipped, so a later table must not win.
    if (known.has('id') && known.size > 1) break;
  }
  return best;
}

/** A column's name in a spreadsheet: A, B, ..., AA. */
const letterOf = (index: number): string =>
  (index < 26 ? '' : letterOf(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

function readHeader({ number: row, cells }: Line, columnOf: ColumnFinder, problems: CatalogProblem[]) {
  const taken = new Map<string, number>();
  return cells.map((heading, index): Column | undefined => {
    const column = heading ? columnOf(heading) : undefined;
    if (!column) return;
    const first = taken.get(column.path);
    if (first === undefined) return (taken.set(column.path, index), column);
    const cause = `Columns ${letterOf(first)} and ${letterOf(index)} both give ${column.path}. Rename one.`;
    problems.push({ row, heading: column.heading, cause });
  });
}

const isComment = ([first, ...rest]: readonly string[]): boolean =>
  /^(# |\/\/)/.test(first!) && !rest.some(Boolean);

const isTotal = ({ cells }: Row): boolean =>
  cells.some(([{ path }, cell]) => path === 'id' && /^(grand )?(totals?|sum|summe):?$/i.test(`${cell}`)) &&
  !cells.some(([{ path }]) => path === 'name');

function toTable(lines: readonly Line[], columnOf: ColumnFinder, delimiter?: string): Table {
  const { line: header = { number: 1, cells: ['id'] } } = findHeader(lines, columnOf);
  const problems: CatalogProblem[] = [];
  const columns = readHeader(header, columnOf, problems);
  const idIndex = columns.findIndex((column) => column?.path === 'id');
  const idColumn = columns[idIndex];
  if (!idColumn) lacksIds(header.cells.filter(Boolean), header.number);

  const rows: Row[] = [];
  for (const { number: row, cells, fault } of lines) {
    const stray = cells.findIndex((cell, index) => cell && !header.cells[index]);
    if (fault && row >= header.number) {
      const cause =
        'A cell opens a quotation mark and does not close it at its end. Write one inside a cell as "".';
      problems.push({ row, cause });
    } else if (row <= header.number || isComment(cells)) {
      continue;
    } else if (cells[idIndex] === header.cells[idIndex]) {
      // Long sheets repeat their headings.
      if (cells.every((cell, index) => cell === (header.cells[index] ?? ''))) continue;
      problems.push({ row, cause: 'Another table starts here. Save each table as a file of its own.' });
      break;
    } else {
      if (stray >= 0) {
        const hint = delimiter === ',' ? ', or put quotation marks around the cell that holds a comma' : '';
        const cause = `${quoted(cells[stray])} has no heading. Give it one${hint}.`;
        problems.push({ row, heading: `column ${letterOf(stray)}`, cause });
      }
      rows.push({
        number: row,
        cells: cells.flatMap((cell, index) =>
          cell && columns[index] ? [[columns[index], cell] as const] : [],
        ),
      });
    }
  }
  limitRows(rows.length);
  const last = rows[rows.length - 1];
  if (last && isTotal(last))
    problems.push({ row: last.number, cause: 'This is a total, not an item. Delete the row.' });
  // Spreadsheets use semicolons where the comma is the decimal mark.
  return { rows, problems, idHeading: idColumn.heading, ...(delimiter !== ';' && { likelyDecimal: '.' }) };
}

/** People type `a, "b, c"`, where Papa Parse takes the quotation marks as text. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} "`) || !DELIMITERS.includes(delimiter)) return text;
  const quotedCell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")(?= *(?:[${delimiter}]|$))`, 'gm');
  return text.replace(quotedCell, '$1$2');
}

export function readSheet(source: string, fields: Fields): Table {
  const columnOf = columnFinder(fields, SHEET_SPELLING);
  // Excel takes a first line of `sep=;` as an order, and does not count it as a row.
  const [order = '', ordered] = /^"?sep=([^"\r\n])"?(?:\r\n?|\n)/i.exec(source) ?? [];
  const text = source.slice(order.length).replace(/\r\n?/g, '\n');
  const scores = DELIMITERS.map(
    (each) => findHeader(split(text.slice(0, TOP_LENGTH), each, '"', MAX_HEADER_ROW), columnOf).score,
  );
  const delimiter = ordered ?? DELIMITERS[scores.indexOf(Math.max(...scores))]!;
  const lines = split(withoutPadding(text, delimiter), delimiter);
  // Google Sheets writes tab-separated cells as they are, even one that starts with a quotation mark.
  const isUnquoted = delimiter === '\t' && lines.some(({ fault }) => fault === 'InvalidQuotes');
  return toTable(isUnquoted ? split(text, delimiter, NO_QUOTES) : lines, columnOf, delimiter);
}

/** A sheet that is already split into rows of cells. */
export function readGrid(grid: readonly (readonly unknown[])[], fields: Fields): Table {
  const lines = grid.map((row, index) => ({
    number: index + 1,
    cells: row.map((cell) => clean(`${cell ?? ''}`)),
  }));
  return toTable(
    lines.filter(({ cells }) => cells.some(Boolean)),
    columnFinder(fields, SHEET_SPELLING),
  );
}
