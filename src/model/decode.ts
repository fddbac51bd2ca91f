import { MAX_SAVE_SIZE } from './limits.js';
import { invalid } from './refusal.js';

/** JSON as people keep it: parsed, as text, or as bytes in UTF-8 or UTF-16. */
export type JsonSource = object | string | ArrayBuffer | ArrayBufferView;

function fromCodes(codes: Uint8Array | Uint16Array): string {
  let text = '';
  // In slices, because a call takes only so many arguments.
  for (let at = 0; at < codes.length; at += 8192)
    text += String.fromCharCode(...codes.subarray(at, at + 8192));
  return text;
}

// Gameface has no TextDecoder.
function decode(bytes: Uint8Array, name: string): string {
  // JSON starts with an ASCII character, so UTF-16 shows as a byte-order mark or a zero byte.
  const bigEndian = bytes[0] === 0xfe || bytes[0] === 0;
  if (bigEndian || bytes[0] === 0xff || bytes[1] === 0) {
    const high = bigEndian ? 0 : 1;
    const codes = new Uint16Array(bytes.length >> 1);
    return fromCodes(codes.map((_, at) => (bytes[2 * at + high]! << 8) | bytes[2 * at + 1 - high]!));
  }
  try {
    return decodeURIComponent(escape(fromCodes(bytes)));
  } catch {
    return invalid(name, 'is cut short, or is neither UTF-8 nor UTF-16');
  }
}

/** Parses text or bytes, and passes anything else through. */
export function readJson(source: unknown, name: string): unknown {
  // By tag, since a buffer may come from another realm.
  if ({}.toString.call(source) === '[object ArrayBuffer]') source = new Uint8Array(source as ArrayBuffer);
  const input = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : source;
  if (typeof input !== 'string' && !(input instanceof Uint8Array)) return input;
  if (input.length > MAX_SAVE_SIZE) invalid(name, 'is larger than 64 MiB');
  // Trimming takes byte-order marks too.
  const text = (typeof input === 'string' ? input : decode(input, name)).trim();
  if (!text) invalid(name, 'is empty');
  try {
    return JSON.parse(text);
  } catch (error) {
    return invalid(name, `is cut short or is not JSON: ${(error as Error).message}`);
  }
}
