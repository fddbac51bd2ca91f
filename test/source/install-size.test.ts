import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';

// An install from a git URL fetches all of them, in order to build the kit.
it('keeps the root install to 480 packages', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  const count = Object.keys(packages).filter(Boolean).length;
  assert.ok(count <= 480, `It has ${count}. What only the wider checks need belongs in .config/tools.`);
});
