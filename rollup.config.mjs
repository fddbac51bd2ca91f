import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readFileSync } from 'node:fs';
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
  plugins: [typescript, schema, noIdleImports],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
};

const preamble = `/*! ${manifest.name} ${manifest.version}, MIT. Holds Lit, (c) Google LLC, BSD-3-Clause. */`;

const script = {
  input: 'src/script.ts',
  plugins: [typescript, nodeResolve({ browser: true }), litWithoutDom],
  output: {
    file: 'dist/game-inventory-kit.js',
    format: 'iife',
    name: 'GameInventoryKit',
    sourcemap: true,
    generatedCode: 'es2015',
    plugins: [terser({ ecma: 2021, format: { comments: false, ascii_only: true, preamble } })],
  },
};

export default [modules, script];
