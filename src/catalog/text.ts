import { hasTag, isText } from '../model/reading/read.js';
import { decode, type Decoding, latin1, lineAt } from './encoding.js';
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

function refuseMistakes(start: string): void {
  for (const [pattern, cause] of MISTAKES) if (pattern.test(start)) giveUp(cause);
}

function bytesOf(source: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(source)) return new Uint8Array(source.buffer, source.byteOffset, source.byteLength);
  if (hasTag(source, '[object ArrayBuffer]')) return new Uint8Array(source as ArrayBuffer);
}

/** The text of a string or of bytes, without byte-order marks. Undefined for any other source. */
export function textOf(source: unknown, decoding?: Decoding): string | undefined {
  const input = isText(source) ? source : bytesOf(source);
  if (input === undefined) return;
  if (input.length > MAX_MEGABYTES * 2 ** 20) giveUp(`The file has more than ${MAX_MEGABYTES} MB.`);
  refuseMistakes(isText(input) ? input : latin1(input.subarray(0, 8)));
  const text = isText(input) ? input : decode(input, decoding);
  if (isText(input)) {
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
  // Text that is copied from a chat or a wiki may come in a code fence.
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
