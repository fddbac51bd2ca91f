import { isObject, isText } from '../model/reading/read.js';
import { type Column, squashed } from './headings.js';
import { looksLikeDate } from './numbers/dates.js';
import { type Notation, readNumber } from './numbers/notation.js';
import { Doubtful, quoted, Unreadable } from './problems.js';

/**
 * Converts a cell to the value that the model takes. An unrecognized value is passed on for the model to
 * validate.
 */
export type CellReader = (cell: unknown, notation: Notation) => unknown;

const fromText =
  (read: (text: string, notation: Notation) => unknown): CellReader =>
  (cell, notation) =>
    isText(cell) ? read(cell, notation) : cell;

/** A cell may hold a list as JSON writes it. */
function parsedList(cell: unknown): unknown {
  try {
    return isText(cell) && cell.startsWith('[') ? JSON.parse(cell) : cell;
  } catch {
    return cell;
  }
}

/** Lua exporters write an empty table, or one with gaps, as an object. */
const asList = (cell: unknown): unknown =>
  isObject(cell) && Object.keys(cell).every((key) => /^\d+$/.test(key)) ? Object.values(cell) : cell;

const digitsAsNumber = (value: unknown): unknown =>
  isText(value) && /^\d+(\.\d+)?$/.test(value) ? +value : value;

const text: CellReader = (cell) => (typeof cell === 'number' || typeof cell === 'boolean' ? `${cell}` : cell);

const word = fromText((cell) => cell.toLowerCase());

/** Lower-cases the two kinds that the kit acts on, so that `Weapon` works. Other kinds stay as written. */
const kind: CellReader = (cell, notation) =>
  isText(cell) && /^(weapon|consumable)$/i.test(cell) ? cell.toLowerCase() : text(cell, notation);

const id: CellReader = (cell, notation) =>
  isText(cell) && /^\d[.,]\d+E\+\d\d$/.test(cell)
    ? new Unreadable(
        `${quoted(cell)} is a long id that the spreadsheet has rounded. Format the column as text.`,
      )
    : text(cell, notation);

const amount = fromText((cell, notation) => readNumber(cell, notation));
const whole = fromText((cell, notation) => readNumber(cell, notation, true));

const maxStack: CellReader = (cell, notation) => {
  if (cell === Infinity || (isText(cell) && /^(unlimited|inf(init[ey])?|∞)$/i.test(cell))) return 'unlimited';
  const count = whole(cell, notation);
  return typeof count === 'number' && count < 1
    ? new Unreadable(`${quoted(cell)} is less than 1. For a stack with no limit, write unlimited.`)
    : count;
};

// These include what Excel writes in other languages.
const YES = /^(true|yes|wahr|vrai|verdade(i)?ro|vero|waar|prawda|истина)$/i;
const NO = /^(false|no|falsch|faux|falso|onwaar|fałsz|ложь)$/i;

export const flagOf = (cell: string): boolean | undefined =>
  YES.test(cell) || (NO.test(cell) ? false : undefined);

const flag: CellReader = (cell) => {
  const given = `${cell}`;
  if (/^(1([.,]0+)?|y|x|✓|on|ja|oui)$/i.test(given)) return true;
  if (/^(0([.,]0+)?|n|off|nein|non)$/i.test(given)) return false;
  return flagOf(given) ?? new Unreadable(`${quoted(cell)} is neither yes nor no.`);
};

const listOf =
  (read: CellReader): CellReader =>
  (cell, notation) => {
    const given = asList(parsedList(text(cell, notation)));
    const list = isText(given) ? given.split(/[,;|\n]/).map((entry) => entry.trim()) : given;
    return Array.isArray(list)
      ? list.filter((entry) => (entry ?? '') !== '').map((entry) => read(entry, notation))
      : list;
  };

/** A sheet that is older than this field may use its heading for a yes or no, a number or a record of its own. */
const stackIgnores: CellReader = (cell, notation) => {
  const own = isText(cell) ? (flagOf(cell) ?? digitsAsNumber(cell)) : asList(cell);
  return isText(own) || Array.isArray(own)
    ? listOf(text)(cell, notation)
    : new Doubtful(own, `${quoted(cell)} names no key of data, such as favourite, so stacking ignores it.`);
};

