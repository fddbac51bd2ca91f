// usage: node test/package/releases/add.mjs COMMIT
// Records a release in test/fixtures, so that tests can hold later ones to it without git. release-VERSION.json gets
// its manual's programs and its public names, and release-VERSION.mjs its model and sync code.
// Add the release's commands to test/sync/release/play.ts too, so that its saves and its client are played.
import { readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { examplesUnder } from '../support/examples.mjs';
import { checkout, run, scratch, tool, write } from '../support/project.mjs';
import { FIXTURES, releases } from './fixtures.mjs';
import { namesOf } from './names.mjs';

const [commit] = process.argv.slice(2);
if (!commit) throw new Error('Name the commit of the release.');

const root = realpathSync(scratch());
run(checkout, 'git', 'archive', '--output', join(root, 'release.tar'), commit);
run(root, 'tar', '-xf', 'release.tar');
symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'), 'junction');
const compilerOptions = { noEmit: false, emitDeclarationOnly: true, noCheck: true };
write(root, { 'declarations.json': { extends: './tsconfig.json', compilerOptions, exclude: [] } });
run(root, tool('tsc'), '-p', 'declarations.json');

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const others = releases.filter((release) => release.version !== version);
const knownCode = new Set(others.flatMap(({ examples }) => examples.map(({ code }) => code)));
const knownNames = new Set(others.flatMap(({ names }) => names.map((row) => JSON.stringify(row))));

const examples = examplesUnder(root)
  .filter(({ language, code }) => /^(tsx?|html|vue|svelte)$/.test(language) && !knownCode.has(code))
  .map(({ place, file, language, framework, code }) => ({ place, file, language, framework, code }));
const names = namesOf(root).filter((row) => !knownNames.has(JSON.stringify(row)));

const lines = (rows) => `[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]`;
write(FIXTURES, {
  [`release-${version}.json`]: `{"version":"${version}",\n"examples":${lines(examples)},\n"names":${lines(names)}}\n`,
});
buildSync({
  stdin: {
    contents: `export { Inventory } from './src/model/index.js'; export { connect, serve } from './src/sync/index.js';`,
    resolveDir: root,
  },
  banner: { js: `/* eslint-disable */\n// Release ${version}, as bundled by test/package/releases/add.mjs.` },
  bundle: true,
  format: 'esm',
  minify: true,
  outfile: join(FIXTURES, `release-${version}.mjs`),
});
