export type Mark = '.' | ',';

/** A number as one cell writes it, before the rest of the file resolves any ambiguity. */
export interface Numeral {
  /** The value if an ambiguous mark is read as the decimal mark. */
  readonly value: number;
  /** The mark that is surely the decimal mark, as in `0,5`. */
  readonly decimal?: Mark;
  /** The mark that surely separates thousands, as in `1,000,000`. */
  readonly thousands?: Mark;
  /** The mark that could be either, as in `1,200`. */
  readonly doubtful?: Mark;
  /** The fraction is padded to three places, as in `0,500`. */
  readonly isPadded?: boolean;
  readonly currency?: string;
  readonly isInParentheses?: boolean;
}

/** Excel's Comma style shows zero as a dash with spaces around it. Such a cell is kept as this text. */
export const PADDED_DASH = ' - ';

/** A fast path: most numbers in a sheet are plain integers. */
export const isSimpleInteger = (text: string): boolean => /^(?:[1-9]\d{0,14}|0)$/.test(text);

/** Each captures a sign, a whole part, a thousands mark, a decimal mark and a fraction. */
const PLAIN = /^([+\-−]?)(\d*)()(?:([.,])(\d+))?(e[+-]?\d+)?$/i;
const GROUPED = /^([+\-−]?)([1-9]\d{0,2}([.,'’\s])\d{3}(?:\3\d{3})*)(?:(?!\3)([.,])(\d+))?$/;
const GROUPED_IN_LAKHS = /^([+\-−]?)([1-9]\d?(,)(?:\d\d,)+\d{3})(?:(\.)(\d+))?$/;
/** A whole number with a thousands mark, or a fraction of three places. */
const DOUBTFUL = /^[+\-−]?[1-9]\d{0,2}[.,]\d{3}$/;

const asMark = (text?: string): Mark | undefined => (text === '.' || text === ',' ? text : undefined);

function parseDigits(text: string, mayHaveLakhs = false): Numeral | undefined {
  const parts = PLAIN.exec(text) ?? GROUPED.exec(text) ?? (mayHaveLakhs && GROUPED_IN_LAKHS.exec(text));
  if (!parts) return;
  const [, sign, whole = '', separator, mark, fraction, exponent = ''] = parts;
  const size = Number(`${separator ? whole.replace(/\D/g, '') : whole}.${fraction ?? 0}${exponent}`);
  if ((!whole && !fraction) || !Number.isFinite(size)) return;
  const value = sign && sign !== '+' ? 0 - size : size;
  if (DOUBTFUL.test(text)) return { value, doubtful: asMark(mark) };
  return {
    value,
    decimal: asMark(mark),
    thousands: asMark(separator),
    isPadded: /^\d\d0$/.test(fraction ?? ''),
  };
}

// The backslash is the yen sign in Shift JIS. Hungary's Ft and South Africa's R are left out: they mean other things too.
const CURRENCY =
  '(?:R|US|A|AU|C|CA|CN|JP|HK|NT|NZ|MX|S)?\\p{Sc}|\\\\|USD|EUR|GBP|CHF|JPY|CNY|PLN|SEK|NOK|DKK|CZK|HUF|RUB|BRL|CAD|AUD|' +
  'kr\\.?|zł|Kč|S?Fr\\.|lei|TL|Rp|руб\\.?|р\\.|грн\\.?|лв\\.|円|元|원';
const LEADING_CURRENCY = new RegExp(`^([(\\-−]?)\\s*(${CURRENCY})\\s*`, 'u');
const TRAILING_CURRENCY = new RegExp(`\\s*(${CURRENCY})\\s*(\\)?)$`, 'u');
/** Direction marks, which right-to-left locales put around a sign, and spaces of no width. */
const INVISIBLE = /[\u061c\u200b\u200e\u200f\u202a-\u202e]/g;
/** What a Japanese or Chinese keyboard types for digits and their marks. */
const FULL_WIDTH = /[０-９．，－]/g;
const LONGEST_FORMATTED = 64;

/** A number in a currency or accounting format: `$30`, `(1,200.50)`, `-   €`, `30,-- €` or `€ 30,00-`. */
function parseFormatted(cell: string): Numeral | undefined {
  let text = cell
    .replace(INVISIBLE, '')
    .replace(FULL_WIDTH, (wide) => wide.normalize('NFKC'))
    .trim();
  const leading = LEADING_CURRENCY.exec(text);
  const trailing = leading ? null : TRAILING_CURRENCY.exec(text);
  const currency = leading?.[2] ?? trailing?.[1];
  if (leading) text = leading[1] + text.slice(leading[0].length);
  if (trailing) text = text.slice(0, trailing.index) + trailing[2];
  if (currency && /^[-–—]([.,]-+)?$/.test(text)) return { value: 0, currency };

  const isInParentheses = /^\(.*\)$/.test(text);
  if (isInParentheses) text = `-${text.slice(1, -1).trim()}`;
  text = text.replace(/^[-−–]\s*/, '-').replace(/(\d)[.,][-–]{1,2}$/, '$1');
  if (currency || /[.,]\d\d-$/.test(text)) text = text.replace(/^(.*\d)\s*-$/, '-$1');
  const numeral = parseDigits(text, !!currency || text.includes('.'));
  return numeral && { ...numeral, currency, isInParentheses };
}

export function parseNumeral(text: string): Numeral | undefined {
  if (text === PADDED_DASH) return { value: 0 };
  const mayBeFormatted = text.length <= LONGEST_FORMATTED && /[\d０-９\-–—]/.test(text);
  return parseDigits(text) ?? (mayBeFormatted ? parseFormatted(text) : undefined);
}
