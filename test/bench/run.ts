// usage: npm run bench -- [SECTION...] [--write]
// Measures the built bundle. With --write, the figures replace those in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Browser } from 'puppeteer-core';
import { launchChromium } from '../support/browser.mjs';
import { clipped, large, peers } from './grids.js';
import { profile } from './profile.js';
import { quiet } from './quiet.js';

const PAGE = 'docs/performance.md';

const SECTIONS: Record<string, (browser: Browser) => Promise<string>> = {
  peers,
  clipped,
  large,
  quiet,
  profile,
};

/** Puts a section's figures between its markers. */
function write(name: string, figures: string): void {
  const page = readFileSync(PAGE, 'utf8');
  const block = new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`);
  if (!block.test(page)) throw new Error(`${PAGE} has no markers for "${name}".`);
  writeFileSync(
    PAGE,
    page.replace(block, () => `\n\n${figures}\n\n`),
  );
}

const args = process.argv.slice(2);
const names = args.filter((arg) => arg !== '--write');
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section "${unknown}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

const browser = await launchChromium();
try {
  for (const name of names.length ? names : Object.keys(SECTIONS)) {
    const figures = await SECTIONS[name]!(browser);
    console.log(`\n## ${name}\n\n${figures}`);
    if (args.includes('--write')) write(name, figures);
  }
} finally {
  await browser.close();
}
