import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const TOOLS = dirname(fileURLToPath(import.meta.url));
export const REPOSITORY = join(TOOLS, '../..');
/** What VitePress reads: copies of the manual's pages, and the generated ones. */
export const PAGES = join(TOOLS, 'dist/pages');
/** The finished site. */
export const SITE = join(TOOLS, 'dist/site');
/** The path that the site is served under, such as `/kit/`. */
export const BASE = `/${process.env.DOCS_BASE ?? ''}/`.replace(/\/+/g, '/');

export const read = (...path) => readFileSync(join(...path), 'utf8').replaceAll('\r\n', '\n');

export function write(folder, file, content) {
  mkdirSync(dirname(join(folder, file)), { recursive: true });
  writeFileSync(join(folder, file), content);
}
