import { type Column, type ColumnFinder, columnFinder, type Fields, SHEET_SPELLING } from './headings.js';
import { MAX_HEADER_ROW } from './limits.js';
import { clean, isComment, type Line, NO_QUOTES, split } from './lines.js';
import { type CatalogProblem, quoted } from './problems.js';
import { checkRowBreaks, type SheetText } from './row-breaks.js';
import { headingOf, lacksIds, limitRows, type Row, type Table } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** How much of a sheet is searched for its headings, in characters. */
const TOP_LENGTH = 2 ** 18;

/**
 * The line that looks most like headings. An `id` counts most, then known field names, then the number of
 * cells.
 */
function findHeader(lines: readonly Line[], columnOf: ColumnFinder) {
  let best = { line: lines[0], score: 0 };
  for (const line of lines.slice(0, MAX_HEADER_ROW)) {
    const headings = line.cells.filter(Boolean);
    const known = new Set(headings.map(columnOf).flatMap((column) => (column?.isKnown ? column.path : [])));
    const score = (known.has('id') ? 1000 : 0) + known.size + headings.length / (headings.length + 1);
    if (score > best.score) best = { line, score };
    // Stop at the first good match. Rows above the headings are skipped, so a later table must not win.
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

const isTotal = (row: Row, idIndex: number): boolean =>
  /^(grand )?(totals?|sum|summe):?$/i.test(`${row.cells[idIndex]}`) && !headingOf(row, 'name');

const NO_HEADER: Line = { number: 1, cells: ['id'], breaksBefore: 0, breaksBeforeEnd: 0 };

function toTable(
  lines: readonly Line[],
  columnOf: ColumnFinder,
  file?: Pick<SheetText, 'source' | 'delimiter'>,
): Table {
  const delimiter = file?.delimiter;
  const { line: header = NO_HEADER } = findHeader(lines, columnOf);
  const problems: CatalogProblem[] = [];
  const warnings: CatalogProblem[] = [];
  const columns = readHeader(header, columnOf, problems);
  const idIndex = columns.findIndex((column) => column?.path === 'id');
  const idColumn = columns[idIndex];
  if (!idColumn) lacksIds(header.cells.filter(Boolean), header.number);

  if (file)
    checkRowBreaks({ ...file, header, lines: lines.slice(lines.indexOf(header) + 1) }, problems, warnings);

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
      if (cells.length === 1 && header.cells.length > 1 && cells[0]!.includes(' ')) {
        const cause = `${quoted(cells[0])} stands alone on its line, and is read as an item. If it is a note, start it with "# ".`;
        warnings.push({ row, cause });
      }
      rows.push({ number: row, columns, cells });
    }
  }
  limitRows(rows.length);
  const last = rows[rows.length - 1];
  if (last && isTotal(last, idIndex))
    problems.push({ row: last.number, cause: 'This is a total, not an item. Delete the row.' });
  // Spreadsheets use semicolons where the comma is the decimal mark.
  return {
    rows,
    problems,
    warnings,
    idHeading: idColumn.heading,
    ...(delimiter !== ';' && { likelyDecimal: '.' }),
  };
}

/** Removes the space in `a, "b, c"`, with which Papa Parse would read the quotation marks as text. */
function withoutPadding(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} "`) || !DELIMITERS.includes(delimiter)) return text;
  const quotedCell = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")(?= *(?:[${delimiter}]|$))`, 'gm');
  return text.replace(quotedCell, '$1$2');
}

export function readSheet(source: string, fields: Fields): Table {
  const columnOf = columnFinder(fields, SHEET_SPELLING);
  // Excel reads a first line of `sep=;` as the delimiter, and does not count it as a row.
  const [directive = '', declaredDelimiter] = /^"?sep=([^"\r\n])"?(?:\r\n?|\n)/i.exec(source) ?? [];
  const body = source.slice(directive.length);
  const text = body.replace(/\r\n?/g, '\n');
  const scores = DELIMITERS.map(
    (each) => findHeader(split(text.slice(0, TOP_LENGTH), each, '"', MAX_HEADER_ROW), columnOf).score,
  );
  const delimiter = declaredDelimiter ?? DELIMITERS[scores.indexOf(Math.max(...scores))]!;
  const lines = split(withoutPadding(text, delimiter), delimiter);
  // Google Sheets writes tab-separated cells as they are, even one that starts with a quotation mark.
  const isUnquoted = delimiter === '\t' && lines.some(({ fault }) => fault === 'InvalidQuotes');
  return toTable(isUnquoted ? split(text, delimiter, NO_QUOTES) : lines, columnOf, {
    source: body,
    delimiter,
  });
}

/** A sheet that is already split into rows of cells. */
export function readGrid(grid: readonly (readonly unknown[])[], fields: Fields): Table {
  const lines = grid.map((row, index) => ({
    number: index + 1,
    cells: row.map((cell) => clean(`${cell ?? ''}`)),
    breaksBefore: index,
    breaksBeforeEnd: index,
  }));
  return toTable(
    lines.filter(({ cells }) => cells.some(Boolean)),
    columnFinder(fields, SHEET_SPELLING),
  );
}
