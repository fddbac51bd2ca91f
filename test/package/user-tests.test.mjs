import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { buildSync } from 'esbuild';
import { openSite } from './support/page.mjs';
import { checkout, quickProject, run, tool, write } from './support/project.mjs';

const { project } = quickProject();
cpSync(join(checkout, 'test/package/fixtures'), project, { recursive: true });

for (const environment of ['jsdom', 'happy-dom']) {
  it(`runs the harness and the React wrappers in ${environment}, on Vitest with no settings`, () => {
    const { output } = run(project, tool('vitest'), 'run', '--environment', environment);
    assert.match(output, /Test Files +2 passed/);
    assert.doesNotMatch(output, /not implemented/i);
  });
}

it('runs the harness in a browser', async (t) => {
  buildSync({
    absWorkingDir: project,
    entryPoints: ['harness-cases.js'],
    outfile: 'cases.js',
    bundle: true,
    globalName: 'spec',
  });
  write(project, { 'index.html': '<!doctype html><body><script src="cases.js"></script>' });
  const site = await openSite(project);
  t.after(site.close);
  const { page, faults } = await site.visit();
  for (const name of await page.evaluate(() => Object.keys(window.spec.cases))) {
    await t.test(name, () => page.evaluate((name) => window.spec.cases[name](), name));
  }
  assert.deepEqual(faults, []);
});
