// Bundles the browser tests of one run, with the source and the libraries, and serves the result from memory.
// Code splitting puts each module in exactly one chunk, so a page never holds two copies of it.
import { build } from 'esbuild';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { compile } from './compile.mjs';

/** The manual's examples are not bundled. They can import these packages, and the kit's entries by their paths. */
const SHARED_PACKAGES = ['lit', 'coherent-gameface-interaction-manager'];
const CHUNKS = '__chunks';

const fromRoot = (file) => relative('.', file).replaceAll(sep, '/');

const kitEntries = () =>
  ['src', ...readdirSync('src').map((folder) => `src/${folder}`)]
    .map((folder) => `${folder}/index.ts`)
    .filter((file) => file !== 'src/react/index.ts' && existsSync(file));

const shippedSource = (standIns) => ({
  name: 'shipped-source',
  setup(bundler) {
    // An import of an absolute path is a URL on the test server.
    bundler.onResolve({ filter: /^\// }, ({ path }) => ({ path, external: true }));
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const file = fromRoot(path);
      if (!file.startsWith('src/')) return;
      if (standIns[file]) return { contents: standIns[file] };
      const { code, map } = await compile(readFileSync(path, 'utf8'), path);
      const mapUrl = `data:application/json;base64,${Buffer.from(map).toString('base64')}`;
      return { contents: `${code}\n//# sourceMappingURL=${mapUrl}` };
    });
  },
});

/** The text of every output file, by the path of its URL. An entry keeps the path of its source. */
async function bundle(testFiles, { target, standIns }) {
  const { outputFiles } = await build({
    entryPoints: [
      ...[...testFiles.map(fromRoot), ...kitEntries()].map((file) => ({ in: `./${file}`, out: file })),
      ...SHARED_PACKAGES.map((name) => ({ in: name, out: `__packages/${name}` })),
    ],
    bundle: true,
    splitting: true,
    format: 'esm',
    target,
    conditions: ['production'],
    tsconfig: 'tsconfig.json',
    // Every imported module runs, as it does for a user who has no bundler.
    ignoreAnnotations: true,
    treeShaking: false,
    sourcemap: 'linked',
    outdir: '.',
    chunkNames: `${CHUNKS}/[hash]`,
    write: false,
    logLevel: 'error',
    plugins: [shippedSource(standIns)],
  });
  return new Map(
    outputFiles.map(({ path, text }) => [`/${fromRoot(path).replace(/\.ts\.js$/, '.ts')}`, text]),
  );
}

/** The three parts that go into the test runner's configuration. */
export function testBundle(options) {
  let outputs;
  return {
    // A reporter is the first to learn which files will run, so the bundle is made while the browser starts.
    reporter: {
      start({ testFiles }) {
        outputs = bundle(testFiles, options).catch((error) => {
          // esbuild has printed its own errors.
          if (!error.errors) console.error(error);
          process.exit(1);
        });
      },
    },
    plugin: {
      name: 'shared-packages',
      resolveImport: ({ source }) =>
        SHARED_PACKAGES.includes(source) ? `/__packages/${source}.js` : undefined,
    },
    // As middleware, and not as a plugin, it answers before the server parses and transforms anything.
    async middleware(context, next) {
      const text = (await outputs)?.get(decodeURIComponent(context.path));
      if (text === undefined) return next();
      context.type = context.path.endsWith('.map') ? 'json' : 'js';
      context.body = text;
      if (context.path.startsWith(`/${CHUNKS}/`)) context.set('Cache-Control', 'max-age=3600, immutable');
    },
  };
}
