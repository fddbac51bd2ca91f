// A program written against a release keeps working. Its examples for a framework are compiled in test/consumers.
import assert from 'node:assert/strict';
import { cpSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { checkout, quickProject, run, tool } from '../support/project.mjs';
import { testExamples } from '../support/test-examples.mjs';
import { releasedExamples, releases } from './fixtures.mjs';
import { missingFrom } from './names.mjs';

const { project, kit } = quickProject();
for (const file of ['stand-ins.js', 'typed-for-0.2.0.ts'])
  cpSync(join(checkout, 'test/package/releases', file), join(project, file));

await testExamples(releasedExamples, { project, kit }, 'stand-ins.js');

it('has every public name of each release', () => {
  const absent = [
    ['./model Backpack', {}],
    ['./model type Command', { 'move.by': {} }],
    ['. type InventoryEventMap', { 'inventory-use': { '<>': { user: {} } } }],
    ['<game-inventory> cssParts', { lid: {} }],
  ];
  assert.deepEqual(missingFrom(realpathSync(kit), [...releases.flatMap(({ names }) => names), ...absent]), [
    // These were never there. They show that a missing name is found.
    './model Backpack',
    './model type Command move.by',
    '. type InventoryEventMap inventory-use <> user',
    '<game-inventory> cssParts lid',
  ]);
});

it('compiles a library that builds, mocks and extends the types of 0.2.0', () => {
  const options = '--strict --skipLibCheck --target ES2022 --module NodeNext --typeRoots none';
  const emit = '--noImplicitOverride --declaration --emitDeclarationOnly --outDir declarations';
  run(project, tool('tsc'), ...`${options} ${emit}`.split(' '), 'typed-for-0.2.0.ts');
});
