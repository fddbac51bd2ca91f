/** How numbers and text are written and compared. The defaults need no `Intl`. */
export interface Format {
  /** Any number that is shown or spoken: a stat, a weight, an exact count. */
  number(value: number): string;
  /** A stack's count, where there is room for about four characters. */
  count(value: number): string;
  /** Text as a search compares it. */
  fold(text: string): string;
}

const UNITS = ['k', 'M', 'B', 'T', 'Q'];
const EXACT_BELOW = 10_000;

/** Base letters, for letters that Unicode does not decompose and for engines that cannot normalize text. */
const PLAIN = Object.entries({
  a: 'àáâãäåāăą',
  c: 'çćč',
  d: 'ďđð',
  e: 'èéêëēėęě',
  i: 'ìíîïīı',
  l: 'łľ',
  n: 'ñńň',
  o: 'òóôõöøōő',
  r: 'ř',
  s: 'śšş',
  u: 'ùúûüūůű',
  y: 'ýÿ',
  z: 'źżž',
  ae: 'æ',
  oe: 'œ',
  ss: 'ß',
});

export const defaultFormat: Format = {
  // Rounds off floating-point noise, without showing a small value as 0.
  number: (value) =>
    `${Number.isInteger(value) ? value : +(Math.abs(value) < 0.1 ? value.toPrecision(3) : value.toFixed(3))}`,
  count(value) {
    if (value < EXACT_BELOW) return format.number(value);
    const power = Math.floor((`${value}`.length - 1) / 3);
    // Rounded down, so that the label never shows more than the player has.
    const tenths = Math.floor(value / (1000 ** power / 10));
    return format.number(tenths < 100 ? tenths / 10 : Math.floor(tenths / 10)) + UNITS[power - 1];
  },
  fold: (text) =>
    text
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .replace(
        /[\u00df-\u017f]/g,
        (letter) => PLAIN.find(([, marked]) => marked.includes(letter))?.[0] ?? letter,
      ),
};

/**
 * The format in use.
 * @internal
 */
export const format: Format = { ...defaultFormat };
