import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { drag, expectItems, expectText, openSite } from './support/page.mjs';
import {
  checkout,
  npmInstall,
  pack,
  packageJson,
  run,
  runModule,
  scratch,
  tool,
  write,
} from './support/project.mjs';

const PACK_A_BAG = `
  import { Inventory } from 'game-inventory-kit';
  const inventory = new Inventory({
    catalog: { rifle: { shape: ['###', '#..'] } },
    containers: { bag: { columns: 6, rows: 4 } },
  });
  inventory.apply({ op: 'add', type: 'rifle', container: 'bag', id: 'r1' });
`;

/** A repository of the working tree, so that what is not yet committed is tested too. */
function repository() {
  const folder = scratch();
  const files = run(checkout, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').stdout;
  for (const file of files.split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '.');
  run(folder, 'git', ...settings.flatMap((setting) => ['-c', setting]), 'commit', '-m', 'Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

for (const [name, source] of Object.entries({ 'a tarball': pack, 'a git URL': repository })) {
  it(`installs from ${name} with nothing but Lit, and plays`, async (t) => {
    const project = write(scratch(), {
      'package.json': { type: 'module' },
      'index.html':
        '<!doctype html><game-inventory></game-inventory><script type="module" src="app.js"></script>',
      'main.js': `${PACK_A_BAG} document.querySelector('game-inventory').inventory = inventory;`,
    });
    npmInstall(project, source());
    const installed = readdirSync(join(project, 'node_modules')).filter((folder) => !folder.startsWith('.'));
    // @types holds Lit's Trusted Types declarations.
    assert.deepEqual(installed.sort(), [
      '@lit',
      '@lit-labs',
      '@types',
      'game-inventory-kit',
      'lit',
      'lit-element',
      'lit-html',
    ]);
    assert.ok(existsSync(join(project, 'node_modules/game-inventory-kit/dist/index.d.ts')));

    const { stdout } = runModule(
      project,
      `${PACK_A_BAG} console.log(inventory.container('bag').itemAt(0, 1).id);`,
    );
    assert.equal(stdout, 'r1\n');

    buildSync({
      absWorkingDir: project,
      entryPoints: ['main.js'],
      outfile: 'app.js',
      bundle: true,
      format: 'esm',
    });
    const site = await openSite(project);
    t.after(site.close);
    const { page, faults } = await site.visit();
    await drag(page, ['game-inventory', 0, 1], ['game-inventory', 2, 3]);
    await expectItems(page, 'game-inventory', ['r1 2,2']);
    assert.deepEqual(faults, []);
  });
}

const OLDEST_APP = {
  'index.html': '<!doctype html><main></main><script type="module" src="app.js"></script>',
  'main.jsx': `${PACK_A_BAG}
    import { GameInventory, useInventory } from 'game-inventory-kit/react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const x = useInventory(inventory, (store) => store.item('r1').x);
      return <><GameInventory inventory={inventory} /><output>{x}</output></>;
    }
    createRoot(document.querySelector('main')).render(<App />);`,
  'react.tsx': `
    import 'game-inventory-kit/react';
    export const right = <game-inventory layout="grid" />;
    // @ts-expect-error
    export const wrong = <game-inventory layout="gird" />;`,
  'others.ts': `
    import 'game-inventory-kit/solid';
    import 'game-inventory-kit/svelte';
    import 'game-inventory-kit/vue';
    type Solid = import('solid-js').JSX.IntrinsicElements['game-inventory'];
    type Svelte = import('svelte/elements').SvelteHTMLElements['game-inventory'];
    type Vue = InstanceType<import('vue').GlobalComponents['game-inventory']>['$props'];
    export const right: (Solid & Svelte & Vue)['layout'] = 'grid';
    // @ts-expect-error
    export const wrong: (Solid | Svelte | Vue)['layout'] = 'gird';`,
  'tsconfig.json': {
    files: ['react.tsx', 'others.ts'],
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'ES2021',
      module: 'Preserve',
      jsx: 'react-jsx',
      types: [],
    },
  },
};

it('types the tags, and plays in React, with the oldest release in each of its ranges', async (t) => {
  const { dependencies, peerDependencies } = packageJson;
  const ranges = { ...dependencies, ...peerDependencies, 'react-dom': peerDependencies.react };
  const oldest = Object.entries(ranges).map(
    ([name, range]) => `${name}@${[...range.match(/\d+/g), 0, 0].slice(0, 3).join('.')}`,
  );
  const project = write(scratch(), { 'package.json': { type: 'module' }, ...OLDEST_APP });
  npmInstall(project, pack(), ...oldest);
  run(project, tool('tsc'));

  buildSync({
    absWorkingDir: project,
    entryPoints: ['main.jsx'],
    outfile: 'app.js',
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
  });
  const site = await openSite(project);
  t.after(site.close);
  const { page, faults } = await site.visit();
  await drag(page, ['game-inventory', 0, 1], ['game-inventory', 2, 3]);
  await expectText(page, 'output', '2');
  assert.deepEqual(faults, []);
});
