// CSS lengths in cells, so that nothing has to be measured before it is placed.

const SIZE = 'var(--inventory-cell-size)';
const GAP = 'var(--inventory-cell-gap)';
const ASPECT = 'var(--inventory-cell-aspect)';

/** The width of so many cells and so many gaps. Either count may be a fraction. */
export const across = (cells: number, gaps = 0): string =>
  `calc(${SIZE} * ${cells}${gaps ? ` + ${GAP} * ${gaps}` : ''})`;

/** The height of so many cells and so many gaps. */
export const down = (cells: number, gaps = 0): string =>
  `calc(${SIZE} * ${ASPECT} * ${cells}${gaps ? ` + ${GAP} * ${gaps}` : ''})`;

/** Where a column or a row starts. */
export const leftOf = (x: number): string => across(x, x);
export const topOf = (y: number): string => down(y, y);

/** The length of a run of cells with the gaps between them, or a share of that length. */
export const widthOf = (columns: number, share = 1): string => across(columns * share, (columns - 1) * share);
export const heightOf = (rows: number, share = 1): string => down(rows * share, (rows - 1) * share);

export const cellSpan = (columns: number, rows: number): string =>
  `width:${widthOf(columns)};height:${heightOf(rows)};`;

export const cellBox = (x: number, y: number, columns = 1, rows = 1): string =>
  `left:${leftOf(x)};top:${topOf(y)};${cellSpan(columns, rows)}`;
