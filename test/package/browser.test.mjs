import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { buildSync } from 'esbuild';
import { click, drag, expectItems, openSite } from './support/page.mjs';
import { packageJson, quickProject, write } from './support/project.mjs';

const POLICY = ["default-src 'self'", "require-trusted-types-for 'script'", 'trusted-types lit-html'].join(
  ';',
);
const SCRIPT = `node_modules/game-inventory-kit/${packageJson.unpkg}`;
const GRID = `
  <game-inventory columns="4" rows="3" label="Bag" max-weight="9" theme="fantasy">
    <inventory-weapon item-id="axe" name="Axe" shape="##/#." rarity="rare" weight="2"></inventory-weapon>
    <inventory-consumable item-id="tea" name="Tea" quantity="3" x="3" y="0"></inventory-consumable>
  </game-inventory>`;

const { project } = quickProject();
const down = new Set();
const site = await openSite(project, {}, (url) => down.has(url));
after(site.close);

function bundle(name, contents) {
  buildSync({ stdin: { contents, resolveDir: project }, outfile: `${project}/${name}`, bundle: true });
  return name;
}

function visit(scripts, head = '') {
  const tags = scripts.map((src) => `<script src="${src}"></script>`).join('');
  write(project, { 'index.html': `<!doctype html><head>${head}</head><body>${GRID}${tags}` });
  return site.visit();
}

const modules = bundle('modules.js', `import * as kit from 'game-inventory-kit'; window.modules = kit;`);

for (const [name, script] of Object.entries({ 'the script': SCRIPT, 'the modules': modules })) {
  it(`plays ${name} under a strict Content-Security-Policy with Trusted Types`, async () => {
    const { page, faults } = await visit(
      [script],
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}">`,
    );
    await drag(page, ['game-inventory', 0, 0], ['game-inventory', 1, 1]);
    await expectItems(page, 'game-inventory', ['axe 1,1', 'tea 3,0']);
    await click(page, ['game-inventory', 3, 0]);
    await page.locator('game-inventory >>> [data-action=split]').click();
    await page.waitForSelector('game-inventory >>> [part~=picker]');
    assert.equal(await page.$eval('[item-id=axe]', (axe) => axe.offsetWidth), 112);
    assert.deepEqual(faults, []);

    const isEnforced = await page.evaluate(() => {
      try {
        document.body.innerHTML = '<p>';
      } catch {
        return true;
      }
    });
    assert.ok(isEnforced);
  });
}

for (const scripts of [
  [SCRIPT, SCRIPT],
  [SCRIPT, modules],
  [modules, SCRIPT],
]) {
  const names = scripts.map((src) => (src === SCRIPT ? 'the script' : 'the modules'));
  it(`loads ${names.join(' and then ')}, and takes a store from the second`, async () => {
    const { page, faults } = await visit(scripts);
    await page.$eval(
      'game-inventory',
      (grid, second) => (grid.inventory = new window[second].Inventory()),
      scripts[1] === SCRIPT ? 'GameInventoryKit' : 'modules',
    );
    await drag(page, ['game-inventory', 3, 0], ['game-inventory', 3, 2]);
    await expectItems(page, 'game-inventory', ['axe 0,0', 'tea 3,2']);
    assert.deepEqual(faults, []);
  });
}

it('imports the classes without registering a tag, until asked', async () => {
  const classes = bundle(
    'classes.js',
    `import * as kit from 'game-inventory-kit/elements'; window.kit = kit;`,
  );
  const { page, faults } = await visit([classes]);
  const undefinedTags = () => page.$$eval(':not(:defined)', (found) => found.length);
  assert.equal(await undefinedTags(), 3);
  await page.evaluate(() => window.kit.defineElements());
  assert.equal(await undefinedTags(), 0);
  await expectItems(page, 'game-inventory', ['axe 0,0', 'tea 3,0']);
  assert.deepEqual(faults, []);
});

it('loads the root in a worker, and leaves no stand-in for the DOM there', async () => {
  const source = `import { Inventory } from 'game-inventory-kit';
    postMessage([new Inventory().items(), typeof document, typeof HTMLElement]);`;
  const { page } = await visit([]);
  const answer = await page.evaluate(
    (url) =>
      new Promise((resolve) =>
        Object.assign(new Worker(url), {
          onmessage: ({ data }) => resolve(data),
          onerror: ({ message }) => resolve(message),
        }),
      ),
    bundle('worker.js', source),
  );
  assert.deepEqual(answer, [[], 'undefined', 'undefined']);
});

const SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"></svg>';
const hasArt = (page) => page.waitForSelector('[item-id=axe] >>> [part=art]');
const showArt = (page, image) => page.$eval('[item-id=axe]', (axe, image) => (axe.image = image), image);

for (const how of ['by itself', 'for preloadImages']) {
  it(`tries an image that has failed again, ${how}`, async () => {
    write(project, { 'flaky.svg': SQUARE });
    down.add('/flaky.svg');
    const { page } = await visit([SCRIPT]);
    const preload = () => page.evaluate(() => window.GameInventoryKit.preloadImages(['flaky.svg']));
    await showArt(page, 'flaky.svg');
    assert.deepEqual(await preload(), ['flaky.svg']);
    await page.waitForSelector('[item-id=axe] >>> [part=name]');
    down.clear();
    if (how !== 'by itself') assert.deepEqual(await preload(), []);
    await hasArt(page);
  });
}

it('loads a URL that an <img> would: with backslashes, or a line break', async () => {
  write(project, { 'art/axe.svg': SQUARE });
  const { page, faults } = await visit([SCRIPT]);
  for (const image of ['art\\axe.svg', 'art/\naxe.svg']) {
    await showArt(page, image);
    assert.deepEqual(await page.evaluate((url) => window.GameInventoryKit.preloadImages([url]), image), []);
    await hasArt(page);
  }
  assert.deepEqual(faults, []);
});

it('takes a binding that Vue removes as absent, and not as 0 or empty', async () => {
  const { page } = await visit([
    modules,
    bundle('vue.js', `import * as vue from 'vue/dist/vue.runtime.esm-browser.prod.js'; window.vue = vue;`),
  ]);
  const left = await page.evaluate(async () => {
    const { h, render } = window.vue;
    const root = document.body.appendChild(document.createElement('div'));
    async function draw(gridProps, itemProps) {
      render(h('game-inventory', { group: 'vue', ...gridProps }, [h('inventory-item', itemProps)]), root);
      await root.firstElementChild.updateComplete;
      return root.firstElementChild;
    }
    const stillSet = (element, props) => Object.keys(props).filter((name) => element[name] !== undefined);
    const forItem = { quantity: 2, maxStack: 5, weight: 1, x: 1, y: 1, rotation: 90 };
    const left = [];
    // Vue resets a number to 0, and a text to an empty one.
    for (const gamepad of [1, 'any']) {
      const forGrid = { gamepad, activeSlot: 0, columns: 3, rows: 2, maxWeight: 9, label: 'Belt' };
      await draw(forGrid, forItem);
      const belt = await draw({}, {});
      left.push(...stillSet(belt, forGrid), ...stillSet(belt.firstElementChild, forItem));
    }
    return left;
  });
  assert.deepEqual(left, []);
});
