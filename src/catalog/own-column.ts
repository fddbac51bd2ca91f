import { flagOf } from './cells.js';
import { isFormulaError } from './formula-errors.js';
import type { Column } from './headings.js';
import { type Evidence, type Notation, valueOf } from './numbers/notation.js';
import { isSimpleInteger, type Numeral, parseNumeral } from './numbers/numeral.js';
import { isPercentage, kindOf } from './numbers/typos.js';
import { Doubtful, quoted, Unreadable } from './problems.js';

/** The cells of one column, counted. */
export interface Tally {
  /** Cells that are surely numbers: simple integers, and JSON's numbers. */
  numbers: number;
  /** How often each other text occurs. */
  readonly texts: Map<string, number>;
  /** The lengths that the simple integers have. */
  readonly lengths: Set<number>;
}

/**
 * Digits that would change if read as a number: a leading zero, more than 15 digits, or a form that is also
 * hexadecimal.
 */
const CODE = /^(0\d+|\d{16,}|\d+e\d+)$/i;

const IF_MEANT = 'If it is meant as text, list the column in the option allowText.';

/** A stat or a custom column. It has no declared type, so the type is inferred from all its cells. */
export class OwnColumn implements Evidence {
  private readonly isStat: boolean;
  readonly numerals: readonly Numeral[];
  private readonly content: 'numbers' | 'flags' | 'codes' | 'mixed';
  private readonly parsed = new Map<string, Numeral>();
  private readonly hasNumbers: boolean;
  /** Whether numbers outnumber the other cells. */
  private readonly hasMoreNumbers: boolean;
  /** Whether an exception is suspicious: a code among plain numbers, or a text among amounts. */
  private readonly isMostlyNumbers: boolean;

  constructor(
    { group }: Column,
    tally: Tally,
    private readonly allowsText: boolean,
  ) {
    this.isStat = group === 'stats';
    const texts = [...tally.texts.keys()].filter((text) => !isFormulaError(text));
    const count = (some: readonly string[]) => some.reduce((sum, text) => sum + tally.texts.get(text)!, 0);
    this.parse(texts, tally.numbers > 0);
    const codes = texts.filter((text) => CODE.test(text));
    const others = texts.filter((text) => !this.parsed.has(text));
    const numbers = tally.numbers + count([...this.parsed.keys()]);
    this.hasNumbers = numbers > 0;
    this.hasMoreNumbers = numbers > count(others);

    if (codes.length) {
      this.content = 'codes';
      // Codes from 001 to 250 mostly look like plain numbers, but they all have the same length.
      const hasOneLength = new Set([...tally.lengths, ...codes.map(({ length }) => length)]).size === 1;
      this.isMostlyNumbers = numbers > 2 * count(codes) + count(others) && !hasOneLength;
    } else {
      const isFlags =
        !this.isStat && !tally.lengths.size && texts.every((text) => flagOf(text) !== undefined);
      // A typo is a problem of its own row, and must not put the good cells in doubt.
      const hasOnlyTypos =
        this.hasMoreNumbers && !allowsText && others.every((text) => kindOf(text) === 'typo');
      this.content = !others.length || hasOnlyTypos ? 'numbers' : isFlags ? 'flags' : 'mixed';
      const notations = count(others.filter((text) => kindOf(text) === 'notation'));
      this.isMostlyNumbers = numbers + notations >= count(others) - notations;
    }
    this.numerals = this.isStat || this.content === 'numbers' ? [...this.parsed.values()] : [];
  }

  private parse(texts: readonly string[], hasNumbers: boolean): void {
    for (const text of texts) {
      const numeral = parseNumeral(text);
      // A stat keeps its currency sign, because players see it.
      if (numeral && !(numeral.currency && this.isStat)) this.parsed.set(text, numeral);
    }
    const all = [...this.parsed.values()];
    // With no ordinary number beside it, `(1,2)` is a point and `(1)` a footnote.
    const hasNegatives =
      hasNumbers || all.some(({ isInParentheses, currency }) => !isInParentheses || currency);
    // One currency throughout is only a format, but `30 USD` beside `20 EUR` is data and stays text.
    const hasOneCurrency = new Set(all.flatMap(({ currency }) => currency ?? [])).size < 2;
    for (const [text, { isInParentheses, currency = '' }] of this.parsed) {
      if ((isInParentheses && !hasNegatives) || (/\p{L}/u.test(currency) && !hasOneCurrency))
        this.parsed.delete(text);
    }
  }

  read(text: string, notation: Notation): unknown {
    if (this.content === 'codes') return this.readCode(text.trim());
    if (isSimpleInteger(text)) return +text;
    if (this.content === 'flags') return flagOf(text);
    const numeral = this.parsed.get(text);
    if (!numeral) return this.readText(text);
    const value = valueOf(text, numeral, notation);
    if (this.content === 'numbers') return value;
    if (typeof value === 'number' && this.isNumberAmongWords(text, notation)) return value;
    // A bonus such as `+3` keeps its sign beside `+5%`.
    return text.startsWith('+') ? text : this.keep(text.trim());
  }

  private isNumberAmongWords(text: string, { decimal }: Notation): boolean {
    if ((decimal === ',' ? /^-?\d+(,\d+)?$/ : /^-?\d+(\.\d+)?$/).test(text)) return true;
    // If the mark is not the file's decimal mark, `1,200` may be a list and `1.200` a version.
    return this.hasMoreNumbers && !/^(\+.*|[\d,-]+|[\d.-]+)$/.test(text);
  }

  private readCode(text: string): unknown {
    if (this.allowsText || !this.isMostlyNumbers || !CODE.test(text)) return text;
    return new Doubtful(
      text,
      `${quoted(text)} looks like a code, so the numbers of this column are all kept as text. ${IF_MEANT}`,
    );
  }

  private readText(text: string): unknown {
    if (this.allowsText || !(this.isMostlyNumbers || this.isStat)) return text;
    const kind = kindOf(text);
    if (kind === 'date') {
      const cause =
        `${quoted(text)} looks like a date, which a spreadsheet makes of 1-3, 1/3 or 1.3. ` +
        `Format the column as text, and type it again. ${IF_MEANT}`;
      return this.isMostlyNumbers ? new Unreadable(cause) : new Doubtful(text, cause);
    }
    if (kind === 'typo' && this.isMostlyNumbers)
      return new Unreadable(`${quoted(text)} is not a number, in a column of numbers. ${IF_MEANT}`);
    // Stats are only displayed, so `15%` and `$3` are expected there. A game calculates with its custom
    // columns.
    const isExpected = this.isStat
      ? kind === 'notation' || !!parseNumeral(text)
      : kind === 'notation' && !isPercentage(text);
    return isExpected ? text : this.keep(text);
  }

  private keep(text: string): unknown {
    if (this.allowsText || !this.isMostlyNumbers || !this.hasNumbers) return text;
    return new Doubtful(text, `${quoted(text)} is kept as text, in a column of numbers. ${IF_MEANT}`);
  }
}
