import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import {
  checkout,
  entries,
  packageJson,
  quickProject,
  run,
  runModule,
  tool,
  write,
} from './support/project.mjs';

const { project, tarball, kit } = quickProject();
const read = (file) => readFileSync(join(kit, file), 'utf8');

/** The files that a user's bundler keeps for `contents`, in the order that they run. */
function bundled(contents) {
  const { metafile } = buildSync({
    stdin: { contents, resolveDir: project },
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
}

/** The same from Rollup, with no plugin for CommonJS. */
async function rolledUp(contents) {
  const input = join(write(project, { 'app.js': contents }), 'app.js');
  const bundle = await rollup({ input, external: ['react'], plugins: [nodeResolve({ browser: true })] });
  const [{ modules }] = (await bundle.generate({})).output;
  return Object.keys(modules).filter((file) => modules[file].renderedLength);
}

const isLit = (file) => /node_modules\/@?lit/.test(file);

it('passes publint', () => void run(checkout, tool('publint'), 'run', tarball, '--strict'));

it('passes Are the Types Wrong', () => void run(checkout, tool('attw'), tarball, '--profile', 'esm-only'));

it('holds every file that package.json and the manifest name', () => {
  const { unpkg, jsdelivr, customElements, exports } = packageJson;
  const { modules } = JSON.parse(read(customElements));
  const named = [
    ...[unpkg, jsdelivr, packageJson['web-types'], 'LICENSE'],
    ...Object.values(exports).flatMap((target) => (target.default ? Object.values(target) : target)),
    ...modules.map(({ path }) => path),
  ];
  assert.deepEqual(
    named.filter((file) => !existsSync(join(kit, file))),
    [],
  );
});

it('holds every page and picture that the README links to', () => {
  const linked = [...read('README.md').matchAll(/\]\((?!\w+:)([^)#\s]+\.(?:md|png))/g)].map(
    ([, file]) => file,
  );
  assert.ok(linked.length);
  assert.deepEqual(
    linked.filter((file) => !existsSync(join(kit, file))),
    [],
  );
});

it('has a source map, with its sources, for every script', () => {
  const scripts = readdirSync(kit, { recursive: true }).filter((file) => file.endsWith('.js'));
  assert.ok(scripts.length);
  for (const file of scripts) {
    const { sources, sourcesContent } = JSON.parse(read(`${file}.map`));
    assert.equal(sourcesContent.filter(Boolean).length, sources.length, file);
  }
});

for (const entry of entries) {
  it(`imports ${entry} in Node`, () => {
    assert.equal(runModule(project, `import '${entry}';`).output, '');
  });
}

for (const entry of ['model', 'player', 'sync', 'gameface', 'gloot', 'catalog', 'mechanics', 'testing']) {
  it(`bundles /${entry} without Lit`, () => {
    const files = bundled(`export * from 'game-inventory-kit/${entry}';`);
    assert.ok(files.length);
    assert.deepEqual(files.filter(isLit), []);
  });
}

for (const entry of ['', '/react', '/vue', '/svelte', '/solid']) {
  it(`keeps the tags, and the fallbacks before Lit, for a bare import of game-inventory-kit${entry}`, () => {
    const files = bundled(`import 'game-inventory-kit${entry}';`);
    assert.ok(files.some((file) => file.endsWith('elements/define.js')));
    const compat = files.findIndex((file) => file.endsWith('compat/index.js'));
    assert.ok(compat >= 0 && compat < files.findIndex((file) => file.includes('lit-html')));
  });
}

const EXTRAS = { mechanics: 'addShop', sync: 'connect', catalog: 'readCatalog' };
const extrasIn = (files) =>
  Object.keys(EXTRAS).filter((name) =>
    files.some((file) => file.replaceAll('\\', '/').includes(`/dist/${name}/`)),
  );

for (const [bundler, filesOf] of Object.entries({ esbuild: bundled, Rollup: rolledUp })) {
  it(`leaves mechanics, sync and catalog out of an app that does not import them, with ${bundler}`, async () => {
    const app = `export * from 'game-inventory-kit';`;
    assert.deepEqual(extrasIn(await filesOf(app)), []);
    for (const [entry, name] of Object.entries(EXTRAS))
      assert.deepEqual(
        extrasIn(await filesOf(`${app} export { ${name} } from 'game-inventory-kit/${entry}';`)),
        [entry],
      );
  });
}

const VIEWS = ['list', 'wheel'].filter((view) => packageJson.exports[`./${view}`]);
const viewsIn = (files) =>
  VIEWS.filter((view) =>
    files.some((file) => new RegExp(`dist.(elements.inventory-|react.)?${view}\\b`).test(file)),
  );

for (const [bundler, filesOf] of Object.entries({ esbuild: bundled, Rollup: rolledUp })) {
  it(`ships the list and the wheel only to an app that uses them, with ${bundler}`, async () => {
    const app = `export * from 'game-inventory-kit'; export * from 'game-inventory-kit/testing';
      export { GameInventory as Grid } from 'game-inventory-kit/react'; import 'game-inventory-kit/vue';`;
    assert.deepEqual(viewsIn(await filesOf(app)), []);
    for (const view of VIEWS)
      assert.deepEqual(viewsIn(await filesOf(`${app} import 'game-inventory-kit/${view}';`)), [view]);
    assert.deepEqual(viewsIn(await filesOf(`export { InventoryList } from 'game-inventory-kit/react';`)), [
      'list',
    ]);
  });
}

it('reads a sheet from the catalog entry in Node, and from its script beside the kit’s', () => {
  const sheet = JSON.stringify('id,size\naxe,1x3');
  const source = `import { readCatalog } from 'game-inventory-kit/catalog'; console.log(readCatalog(${sheet}).axe.size);`;
  assert.equal(runModule(project, source).output, '[ 1, 3 ]\n');
  const scripts = ['dist/game-inventory-kit.js', 'dist/game-inventory-kit-catalog.js'].map(read).join('\n');
  const page = `new GameInventoryKit.Inventory({ catalog: GameInventoryKit.readCatalog(${sheet}) }).type('axe').size.join()`;
  assert.equal(runInNewContext(`${scripts};\n${page}`), '1,3');
});
