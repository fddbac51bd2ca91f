import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../support/browser.mjs';
import { openTab } from '../sync/tab.js';

const options = { timeout: 180_000 };
const profile = readFileSync('test/support/gameface-profile.js', 'utf8');
let browser;
before(async () => (browser = await launchChromium()));
after(() => browser.close());

async function open(t, file: string, ...setUp: string[]) {
  const tab = await openTab(browser, pathToFileURL(`demo/gameface/${file}`).href, profile, ...setUp);
  t.after(() => tab.page.close());
  return tab;
}

/** An engine that the page did not make, as in a game. */
const givenEngine = (more = '') => `
  let made;
  Object.defineProperty(window, 'engine', {
    get() {
      if (made) return made;
      made = GameInventoryKit.createStandInEngine();
      ${more};
      return made;
    },
  });`;

const claims = (tab, verdict: string): Promise<string[]> =>
  tab.page.$$eval(`.verdict.${verdict} + .claim`, (all) => all.map(({ textContent }) => textContent));

test('the scene plays under the profile, on the stand-in', options, async (t) => {
  const tab = await open(t, 'index.html');
  await tab.shows('pack', 'rifle');
  await tab.says('lead', 'stand-in');
  await tab.drag(['sockets', 0, 0], ['sockets', 3, 3]);
  await tab.click(['sockets', 5, 0], 'right');
  await tab.says('status', 'inventory:use (herb)');
  assert.equal(await tab.page.evaluate('InventoryItems.list.herb.quantity'), 2);
  await tab.press('loot');
  await tab.shows('sockets', 'bandage');
  assert.equal((await tab.item('sockets', 'knife')).y, 3);

  await tab.drag(['pack', 0, 2], ['pack', 4, 3]);
  await tab.shows('pack', 'revolver');
  await tab.click(['pack', 7, 4], 'right');
  await tab.click(['pack', 1, 3], 'right');
  await tab.toasts('pack', 'You are not hurt.');
  await tab.shows('pack', 'medkit');
  assert.deepEqual(
    [(await tab.item('pack', 'revolver')).x, (await tab.item('pack', 'tin')).quantity],
    [4, 1],
  );
  await tab.press('panel');
  await tab.says('status', 'inventory:toggle (pack, false)');
  assert.deepEqual(tab.errors, []);
});

test("the scene uses an engine that is there, and its game's inventory", options, async (t) => {
  const state = {
    types: [{ id: 'gem' }],
    containers: [{ id: 'pack', columns: 2, rows: 2 }],
    items: [{ id: 'own', type: 'gem', container: 'pack', x: 0, y: 0 }],
  };
  const game = `made.on('inventory:hello', () => made.trigger('inventory:state', ${JSON.stringify(state)}))`;
  const tab = await open(t, 'index.html', givenEngine(game));
  await tab.says('lead', 'this view’s engine');
  await tab.shows('pack', 'own');
});

test('the self-test passes under the profile, and ticks off real input', options, async (t) => {
  const tab = await open(t, 'self-test.html');
  await tab.says('summary', 'passed');
  assert.deepEqual(await claims(tab, 'fail'), []);
  const automatic = (await claims(tab, 'pass')).length;
  assert.ok(automatic > 30);
  await tab.drag(['grid', 3, 1], ['grid', 4, 1]);
  await tab.click(['grid', 1, 0], 'right');
  await tab.click(['grid', 0, 0]);
  for (const key of ['Escape', 'ArrowRight', 'Space', 'Escape'] as const) await tab.page.keyboard.press(key);
  await tab.page.touchscreen.touchStart(...(await tab.pointOf(['grid', 4, 1])));
  await tab.until(`document.querySelectorAll('.verdict.pass').length === ${automatic + 5}`);
  assert.deepEqual(tab.errors, []);
});

test('the self-test names what a view or an engine lacks', options, async (t) => {
  const tab = await open(
    t,
    'self-test.html',
    'delete navigator.__proto__.getGamepads',
    givenEngine('made.updateWholeModel = () => {}'),
  );
  await tab.says('summary', '3 failed');
  assert.deepEqual(
    (await claims(tab, 'fail')).map((claim) => claim.split(':')[0]),
    ['navigator.getGamepads()', 'It hears of a change deep in the model', 'The game’s change is drawn'],
  );
});
