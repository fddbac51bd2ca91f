// What holds for every demo page, and the smaller demos. Each scene has a file of its own.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import { bordersInTextColor } from '../gameface/current-color.js';
import { DEMO, LANDSCAPE, pageOf, play, scene } from './player.js';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const SCENES = ['workbench', 'market', 'loadout', 'case', 'hologram', 'ledger', 'camp', 'guild'];
const PAGES = [...SCENES, 'chest', 'sockets', 'widgets', 'split-screen'];
/** Phaser does not run in Gameface. */
const WORLD = 'world';

const gridOf = (container: string): string => `[container=${container}]`;

for (const name of [...PAGES, 'markup']) {
  scene(name, 'has no broken image, and no border that relies on the colour of its text', async (player) => {
    const broken = await player.page.evaluate(`Promise.all(
          Array.from(document.querySelectorAll('game-inventory, inventory-list'), (grid) => {
            const images = grid.inventory.types().map((type) => type.image);
            return GameInventoryKit.preloadImages([...images, grid.placeholder].filter(Boolean));
          }),
        )`);
    assert.deepEqual((broken as string[][]).flat(), []);
    assert.deepEqual(await player.page.evaluate(`(${bordersInTextColor})(document)`), []);
  });
}

scene('markup', 'drags, equips, uses and shows details', async (player) => {
  const grid = 'game-inventory';
  await player.drag([grid, 0, 1], [grid, 5, 2]);
  await player.finds([grid, 5, 3], { id: 'axe', x: 5, y: 1 });
  await player.click([grid, 5, 1], 'right');
  await player.finds([grid, 5, 1], { equipped: true });
  await player.click([grid, 2, 0], 'right');
  await player.sees('inventory-consumable >>> [part=quantity]', '2');
  await player.click([grid, 5, 1]);
  await player.sees(`${grid} >>> [part=details]`, 'Axe');
});

scene('chest', 'loots the chest, by mouse and by keys', async (player) => {
  await player.drag(['#chest', 0, 0], ['#backpack', 5, 1]);
  await player.finds(['#backpack', 5, 4], { id: 'runeblade' });
  await player.drag(['#chest', 3, 2], ['#backpack', 6, 0]);
  await player.finds(['#backpack', 6, 0], { id: 'health', quantity: 7 });
  await player.read('#backpack', '(grid.focus(), grid.moveCursor(0, 0))');
  await player.press('Space', 'ArrowDown', 'Space');
  await player.finds(['#backpack', 0, 3], { id: 'sword', y: 1 });
});

scene('chest', 'speaks German, with every text of the kit', async (player) => {
  await player.click('#language');
  await player.sees('#backpack >>> [part=label]', 'Rucksack');
  await player.click(['#backpack', 6, 0]);
  await player.sees('#backpack >>> [part=details]', 'Heiltrank');
  await player.sees('#backpack >>> [data-action=use]', 'Benutzen');
  const untranslated = await player.read(
    '#backpack',
    `[
          ...Object.keys(GameInventoryKit.defaultStrings).filter((key) => !languages.de.strings[key]),
          ...grid.inventory.items().map(({ type }) => type).filter((type) => !languages.de.items[type]),
        ]`,
  );
  assert.deepEqual(untranslated, []);
});

scene('chest', 'loads after a reload what it has saved', async (player) => {
  await player.click('#load');
  await player.sees('#status', 'Nothing is saved');
  await player.drag(['#chest', 5, 1], ['#backpack', 4, 4]);
  await player.click('#save');
  await player.page.reload();
  await player.finds(['#chest', 5, 1], { id: 'amulet' });
  await player.click('#load');
  await player.finds(['#backpack', 4, 4], { id: 'amulet' });
});

scene('sockets', 'keeps an emptied stack, and closes with a key', async (player) => {
  await player.click(['#bag', 2, 1], 'right');
  await player.finds(['#bag', 2, 1], { id: 'ale', quantity: 0 });
  await player.drag(['#bag', 1, 0], ['#bag', 5, 3]);
  await player.finds(['#bag', 5, 3], { id: 'mace' });
  await player.press('i');
  await player.sees('#toggle', 'Open the bag');
  await player.until('#bag', `!grid.shadowRoot.querySelector('[part~=panel]').offsetWidth`);
});

scene('widgets', 'places a copy, resizes it and takes it back', async (player) => {
  const [board, palette] = [gridOf('board'), gridOf('palette')];
  await player.drag([palette, 1, 2], [board, 3, 1]);
  await player.finds([palette, 1, 2], { type: 'quest' });
  await player.drag([board, 3.42, 1.42], [board, 4, 2]);
  await player.finds([board, 4, 2], { type: 'quest', size: [2, 2] });
  const views = `Array.from(grid.shadowRoot.querySelectorAll('hud-widget'))`;
  const quest = `${views}.find((view) => view.item?.type === 'quest')`;
  await player.until(board, `${quest}?.shadowRoot.querySelector('.chart')`);
  await player.drag([board, 3, 1], [palette, 0, 0]);
  await player.finds([board, 3, 1], { type: undefined });
});

