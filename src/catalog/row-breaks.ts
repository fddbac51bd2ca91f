// Finds rows that stray line breaks or quotation marks have split in two, or merged.
import { isComment, type Line } from './lines.js';
import { type CatalogProblem, quoted } from './problems.js';

export interface SheetText {
  /** The text with its original line endings. */
  readonly source: string;
  readonly delimiter: string;
  readonly header: Line;
  /** The lines below the header. */
  readonly lines: readonly Line[];
}

/**
 * For each line break, whether it is odd: of another kind than the one after the headings. Empty if the file
 * has only one kind.
 */
function oddBreaksOf({ source, header }: SheetText): boolean[] {
  const kinds = [/\r\n/, /\r(?!\n)/, /(?:^|[^\r])\n/].filter((kind) => kind.test(source));
  const breaks = (kinds.length > 1 && source.match(/\r\n?|\n/g)) || [];
  return breaks.map((each) => each !== breaks[header.breaksBeforeEnd]);
}

/** Groups lines that are separated only by odd breaks. An ordinary break ends a group. */
function runsOf(lines: readonly Line[], isOdd: readonly boolean[]): Line[][] {
  const runs: Line[][] = [];
  let run: Line[] = [];
  lines.forEach((line, index) => {
    run.push(line);
    const next = lines[index + 1];
    const after = isOdd.slice(line.breaksBeforeEnd, next?.breaksBefore);
    if (after.length && after.every(Boolean)) return;
    runs.push(run);
    run = [];
  });
  return runs;
}

/**
 * Reports split rows. A bare line feed in a CRLF file is a break inside a cell, unless the lines around it
 * are whole rows.
 */
function cutRows({ header, lines }: SheetText, isOdd: readonly boolean[]): CatalogProblem[] {
  const width = header.cells.length;
  const isShort = ({ cells }: Line) => cells.length < width && !isComment(cells);
  const runs = runsOf(lines, isOdd);
  const hasShortRows = runs.some((run) => run.length === 1 && isShort(run[0]!));
  return runs.flatMap((run) => {
    const [first, second] = run as [Line, Line?];
    if (!second || !run.some(isShort)) return [];
    const joinedWidth = run.reduce((sum, { cells }) => sum + cells.length - 1, 1);
    const isCut = joinedWidth <= width || (!hasShortRows && run.slice(1).every(isShort) && !isShort(first));
    if (!isCut) return [];
    const cause =
      `A line break cuts this row in two, before ${quoted(second.cells[0])}. Put quotation marks around ` +
      'a cell that holds a line break. If these are two items, save the file with one kind of line ending.';
    return { row: first.number, cause };
  });
}

/**
 * Finds a cell that was merged from several because of literal quotation marks, as in `"Lucky` and `nail,
 * 6"`.
 */
function swallowingCell({ cells }: Line, { delimiter, header }: SheetText): string | undefined {
  const cell = cells.find((each) => each.includes(delimiter));
  if (!cell) return;
  const width = header.cells.length;
  const widths = cells
    .map((each) => (each === cell ? each : ''))
    .join(delimiter)
    .split('\n')
    .map((text) => text.split(delimiter))
    .map((parts, index) => (index && !parts[0] && header.cells[0] ? 0 : parts.length));
  const isWholeRows = widths.every((each) => each === width);
  const isRows = widths.length > 1 && widths.every((each) => each > 1 && each <= width);
  const endsInInches = /\d$/.test(cell);
  // Cells often hold commas, and hardly ever tabs.
  const isLikely =
    delimiter === '\t' ? isWholeRows || (isRows && endsInInches) : isRows && isWholeRows && endsInInches;
  return isLikely ? cell : undefined;
}

export function checkRowBreaks(
  sheet: SheetText,
  problems: CatalogProblem[],
  warnings: CatalogProblem[],
): void {
  const isOdd = oddBreaksOf(sheet);
  if (isOdd.length) for (const problem of cutRows(sheet, isOdd)) problems.push(problem);
  const hasTabs = sheet.delimiter === '\t';
  for (const line of sheet.lines) {
    const isOneLine = line.breaksBefore === line.breaksBeforeEnd;
    // Excel ends rows with CRLF, and breaks a cell's lines with a bare line feed.
    if (line.fault || (isOneLine ? !hasTabs : isOdd[line.breaksBefore])) continue;
    const cell = swallowingCell(line, sheet);
    if (!cell) continue;
    const cause =
      `The quotation mark before ${quoted(cell.split(/[\t\n]/)[0])} is closed only by a later cell's, so all ` +
      'between them is one cell. Remove it, or save the sheet as CSV from the spreadsheet.';
    (hasTabs ? problems : warnings).push({ row: line.number, cause });
  }
}
