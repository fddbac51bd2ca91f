/** The top-level fields that a heading may name. */
const NAMES = [
  ...['id', 'extends', 'name', 'kind', 'description', 'image', 'rarity', 'tags', 'stats'],
  ...['size', 'width', 'height', 'shape', 'resizable', 'container'],
  ...['maxStack', 'weight', 'rotatable', 'locked', 'keepEmpty', 'stackIgnores'],
];

/** The fields with members, which a heading names as in `container.rows`. A stat may have any name. */
const GROUPS = new Map([
  ['stats', []],
  ['resizable', ['min', 'max']],
  [
    'container',
    [
      'columns',
      'rows',
      'label',
      'shape',
      'fill',
      'maxWeight',
      'accepts',
      'layout',
      'equips',
      'sockets',
      'pockets',
    ],
  ],
]);

/** The field that the cells under one heading go into. */
export interface Column {
  readonly heading: string;
  readonly group?: string;
  readonly key: string;
  /** `group.key`, or the key. */
  readonly path: string;
  /** Whether the kit knows the field. Any other is a custom field of the game. */
  readonly isKnown: boolean;
}

export type Fields = Readonly<Record<string, string | null>>;

export type ColumnFinder = (heading: string) => Column | undefined;

const wordsOf = (name: string): string[] =>
  name
    .normalize()
    .replace(/(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$& ')
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [name];

/** A name in lower case without separators, which is the same for all its spellings. */
export const squashed = (name: string): string => wordsOf(name).join('');

const camelCase = (name: string): string =>
  wordsOf(name)
    .map((word, index) => (index ? word[0]!.toUpperCase() + word.slice(1) : word))
    .join('');

export const isGroup = ({ path }: Column): boolean => GROUPS.has(path);

function among(names: readonly string[], name: string): string | undefined {
  const wanted = squashed(name);
  return names.find((each) => each.toLowerCase() === wanted);
}

function fieldOf(name: string, spell: (name: string) => string): Omit<Column, 'heading'> {
  const known = among(NAMES, name.replace(/^(weight|size) *[([].*$/i, '$1'));
  if (known) return { key: known, path: known, isKnown: true };
  const [, prefix = '', separator, rest = ''] = /^([a-z]+)([._: -])[._: -]*([^._: -].*)$/is.exec(name) ?? [];
  const group = prefix.toLowerCase();
  const member = among(GROUPS.get(group) ?? [], rest);
  // `Container type` is a custom field, but `container.type` is a member of the container.
  if (member || group === 'stats' || (GROUPS.has(group) && separator === '.')) {
    // Players see stat names, so `stats.HP` keeps its capitals. `STATS.DAMAGE` is only a heading style, and
    // loses them.
    const key = member ?? (name.startsWith('stats.') ? rest : spell(rest));
    return { group, key, path: `${group}.${key}`, isKnown: !!member };
  }
  return { key: spell(name), path: spell(name), isKnown: false };
}

const asWritten = (name: string): string => name;

/** A sheet's headings are labels, so any spelling of one gives the same name. */
export const SHEET_SPELLING = camelCase;
/** JSON keys are field names already, so only C#-style PascalCase is converted. */
export const JSON_SPELLING = (name: string): string => (/^\p{Lu}/u.test(name) ? camelCase(name) : name);

/** Returns a cached lookup from heading to column. A heading that `fields` leaves out has no column. */
export function columnFinder(fields: Fields, spell: (name: string) => string): ColumnFinder {
  const renamed = new Map(Object.entries(fields).map(([heading, field]) => [squashed(heading), field]));
  const columns = new Map<string, Column | undefined>();
  const make = (heading: string): Column | undefined => {
    const field = renamed.get(squashed(heading));
    if (field === null) return;
    return { heading, ...(field ? fieldOf(field, asWritten) : fieldOf(heading, spell)) };
  };
  return (heading) => {
    if (!columns.has(heading)) columns.set(heading, make(heading.trim().replace(/\s+/g, ' ')));
    return columns.get(heading);
  };
}
