// Follows docs/tutorial.md from an empty folder, and plays what it has built.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { examplesIn } from './support/examples.mjs';
import { click, drag, expectText, openSite } from './support/page.mjs';
import { pack, run, scratch, write } from './support/project.mjs';

const at = (container, x = 0, y = 0) => [`[container=${container}]`, x, y];

/** Runs each shell block, and writes each other block to the file that its first line names. */
function follow() {
  const folder = scratch();
  cpSync(pack(), join(folder, 'game-inventory-kit.tgz'));
  const files = {};
  for (const { language, code, place } of examplesIn('docs/tutorial.md')) {
    if (language === 'sh') {
      for (const line of code.trim().split('\n')) run(folder, ...line.split(' '));
      continue;
    }
    const name = /^\S+ ([\w/]+\.\w+)/.exec(code)?.[1];
    assert.ok(name, `${place} does not say which file it is for.`);
    files[name] = (files[name] ?? '') + code;
    write(folder, files);
  }
  return folder;
}

it('builds a game that plays as the tutorial says', async (t) => {
  const site = await openSite(join(follow(), 'dist'));
  t.after(site.close);
  const { page, faults } = await site.visit();
  const rightClick = (cell) => click(page, cell, { button: 'right' });
  const stats = (text) => expectText(page, '#stats', text);

  await stats('Damage 0, armour 0, health 50');
  await rightClick(at('pack', 1));
  await drag(page, at('pack'), at('hand'));
  await stats('Damage 7, armour 0, health 60');

  await page.click('#open');
  await page.keyboard.down('Shift');
  await click(page, at('chest', 2));
  await page.keyboard.up('Shift');
  const helmet = await page.evaluate(() =>
    document
      .querySelector('game-inventory')
      .inventory.items()
      .find(({ type }) => type === 'helmet'),
  );
  assert.equal(helmet.container, 'pack');
  await rightClick(at('pack', helmet.x, helmet.y));
  await stats('Damage 7, armour 4, health 60');

  const tops = await page.$$eval('main > *', (all) => all.map((each) => each.offsetTop));
  assert.equal(new Set(tops).size, 1, 'The panels stand side by side.');
  if (process.env.SHOT) await page.screenshot({ path: process.env.SHOT });
  await page.reload();
  await stats('Damage 7, armour 4, health 50');
  assert.deepEqual(faults, []);
});