scene('split-screen', 'lets two players carry at once', async (player) => {
  const [one, two] = [`#one ${gridOf('backpack')}`, `#two ${gridOf('backpack')}`];
  await player.press('e', 'u', 's', 'k', 'k', 's', 'k', 'e', 'u');
  await player.finds([one, 0, 2], { id: 'mace', y: 2 });
  await player.finds([two, 0, 3], { id: 'dagger', y: 3 });
  await player.press('h');
  await player.finds([`#two ${gridOf('hand')}`, 0, 0], { id: 'dagger' });
  await player.finds([`#one ${gridOf('hand')}`, 0, 0], { id: undefined });
});

describe('the demo pages', () => {
  for (const name of ['index', ...PAGES, WORLD]) {
    it(`${name} fits a phone, passes axe and has the credit`, () =>
      play(name, { width: 360 }, async (player) => {
        const tooWide = await player.page.evaluate(`[
          document.documentElement,
          ...Array.from(document.querySelectorAll('game-inventory:not([closed])'), (grid) => grid.shadowRoot.querySelector('[part=scroller]')),
        ].filter((box) => box.scrollWidth > box.clientWidth).length`);
        assert.equal(tooWide, 0);
        await player.sees('.credit', 'CC BY 3.0');
        await player.page.evaluate(AXE);
        const violations = `axe.run({ preload: false }).then(({ violations }) =>
          violations.map(({ id, nodes }) => id + ': ' + nodes[0].html))`;
        assert.deepEqual(await player.page.evaluate(violations), []);
      }));
  }

  for (const name of ['chest', 'sockets', 'widgets', 'split-screen', 'markup', 'gameface']) {
    it(`${name} shows all its panels on a phone that lies on its side`, () =>
      play(name, LANDSCAPE, async ({ page, errors }) => {
        const cutOff = await page.$$eval('game-inventory', (grids) =>
          grids
            .map((grid) => grid.getBoundingClientRect())
            .filter((box) => box.bottom > 390 || box.right > 844),
        );
        assert.deepEqual([cutOff.length, await page.evaluate('innerWidth')], [0, 844]);
        // The SDK's script is not ours to ship.
        errors.splice(
          0,
          errors.length,
          ...errors.filter((error) => !/cohtml|ERR_FILE_NOT_FOUND/.test(error)),
        );
      }));
  }

  it('are all linked from the front page, which links only to what exists', () =>
    play('index', {}, async ({ page }) => {
      const links = await page.$$eval('a', (all) => all.map(({ href }) => href));
      const local = links.filter((link) => link.startsWith('file:'));
      for (const name of [...PAGES, WORLD, 'markup', 'designer', 'gameface', 'multiplayer'])
        assert.ok(local.includes(pageOf(name)), name);
      assert.deepEqual(
        local.filter((link) => !existsSync(new URL(link))),
        [],
      );
    }));

  it('show each scene on the front page, with a picture and its source', () =>
    play('index', {}, async ({ page }) => {
      const cards = await page.$$eval('.scene', (all) =>
        all.map((card) => ({
          hasPicture: card.querySelector('img')!.naturalWidth > 0,
          source: card.querySelector('.source')!.getAttribute('href'),
        })),
      );
      const expected = [...SCENES, 'world'].map((name) => ({
        hasPicture: true,
        source: `source/index.html?${name}`,
      }));
      assert.deepEqual(cards, expected);
    }));

  it(
    'are served, with each scene’s source, where no browser can be opened',
    { timeout: 60_000 },
    async (test) => {
      const args = ['node_modules/@web/dev-server/dist/bin.js', '--config', '.config/web-dev-server.mjs'];
      const server = spawn(process.execPath, args, {
        cwd: new URL('..', DEMO),
        env: { ...process.env, CI: '', PATH: '' },
      });
      test.after(() => server.kill());
      let output = '';
      server.stdout.on('data', (chunk) => (output += chunk));
      while (!output.includes('No browser')) await once(server.stdout, 'data');
      const [origin] = output.match(/http:\/\/localhost:\d+/) as string[];
      const response = await fetch(origin);
      assert.equal(response.url, `${origin}/demo/`);
      assert.match(await response.text(), /href="scenes\/workbench\/index.html"/);
      assert.ok((await fetch(`${origin}/dist/game-inventory-kit.js`)).ok);

      await play('index', {}, async ({ page }) => {
        for (const name of [...SCENES, 'world']) {
          const folder = new URL(`scenes/${name}/`, DEMO);
          const files = readdirSync(folder).filter((file) => /\.(html|css|js)$/.test(file));
          await page.goto(`${origin}/demo/source/index.html?${name}`);
          await page.waitForFunction(`document.querySelectorAll('pre').length === ${files.length}`);
          const shown = await page.$$eval('h2', (all) =>
            all.map((heading) => [heading.textContent, heading.nextElementSibling!.textContent]),
          );
          const expected = files.map((file) => [file, readFileSync(new URL(file, folder), 'utf8')]);
          assert.deepEqual(Object.fromEntries(shown), Object.fromEntries(expected));
        }
      });
    },
  );
});
