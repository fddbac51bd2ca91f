import { type CatalogProblem, giveUp, quoted } from './problems.js';

/** The `encoding` option and a list for warnings, from a caller that has that option. */
export interface Decoding {
  readonly encoding?: string;
  readonly warnings: CatalogProblem[];
}

/** Bytes 0x80 to 0x9f. Some releases of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/**
 * No western word has four accented letters in a row, but Cyrillic, Greek or East Asian bytes look like that.
 */
const OTHER_SCRIPT = /[\xa1-\xff]{4}|(?:[\x81-\x83][^]){3}|[\x81\x8d\x8f\x90\x9d]/;

/** Sequences that western text never has, but that appear when another code page is read as Windows-1252. */
const OTHER_ALPHABET = new RegExp(
  [
    // A symbol inside a word, or at its start or end: Polish `Łuk` is `£uk`, and `stół` is `stó³`.
    '[A-Za-zÀ-ÿ][£¥¨¬¯±¶¸¹³¼¾¿ƒ„‚‡ˆ‰][A-Za-zÀ-ÿ]|[£¥¯³ƒ](?!GBP|JPY|CNY)[A-Za-zÀ-ÿ]{2}|[aeiouyóê]³|[a-zó][¿¾](?![A-Z])|[a-z]º[a-z]',
    '¿[a-z][^?\\n]{0,200}$',
    // A capital inside a word: Mac Roman's `é` is `Ž`.
    '[a-z][ŠŽŸŒ]',
    // Letters that no western language puts together: Polish, Czech and Turkish.
    'œ[wæ]|[a-z]ñ(?![aeiouyà-ü])|eè|[øìù][a-z]{0,9}[šžý]|[šžý][a-z]{0,9}[øìùè]|øí|[ýþð][a-z]{0,9}[çü]|[çü][a-z]{0,9}[ýþð]',
    // A short word with no plain letter: Russian `Меч` is `Ìå÷`.
    '(?:^|[^A-Za-zÀ-ÿ])(?:[À-ÖØ-ÿ][À-ÿ]{2}(?![A-Za-z])|ß[à-ÿ])',
  ].join('|'),
  'm',
);

/** Letters whose bytes are other letters in Central European, Baltic or Turkish files. */
const UNSURE_LETTER = /[À-ÃÆ-ÈÊ-ÒÔÕØ-ÛÝÞà-ãæ-èê-òôõø-ûýþŒœ]/;

export const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;

export const latin1 = (bytes: Uint8Array): string =>
  new TextDecoder('utf-16le').decode(new Uint16Array(bytes));

const windows1252 = (text: string): string =>
  text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);

const countOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

function wordAt(text: string, index: number): string {
  const before = /[^\s,;|"]*$/.exec(text.slice(Math.max(0, index - 30), index))![0];
  return quoted(before + /^[^\s,;|"]*/.exec(text.slice(index, index + 30))![0]);
}

const NAME_IT = 'set the option encoding to its code page, such as "windows-1250"';

function fromLegacy(bytes: Uint8Array, decoding?: Decoding): string {
  const raw = latin1(bytes);
  const text = windows1252(raw);
  const sign = OTHER_SCRIPT.exec(raw) ?? OTHER_ALPHABET.exec(text);
  if (sign) {
    const index = sign.index + sign[0].search(/[^ -~\s]/);
    giveUp(
      `Line ${lineAt(text, index)} is not UTF-8, UTF-16 or Windows-1252, in which it would have ` +
        `${wordAt(text, index)}. Save the file as UTF-8${decoding ? `, or ${NAME_IT}` : ''}.`,
    );
  }
  const unsure = text.search(UNSURE_LETTER);
  if (unsure >= 0) {
    decoding?.warnings.push({
      cause:
        `The file does not say its encoding, and is read as Windows-1252: line ${lineAt(text, unsure)} has ` +
        `${wordAt(text, unsure)}. To be sure of its letters, save it as UTF-8, or ${NAME_IT}.`,
    });
  }
  return text;
}

function markedEncodingOf([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 256);
  if (start.filter((byte) => !byte).length > start.length / 8)
    return start.indexOf(0) % 2 ? 'utf-16le' : 'utf-16be';
}

export function isEncoding(label: unknown): boolean {
  try {
    return typeof label === 'string' && !!new TextDecoder(label);
  } catch {
    return false;
  }
}

function decodeAs(bytes: Uint8Array, encoding: string, warnings: CatalogProblem[]): string {
  const decoder = new TextDecoder(encoding);
  const text = decoder.encoding === 'windows-1252' ? windows1252(latin1(bytes)) : decoder.decode(bytes);
  const broken = text.indexOf('\ufffd');
  if (broken >= 0)
    giveUp(
      `Line ${lineAt(text, broken)} is not ${encoding}. Check the option encoding, or save the file as UTF-8.`,
    );
  const utf8 = decoder.encoding.startsWith('utf-') ? text : new TextDecoder().decode(bytes);
  if (utf8 !== text && !utf8.includes('\ufffd'))
    warnings.push({
      cause: `The file looks like UTF-8, but is read as ${encoding}. Check the option encoding.`,
    });
  return text;
}

/** Decodes by the byte-order mark, or else by the `encoding` option, or else by what the bytes look like. */
export function decode(bytes: Uint8Array, decoding?: Decoding): string {
  const marked = markedEncodingOf(bytes);
  if (!marked && decoding?.encoding) return decodeAs(bytes, decoding.encoding, decoding.warnings);
  const encoding = marked ?? wideEncodingOf(bytes) ?? 'utf-8';
  const text = new TextDecoder(encoding).decode(bytes);
  const broken = text.indexOf('\ufffd');
  if (broken < 0 || encoding !== 'utf-8') return text;
  // A few byte pairs of Windows-1252, such as the end of „Fuß“, are valid UTF-8 by chance.
  if (!marked && countOf(text, /\ufffd/g) >= countOf(text, /[\x80-\ufffc]/g))
    return fromLegacy(bytes, decoding);
  const otherwise = decoding && !marked ? ` If the file is not UTF-8, ${NAME_IT}.` : '';
  giveUp(
    `Line ${lineAt(text, broken)} has a broken character. Type it again, and save as UTF-8.${otherwise}`,
  );
}
