import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { buildSync } from 'esbuild';
import { openSite } from './page.mjs';
import { run, tool, write } from './project.mjs';

/** It leans on something that the reader has, or on the network. */
const isFragment = (code) => /^declare |\bengine\b|WebSocket|socket\.io/m.test(code);
const needsDom = (code) => /\b(document|window|customElements)\b/.test(code);

// The images that an example names are the reader's own.
const realFaults = (faults) => faults.filter((text) => !text.includes('404'));

const IMPORT_MAP =
  '<script type="importmap">{ "imports": { "game-inventory-kit": "./kit-module.js" } }</script>';

/**
 * Adds tests that type-check and run the TypeScript and HTML examples in a `quickProject`. `standIns` names a module
 * of the project that supplies what fragments lean on. Without it, fragments are only type-checked.
 */
export async function testExamples(examples, { project, kit }, standIns) {
  // An example may name a host, and the test must not reach for it.
  const site = await openSite(project, {
    'content-security-policy': "default-src 'self' 'unsafe-inline' data:",
  });
  after(site.close);

  const written = (language) => examples.filter((each) => each.language === language && !each.framework);
  const programs = written('ts');
  const sourceOf = (code) => (standIns && isFragment(code) ? `import './${standIns}';\n${code}` : code);
  write(project, Object.fromEntries(programs.map(({ file, code }) => [file, sourceOf(code)])));

  it('type-checks each TypeScript example alone', () => {
    assert.ok(programs.length);
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'ES2022',
      module: 'NodeNext',
      moduleDetection: 'force',
      types: [],
    };
    write(project, { 'tsconfig.json': { compilerOptions, files: programs.map(({ file }) => file) } });
    run(project, tool('tsc'));
  });

  function runInNode(file) {
    const outfile = join(project, `${file}.js`);
    buildSync({ entryPoints: [join(project, file)], outfile });
    assert.equal(run(project, process.execPath, outfile).stderr, '');
  }

  async function runBesideAGrid(file) {
    buildSync({
      entryPoints: [join(project, file)],
      outfile: join(project, `${file}.js`),
      bundle: true,
      format: 'esm',
    });
    write(project, { 'index.html': '<!doctype html><game-inventory></game-inventory>' });
    const { page, faults } = await site.visit();
    await page.evaluate(`import('./${file}.js').then(() => new Promise(requestAnimationFrame))`);
    assert.deepEqual(realFaults(faults), []);
    await page.close();
  }

  for (const { file, place, code } of programs.filter(({ code }) => standIns || !isFragment(code))) {
    it(`runs ${place}`, () => (needsDom(code) ? runBesideAGrid(file) : runInNode(file)));
  }

  const { modules } = JSON.parse(readFileSync(join(kit, 'custom-elements.json'), 'utf8'));
  const attributesByTag = Object.fromEntries(
    modules.flatMap(({ declarations }) =>
      declarations.map(({ tagName, attributes }) => [tagName, attributes.map(({ name }) => name)]),
    ),
  );

  cpSync(join(kit, 'dist/game-inventory-kit.js'), join(project, 'kit.js'));
  buildSync({
    entryPoints: [join(kit, 'dist/index.js')],
    outfile: join(project, 'kit-module.js'),
    bundle: true,
    format: 'esm',
  });

  for (const { place, code } of written('html')) {
    it(`loads ${place}`, async () => {
      // Wherever the example gets the kit from, here it gets the packed one.
      const local = code.replace(/src="[^"]*game-inventory-kit[^"]*"/g, 'src="kit.js"');
      const script = code.includes('game-inventory-kit') ? '' : '<script src="kit.js"></script>';
      write(project, { 'index.html': `<!doctype html>${IMPORT_MAP}<body>${script}${local}` });
      const { page, faults } = await site.visit();
      const misspelt = await page.evaluate(
        (code, known) => {
          const isGlobal = (name) => /^(class$|data-|aria-)/.test(name) || name in HTMLElement.prototype;
          const markup = new DOMParser().parseFromString(code, 'text/html');
          return [...markup.querySelectorAll(`${Object.keys(known)}`)].flatMap((element) =>
            element
              .getAttributeNames()
              .filter((name) => !isGlobal(name) && !known[element.localName].includes(name)),
          );
        },
        code,
        attributesByTag,
      );
      assert.deepEqual(misspelt, []);
      assert.deepEqual(realFaults(faults), []);
      await page.close();
    });
  }
}
