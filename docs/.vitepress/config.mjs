import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { anchorOf, titleOf } from './build/markdown.mjs';
import { CONTENTS, namesIn } from './contents.mjs';
import { BASE, PAGES, read, SITE, TOOLS } from './paths.mjs';

function sidebarOf(part) {
  if (!Array.isArray(part))
    return Object.entries(part).map(([text, inner]) => ({ text, items: sidebarOf(inner) }));
  return part.map((name) => ({
    // A page that does not exist is reported with the dead links.
    text: existsSync(join(PAGES, `${name}.md`)) ? titleOf(read(PAGES, `${name}.md`)) : name,
    link: `/${name}.html`,
  }));
}

function extendMarkdown(md) {
  const { rules } = md.renderer;
  const { fence, link_open: linkOpen, code_inline: codeInline, text } = rules;

  // The build puts a `live` block, with an address and a title, under each example that can be played.
  rules.fence = (tokens, index, ...rest) => {
    if (tokens[index].info !== 'live') return fence(tokens, index, ...rest);
    const [path, title] = tokens[index].content.split('\n').map(md.utils.escapeHtml);
    return `<iframe class="live-example" loading="lazy" src="${BASE}${path}" title="${title}"></iframe>`;
  };

  // A demo is no page of VitePress, whose router leaves a link with a target alone.
  rules.link_open = (tokens, index, ...rest) => {
    if (/^[./]*(demo|files)\//.test(tokens[index].attrGet('href'))) tokens[index].attrSet('target', '_self');
    return linkOpen(tokens, index, ...rest);
  };

  // The pages are plain Markdown, so Vue must not evaluate their double braces.
  rules.code_inline = (...args) => codeInline(...args).replace('<code', '<code v-pre');
  rules.text = (...args) => text(...args).replaceAll('{{', '<span v-pre>{{</span>');
}

export default {
  title: 'Game Inventory Kit',
  description: 'Drag and drop inventories for games with an HTML interface.',
  base: BASE,
  srcDir: PAGES,
  srcExclude: ['public/**'],
  outDir: SITE,
  cacheDir: join(TOOLS, 'dist/cache'),
  appearance: 'dark',
  head: [['link', { rel: 'icon', href: `${BASE}demo/shared/art/daypack.svg` }]],
  // dead-links.mjs checks the finished files instead, with their anchors and the demos.
  ignoreDeadLinks: true,
  markdown: {
    html: false,
    linkify: false,
    attrs: { disable: true },
    anchor: { slugify: anchorOf },
    config: extendMarkdown,
  },
  // The search index is one large file, which loads only when the search opens.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    logo: '/demo/shared/art/daypack.svg',
    nav: [
      ...Object.entries(CONTENTS).map(([text, part]) => ({
        text,
        link: `/${namesIn(part)[0]}.html`,
        activeMatch: `^/(${namesIn(part).join('|')})(\\.html)?$`,
      })),
      { text: 'Demos', link: '/demo/index.html', target: '_self' },
    ],
    sidebar: sidebarOf(CONTENTS),
    outline: [2, 3],
    search: { provider: 'local', options: { detailedView: true } },
  },
};
