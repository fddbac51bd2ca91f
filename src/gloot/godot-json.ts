import { readJson } from '../model/reading/decode.js';

/** Matches a string, or a trailing comma after a value. */
const STRING_OR_LAST_COMMA = /"[^"\\]*(?:\\[^][^"\\]*)*"?|[[{]\s*,|,(?=\s*[\]}])/g;

/** Converts a quoted Godot string, which may hold raw line breaks and tabs, to valid JSON. */
export const strictString = (text: string): string =>
  text.replace(/\\'|\\[^]|[^ -\uffff]/g, (mark) =>
    mark === "\\'" ? "'" : mark.length > 1 ? mark : JSON.stringify(mark).slice(1, -1),
  );

const strict = (token: string): string =>
  token === ',' ? ' ' : token[0] === '"' ? strictString(token) : token;

/** Godot's parser ignores a trailing comma, and takes any character in a string. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(text.replace(STRING_OR_LAST_COMMA, strict));
  }
}

export const readGodotJson = (source: unknown, name: string): unknown => readJson(source, name, parse);
