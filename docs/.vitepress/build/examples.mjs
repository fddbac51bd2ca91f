// Turns each whole example of the manual into a page of its own, which the site shows in a frame under the code.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync, transformSync } from 'esbuild';
import { PAGES, REPOSITORY, TOOLS, write } from '../paths.mjs';
import { addUnderBlocks, fenced } from './markdown.mjs';

const PLAY = join(PAGES, 'public/play');
/** The entries that frame/kit.js has. */
const ENTRIES = 'elements model player list wheel sync gameface mechanics catalog gloot compat testing'
  .split(' ')
  .map((entry) => `game-inventory-kit/${entry}`)
  .concat('game-inventory-kit');
const IMPORT_MAP = JSON.stringify({
  imports: Object.fromEntries(ENTRIES.map((name) => [name, '../kit.js'])),
});
const KIT_SCRIPT = /<script src="[^"]*game-inventory-kit[^"]*"><\/script>/g;
/** The first line of a block that is a file of a project, or more of one: `// main.ts, continued`. */
const FILE_NAME =
  /^(?:\/\/|\/\*|<!--) (?:public\/)?([\w-]+\.(?:html|css|ts|svg))(?:, continued)?(?: \*\/| -->)?\n/;

/** It needs something that only the reader has: their own code, a game engine, a server or another package. */
function isFragment(code) {
  const imports = [...code.matchAll(/\b(?:from|import) '([^']+)';/g)].map(([, name]) => name);
  return (
    imports.some((name) => !ENTRIES.includes(name)) ||
    /^ *declare |WebSocket|socket\.io|\bfetch\(|data-bind-|<script[^>]* src=/m.test(code) ||
    (/\bengine\b/.test(code) && !code.includes('createStandInEngine('))
  );
}

const compile = (code) => transformSync(code, { loader: 'ts', target: 'es2022' }).code;

/** `markup` is the example's own, and its `main.js` runs after it, if it has one. */
function writeFrame(id, { markup = '', files = {}, code }) {
  const options = JSON.stringify({
    hasScript: 'main.js' in files,
    needsPanel: /querySelector(All)?(<\w+>)?\('game-inventory'\)/.test(code) && !markup,
    needsPage: /\bdocument\b|'game-inventory-kit(\/list|\/wheel)?'/.test(code),
    drivesClock: /requestAnimationFrame|setInterval/.test(code),
  });
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta http-equiv="content-security-policy" content="default-src 'self' 'unsafe-inline' data: blob:" />
<title>Live example</title>
<link rel="icon" href="../../demo/shared/art/daypack.svg" />
<link rel="stylesheet" href="../frame.css" />
<script type="importmap">${IMPORT_MAP}</script>
<script type="module" src="../frame.js"></script>
<body>
${markup}
<script type="module">import { play } from '../frame.js'; play(${options});</script>
`;
  for (const [name, content] of Object.entries({ ...files, 'index.html': page }))
    write(PLAY, `${id}/${name}`, content);
}

function wholeExample({ language, code }) {
  const own = code.replace(KIT_SCRIPT, '');
  if (isFragment(own)) return;
  if (language === 'ts') return { code, files: { 'main.js': compile(code) } };
  // As a module, a script of the example waits for the kit.
  if (language === 'html' && /<(game-inventory|inventory-)/.test(code))
    return { code, markup: own.replaceAll('<script>', '<script type="module">') };
}

/** For a page that builds one project step by step. Each step of its script plays the project as it is by then. */
function projectSteps(text) {
  const files = {};
  addUnderBlocks(text, ({ code }) => {
    const name = code.match(FILE_NAME)?.[1];
    if (name && name !== 'main.ts') files[name] = code.replace(FILE_NAME, '');
  });
  const { 'index.html': page, ...assets } = files;
  if (!page || !text.includes('// main.ts, continued')) return;
  const markup = page.replace(/<script[^>]* src="[./]*main\.ts"><\/script>/, '');
  let script = '';
  return ({ code }) => {
    if (code.match(FILE_NAME)?.[1] !== 'main.ts') return;
    script += code;
    if (script.includes('new Inventory'))
      return { code: script, markup, files: { ...assets, 'main.js': compile(script) } };
  };
}

/** Writes the frames of a page's examples, and returns its Markdown with a `live` block under each. */
export function addLiveExamples(page, text) {
  const exampleOf = projectSteps(text) ?? wholeExample;
  let count = 0;
  return addUnderBlocks(text, (block) => {
    const example = exampleOf(block);
    if (!example) return;
    const id = `${page.slice(0, -3)}-${++count}`;
    writeFrame(id, example);
    return fenced('live', `play/${id}/index.html\nLive example: ${block.section}`);
  });
}

/** The files that all frames share. */
export function writeFrameScripts() {
  const shared = { outdir: PLAY, bundle: true, format: 'esm', minify: true, keepNames: true };
  const alias = { built: join(REPOSITORY, 'dist') };
  buildSync({ ...shared, entryPoints: [join(TOOLS, 'frame/kit.js')], alias });
  buildSync({ ...shared, entryPoints: [join(TOOLS, 'frame/frame.js')], external: ['./kit.js'] });
  cpSync(join(TOOLS, 'frame/frame.css'), join(PLAY, 'frame.css'));
}
