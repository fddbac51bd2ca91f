import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { compile } from './.config/compile.mjs';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const typescript = {
  name: 'typescript',
  resolveId(source, importer) {
    if (importer?.endsWith('.ts') && source.startsWith('.')) {
      return resolve(dirname(importer), source.replace(/\.js$/, '.ts'));
    }
  },
  transform: (source, id) => (id.endsWith('.ts') ? compile(source, id) : null),
};

const schema = {
  name: 'schema',
  generateBundle() {
    const source = readFileSync('src/model/catalog.schema.json');
    this.emitFile({ type: 'asset', fileName: 'catalog.schema.json', source });
  },
};

/**
 * Papa Parse is published as UMD alone, which a browser cannot import and not every bundler can. So the catalog
 * entry carries it as a module, with its licence, and an app that reads no sheets installs nothing for it.
 */
const PAPA_PARSE = resolve('src/catalog/papaparse.js');

const papaParse = {
  name: 'papa-parse',
  resolveId: (source) => (source === 'papaparse' ? PAPA_PARSE : null),
  load(id) {
    if (id !== PAPA_PARSE) return;
    const read = (file) => readFileSync(createRequire(import.meta.url).resolve(`papaparse/${file}`), 'utf8');
    return (
      `/*! Papa Parse\n${read('LICENSE')}*/\nconst papa = {};\n` +
      `(function (module, exports, define) {\n${read('papaparse.min.js')}\n}).call(papa, papa, papa);\n` +
      'export default papa.exports;'
    );
  },
};

/** Lit's browser build needs these two as it loads, and a worker or Node has neither. */
const STAND_INS = {
  'reactive-element.js': 'const HTMLElement = globalThis.HTMLElement ?? class {};',
  'lit-html.js': 'const document = globalThis.document ?? { createTreeWalker() {} };',
};

const litWithoutDom = {
  name: 'lit-without-dom',
  transform: (code, id) => STAND_INS[basename(id)] && { code: STAND_INS[basename(id)] + code, map: null },
};

/** Rollup leaves a bare import of each index that it has seen through, and esbuild warns of those. */
const noIdleImports = {
  name: 'no-idle-imports',
  renderChunk: (code) => ({ code: code.replace(/^import '\.[./]*\/model\/index\.js';$/gm, ''), map: null }),
};

const modules = {
  input: Object.values(manifest.exports)
    .flatMap((target) => target.default ?? [])
    .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts')),
  external: /^(lit|lit-html|react|@lit\/react)($|\/)/,
  // Each module stays a file, and `sideEffects` in package.json lets a user's bundler drop what is unused.
  treeshake: false,
  // The Lit compiler leaves the import of `html` behind.
  onwarn: (warning, warn) => warning.code === 'UNUSED_EXTERNAL_IMPORT' || warn(warning),
  plugins: [typescript, papaParse, schema, noIdleImports],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
};

const scriptOutput = (file, holds) => ({
  file,
  format: 'iife',
  name: 'GameInventoryKit',
  sourcemap: true,
  generatedCode: 'es2015',
  plugins: [
    terser({
      ecma: 2021,
      format: {
        comments: false,
        ascii_only: true,
        preamble: `/*! ${manifest.name} ${manifest.version}, MIT. Holds ${holds}. */`,
      },
    }),
  ],
});

const script = {
  input: 'src/script.ts',
  plugins: [typescript, nodeResolve({ browser: true }), litWithoutDom],
  output: scriptOutput('dist/game-inventory-kit.js', 'Lit, (c) Google LLC, BSD-3-Clause'),
};

/** For a page with no bundler. It adds its exports to the script's global. */
const catalogScript = {
  input: 'src/catalog/index.ts',
  plugins: [typescript, papaParse],
  output: {
    ...scriptOutput('dist/game-inventory-kit-catalog.js', 'Papa Parse, (c) Matthew Holt, MIT'),
    extend: true,
  },
};

export default [modules, script, catalogScript];
