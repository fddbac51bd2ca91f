import { readJson } from '../model/reading/decode.js';

/** A string, or a comma that follows a value and that only a closing bracket follows. */
const STRING_OR_LAST_COMMA = /"[^"\\]*(?:\\[^][^"\\]*)*"?|[[{]\s*,|,(?=\s*[\]}])/g;

/** A quoted string of Godot's, which may hold raw line breaks and tabs, as JSON has it. */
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
