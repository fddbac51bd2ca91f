import * as read from '../model/reading/read.js';

const VECTOR = /^Vector2i?\s*\(\s*(-?\d+(?:\.\d+)?)\s*,\s*(-?\d+(?:\.\d+)?)\s*\)$/;

/** The value of a string that is a Godot literal, with a vector as `[x, y]`. Anything else is itself. */
export function fromLiteral(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = value.trim();
  const vector = VECTOR.exec(text);
  if (vector) return [Number(vector[1]), Number(vector[2])];
  try {
    // Godot writes its other literals as JSON does, but leaves line breaks and tabs in strings as they are.
    const parsed: unknown = JSON.parse(
      text.startsWith('"') ? text.replace(/[\n\r\t]/g, (mark) => JSON.stringify(mark).slice(1, -1)) : text,
    );
    return typeof parsed === 'number' && !Number.isFinite(parsed) ? value : parsed;
  } catch {
    return value;
  }
}

const pair = read.expect((value) => Array.isArray(value) && value.length === 2, 'a Vector2i(x, y)');

export const readVector: read.Reader<readonly number[]> = (value, path) =>
  read.listOf(read.integer)(pair(fromLiteral(value), path), path);
