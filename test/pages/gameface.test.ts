import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../support/browser.mjs';
import { mouseDriver } from '../support/mouse.mjs';
import { openTab } from '../sync/tab.js';

const TRUETYPE = 0x10000;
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

const double = readFileSync('test/gameface/cohtml-double.js', 'utf8').replaceAll('export ', '');

/** Serves a double as cohtml.js. Like the real one, it is never ready if it comes after the document. */
async function openWithCohtml(t, file: string, create: string) {
  const tab = await openTab(browser, 'about:blank', profile);
  t.after(() => tab.page.close());
  const loaded = "new Promise((resolve) => addEventListener('DOMContentLoaded', resolve))";
  const body = `{${double}; window.engine = ${create}(${loaded})}`;
  await tab.page.setRequestInterception(true);
  tab.page.on('request', (request) =>
    request.url().endsWith('/cohtml.js')
      ? request.respond({ contentType: 'text/javascript', body })
      : request.continue(),
  );
  await tab.page.goto(pathToFileURL(`demo/gameface/${file}`).href);
  return tab;
}

const partOf = (grid: string, name: string) =>
  `document.getElementById('${grid}').shadowRoot.querySelector('[part~=${name}]')`;

async function dragThumb({ page }, grid: string) {
  const { x, y, width } = await page.evaluate(`${partOf(grid, 'thumb')}.getBoundingClientRect().toJSON()`);
  await mouseDriver(page.mouse).drag([5, 45].map((down) => [x + width / 2, y + down]));
}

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

test('the scene is a HUD with a stash, and passes on reduced motion', options, async (t) => {
  const tab = await open(t, 'index.html');
  await tab.shows('pack', 'rifle');
  await tab.press('motion');
  await tab.until("document.querySelectorAll('game-inventory[reduced-motion]').length === 2");
  await dragThumb(tab, 'sockets');
  await tab.until(`${partOf('sockets', 'scroller')}.scrollTop > 0`);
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
  await tab.page.touchscreen.touchMove(...(await tab.pointOf(['grid', 5, 1])));
  await tab.page.touchscreen.touchEnd();
  await dragThumb(tab, 'grid');
  await tab.until(`document.querySelectorAll('.verdict.pass').length === ${automatic + 7}`);
  const report = (await tab.page.$eval('#report', (area: any) => area.value)).split('\n');
  assert.deepEqual(
    [report[0], report[1], report[3], report.at(-1)],
    ['```', `game-inventory-kit self-test: ${automatic} passed, 0 failed`, 'Engine: stand-in', '```'],
  );
  for (const line of ['pass Move it, and let go', 'wait Lift an item with A on a gamepad'])
    assert.ok(report.includes(line), line);
  assert.match(report.join('\n'), /^note Absent APIs: Intl, createTreeWalker/m);
  assert.deepEqual(tab.errors, []);
});

test('the self-test names what a view or an engine lacks', options, async (t) => {
  const tab = await open(
    t,
    'self-test.html',
    'delete navigator.__proto__.getGamepads',
    givenEngine(`
      const { registerBindingAttribute } = made;
      made.registerBindingAttribute = (name, Handler) =>
        registerBindingAttribute(name, class extends Handler { update() {} })`),
  );
  await tab.says('summary', '3 failed');
  assert.deepEqual(
    (await claims(tab, 'fail')).map((claim) => claim.split(':')[0]),
    ['navigator.getGamepads()', 'It hears of a change deep in the model', 'The game’s change is drawn'],
  );
});

for (const [create, lead] of [
  ['viewEngine', 'this view’s engine'],
  ['browserEngine', 'cohtml.js in a browser'],
]) {
  test(`both pages run with a cohtml.js that is a ${create}`, options, async (t) => {
    const scene = await openWithCohtml(t, 'index.html', create);
    await scene.says('lead', lead);
    await scene.shows('sockets', 'knife');
    await scene.shows('pack', 'rifle');
    await scene.press('loot');
    await scene.shows('sockets', 'bandage');

    const selfTest = await openWithCohtml(t, 'self-test.html', create);
    await selfTest.says('summary', 'passed');
    assert.deepEqual(await claims(selfTest, 'fail'), []);
    const binding = (await claims(selfTest, 'note')).filter((claim) => /marked|data-bind-if/.test(claim));
    assert.deepEqual(
      binding.map((claim) => claim.split(': ')[1]),
      create === 'viewEngine' ? ['no', 'yes', 'a new element'] : [],
    );
    assert.deepEqual([...scene.errors, ...selfTest.errors], []);
  });
}

test('cohtml.js is all that the scene fails to load, and its fonts are TTF', options, async (t) => {
  const tab = await openTab(browser, 'about:blank');
  t.after(() => tab.page.close());
  const [failed, fonts]: string[][] = [[], []];
  tab.page.on('requestfailed', (request) => failed.push(basename(request.url())));
  tab.page.on('request', (request) => request.resourceType() === 'font' && fonts.push(request.url()));
  await tab.page.goto(pathToFileURL('demo/gameface/index.html').href);
  await tab.shows('pack', 'rifle');
  const loaded = await tab.page.evaluate('Promise.all([...document.fonts].map((font) => font.load()))');
  assert.deepEqual(failed, existsSync('demo/gameface/cohtml.js') ? [] : ['cohtml.js']);
  assert.deepEqual(
    fonts.map((url) => readFileSync(new URL(url)).readUInt32BE(0)),
    (loaded as unknown[]).map(() => TRUETYPE),
  );
  assert.ok(fonts.length);
});

test('the game works out a verb that the player gives by dragging', options, async (t) => {
  const tab = await open(t, 'index.html');
  await tab.shows('pack', 'rifle');
  await tab.drag(['pack', 2, 2], ['pack', 1, 0]);
  await tab.until("document.getElementById('pack').inventory.item('rifle').data.rounds === 30");
  assert.equal((await tab.item('pack', 'bullets')).quantity, 15);
  await tab.drag(['pack', 2, 2], ['pack', 1, 0]);
  await tab.toasts('pack', 'It is full.');
  assert.deepEqual(tab.errors, []);
});
