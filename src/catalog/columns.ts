import { isText } from '../model/reading/read.js';
import { flagOf, holdsFractions, readerOf } from './cells.js';
import type { Column } from './headings.js';
import { isNumeric, type Mark, type Notation, notationOf, readNumber } from './numbers.js';
import { quoted, Unreadable } from './problems.js';
import type { Table } from './table.js';

type Content = 'numbers' | 'flags' | 'codes' | 'mixed';

/** Digits that a number would not keep: a leading zero, more than 15 of them, or what is also hexadecimal. */
const CODE = /^(0\d+|\d{16,}|\d+e\d+)$/i;
const FORMULA_ERROR = /^#(REF!|N\/A|NAME\?|VALUE!|DIV\/0!|NUM!|NULL!|ERROR!|SPILL!)$/;

/** A column that is formatted as money is saved as `$30` or `30 €`. A stat keeps its sign, for the player. */
const withoutCurrency = ({ group }: Column, text: string): string =>
  group === 'stats' ? text : text.replace(/^(-?)\p{Sc}\s?|\s?\p{Sc}$/u, '$1');

/** A game's own column has no declared type, so its cells decide together. */
function contentOf(column: Column, texts: readonly string[]): Content {
  if (texts.some((text) => CODE.test(text))) return 'codes';
  if (texts.every((text) => isNumeric(withoutCurrency(column, text)) || FORMULA_ERROR.test(text)))
    return 'numbers';
  return column.group !== 'stats' && texts.every((text) => flagOf(text) !== undefined) ? 'flags' : 'mixed';
}

function readOwn(column: Column, text: string, content: Content | undefined, notation: Notation): unknown {
  if (content === 'numbers') return readNumber(withoutCurrency(column, text), notation);
  if (content === 'flags') return flagOf(text);
  // Among words, `1,2` may be a list, so it is a number only in a file of decimal commas.
  const isPlain =
    content === 'mixed' && (notation.decimal === ',' ? /^-?\d+(,\d+)?$/ : /^-?\d+(\.\d+)?$/).test(text);
  const number = isPlain && readNumber(text, notation);
  return typeof number === 'number' ? number : text;
}

/** Looks over a whole table, and returns the reader of its cells. */
export function cellReaderFor({ rows, likelyDecimal }: Table, decimal?: Mark) {
  const texts = new Map<Column, string[]>();
  for (const { cells } of rows) {
    for (const [column, cell] of cells) {
      if (!isText(cell) || (column.isKnown && !holdsFractions(column))) continue;
      if (!texts.has(column)) texts.set(column, []);
      texts.get(column)!.push(cell);
    }
  }
  const contents = new Map(Array.from(texts, ([column, all]) => [column, contentOf(column, all)]));
  const numbers = [...texts].flatMap(([column, all]) =>
    column.isKnown || column.group === 'stats' || contents.get(column) === 'numbers'
      ? all.map((text) => withoutCurrency(column, text))
      : [],
  );
  const notation = decimal ? { decimal, isCertain: true } : notationOf(numbers, likelyDecimal);

  return (column: Column, cell: unknown): unknown => {
    if (isText(cell) && FORMULA_ERROR.test(cell))
      return new Unreadable(`${quoted(cell)} is left by a formula that has failed.`);
    if (column.isKnown) return readerOf(column)(cell, notation);
    return isText(cell) ? readOwn(column, cell, contents.get(column), notation) : cell;
  };
}
