import { MAX_SAVE_SIZE } from '../limits.js';
import { hasTag, isText } from './read.js';
import { invalid, limit } from '../refusal.js';
import { times } from '../collections.js';

/** JSON in any usual form: parsed, as text, or as bytes in UTF-8 or UTF-16. */
export type JsonSource = object | string | ArrayBuffer | ArrayBufferView;

const SLICE = 8192;

// Gameface has no TextDecoder.
function decode(bytes: Uint8Array): string {
  // JSON starts with an ASCII character, so UTF-16 shows as a byte-order mark or a zero byte.
  const littleEndian = bytes[0] === 0xff || bytes[1] === 0;
  const wide = littleEndian || bytes[0] === 0xfe || bytes[0] === 0;
  const high = +littleEndian;
  const codes = wide
    ? new Uint16Array(bytes.length >> 1).map(
        (_, at) => (bytes[2 * at + high]! << 8) | bytes[2 * at + 1 - high]!,
      )
    : bytes;
  // In slices, because a call takes only so many arguments.
  const slice = (at: number) => String.fromCharCode(...codes.slice(at * SLICE, (at + 1) * SLICE));
  const text = times(codes.length / SLICE + 1, slice).join('');
  return wide ? text : decodeURIComponent(escape(text));
}

/** Parses text or bytes, and passes anything else through. */
export function readJson(
  source: unknown,
  name: string,
  parse: (text: string) => unknown = JSON.parse,
): unknown {
  const input = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : hasTag(source, '[object ArrayBuffer]')
      ? new Uint8Array(source as ArrayBuffer)
      : source;
  if (!isText(input) && !(input instanceof Uint8Array)) return input;
  limit(name, input.length, MAX_SAVE_SIZE, 'bytes');
  try {
    // `trim` also removes a byte-order mark.
    return parse((isText(input) ? input : decode(input)).trim());
  } catch (error) {
    const cause = error instanceof URIError ? 'UTF-8 or UTF-16' : `JSON (${(error as Error).message})`;
    return invalid(name, `is cut short, or is not ${cause}`);
  }
}
