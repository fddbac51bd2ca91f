// Each folder is one app. It is copied out of the checkout, over common/, and gets the packed kit.
// ONLY=vue,react runs some of them. APPS_DIR=folder keeps the installed apps there for the next run.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { releasedExamples } from '../package/releases/fixtures.mjs';
import { examples } from '../package/support/examples.mjs';
import { drag, expectItems, expectText, openSite } from '../package/support/page.mjs';
import { attempt, checkout, npmInstall, pack, run, scratch, write } from '../package/support/project.mjs';

/** The apps pin what they name, and this pins the rest. Raise it with them. */
const PUBLISHED_BEFORE = '2026-12-21';

const FRAMEWORKS = process.env.ONLY?.split(',') ?? ['react', 'vue', 'svelte', 'solid', 'angular'];
const sources = join(checkout, 'test/consumers');
const apps = process.env.APPS_DIR ?? scratch();
const tarball = pack();

function install(framework, app) {
  for (const stale of ['src', 'package-lock.json', 'node_modules/game-inventory-kit'])
    rmSync(join(app, stale), { recursive: true, force: true });
  for (const folder of ['common', framework]) cpSync(join(sources, folder), app, { recursive: true });
  npmInstall(app, `--before=${PUBLISHED_BEFORE}`, '--ignore-scripts', tarball);
}

for (const framework of FRAMEWORKS) {
  describe(framework, () => {
    const app = join(apps, framework);
    let site, page, faults;
    before(() => install(framework, app));
    after(() => site?.close());

    it('type-checks, with its examples from the manual of today and of each release', () => {
      const own = [...examples, ...releasedExamples].filter(
        (example) => example.framework === framework && example.language !== 'js',
      );
      assert.ok(own.length);
      write(join(app, 'src'), Object.fromEntries(own.map(({ file, code }) => [file, code])));
      run(app, 'npm', 'run', 'check');
    });

    it('builds, and shows a bound store', async () => {
      run(app, 'npm', 'run', 'build');
      site = await openSite(join(app, 'dist'));
      ({ page, faults } = await site.visit());
      await expectItems(page, '#bag', ['sword 0,0']);
      await expectText(page, '#count', '0');
    });

    it('gets the event of a drag, and renders the new state', async () => {
      await drag(page, ['#bag', 0, 1], ['#chest', 2, 1]);
      await expectItems(page, '#chest', ['sword 2,0']);
      await expectItems(page, '#bag', []);
      await expectText(page, '#moved', 'sword to chest');
      await expectText(page, '#count', '1');
    });

    it('declares children from a list, with their attributes', async () => {
      await expectItems(page, '#belt', ['peg 3,0', 'rope 0,0', 'herb 1,0', 'salt 2,0']);
      const declared = await page.$eval('#belt', ({ inventory }) => {
        const { locked, rotatable } = inventory.type(inventory.item('peg').type);
        const { quantity, type } = inventory.item('herb');
        return { locked, rotatable, quantity, maxStack: inventory.type(type).maxStack };
      });
      assert.deepEqual(declared, { locked: true, rotatable: false, quantity: 2, maxStack: 20 });
    });

    it('follows the list when it changes, and keeps what was dragged where it is', async () => {
      await drag(page, ['#belt', 2, 0], ['#crate', 1, 0]);
      await expectItems(page, '#crate', ['salt 1,0']);
      await page.click('#restock');
      await expectItems(page, '#belt', ['peg 3,0', 'tea 0,0', 'herb 1,0']);
      await expectItems(page, '#crate', ['salt 1,0']);
      assert.equal(await page.$eval('#belt', ({ inventory }) => inventory.item('herb').quantity), 7);
    });

    it('unmounts, and mounts again', async () => {
      const store = await page.evaluateHandle(() => document.querySelector('#bag').inventory);
      const oldChest = await page.$('#chest');
      await page.click('#toggle');
      await page.waitForFunction(() => !document.querySelector('game-inventory'));
      const isHeard = await oldChest.evaluate((chest, store) => {
        let isHeard = false;
        chest.addEventListener('inventory-change', () => (isHeard = true));
        store.apply({ op: 'move', id: 'sword', container: 'bag', x: 1, y: 0 });
        return isHeard;
      }, store);
      assert.equal(isHeard, false);
      await page.click('#toggle');
      await expectItems(page, '#bag', ['sword 1,0']);
      await expectText(page, '#count', '0');
    });

    it('logs no error and no warning', () => {
      assert.deepEqual(
        faults.filter((text) => !text.startsWith('Lit is in dev mode')),
        [],
      );
    });

    if (framework === 'react') {
      it('was rendered on the server, then hydrated by a build that reports mismatches', async () => {
        const html = readFileSync(join(app, 'dist/index.html'), 'utf8');
        assert.match(html, /<game-inventory id="belt".*<inventory-consumable.*<output id="count">0/);
        assert.equal(await page.$eval('html', ({ dataset }) => dataset.build), 'development');
      });
    }

    if (framework === 'angular') {
      it('passes its own tests on Vitest', () => {
        assert.match(run(app, 'npm', 'test').output, /Tests +2 passed/);
      });
    }

    it('fails the type check for a typo in a template', () => {
      cpSync(join(sources, 'typos', framework), join(app, 'src'), { recursive: true });
      const { status, output } = attempt(app, 'npm', 'run', 'check');
      assert.notEqual(status, 0);
      assert.match(output, /Property 'chnages' does not exist/);
      // Angular checks no property of a custom element.
      if (framework !== 'angular') assert.match(output, /'"gird"' is not assignable/);
    });
  });
}

// React 18 writes a prop that the wrapper does not know as an attribute's text.
it('React 18 passes props as written, also when another copy of the kit has the tags', async (t) => {
  const app = join(apps, 'react-18');
  const script = '<script src="node_modules/game-inventory-kit/dist/game-inventory-kit.js"></script>';
  write(app, {
    'package.json': '{}',
    'index.html': `${script}<div id="app"></div><script src="app.js"></script>`,
  });
  npmInstall(app, '--ignore-scripts', tarball, 'react@18.3.1', 'react-dom@18.3.1', '@lit/react@1.0.8');
  const contents = `
    import { GameInventory, InventoryConsumable } from 'game-inventory-kit/react';
    import * as React from 'react';
    import { createRoot } from 'react-dom/client';
    createRoot(document.querySelector('#app')).render(
      <GameInventory id="bag" closed={false}>
        <InventoryConsumable itemId="tea" maxStack={4} />
      </GameInventory>,
    );`;
  buildSync({
    stdin: { contents, loader: 'jsx', resolveDir: app },
    outfile: join(app, 'app.js'),
    bundle: true,
  });
  const site = await openSite(app);
  t.after(site.close);
  const { page } = await site.visit();
  await expectItems(page, '#bag', ['tea 0,0']);
  assert.equal(await page.$eval('#bag', ({ inventory }) => inventory.types()[0].maxStack), 4);
});
