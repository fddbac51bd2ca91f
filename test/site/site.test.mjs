// Uses the built site as a reader would. Run `npm run docs:build` first.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { findDeadLinks } from '../../docs/.vitepress/build/dead-links.mjs';
import { read, SITE, TOOLS, write } from '../../docs/.vitepress/paths.mjs';
import { openSite } from '../package/support/page.mjs';

const examples = readdirSync(join(SITE, 'play')).filter((name) => !name.includes('.'));
// The policy stops any request to another host, and the browser logs it as an error, which is a fault here.
const site = await openSite(SITE, {
  'content-security-policy': "default-src 'self' 'unsafe-inline' data: blob:",
});
after(site.close);

const started = (frame) => frame.waitForSelector('body[data-started]');
const holds = (frame, label, count) =>
  frame.waitForFunction(
    (label, count) => {
      const panel = document.querySelector(`[label=${label}]`);
      return panel?.containerId && panel.inventory.container(panel.containerId).items.length === count;
    },
    {},
    label,
    count,
  );

it('plays the example of the home page, and resets it', async () => {
  const { page, faults } = await site.visit();
  const element = await page.waitForSelector('.live-example');
  await element.scrollIntoView();
  const frame = await element.contentFrame();
  await started(frame);
  await (await frame.waitForSelector('[name=Apple]', { visible: true })).hover();
  await page.mouse.down();
  const { x, y, width, height } = await (await frame.$('[label=Chest] >>> [part~=grid]')).boundingBox();
  await page.mouse.move(x + width * 0.4, y + height * 0.4, { steps: 4 });
  await page.mouse.up();
  await holds(frame, 'Chest', 1);
  await Promise.all([frame.waitForNavigation(), frame.click('button::-p-text(Reset)')]);
  await holds(frame, 'Backpack', 3);
  assert.deepEqual(faults, []);
  await page.close();
});

it('finds a method in the generated reference by search', async () => {
  const { page, faults } = await site.visit('glossary.html');
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  await page.click('#local-search button');
  await (await page.waitForSelector('#localsearch-input')).type('clearHistory');
  await page.locator('.result[href$="api/model.html#inventoryclearhistory"]').click();
  await page.waitForSelector('h3#inventoryclearhistory');
  assert.deepEqual(faults, []);
  await page.close();
});

it('plays a scene that a page links to, and shows its source', async () => {
  const { page, faults } = await site.visit('scenes.html');
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
  await page.click('.vp-doc a[href*="world/scene.js"]');
  await page.waitForSelector('h1 ::-p-text(demo/scenes/world/scene.js)');
  await page.goBack();
  const link = await page.waitForSelector('.vp-doc a[href$="world/index.html"]');
  await Promise.all([page.waitForNavigation(), link.click()]);
  await page.waitForSelector('canvas');
  assert.deepEqual(
    faults.filter((text) => !/WebGL|GPU/.test(text)),
    [],
  );
  await page.close();
});

it('starts every live example without an error', async () => {
  assert.ok(examples.length > 50);
  const { page, faults } = await site.visit(`play/${examples[0]}/index.html`);
  const problems = [];
  for (const name of examples) {
    await page.goto(new URL(`../${name}/index.html`, page.url()).href);
    await started(page);
    const shown = await page.$$eval('.frame-output .error', (lines) => lines.map((line) => line.textContent));
    // The images that an example names are the reader's own.
    const logged = faults.splice(0).filter((text) => !/404|^Missing art/.test(text));
    problems.push(...[...shown, ...logged].map((text) => `${name}: ${text}`));
  }
  assert.deepEqual(problems, []);
  await page.close();
});

it('is served at the address that `npm run docs` prints', async (test) => {
  // Not the default port, where the site may be open already.
  const env = { ...process.env, HOST: '', PORT: '8177' };
  const server = spawn(process.execPath, [join(TOOLS, 'serve.mjs')], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  test.after(() => server.kill());
  const { value: line } = await server.stdout.iterator().next();
  const response = await fetch(String(line).match(/http:\S+/)[0]);
  assert.match(await response.text(), /Start the tutorial/);
});

it('lists pages that exist in llms.txt', () => {
  const files = [...read(SITE, 'llms.txt').matchAll(/\]\(\/(.*?\.md)\)/g)].map(([, file]) => file);
  assert.ok(files.includes('tutorial.md') && files.includes('api/model.md'));
  for (const file of files) assert.match(read(SITE, file), /^# /m);
});

it('reports a missing file, a missing heading and a script from another host', (test) => {
  const folder = mkdtempSync(join(tmpdir(), 'site-'));
  test.after(() => rmSync(folder, { recursive: true }));
  const links = ['b.html', '#top', '#gone', 'https://example.com/'].map((href) => `<a href="${href}">`);
  write(folder, 'a.html', `<h1 id="top">${links}<script src="https://example.com/a.js">`);
  assert.deepEqual(findDeadLinks(folder), [
    'a.html: b.html',
    'a.html: #gone',
    'a.html: https://example.com/a.js',
  ]);
});
