import { quoted, Unreadable } from './problems.js';

export type Mark = '.' | ',';

/** How a file writes fractions. */
export interface Notation {
  /** Absent if the file shows both marks, or nothing tells. */
  readonly decimal?: Mark;
  /** The caller has said so, or a number such as `1,250.5` shows both marks. */
  readonly isCertain?: boolean;
  /** The file pads fractions to three places, as in `0,500`. */
  readonly isPadded?: boolean;
}

/** Each has a sign, a whole part, a thousands mark, a decimal mark and a fraction. */
const GROUPED = /^([+\-−]?)([1-9]\d{0,2}([.,'’\s])\d{3}(?:\3\d{3})*)(?:(?!\3)([.,])(\d+))?$/i;
const PLAIN = /^([+\-−]?)(\d*)()(?:([.,])(\d+))?(e[+-]?\d+)?$/i;
/** A whole number with a thousands mark, or a fraction of three places. */
const DOUBTFUL = /^[+\-−]?[1-9]\d{0,2}([.,])\d{3}$/;

function partsOf(text: string) {
  const [, sign, whole = '', , mark, fraction, exponent = ''] = PLAIN.exec(text) ?? GROUPED.exec(text) ?? [];
  if (!whole && !fraction) return;
  const value = Number(`${whole.replace(/\D/g, '')}.${fraction ?? 0}${exponent}`);
  return { value: sign && sign !== '+' ? 0 - value : value, mark: mark as Mark | undefined };
}

export const isNumeric = (text: string): boolean => Number.isFinite(partsOf(text)?.value);

/** Learns from the numbers that can be read in only one way. */
export function notationOf(numbers: readonly string[], likely?: Mark): Notation {
  const plain = numbers.filter((text) => !DOUBTFUL.test(text));
  const marks = new Set(plain.flatMap((text) => partsOf(text)?.mark ?? []));
  return {
    decimal: marks.size > 1 ? undefined : ([...marks][0] ?? likely),
    isCertain: marks.size === 1 && plain.some((text) => text.includes('.') && text.includes(',')),
    isPadded: plain.some((text) => /,\d\d0$/.test(text)),
  };
}

const MONTHS =
  'jan|fe[bv]|fév|m[aä]r|mrz|apr|a[bv]r|ma[iyg]|jui?[nl]|a[ou][gû]|ago|se[pt]|o[ckut]t|nov|d[eéi][cz]|ene';
const DATE = new RegExp(
  `^(\\d{1,4}[-/]\\d{1,2}|\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}([ T].*)?|\\d\\d?\\.\\d\\d?\\.|\\d+月\\d+日|` +
    `\\d\\d?[-./ ]+(${MONTHS})\\p{L}*[-./ \\d]*|(${MONTHS})\\p{L}*[-./ ]+[\\d, ]+)$`,
  'iu',
);

/** A spreadsheet turns `1-3`, `1/3` and, in German, `1.3` into dates. */
export const looksLikeDate = (text: string): boolean => text.length < 40 && DATE.test(text);

/** `isWhole` says that the field has no fractions, which settles most doubts. */
export function readNumber(text: string, notation: Notation, isWhole = false): number | Unreadable {
  const parts = partsOf(text);
  if (!parts || !Number.isFinite(parts.value)) {
    return new Unreadable(
      looksLikeDate(text)
        ? `${quoted(text)} looks like a number that the spreadsheet has turned into a date. Type it again, with the spreadsheet's own decimal mark.`
        : `${quoted(text)} is not a number.`,
    );
  }
  const mark = DOUBTFUL.exec(text)?.[1];
  if (!mark) return parts.value;
  const { decimal, isCertain, isPadded } = notation;
  const thousands = Math.round(parts.value * 1000);
  if (isCertain) return mark === decimal ? parts.value : thousands;
  if (isWhole) {
    if ((decimal && mark !== decimal) || !Number.isInteger(parts.value)) return thousands;
  } else if (mark === decimal) {
    // Left to itself, a spreadsheet writes 1,25 and not 1,250.
    if (mark === '.' || isPadded || !text.endsWith('0')) return parts.value;
  }
  return new Unreadable(
    `${quoted(text)} is ambiguous: it could be ${parts.value} or ${thousands}. ` +
      'Leave out a thousands separator, or set the option decimal to the decimal mark.',
  );
}
