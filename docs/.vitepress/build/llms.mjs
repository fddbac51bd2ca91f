// Writes llms.txt, the index that language models read, and each page as plain Markdown.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { CONTENTS, namesIn } from '../contents.mjs';
import { BASE, PAGES, read, REPOSITORY, write } from '../paths.mjs';
import { titleOf } from './markdown.mjs';

const PUBLIC = join(PAGES, 'public');

const plain = (file) => read(PAGES, file).replace(/\n\n *```live\n.*?```/gs, '');

function entryOf(file) {
  const text = plain(file);
  const opening = text.split('\n\n').find((paragraph) => /^[A-Z`]/.test(paragraph)) ?? '';
  const summary = opening.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').split(/(?<=[.:])\s/)[0];
  return `- [${titleOf(text)}](${BASE}${file}): ${summary}`;
}

export function writeLlmsText() {
  const filesOf = (part) =>
    namesIn(part)
      .map((name) => `${name}.md`)
      .filter((file) => existsSync(join(PAGES, file)));
  const { name, description } = JSON.parse(read(REPOSITORY, 'package.json'));
  const index = [
    `# ${name}`,
    `> ${description}`,
    `The whole manual is also in one file, [llms-full.txt](${BASE}llms-full.txt).`,
    ...Object.entries(CONTENTS).map(
      ([group, part]) => `## ${group}\n\n${filesOf(part).map(entryOf).join('\n')}`,
    ),
  ];
  write(PUBLIC, 'llms.txt', `${index.join('\n\n')}\n`);
  write(PUBLIC, 'llms-full.txt', filesOf(CONTENTS).map(plain).join('\n'));
  for (const file of readdirSync(PAGES, { recursive: true }))
    if (file.endsWith('.md') && !file.startsWith('public')) write(PUBLIC, file, plain(file));
}
