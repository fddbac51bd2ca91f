import { quoted, Unreadable } from '../problems.js';
import { looksLikeDate } from './dates.js';
import { isSimpleInteger, type Mark, type Numeral, parseNumeral } from './numeral.js';

/** How a column writes fractions, as far as the file shows. It settles what `1,200` means. */
export interface Notation {
  /** The decimal mark. Absent if the file uses both marks, or gives no clue. */
  readonly decimal?: Mark;
  /** The caller has set the `decimal` option, or a number such as `1,250.5` shows both marks. */
  readonly isCertain?: boolean;
  /** The file pads fractions to three places, as in `0,500`. */
  readonly isPadded?: boolean;
  /** `decimal` is a guess, because no number in the file has an unambiguous decimal mark. */
  readonly isAssumed?: boolean;
  /** The mark that is known to separate thousands. */
  readonly thousands?: Mark;
}

/** The numbers of one column. */
export interface Evidence {
  readonly numerals: readonly Numeral[];
  /**
   * Weights are reliable evidence. In any other column, `1,2` may be a list, and `1.2` a version or a text.
   */
  readonly isWeight?: boolean;
}

const otherMark = (mark: Mark): Mark => (mark === '.' ? ',' : '.');

function onlyMark(numerals: readonly Numeral[], role: 'decimal' | 'thousands') {
  const marks = (['.', ','] as const).filter((mark) => numerals.some((numeral) => numeral[role] === mark));
  return { isShown: marks.length > 0, mark: marks.length === 1 ? marks[0] : undefined };
}

/** Infers the notation from the unambiguous numbers, and returns a function that gives it for each column. */
export function learnNotation(columns: readonly Evidence[], likely?: Mark): (column?: Evidence) => Notation {
  const all = columns.flatMap(({ numerals }) => numerals);
  const { isShown, mark: shown } = onlyMark(all, 'decimal');
  const grouping = isShown ? undefined : onlyMark(all, 'thousands').mark;
  const file: Notation = {
    decimal: isShown ? shown : likely,
    isCertain: !!shown && all.some(({ decimal, thousands }) => decimal && thousands),
    isPadded: all.some(({ decimal, isPadded }) => decimal === ',' && isPadded),
    isAssumed: !isShown,
  };
  const isExpected = shown === (likely ?? ',');
  const witnesses = columns.filter(
    ({ numerals, isWeight }) => (isWeight || isExpected) && numerals.some(({ decimal }) => decimal),
  );
  return (column) => {
    // `1,200` beside `3.5` in one column may have been typed by two people, so another column must confirm
    // the mark.
    if (shown && witnesses.some((witness) => witness !== column))
      return { ...file, thousands: otherMark(shown) };
    const isGrouped =
      grouping && (grouping !== likely || column?.numerals.some(({ thousands }) => thousands));
    return isGrouped ? { ...file, thousands: grouping } : file;
  };
}

/** Money seldom has three decimals, and `$1,200` and `1.200 €` are how their countries write thousands. */
function isMoneyInThousands(text: string, { currency, doubtful }: Numeral): boolean {
  if (!currency) return false;
  return doubtful === ',' ? /^[$£¥￥₹₩\\円元원]$/.test(currency) : text.endsWith(currency);
}

/**
 * Resolves a numeral to a number. `isWhole` says that the field has no fractions, which settles most
 * ambiguity.
 */
export function valueOf(
  text: string,
  numeral: Numeral,
  notation: Notation,
  isWhole = false,
): number | Unreadable {
  const { value, doubtful: mark } = numeral;
  if (!mark) return value;
  const { decimal, isCertain, isPadded, isAssumed } = notation;
  const thousands = Math.round(value * 1000);
  if (isCertain) return mark === decimal ? value : thousands;
  if (mark === notation.thousands || (isAssumed && isMoneyInThousands(text, numeral))) return thousands;
  if (isWhole) {
    if ((decimal && mark !== decimal) || !Number.isInteger(value)) return thousands;
  } else if (mark === decimal) {
    // By default a spreadsheet writes 1,25 and not 1,250, so a trailing zero stays ambiguous.
    if (mark === '.' || isPadded || thousands % 10) return value;
  }
  return new Unreadable(
    `${quoted(text)} is ambiguous: it could be ${value} or ${thousands}. ` +
      'Leave out a thousands separator, or set the option decimal to the decimal mark.',
  );
}

/** Reads a built-in numeric field. None of them is money, so a currency is an error. */
export function readNumber(text: string, notation: Notation, isWhole = false): number | Unreadable {
  if (isSimpleInteger(text)) return +text;
  const numeral = parseNumeral(text);
  if (numeral && !numeral.currency) return valueOf(text, numeral, notation, isWhole);
  return new Unreadable(
    looksLikeDate(text)
      ? `${quoted(text)} looks like a number that the spreadsheet has turned into a date. Type it again, with the spreadsheet's own decimal mark.`
      : `${quoted(text)} is not a number.`,
  );
}
