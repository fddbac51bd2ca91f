import type { ItemTypeSpec, JsonSource } from '../model/index.js';
import * as read from '../model/reading/read.js';
import { orThrow } from '../model/refusal.js';
import type { Atlas } from './atlas/atlas.js';
import { cellReaderFor } from './columns.js';
import { draftOf } from './draft.js';
import { framesOf } from './atlas/frames.js';
import type { Fields } from './headings.js';
import { CatalogError, giveUp } from './problems.js';
import { readRecords, repeatedKeys } from './records.js';
import { readSheet } from './sheet.js';
import type { Table } from './table.js';
import { parseJson, textOf } from './text.js';
import { verify } from './verify.js';

export interface CatalogOptions {
  /** The field for each of the game's headings: `{ stackSize: 'maxStack' }`. `null` leaves a column out. */
  readonly fields?: Readonly<Record<string, string | null>>;
  /** What `readAtlas` returns. Each `image` then names one of its frames. */
  readonly atlas?: Atlas;
  /** The decimal mark, which settles what `1,000` means. Default: the one that the file's other numbers show. */
  readonly decimal?: '.' | ',';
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
});

/** A sheet's title may be in brackets too, so one bracket is not enough. */
const STARTS_AS_JSON = /^\s*(?:\/\/.*[\r\n]\s*)?(\{\s*(["'}/]|\w+\s*:|$)|\[\s*([[\]{"/]|null|$))/;

function tableOf(source: unknown, fields: Fields): Table {
  const text = textOf(source);
  if (text === undefined) return readRecords(source, fields);
  if (/^\s*<[?!h]/i.test(text)) giveUp('This is a web page or XML. Save the sheet as CSV.');
  if (/^[^\n,;]*\.([ct]sv|json|xlsx)$/i.test(text))
    giveUp('This is the name of a file. Pass its bytes or its text.');
  if (!STARTS_AS_JSON.test(text)) return readSheet(text, fields);
  const table = readRecords(parseJson(text), fields);
  return { ...table, problems: [...repeatedKeys(text), ...table.problems] };
}

/**
 * Reads a designer's sheet as a catalog for `new Inventory`: CSV, TSV, or JSON as a list or keyed by id.
 * @throws CatalogError, a TypeError that lists every problem with its row and heading.
 */
export function readCatalog(source: JsonSource, options: CatalogOptions = {}): Record<string, ItemTypeSpec> {
  const { fields = {}, atlas, decimal } = orThrow(() => readOptions(options, 'options'));
  const table = tableOf(source, fields);
  const { problems, idHeading } = table;
  const reading = {
    readCell: cellReaderFor(table, decimal),
    frames: atlas && framesOf(atlas),
    idHeading,
    problems,
  };
  const drafts = verify(table.rows.map((row) => draftOf(row, reading)));
  if (problems.length) throw new CatalogError(problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)));
  return Object.fromEntries(Array.from(drafts, ([id, { spec }]) => [id, spec]));
}
