// Checks the links of the finished site.
import { readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { BASE, read } from '../paths.mjs';

const ORIGIN = 'http://site.invalid';
const LINK = /<(a|link|script|img|iframe)\s(?:[^>]*?\s)?(?:href|src)="([^"]*)"/g;

/** Each link to a missing file or heading, and each file that a page loads from another host, as `page: link`. */
export function findDeadLinks(site) {
  const pages = new Map(
    readdirSync(site, { recursive: true })
      // The images that a live example names are the reader's own.
      .filter((file) => file.endsWith('.html') && !file.startsWith(`play${sep}`))
      .map((file) => [file.replaceAll(sep, '/'), read(site, file)]),
  );

  function isAlive(page, tag, link) {
    const url = new URL(link.replaceAll('&amp;', '&'), `${ORIGIN}${BASE}${page}`);
    if (url.origin !== ORIGIN) return tag === 'a' || url.protocol === 'data:';
    if (!url.pathname.startsWith(BASE)) return false;
    const file = decodeURIComponent(url.pathname.replace(/\/$/, '/index.html').slice(BASE.length));
    if (!statSync(join(site, file), { throwIfNoEntry: false })?.isFile()) return false;
    return (
      !url.hash ||
      !pages.has(file) ||
      pages.get(file).includes(` id="${decodeURIComponent(url.hash.slice(1))}"`)
    );
  }

  // A dead link of the sidebar is on every page, so each is named once.
  const dead = new Map();
  for (const [page, html] of pages)
    for (const [, tag, link] of html.matchAll(LINK))
      if (!dead.has(link) && !isAlive(page, tag, link)) dead.set(link, `${page}: ${link}`);
  return [...dead.values()];
}
