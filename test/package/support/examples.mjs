import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkout } from './project.mjs';

/** The sections of docs/frameworks.md whose examples are compiled in that framework's app. */
const FRAMEWORKS = ['React', 'Vue', 'Svelte', 'Solid', 'Angular'];

export function examplesIn(path, root = checkout) {
  const text = readFileSync(join(root, path), 'utf8');
  return [...text.matchAll(/^( *)```(\w+)\n(.*?)^\1```$/gms)].map(({ 2: language, 3: code, index }) => {
    const before = text.slice(0, index);
    const line = before.split('\n').length;
    const section = [...before.matchAll(/^## (.*)/gm)].pop()?.[1];
    const isInApp = path === 'docs/frameworks.md' && FRAMEWORKS.includes(section);
    return {
      language,
      code,
      path,
      section,
      place: `${path}:${line}`,
      file: `${basename(path, '.md')}-${line}.${language}`,
      framework: isInApp ? section.toLowerCase() : undefined,
    };
  });
}

/** Every fenced block of the manual in a checkout. */
export const examplesUnder = (root) =>
  ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)]
    .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
    // The tutorial's blocks are parts of one project, which tutorial.test.mjs builds.
    .filter((path) => path !== 'docs/tutorial.md')
    .flatMap((path) => examplesIn(path, root));

export const examples = examplesUnder(checkout);
