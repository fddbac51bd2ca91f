// docs/catalogs.md states these limits.
export const MAX_MEGABYTES = 64;
/** The limit for items, and for atlas frames. Empty rows do not count. */
export const MAX_ROWS = 250_000;
/** How far down a sheet its headings may be. */
export const MAX_HEADER_ROW = 100;
