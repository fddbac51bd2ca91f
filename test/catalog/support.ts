import assert from 'node:assert/strict';
import { CatalogError, type CatalogProblem, readCatalog } from '../../src/catalog/index.js';

export const toCsv = (rows: string[][], delimiter = ',', newline = '\n'): string =>
  rows
    .map((row) =>
      row
        .map((cell) =>
          cell.includes(delimiter) || /["\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell,
        )
        .join(delimiter),
    )
    .join(newline);

export function errorOf(work: () => unknown): CatalogError {
  try {
    work();
  } catch (error) {
    assert.ok(error instanceof CatalogError, `${error}`);
    return error;
  }
  assert.fail('Nothing was thrown.');
}

/** The message for a sheet that cannot be read. */
export const refusalOf = (source, options?) => errorOf(() => readCatalog(source, options)).message;

const oneColumn = (heading: string, cells: string[], delimiter: string) =>
  toCsv([['id', heading], ...cells.map((cell, index) => [`item${index}`, cell])], delimiter);

/** What the cells of one column are read as. */
export const valuesOf = (heading: string, cells: string[], { delimiter = ',', ...options }: any = {}) =>
  Object.values(readCatalog(oneColumn(heading, cells, delimiter), options)).map(
    (type) => Object.values(type)[0],
  );

export const refusalOfColumn = (heading: string, cells: string[], delimiter = ',') =>
  refusalOf(oneColumn(heading, cells, delimiter));

/** The warnings for a sheet that can be read. */
export function warningsOf(source, options = {}): CatalogProblem[] {
  const warnings: CatalogProblem[] = [];
  readCatalog(source, { ...options, onWarning: (warning) => warnings.push(warning) });
  return warnings;
}
