import type { Column } from './headings.js';
import { MAX_ROWS } from './limits.js';
import { type CatalogProblem, giveUp } from './problems.js';

/** One item, as the file has it. */
export interface Row {
  /** Absent in JSON that is keyed by id. */
  readonly number?: number;
  /** Its key, in JSON that is keyed by id. */
  readonly key?: string;
  /** The column of each cell, or none for a cell that is left out. The rows of a sheet share one list. */
  readonly columns: readonly (Column | undefined)[];
  /** Text is trimmed, and an empty cell is `''`. */
  readonly cells: readonly unknown[];
}

/** The common form of a sheet and of JSON, before any cell is interpreted. */
export interface Table {
  readonly rows: Row[];
  readonly problems: CatalogProblem[];
  readonly warnings: CatalogProblem[];
  /** The heading under which a missing id is reported. */
  readonly idHeading: string;
  /** The decimal mark to assume, if no number shows it. */
  readonly likelyDecimal?: '.';
}

/** The heading under which a row gives a field, if it does. */
export const headingOf = ({ columns, cells }: Row, path: string): string | undefined =>
  columns.find((column, index) => column?.path === path && (cells[index] ?? '') !== '')?.heading;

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
