import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { checkout, entries, quickProject, run, tool, write } from './support/project.mjs';

const { project } = quickProject();
cpSync(join(checkout, 'test/package/fixtures/globals.ts'), join(project, 'globals.ts'));

function check(files, compilerOptions) {
  const strictest = { strict: true, exactOptionalPropertyTypes: true, skipLibCheck: false };
  write(project, {
    'tsconfig.json': {
      files,
      compilerOptions: { ...strictest, noEmit: true, target: 'ES2021', types: [], ...compilerOptions },
    },
  });
  run(project, tool('tsc'));
}

const importing = (names) => names.map((name) => `import '${name}';`).join('\n');

for (const module of ['NodeNext', 'Preserve']) {
  it(`types the tags, the events and every entry, with "module": "${module}"`, () => {
    // The other frameworks' own declarations are not ours to check. Their apps cover those entries.
    write(project, {
      'entries.ts': importing(entries.filter((entry) => !/(vue|svelte|solid)$/.test(entry))),
    });
    check(['globals.ts', 'entries.ts'], { module });
  });
}

it('types the DOM-free entries without the DOM library', () => {
  write(project, {
    'server.ts': importing(
      ['model', 'player', 'sync', 'gloot', 'catalog', 'mechanics'].map(
        (name) => `game-inventory-kit/${name}`,
      ),
    ),
  });
  check(['server.ts'], { module: 'NodeNext', lib: ['ES2021'] });
});
