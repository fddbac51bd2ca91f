// Copies each folder of demo/starters out of the checkout, gives it the packed kit as docs/installing.md says,
// and plays it.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { click, drag, expectItems, expectText, openSite } from '../package/support/page.mjs';
import { checkout, npmInstall, pack, run, scratch, unpack } from '../package/support/project.mjs';

const tarball = pack();

function copyOf(starter) {
  const folder = scratch();
  cpSync(join(checkout, 'demo/starters', starter), folder, { recursive: true });
  return folder;
}

function built(starter) {
  const folder = copyOf(starter);
  npmInstall(folder, tarball);
  run(folder, 'npm', 'run', 'build');
  return join(folder, 'dist');
}

async function open(t, folder) {
  const site = await openSite(folder);
  t.after(site.close);
  return site.visit();
}

it('plays the script tag starter', async (t) => {
  const folder = copyOf('script-tag');
  const script = join(unpack(tarball, scratch()), 'dist/game-inventory-kit.js');
  cpSync(script, join(folder, 'game-inventory-kit.js'));
  const { page, faults } = await open(t, folder);
  await drag(page, ['#pack', 0, 0], ['#chest', 3, 0]);
  await expectItems(page, '#chest', ['crook 0,0', 'spear 3,0']);
  await click(page, ['#pack', 1, 0], { button: 'right' });
  await expectText(page, '#health', '60');
  assert.deepEqual(faults, []);
});

it('plays the Vite starter, and keeps its save', async (t) => {
  const { page, faults } = await open(t, built('vite'));
  await expectText(page, '#damage', '0');
  await drag(page, ['[container=chest]', 0, 0], ['[container=hand]', 0, 0]);
  await expectText(page, '#damage', '11');
  await page.reload();
  await expectText(page, '#damage', '11');
  assert.deepEqual(faults, []);
});

it('picks an item up from the Three.js world, and drops it somewhere else', async (t) => {
  const { page, faults } = await open(t, built('three'));
  const { width, height } = page.viewport();
  const elsewhere = [width / 2 + 100, height / 2 + 250];
  await expectItems(page, 'game-inventory', []);
  await page.mouse.click(width / 2, height / 2);
  await expectItems(page, 'game-inventory', ['gold-1 0,0']);

  await (await page.$('game-inventory >>> [item-id=gold-1]')).hover();
  await page.mouse.down();
  await page.mouse.move(...elsewhere, { steps: 5 });
  await page.mouse.up();
  await expectItems(page, 'game-inventory', []);
  if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });
  await page.mouse.click(...elsewhere);
  await expectItems(page, 'game-inventory', ['gold-1 0,0']);
  // Without a GPU, Chromium warns of its software WebGL.
  assert.deepEqual(
    faults.filter((text) => !/software WebGL|GL Driver Message/.test(text)),
    [],
  );
});
