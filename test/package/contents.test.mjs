import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { checkout, entries, packageJson, quickProject, run, runModule, tool } from './support/project.mjs';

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

for (const entry of ['model', 'sync', 'gameface', 'gloot', 'catalog', 'testing']) {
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
