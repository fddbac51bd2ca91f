import type { Column } from './headings.js';
import { MAX_ROWS } from './limits.js';
import { type CatalogProblem, giveUp } from './problems.js';

/** One item, as the file has it. */
export interface Row {
  /** Absent in JSON that is keyed by id. */
  readonly number?: number;
  /** Its key, in JSON that is keyed by id. */
  readonly key?: string;
  /** Only those that hold something. Text is trimmed. */
  readonly cells: readonly (readonly [Column, unknown])[];
}

/** What a sheet and JSON both become, before any cell is understood. */
export interface Table {
  readonly rows: Row[];
  readonly problems: CatalogProblem[];
  /** What to call the id of a row that has none. */
  readonly idHeading: string;
  /** The decimal mark to assume, if no number shows it. */
  readonly likelyDecimal?: '.';
}

export function limitRows(count: number): void {
  if (count > MAX_ROWS) giveUp(`The file has more than ${MAX_ROWS.toLocaleString('en')} rows. Split it.`);
}

export function lacksIds(headings: readonly string[], row?: number): never {
  const guess = headings.find((heading) => /(^|[ _])(id|key|code)$/i.test(heading)) ?? headings[0];
  giveUp(
    `No heading is "id". Add one, or say which holds the ids: fields: { ${JSON.stringify(guess)}: "id" }.`,
    row,
  );
}
