// Writes the Markdown that VitePress reads: the manual, the reference, and every file that they link to.
import { cpSync, readdirSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { CONTENTS, namesIn } from '../contents.mjs';
import { PAGES, read, REPOSITORY, TOOLS, write } from '../paths.mjs';
import { isPlayableDemo } from './demos.mjs';
import { addLiveExamples } from './examples.mjs';
import { fenced, replaceLinks } from './markdown.mjs';
import { referencePages } from './reference.mjs';

const IMAGE = /\.(png|jpg|gif|webp|svg)$/;
const LANGUAGES = /\.[cm]?([jt]s|tsx|json|html|css|lua|sh|vue|svelte|ya?ml)$/;
const UNSEARCHED = '---\nsearch: false\naside: false\nprev: false\nnext: false\n---\n\n';

/** The page that shows a file or a folder of the repository. */
function pageOf(path) {
  if (/^docs\/[^/]+\.md$/.test(path)) return posix.basename(path);
  // VitePress skips a name that starts with a dot, and cannot route one that ends in .html.html.
  return `repository/${path.replace(/\.md$|(?<=^|\/)\./g, '').replace(/\.html$/, '-html')}.md`;
}

const statOf = (path) => statSync(join(REPOSITORY, path), { throwIfNoEntry: false });
const linkFrom = (page, target) => posix.relative(posix.dirname(page), target);

function filesIn(folder) {
  return readdirSync(join(REPOSITORY, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(\.|node_modules$|dist$|package-lock\.json$)/.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );
}

/** Lists a folder. Its files are served as plain text, since a page for each would double the build's time. */
function folderPage(folder) {
  const lines = filesIn(folder).map((file) => {
    const copy = `files/${file}${IMAGE.test(file) ? '' : '.txt'}`;
    cpSync(join(REPOSITORY, file), join(PAGES, 'public', copy));
    return `- [\`${posix.relative(folder, file)}\`](${linkFrom(pageOf(folder), copy)})`;
  });
  return `${UNSEARCHED}# \`${folder}\`\n\n${lines.join('\n')}\n`;
}

const sourcePage = (file) =>
  `${UNSEARCHED}# \`${file}\`\n\n${fenced(file.match(LANGUAGES)?.[1] ?? 'text', read(REPOSITORY, file))}\n`;

/** `manual` has the names of the pages in docs/. */
export function writePages(manual) {
  const listed = namesIn(CONTENTS).filter((name) => name.startsWith('repository/'));
  // The set grows as links are followed.
  const paths = new Set([
    ...manual.map((file) => `docs/${file}`),
    ...listed.map((name) => `${name.replace('repository/', '')}.md`),
  ]);

  function markdownPage(path) {
    const page = pageOf(path);
    const text = read(REPOSITORY, path).replace(/^<!--.*-->\n+/, '');
    return replaceLinks(text, (href) => {
      const [, file, suffix] = href.match(/^([^#?]*)(.*)$/);
      const target = posix.join(posix.dirname(path), file).replace(/\/$/, '');
      // It is reported with the other dead links, once the site is built.
      if (target.startsWith('..') || !statOf(target)) return href;
      if (isPlayableDemo(target)) return linkFrom(page, target) + suffix;
      if (IMAGE.test(target)) {
        cpSync(join(REPOSITORY, target), join(PAGES, 'public/files', target));
        return `/files/${target}`;
      }
      paths.add(target);
      return linkFrom(page, pageOf(target)) + suffix;
    });
  }

  for (const path of paths) {
    const page = pageOf(path);
    if (statOf(path).isDirectory()) write(PAGES, page, folderPage(path));
    else if (!path.endsWith('.md')) write(PAGES, page, sourcePage(path));
    else {
      const text = markdownPage(path);
      write(PAGES, page, path.startsWith('docs/') ? addLiveExamples(page, text) : text);
    }
  }
  for (const [page, text] of referencePages()) write(PAGES, page, text);
  write(PAGES, 'index.md', addLiveExamples('index.md', read(TOOLS, 'home.md')));
}
