import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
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

const modules = {
  input: Object.values(manifest.exports)
    .flatMap((target) => target.default ?? [])
    .map((file) => file.replace('./dist/', 'src/').replace(/\.js$/, '.ts'))
    .filter(existsSync),
  external: /^(lit|lit-html|react|@lit\/react)($|\/)/,
  // Each module stays a file, and `sideEffects` in package.json lets a user's bundler drop what is unused.
  treeshake: false,
  // The Lit compiler leaves the import of `html` behind.
  onwarn: (warning, warn) => warning.code === 'UNUSED_EXTERNAL_IMPORT' || warn(warning),
  plugins: [typescript, existsSync('src/model/catalog.schema.json') && schema],
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'src', sourcemap: true },
};

const script = {
  input: 'src/script.ts',
  plugins: [typescript, nodeResolve({ browser: true })],
  output: {
    file: 'dist/game-inventory-kit.js',
    format: 'iife',
    name: 'GameInventoryKit',
    sourcemap: true,
    generatedCode: 'es2015',
    plugins: [
      terser({
        ecma: 2021,
        compress: { passes: 3 },
        format: {
          comments: false,
          ascii_only: true,
          preamble: `/*! ${manifest.name} ${manifest.version}, MIT. Holds Lit, (c) Google LLC, BSD-3-Clause. */`,
        },
      }),
    ],
  },
};

export default [modules, script];
