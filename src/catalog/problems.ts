/** One thing to put right in a sheet or an atlas. A problem of the whole file has only a `cause`. */
export interface CatalogProblem {
  /** As the spreadsheet numbers it. In a JSON list, the first entry is row 1. */
  readonly row?: number;
  /** The id of the item, or the name of the frame. */
  readonly id?: string;
  /** As the file spells it. */
  readonly heading?: string;
  readonly cause: string;
}

const MAX_QUOTE_LENGTH = 60;

/** Quotes and shortens a user's value for a message. */
export function quoted(value: unknown): string {
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  return `"${text.slice(0, MAX_QUOTE_LENGTH).replace(/\s/g, ' ')}${text.length > MAX_QUOTE_LENGTH ? '…' : ''}"`;
}

function describe({ row, id, heading, cause }: CatalogProblem): string {
  const name = id === undefined ? '' : quoted(id);
  const place = [row ? `Row ${row}${name && ` (${name})`}` : name, heading].filter(Boolean).join(', ');
  return place ? `${place}: ${cause}` : cause;
}

/** What `readCatalog` and `readAtlas` throw. Its message has a line for each of the `problems`. */
export class CatalogError extends TypeError {
  constructor(readonly problems: readonly CatalogProblem[]) {
    const lines = problems.map(describe);
    super(lines.length > 1 ? `There are ${lines.length} problems.\n${lines.join('\n')}` : lines[0]);
  }
}

/** Throws for a problem that makes the rest of the file unreadable. */
export function giveUp(cause: string, row?: number): never {
  throw new CatalogError([{ ...(row && { row }), cause }]);
}

/** What a cell reader returns for an error. */
export class Unreadable {
  constructor(readonly cause: string) {}
}

/** What a cell reader returns for a value that is kept, but with a warning. */
export class Doubtful {
  constructor(
    readonly value: unknown,
    readonly cause: string,
  ) {}
}

const MAX_LOGGED = 5;

/** One message for a whole file, so that a long sheet cannot flood the console. */
export function logWarnings(warnings: readonly CatalogProblem[]): void {
  const lines = warnings.slice(0, MAX_LOGGED).map(describe);
  if (warnings.length > MAX_LOGGED)
    lines.push(`There are ${warnings.length} warnings in all. The option onWarning receives each of them.`);
  if (lines.length) console.warn('%s', `readCatalog: ${lines.join('\n')}`);
}
