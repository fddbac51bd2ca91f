// usage: npm run bench -- [SECTION...] [--write]
// Measures the built bundle. With --write, the figures replace those in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus, type as system } from 'node:os';
import type { Browser } from 'puppeteer-core';
import { launchChromium } from '../support/browser.mjs';
import { catalog } from './sections/catalog.js';
import { cooldowns } from './sections/cooldowns.js';
import { frames } from './sections/frames.js';
import { gameface } from './sections/gameface.js';
import { hitch } from './sections/hitch.js';
import { clipped, large, peers, verbs } from './sections/grids.js';
import { fit, packer } from './sections/model.js';
import { profile } from './sections/profile.js';
import { quiet } from './sections/quiet.js';
import { rows } from './sections/rows.js';
import { figure, table } from './report.js';
import { crowd, hardSorts } from './sections/sync-crowd.js';
import { time } from './sections/time.js';
import { lists, trade } from './sections/trade.js';
import { breakdown, entrySizes } from './sizes.js';
import { measureSync } from './sections/sync.js';

const PAGE = 'docs/performance.md';

const versionOf = (name: string): string =>
  JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version;

const machine = async (browser: Browser) =>
  `${cpus()[0]?.model}, ${cpus().length} cores, ${system()}; ${await browser.version()}, headless, with no GPU; ` +
  `Node ${process.version}; gridstack ${versionOf('gridstack')}; Muuri ${versionOf('muuri')}.`;

async function sync(): Promise<string> {
  const lines = [];
  for (const count of [1, 8, 64]) {
    const { players, commandsPerSecond, bytesUp, bytesDown } = await measureSync(count);
    lines.push([players, figure(commandsPerSecond), bytesUp, bytesDown]);
  }
  return table(
    ['Players', 'Commands per second', 'Bytes up per move', 'Bytes down to each player'],
    ...lines,
  );
}

const SECTIONS: Record<string, (browser: Browser) => string | Promise<string>> = {
  machine,
  hitch,
  frames,
  cooldowns,
  rows,
  peers,
  clipped,
  large,
  verbs,
  quiet,
  profile,
  fit,
  packer,
  trade,
  lists,
  time,
  sync,
  crowd,
  sorts: hardSorts,
  gameface,
  catalog,
  size: () => `${entrySizes().figures}\n\n${breakdown()}`,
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
