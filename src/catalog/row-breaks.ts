// Finds rows that the file's line breaks and quotation marks have cut in two, or run together.
import { isComment, type Line } from './lines.js';
import { type CatalogProblem, quoted } from './problems.js';

export interface Layout {
  /** The text with its own line breaks. */
  readonly source: string;
  readonly delimiter: string;
  readonly header: Line;
  /** The lines below the header. */
  readonly lines: readonly Line[];
}

/** Whether each line break differs from the one after the headings. Empty if the file has one kind only. */
function oddBreaksOf({ source, header }: Layout): boolean[] {
  const kinds = [/\r\n/, /\r(?!\n)/, /(?:^|[^\r])\n/].filter((kind) => kind.test(source));
  const breaks = (kinds.length > 1 && source.match(/\r\n?|\n/g)) || [];
  return breaks.map((each) => each !== breaks[header.breaksBeforeEnd]);
}

/** Groups the lines that have only odd breaks between them, and an ordinary row's end after them. */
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

/** A bare line feed in a file of CRLF is a break inside a cell, unless the lines around it are whole rows. */
function cutRows({ header, lines }: Layout, isOdd: readonly boolean[]): CatalogProblem[] {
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

/** The cell whose opening `"` and closing `"` may be two cells' own text, such as `"Lucky` and `nail, 6"`. */
function swallowingCell({ cells }: Line, { delimiter, header }: Layout): string | undefined {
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

export function checkRowBreaks(layout: Layout, problems: CatalogProblem[], warnings: CatalogProblem[]): void {
  const isOdd = oddBreaksOf(layout);
  if (isOdd.length) for (const problem of cutRows(layout, isOdd)) problems.push(problem);
  const hasTabs = layout.delimiter === '\t';
  for (const line of layout.lines) {
    const isOneLine = line.breaksBefore === line.breaksBeforeEnd;
    // Excel ends rows with CRLF, and breaks a cell's lines with a bare line feed.
    if (line.fault || (isOneLine ? !hasTabs : isOdd[line.breaksBefore])) continue;
    const cell = swallowingCell(line, layout);
    if (!cell) continue;
    const cause =
      `The quotation mark before ${quoted(cell.split(/[\t\n]/)[0])} is closed only by a later cell's, so all ` +
      'between them is one cell. Remove it, or save the sheet as CSV from the spreadsheet.';
    (hasTabs ? problems : warnings).push({ row: line.number, cause });
  }
}
