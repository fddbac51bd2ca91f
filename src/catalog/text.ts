import { hasTag, isText } from '../model/reading/read.js';
import { MAX_MEGABYTES } from './limits.js';
import { giveUp } from './problems.js';

const AS_CSV =
  'In Excel, choose File > Save As > CSV UTF-8. In Google Sheets, choose File > Download > Comma-separated values.';

/** Files that are easily picked by mistake, by how they start. */
const MISTAKES: readonly (readonly [start: RegExp, cause: string])[] = [
  // eslint-disable-next-line no-control-regex
  [/^PK\x03\x04/, `This is a workbook (.xlsx, .ods or .numbers), which must become a CSV first. ${AS_CSV}`],
  [/^\xd0\xcf.\xe0/, `This is a workbook (.xls), which must become a CSV first. ${AS_CSV}`],
  [/^.PNG\r\n|^\xff\xd8\xff|^GIF8|^RIFF/, 'This is an image. An atlas is the JSON file that comes with it.'],
];

/** Bytes 0x80 to 0x9f. Some releases of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** No western word has four accented letters in a row, but Cyrillic, Greek or East Asian bytes look so. */
const OTHER_CODE_PAGE = /[\xa1-\xff]{4}|(?:[\x81-\x83][^]){3}|[\x81\x8d\x8f\x90\x9d]/;

export const lineAt = (text: string, index: number): number => text.slice(0, index).split(/\r\n?|\n/).length;

const countOf = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, '').length;

const latin1 = (bytes: Uint8Array): string => new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));

function refuseMistakes(start: string): void {
  for (const [pattern, cause] of MISTAKES) if (pattern.test(start)) giveUp(cause);
}

function fromLegacy(bytes: Uint8Array): string {
  const text = latin1(bytes);
  const foreign = text.search(OTHER_CODE_PAGE);
  if (foreign >= 0)
    giveUp(`Line ${lineAt(text, foreign)} is not UTF-8, UTF-16 or Windows-1252. Save the file as UTF-8.`);
  return text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252[byte.charCodeAt(0) - 0x80]!);
}

/** Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters. */
function wideEncodingOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const start = bytes.subarray(0, 256);
  if (start.filter((byte) => !byte).length > start.length / 8)
    return start.indexOf(0) % 2 ? 'utf-16le' : 'utf-16be';
}

function decode(bytes: Uint8Array): string {
  refuseMistakes(latin1(bytes.subarray(0, 8)));
  const wide = wideEncodingOf(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const broken = countOf(text, /\ufffd/g);
  if (!broken) return text;
  // A few pairs of Windows-1252, such as the end of „Fuß“, are UTF-8 by chance.
  if (text[0] !== '\ufeff' && broken >= countOf(text, /[\x80-\ufffc]/g)) return fromLegacy(bytes);
  giveUp(
    `Line ${lineAt(text, text.indexOf('\ufffd'))} has a broken character. Type it again, and save as UTF-8.`,
  );
}

function bytesOf(source: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (hasTag(source, '[object ArrayBuffer]')) return new Uint8Array(source as ArrayBuffer);
}

/** The text of a string or of bytes, without byte-order marks. Nothing, for any other source. */
export function textOf(source: unknown): string | undefined {
  const input = isText(source) ? source : bytesOf(source);
  if (input === undefined) return;
  if (input.length > MAX_MEGABYTES * 2 ** 20) giveUp(`The file has more than ${MAX_MEGABYTES} MB.`);
  const text = isText(input) ? input : decode(input);
  if (isText(input)) {
    refuseMistakes(text);
    const garbled = text.search(/[\0\ufffd]/);
    if (garbled >= 0)
      giveUp(
        `Line ${lineAt(text, garbled)} was decoded wrongly. Pass the file's bytes in place of its text.`,
      );
  }
  const zero = text.indexOf('\0');
  if (zero >= 0)
    giveUp(`Line ${lineAt(text, zero)} has a zero byte, which is not text. Save the file as UTF-8.`);
  if (!text.trim()) giveUp('The file is empty.');
  // Old Windows programs end a file with Ctrl+Z.
  // eslint-disable-next-line no-control-regex
  const bare = text.replace(/^\ufeff+|\x1a$/g, '');
  // What is copied from a chat or a wiki comes in a code fence.
  return bare.startsWith('```') ? bare.trimEnd().replace(/^```.*|```$/g, '') : bare;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.trimEnd());
  } catch (error) {
    const { message } = error as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const where = position ? ` on line ${lineAt(text, +position)}` : '';
    giveUp(`The file is cut short, or is not JSON${where} (${message.replace(/\s+/g, ' ')}).`);
  }
}
