import { isText } from '../model/reading/read.js';
import { holdsFractions, readerOf } from './cells.js';
import { isFormulaError } from './formula-errors.js';
import { type Column, squashed } from './headings.js';
import { type Evidence, learnNotation, type Notation } from './numbers/notation.js';
import { isSimpleInteger, type Mark, PADDED_DASH, parseNumeral } from './numbers/numeral.js';
import { OwnColumn, type Tally } from './own-column.js';
import { quoted, Unreadable } from './problems.js';
import type { Row, Table } from './table.js';

type ColumnReader = (cell: unknown) => unknown;

export interface ColumnOptions {
  readonly decimal?: Mark;
  readonly allowText?: readonly string[];
}

/** Counts the cells of each column whose reading depends on its other cells. */
function talliesOf(rows: readonly Row[]): Map<Column, Tally> {
  const tallies = new Map<Column, Tally>();
  const tallyOf = (column?: Column): Tally | undefined => {
    if (!column || (column.isKnown && !holdsFractions(column))) return;
    if (!tallies.has(column)) tallies.set(column, { numbers: 0, texts: new Map(), lengths: new Set() });
    return tallies.get(column);
  };
  let current: Row['columns'] | undefined;
  let byIndex: (Tally | undefined)[] = [];
  for (const { columns, cells } of rows) {
    if (columns !== current) byIndex = (current = columns).map(tallyOf);
    for (let index = 0; index < cells.length; index++) {
      const tally = byIndex[index];
      const cell = cells[index];
      if (!tally || cell === '') continue;
      if (typeof cell === 'number') tally.numbers++;
      else if (!isText(cell)) continue;
      else if (isSimpleInteger(cell)) {
        tally.numbers++;
        tally.lengths.add(cell.length);
      } else tally.texts.set(cell, (tally.texts.get(cell) ?? 0) + 1);
    }
  }
  return tallies;
}

const weightsIn = ({ texts }: Tally): Evidence => ({
  isWeight: true,
  numerals: [...texts.keys()].flatMap((text) => parseNumeral(text) ?? []),
});

const MAX_CACHED = 256;

/** Caches results, because most columns repeat a few texts. The cache is given up once it is full. */
function memoized(read: ColumnReader): ColumnReader {
  const values = new Map<unknown, unknown>();
  return (cell) => {
    if (values.size >= MAX_CACHED || !isText(cell)) return read(cell);
    const known = values.get(cell);
    // Copy a list, so that items do not share one.
    if (known !== undefined) return Array.isArray(known) ? known.slice() : known;
    const value = read(cell);
    const isFlat = Array.isArray(value) && value.every((entry) => typeof entry !== 'object');
    if (isFlat || typeof value !== 'object' || value instanceof Unreadable) values.set(cell, value);
    return value;
  };
}

function columnReader(column: Column, notation: Notation, own?: Evidence): ColumnReader {
  const readKnown = readerOf(column);
  return memoized((cell) => {
    if (isText(cell) && isFormulaError(cell))
      return new Unreadable(`${quoted(cell)} is left by a formula that has failed.`);
    if (own instanceof OwnColumn) return isText(cell) ? own.read(cell, notation) : cell;
    return readKnown(cell === PADDED_DASH && !holdsFractions(column) ? '-' : cell, notation);
  });
}

/** Analyses a whole table, and returns a function that reads its cells. */
export function cellReaderFor({ rows, likelyDecimal }: Table, { decimal, allowText = [] }: ColumnOptions) {
  const allowed = new Set(allowText.map(squashed));
  const allowsText = ({ heading, path }: Column) =>
    allowed.has(squashed(heading)) || allowed.has(squashed(path));
  const evidence = new Map<Column, Evidence>();
  for (const [column, tally] of talliesOf(rows))
    evidence.set(
      column,
      column.isKnown ? weightsIn(tally) : new OwnColumn(column, tally, allowsText(column)),
    );
  const notationOf = decimal
    ? () => ({ decimal, isCertain: true })
    : learnNotation([...evidence.values()], likelyDecimal);

  const readers = new Map<Column, ColumnReader>();
  return (column: Column, cell: unknown): unknown => {
    let read = readers.get(column);
    if (!read) {
      const own = evidence.get(column);
      readers.set(column, (read = columnReader(column, notationOf(own), own)));
    }
    return read(cell);
  };
}
