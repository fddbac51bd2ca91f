import { report } from './report.js';

/**
 * How to read one attribute: a description of valid values, and a parser that returns undefined for others.
 */
export type AttributeFormat<Value> = readonly [
  expected: string,
  parse: (given: unknown) => Value | undefined,
];

const number = (expected: string, isValid: (value: number) => boolean): AttributeFormat<number> => [
  expected,
  (given) => (isValid(Number(given)) ? Number(given) : undefined),
];

export const COUNT = number('a whole number from 1', (value) => Number.isInteger(value) && value > 0);
export const INDEX = number('a whole number from 0', (value) => Number.isInteger(value) && value >= 0);
export const AMOUNT = number('a number from 0', (value) => value >= 0);
export const ROTATION = number('0, 90, 180 or 270', (value) => [0, 90, 180, 270].includes(value));

export const SIZE: AttributeFormat<[number, number]> = [
  'columns x rows, such as "2x3"',
  (given) => {
    const [, columns, rows] = /^\s*0*([1-9]\d*)(?:\s*[x×*,]\s*|\s+)0*([1-9]\d*)\s*$/i.exec(`${given}`) ?? [];
    return columns && rows ? [+columns, +rows] : undefined;
  },
];

export const SHAPE: AttributeFormat<string[]> = [
  'rows of # and . such as "##/#."',
  (given) => {
    const written = Array.isArray(given) ? given.map((row) => [row].flat().join('')).join('/') : `${given}`;
    const rows = written
      .replace(/1/g, '#')
      .replace(/0/g, '.')
      .split(/[\s/|,]+/)
      .filter(Boolean);
    return /^[#.]*$/.test(rows.join('')) && rows.join('').includes('#') ? rows : undefined;
  },
];

export const LIST: AttributeFormat<string[]> = [
  'a list',
  (given) => (Array.isArray(given) ? given.map(String) : `${given}`.split(/[\s,]+/)).filter(Boolean),
];

export const oneOf = <Word extends string>(...words: Word[]): AttributeFormat<Word> => [
  words.join(' or '),
  (given) => words.find((word) => word === `${given}`.trim().toLowerCase()),
];

export const OBJECT: AttributeFormat<Record<string, never>> = [
  'a JSON object',
  (given) => {
    try {
      const value = typeof given === 'string' ? JSON.parse(given) : given;
      return value && typeof value === 'object' && !Array.isArray(value) ? value : undefined;
    } catch {
      return undefined;
    }
  },
];

/** A flag, which a framework may have given as an attribute's text. */
export const isOn = (given: unknown): boolean => given === '' || (!!given && given !== 'false');

/** Parses a property. An invalid value is reported and treated as absent, so that the rest still draws. */
export function read<Owner extends Element, Value>(
  element: Owner,
  property: keyof Owner & string,
  [expected, parse]: AttributeFormat<Value>,
): Value | undefined {
  const given: unknown = element[property];
  if ((given ?? '') === '') return;
  const value = parse(given);
  if (value === undefined) {
    const name = property.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    const written = Number.isNaN(given) ? element.getAttribute(name) : given;
    report(element, `${name}="${written}" must be ${expected}.`);
  }
  return value;
}

/** Drops the absent fields, so that spreading the result overwrites nothing. */
export const defined = <Fields extends object>(fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => (value ?? '') !== '')) as Fields;
