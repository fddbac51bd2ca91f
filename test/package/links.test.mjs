// Every link between the project's pages leads to a file, and to a heading if it names one.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { checkout } from './support/project.mjs';

const manual = readdirSync(join(checkout, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const proseOf = (page) => readFileSync(join(checkout, page), 'utf8').replace(/^( *)```.*?^\1```/gms, '');

/** As GitHub names a heading. */
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const anchorsOf = (page) => [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, text]) => anchorOf(text));

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, href]) => {
    const [path, anchor] = href.split('#');
    return { href, anchor, file: path ? join(dirname(page), path) : page };
  });
}

const resolves = ({ file, anchor }) =>
  existsSync(join(checkout, file)) && (!anchor || !file.endsWith('.md') || anchorsOf(file).includes(anchor));

for (const page of ['README.md', 'CHANGELOG.md', 'demo/CREDITS.md', 'test/engines/README.md', ...manual]) {
  it(`resolves the links of ${page}`, () => {
    const broken = linksOf(page).filter((link) => !resolves(link));
    assert.deepEqual(broken, []);
  });
}

it('links every page of the manual from the README', () => {
  const linked = linksOf('README.md').map(({ href }) => href);
  const unlisted = manual.filter((page) => !linked.includes(page));
  assert.deepEqual(unlisted, []);
});
