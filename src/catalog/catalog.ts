import type { ItemTypeSpec, JsonSource } from '../model/index.js';
import * as read from '../model/reading/read.js';
import { orThrow } from '../model/refusal.js';
import type { Atlas } from './atlas/atlas.js';
import { cellReaderFor } from './columns.js';
import { type Decoding, isEncoding } from './encoding.js';
import { framesOf } from './atlas/frames.js';
import type { Fields } from './headings.js';
import { CatalogError, type CatalogProblem, giveUp, logWarnings } from './problems.js';
import { readRecords, repeatedKeys } from './records.js';
import { readSheet } from './sheet.js';
import type { Table } from './table.js';
import { parseJson, textOf } from './text.js';
import { verifiedCatalog } from './verify.js';

export interface CatalogOptions {
  /** The field for each of the game's headings: `{ stackSize: 'maxStack' }`. `null` leaves a column out. */
  readonly fields?: Readonly<Record<string, string | null>>;
  /** What `readAtlas` returns. Each `image` then names one of its frames. */
  readonly atlas?: Atlas;
  /** The decimal mark, which settles what `1,000` means. Default: the one that the file's other numbers show. */
  readonly decimal?: '.' | ',';
  /** The encoding of bytes that have no byte-order mark, such as `'windows-1250'`. Default: the one that they show. */
  readonly encoding?: string;
  /** The headings of columns that hold text among their numbers on purpose, so that none of it is taken for a typo. */
  readonly allowText?: readonly string[];
  /** Receives each thing that was read, but may not be meant. Default: the first few go to the console. */
  readonly onWarning?: (warning: CatalogProblem) => void;
}

const readOptions = read.fields<CatalogOptions>({
  fields: read.recordOf((value, path) => (value === null ? value : read.id(value, path))),
  atlas: read.expect(
    (atlas) =>
      read.isObject(atlas) &&
      Object.values(atlas).every((image) => read.isObject(image) && read.isText(image.src)),
    'what readAtlas returns',
  ),
  decimal: read.expect((mark) => mark === '.' || mark === ',', '"." or ","'),
  encoding: read.expect(isEncoding, 'an encoding that TextDecoder knows, such as "windows-1250"'),
  allowText: read.listOf(read.text),
  onWarning: read.callback,
});

/** A sheet's title may start with a bracket too, so this also checks what follows the bracket. */
const STARTS_AS_JSON = /^\s*(?:\/\/.*[\r\n]\s*)?(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[\]{"/]|null|$))/;

function tableOf(source: unknown, fields: Fields, decoding: Decoding): Table {
  const text = textOf(source, decoding);
  if (text === undefined) return readRecords(source, fields);
  if (/^\s*<[?!h]/i.test(text)) giveUp('This is a web page or XML. Save the sheet as CSV.');
  if (/^[^\n,;]*\.([ct]sv|json|xlsx)$/i.test(text))
    giveUp('This is the name of a file. Pass its bytes or its text.');
  if (!STARTS_AS_JSON.test(text)) return readSheet(text, fields);
  const table = readRecords(parseJson(text), fields);
  return { ...table, problems: [...repeatedKeys(text), ...table.problems] };
}

const byRow = (a: CatalogProblem, b: CatalogProblem): number => (a.row ?? 0) - (b.row ?? 0);

/**
 * Reads a designer's sheet as a catalog for `new Inventory`: CSV, TSV, or JSON as a list or keyed by id.
 * @throws CatalogError, a TypeError that lists every problem with its row and heading.
 */
export function readCatalog(source: JsonSource, options: CatalogOptions = {}): Record<string, ItemTypeSpec> {
  const {
    fields = {},
    atlas,
    encoding,
    onWarning,
    ...columnOptions
  } = orThrow(() => readOptions(options, 'options'));
  const decoding: Decoding = { encoding, warnings: [] };
  const table = tableOf(source, fields, decoding);
  const { problems, idHeading } = table;
  const warnings = [...decoding.warnings, ...table.warnings];
  const catalog = verifiedCatalog(table.rows, {
    readCell: cellReaderFor(table, columnOptions),
    frames: atlas && framesOf(atlas),
    idHeading,
    problems,
    warnings,
  });
  warnings.sort(byRow);
  if (onWarning) for (const warning of warnings) onWarning(warning);
  if (problems.length) throw new CatalogError(problems.sort(byRow));
  if (!onWarning) logWarnings(warnings);
  return catalog;
}