const SIZE = /^[[(]?\s*(\d+)\s*(?:[x×х*,;\s]|by)\s*(\d+)\s*[\])]?$/i;

const lowerKeys = (record: object): Record<string, unknown> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [squashed(key), value]));

function size(cell: unknown): unknown {
  const given = asList(cell);
  if (Array.isArray(given)) return given.map(digitsAsNumber);
  if (isObject(given)) {
    const { x, y, w = x, h = y, width = w, height = h } = lowerKeys(given);
    return [width, height].map(digitsAsNumber);
  }
  const written = `${given}`.replace(/\s+/g, ' ');
  const [, columns, rows] = SIZE.exec(written) ?? [];
  if (columns && rows) return [+columns, +rows];
  // Formatted as a number, a date is its count of days since 1900.
  const isDate = looksLikeDate(written) || /^[34]\d{4}$/.test(written);
  return new Unreadable(
    `${quoted(cell)} ${isDate ? 'looks like a date, which a spreadsheet makes of 1-3 or 1/3' : 'is not a size'}. ` +
      'Write the width and the height as 1x3.',
  );
}

function shape(cell: unknown): unknown {
  const given = asList(parsedList(cell));
  if (Array.isArray(given)) return given.map((row) => (Array.isArray(row) ? row.map(digitsAsNumber) : row));
  const rows = `${given}`.replace(/x/gi, '#');
  if (/^[#.01\s/|,;]+$/.test(rows)) return rows.split(/[\s/|,;]+/).filter(Boolean);
  return new Unreadable(
    `${quoted(cell)} ${looksLikeDate(rows) ? 'looks like a date' : 'is not a shape'}. Write rows of # and . as ###/.#.`,
  );
}

/** Reads an atlas frame or a bag's pocket. Its keys may have capitals, and its numbers may be text. */
function rectangle(cell: unknown, notation: Notation): unknown {
  if (!isObject(cell)) return text(cell, notation);
  const readers: Record<string, CellReader> = { src: text, rotated: flag, trim: rectangle };
  return Object.fromEntries(
    Object.entries(lowerKeys(cell))
      .filter(([, value]) => value !== null)
      .map(([key, value]) => [
        key,
        (Object.keys(readers).includes(key) ? readers[key]! : digitsAsNumber)(value, notation),
      ]),
  );
}

function container(cell: unknown): unknown {
  const pair = size(cell);
  return Array.isArray(pair) ? { columns: pair[0], rows: pair[1] } : pair;
}

const resizable = fromText((cell) => {
  const [min, max, extra] = cell.split(/-|–|to|\.\./).map((part) => size(part.trim()));
  return Array.isArray(min) && Array.isArray(max) && !extra
    ? { min, max }
    : new Unreadable(`${quoted(cell)} is not two sizes, such as 1x1-3x2.`);
});

const stats: CellReader = (cell) =>
  new Unreadable(`${quoted(cell)} names no stat. Give each stat a heading of its own, such as stats.damage.`);

const READERS: Readonly<Record<string, CellReader>> = {
  id,
  extends: id,
  kind,
  image: rectangle,
  tags: listOf(text),
  stats,
  size,
  width: whole,
  height: whole,
  shape,
  resizable,
  container,
  maxStack,
  weight: amount,
  rotatable: flag,
  locked: flag,
  keepEmpty: flag,
  stackIgnores,
  'resizable.min': size,
  'resizable.max': size,
  'container.columns': whole,
  'container.rows': whole,
  'container.shape': shape,
  'container.fill': word,
  'container.maxWeight': amount,
  'container.accepts': listOf(kind),
  'container.layout': word,
  'container.equips': flag,
  'container.sockets': flag,
  'container.pockets': listOf(rectangle),
};

/** The cell reader for a column that the kit knows. */
export const readerOf = ({ path }: Column): CellReader => READERS[path] ?? text;

export const holdsFractions = (column: Column): boolean => readerOf(column) === amount;
