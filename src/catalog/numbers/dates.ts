const MONTHS =
  'jan|fe[bv]|fév|m[aä]r|mrz|apr|a[bv]r|ma[iygj]|jui?[nl]|a[ou][gû]|ago|se[pt]|o[ckut]t|nov|d[eéi][cz]|ene|' +
  'gen|giu|lug|mrt|mei|sty|lut|kwi|cze|lip|sie|wrz|paź|lis|gru|янв|фев|мар|апр|ма[йя]|ию[нл]|авг|сен|окт|ноя|дек';

/** Polish and Czech dates may number their month in Roman numerals. */
const ROMAN_MONTH = /^(\d\d[-.](I{1,3}|I[VX]|[VX]I{0,2}|VIII)|(I{1,3}|I[VX]|[VX]I{0,2}|VIII)[-.]\d\d)$/;

const ANY_DATE = new RegExp(
  `^(\\d{1,4}[-/]\\d{1,2}|\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}([ T].*)?|\\d\\d?\\.\\d\\d?\\.|\\d+[月월] ?\\d+[日일]|` +
    `\\d\\d?[-./ ]+(${MONTHS})\\p{L}*[-./ \\d]*|(${MONTHS})\\p{L}*[-./ ]+[\\d, ]+)$`,
  'iu',
);

/** A spreadsheet turns `1-3`, `1/3` and, in German, `1.3` into dates. */
export const looksLikeDate = (text: string): boolean =>
  text.length < 40 && (ANY_DATE.test(text) || ROMAN_MONTH.test(text));

const NO_WORD = '(?!set|mag|gen|dec|out)';

const SURE_DATES: readonly RegExp[] = [
  // A month's short name. With only a space beside it, `2 sets`, `Mark 2` and `Gen 3` do not count.
  new RegExp(`^\\d\\d?([-./] ?(${MONTHS})\\p{L}?| ${NO_WORD}(${MONTHS}))([-./ ]+\\d*)?$`, 'iu'),
  new RegExp(`^((${MONTHS})\\p{L}?\\.?[-/]\\d+|${NO_WORD}(${MONTHS})\\.? \\d\\d?(, \\d{4})?)$`, 'iu'),
  ROMAN_MONTH,
  // Needs a four-digit year or a leading zero, because `10/15/20` may be a stat at three levels.
  /^(\d\d?([-/.]) ?\d\d?\2 ?(19|20)\d\d|(19|20)\d\d([-/.])\d\d?\5\d\d?)([ T].*)?$/,
  /^(?=.*\b0\d)\d\d([-/.])\d\d\1\d\d$/,
  /^\d\d?\.\d\d?\.$|^\d+[月월] ?\d+[日일]$/,
];

/** A date that cannot also be a range, a ratio or a version, as `10-15`, `1/3` and `1.2.3` can. */
export const isSurelyDate = (text: string): boolean =>
  text.length < 40 && SURE_DATES.some((pattern) => pattern.test(text));
