import Papa from 'papaparse';
import { MAX_HEADER_ROW } from './limits.js';
import { PADDED_DASH } from './numbers/numeral.js';
import { limitRows } from './table.js';

export const NO_QUOTES = '\0';

/** A non-empty row of the file. */
export interface Line {
  readonly number: number;
  readonly cells: readonly string[];
  /** Papa Parse's error code, if the row's quotation marks are malformed. */
  readonly fault?: string;
  /** How many line breaks lie before its start, and before its end. They differ if a cell holds one. */
  readonly breaksBefore: number;
  readonly breaksBeforeEnd: number;
}

export function clean(cell: string): string {
  const text = cell.trim();
  // Exporters write `="007"`, so that Excel keeps the zeros.
  return text[0] === '=' ? text.replace(/^="([^"]*)"$/, '$1') : text;
}

/** Cleans the cells in place. */
function cleanRow(cells: string[]): string[] {
  let dashes: number[] | undefined;
  let hasUnpaddedCell = false;
  for (let index = 0; index < cells.length; index++) {
    const raw = cells[index]!;
    const cell = (cells[index] = clean(raw));
    if (cell === '-' && /^\s+-\s+$/.test(raw)) (dashes ??= []).push(index);
    else if (cell && cell.length === raw.length) hasUnpaddedCell = true;
  }
  // In a table that is aligned with spaces, every cell is padded, so a padded dash does not mean zero.
  if (dashes && hasUnpaddedCell) for (const index of dashes) cells[index] = PADDED_DASH;
  return cells;
}

/** Splits a text whose line breaks are all `\n`. */
export function split(text: string, delimiter: string, quoteChar = '"', lastRow = Infinity): Line[] {
  const lines: Line[] = [];
  let number = 0;
  let breaks = 0;
  let nextBreak = text.indexOf('\n');
  Papa.parse(text, {
    delimiter,
    quoteChar,
    newline: '\n',
    // Fast mode would split the whole text before the row limit could stop it.
    fastMode: false,
    step({ data, errors, meta }, parser) {
      if (++number > lastRow) return parser.abort();
      const breaksBefore = breaks;
      for (; nextBreak >= 0 && nextBreak < meta.cursor; breaks++)
        nextBreak = text.indexOf('\n', nextBreak + 1);
      const breaksBeforeEnd = text[meta.cursor - 1] === '\n' ? breaks - 1 : breaks;
      const cells = cleanRow(data);
      if (cells.some(Boolean))
        lines.push({ number, cells, fault: errors[0]?.code, breaksBefore, breaksBeforeEnd });
      limitRows(lines.length - MAX_HEADER_ROW);
    },
  });
  return lines;
}

export const isComment = (cells: readonly string[]): boolean =>
  /^(# |\/\/)/.test(cells[0]!) && !cells.some((cell, index) => index && cell);
