import { MAX_DEPTH } from '../model/limits.js';
import * as read from '../model/reading/read.js';
import { strictString } from './godot-json.js';

/** A string, a number, a name with its type arguments, or one sign. */
const TOKEN = /[&^]?"[^"\\]*(?:\\[^][^"\\]*)*"?|-?\d[\d.]*(?:e[+-]?\d+)?|\w+(?:\[[\w, ]*\])?|\S/g;

/** Constructors that only wrap one value. */
const WRAPPER = /^(Array\[.*|Dictionary\[.*|StringName|NodePath)$/;
/** Constructors that are read as a list of their arguments. */
const LIST =
  /^(Vector[234]i?|Rect2i?|Color|Plane|Quaternion|AABB|Basis|Transform[23]D|Projection|Packed\w+Array)$/;
const PACKED_TUPLE = /^Packed(?:Vector(\d)|Color)Array$/;

function inTuples(name: string, values: unknown[]): unknown[] {
  const match = PACKED_TUPLE.exec(name);
  if (!match) return values;
  const length = Number(match[1] ?? 4);
  return values.flatMap((_, at) => (at % length ? [] : [values.slice(at, at + length)]));
}

/** Parses what Godot's `var_to_str` writes, and throws at anything else. */
function parse(text: string): unknown {
  const tokens = text.matchAll(TOKEN);
  let next = '';
  const take = (wanted?: string): string => {
    const token = next;
    if (wanted !== undefined && token !== wanted) throw new SyntaxError();
    next = tokens.next().value?.[0] ?? '';
    return token;
  };
  const until = <V>(end: string, entry: () => V): V[] => {
    const entries = [];
    while (next !== end) {
      entries.push(entry());
      if (next !== end) take(',');
    }
    take();
    return entries;
  };
  const value = (depth: number): unknown => {
    if (depth > MAX_DEPTH) throw new SyntaxError();
    const inner = () => value(depth + 1);
    const token = take();
    if (token === '[') return until(']', inner);
    if (token === '{') return read.fromEntries(until('}', () => [`${inner()}`, (take(':'), inner())]));
    if (WRAPPER.test(token) || LIST.test(token)) {
      take('(');
      const values = until(')', inner);
      return LIST.test(token) ? inTuples(token, values) : (values[0] ?? null);
    }
    const scalar: unknown = JSON.parse(strictString(token.replace(/^[&^]/, '')));
    if (typeof scalar === 'number' && !Number.isFinite(scalar)) throw new SyntaxError();
    return scalar;
  };
  take();
  const result = value(0);
  take('');
  return result;
}

/**
 * Parses a string that is a Godot literal. A vector or a colour becomes a list. Any other value is returned
 * unchanged.
 */
export function fromLiteral(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  try {
    return parse(value);
  } catch {
    return value;
  }
}

const pair = read.expect((value) => Array.isArray(value) && value.length === 2, 'a Vector2i(x, y)');

export const readVector: read.Reader<readonly number[]> = (value, path) =>
  read.listOf(read.integer)(pair(fromLiteral(value), path), path);
