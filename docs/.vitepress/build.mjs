// Builds the manual's site into dist/site, from the pages of docs/ and the built kit. See docs/site.md.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { findDeadLinks } from './build/dead-links.mjs';
import { copyDemos } from './build/demos.mjs';
import { writeFrameScripts } from './build/examples.mjs';
import { writeLlmsText } from './build/llms.mjs';
import { writePages } from './build/pages.mjs';
import { CONTENTS, namesIn } from './contents.mjs';
import { PAGES, read, REPOSITORY, SITE, TOOLS, write } from './paths.mjs';

function stopIfAny(heading, problems) {
  if (!problems.length) return;
  console.error([heading, ...problems].join('\n  '));
  process.exit(1);
}

function installTools() {
  const lock = read(TOOLS, 'package-lock.json');
  const stamp = 'node_modules/.installed-lock';
  if (existsSync(join(TOOLS, stamp)) && read(TOOLS, stamp) === lock) return;
  console.log('Installing the tools that build the site…');
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: TOOLS, stdio: 'inherit' });
  write(TOOLS, stamp, lock);
}

const manual = readdirSync(join(REPOSITORY, 'docs')).filter((file) => file.endsWith('.md'));
stopIfAny(
  'These pages are in no group. Add them to docs/.vitepress/contents.mjs:',
  manual.filter((file) => !namesIn(CONTENTS).includes(file.slice(0, -3))),
);
stopIfAny(
  'The kit is not built. Run `npm run build`. Missing:',
  ['dist/game-inventory-kit.js', 'dist/index.d.ts'].filter((file) => !existsSync(join(REPOSITORY, file))),
);
installTools();

for (const folder of [PAGES, SITE]) rmSync(folder, { recursive: true, force: true });
writePages(manual);
writeFrameScripts();
copyDemos();
writeLlmsText();

const { build } = await import('vitepress');
await build(join(REPOSITORY, 'docs'));
stopIfAny('These links are dead, or load something from outside the site:', findDeadLinks(SITE));
console.log(`The site is in ${SITE}`);
