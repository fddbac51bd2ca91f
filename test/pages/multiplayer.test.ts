import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { WebSocket } from 'ws';
import { Inventory } from '../../src/model/index.js';
import { launchChromium } from '../support/browser.mjs';
import { openTab } from '../sync/tab.js';
import { play } from './player.js';
import { randomPlay } from './random-play/index.js';

const options = { timeout: 180_000 };

function scratchFolder(t): string {
  const folder = mkdtempSync(join(tmpdir(), 'inventory-save-'));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** Resolves with the server's first words, whether it starts or not. */
async function startServer(t, folder: string, port = '0') {
  const env = { ...process.env, HOST: undefined, PORT: port, SAVE_FILE: join(folder, 'world.save') };
  const child = spawn(process.execPath, ['demo/multiplayer/server.mjs'], { env });
  const exited = once(child, 'exit');
  const kill = () => (child.kill('SIGKILL'), exited);
  t.after(kill);
  const words = `${await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')])}`;
  return { words, url: words.match(/http\S+/)?.[0] as string, kill, exited };
}

test('two tabs share the chest, and carry on after the server is killed', options, async (t) => {
  const folder = scratchFolder(t);
  const server = await startServer(t, folder);
  const browser = await launchChromium();
  t.after(() => browser.close());
  const knight = await openTab(browser, server.url);
  await knight.says('status', 'as the knight');
  const ranger = await openTab(browser, server.url);
  await ranger.says('status', 'as the ranger');

  await knight.drag(['chest', 5, 1], ['pack', 0, 4]);
  await knight.shows('pack', 'chest-amulet');
  await ranger.lacks('chest', 'chest-amulet');
  assert.equal(await ranger.item('pack', 'chest-amulet'), undefined);

  await ranger.drag(['chest', 1, 4], ['pack', 3, 3]);
  await ranger.toasts('pack', 'will not go with a ranger');
  await ranger.shows('chest', 'chest-crown');

  await ranger.press('lid');
  await ranger.lacks('chest', 'chest-crown');
  await ranger.press('lid');
  await ranger.shows('chest', 'chest-crown');

  await ranger.press('lid');
  await ranger.lacks('chest', 'chest-crown');

  await server.kill();
  await knight.says('status', 'away');
  await ranger.says('status', 'away');
  assert.deepEqual(readdirSync(folder), ['world.save']);
  await startServer(t, folder, new URL(server.url).port);
  await knight.says('status', 'as the knight');
  await ranger.says('status', 'as the ranger');
  await knight.drag(['pack', 0, 4], ['chest', 0, 4]);
  await knight.shows('chest', 'chest-amulet');
  await ranger.page.reload();
  await ranger.shows('pack', 'ranger-dagger');
  assert.equal(await ranger.item('pack', 'chest-crown'), undefined, 'The chest has opened by itself');
  await ranger.says('lid', 'Open the chest');
  await ranger.press('lid');
  await ranger.shows('chest', 'chest-amulet');
  const { items } = JSON.parse(readFileSync(join(folder, 'world.save'), 'utf8'));
  assert.deepEqual(
    items.filter(({ type }) => type === 'amulet'),
    [await ranger.item('chest', 'chest-amulet')],
  );
  assert.equal((await ranger.item('chest', 'chest-amulet')).y, 4);
  assert.deepEqual([...knight.errors, ...ranger.errors], []);
});

test('two tabs of the Guild trade, and the trade outlasts the server', options, async (t) => {
  const folder = scratchFolder(t);
  const server = await startServer(t, folder);
  const url = server.words.match(/http\S+guild\/index.html/)?.[0] as string;
  const browser = await launchChromium();
  t.after(() => browser.close());
  const warrior = await openTab(browser, url);
  await warrior.says('status', 'as the warrior');
  const mage = await openTab(browser, url);
  await mage.says('status', 'as the mage');
  const has = (id: string, type: string) =>
    `document.getElementById('${id}').inventory.container('${id}').count('${type}')`;

  await warrior.drag(['warrior-pack', 1, 0], ['warrior-offer', 0, 0]);
  await mage.drag(['mage-pack', 0, 0], ['mage-offer', 0, 0]);
  await warrior.until(`document.getElementById('warrior-theirs').shadowRoot.querySelector('[part~=item]')`);
  await warrior.page.click('.accept');
  await mage.until(`document.querySelector('.state').textContent === 'Brannoc has accepted'`);

  await server.kill();
  await mage.says('status', 'away');
  await startServer(t, folder, new URL(url).port);
  await mage.says('status', 'as the mage');
  await mage.page.click('.accept');
  await warrior.until(has('warrior-pack', 'helm'));
  await mage.until(has('mage-pack', 'staff'));
  assert.equal(await mage.page.evaluate(`document.querySelectorAll('.screen').length`), 1);
  assert.deepEqual([...warrior.errors, ...mage.errors], []);
});

test('two tabs trade in the Market, by the rules that the page plays alone', options, async (t) => {
  const folder = scratchFolder(t);
  const server = await startServer(t, folder);
  const url = server.words.match(/http\S+market\/index.html/)?.[0] as string;
  const browser = await launchChromium();
  t.after(() => browser.close());
  const knight = await openTab(browser, url);
  await knight.says('status', 'as the knight');
  const ranger = await openTab(browser, url);
  await ranger.says('status', 'as the ranger');
  const store = `document.getElementById('pack').inventory`;
  const at = (container: string, x: number, y: number) =>
    `${store}.container('${container}').itemAt(${x}, ${y})`;

  await knight.drag(['pack', 1, 2], ['shop', 2, 5]);
  await knight.says('gold', '1100');
  await ranger.until(`${at('shop', 2, 5)}?.type === 'chalice'`);
  await ranger.drag(['shop', 2, 5], ['pack', 5, 0]);
  await ranger.says('gold', '500');
  await knight.until(`!${at('shop', 2, 5)}`);

  await knight.drag(['pack', 7, 3], ['hand', 0, 0]);
  await knight.says('damage', '36');
  // The die is on the server alone, so this name can come from nowhere else.
  assert.equal(await knight.item('pack', 'die'), undefined);
  await knight.click(['pack', 0, 0], 'right');
  await knight.until(`/flanged mace of/.test(${at('knight-pack', 0, 0)}.overrides.name)`);

  const { items } = JSON.parse(readFileSync(join(folder, 'world.save.market'), 'utf8'));
  const saved = (container: string, type: string) =>
    items.filter((item) => item.container === container && item.type === type);
  assert.deepEqual(
    [saved('knight-purse', 'coins')[0].quantity, saved('ranger-purse', 'coins')[0].quantity],
    [1100, 500],
  );
  assert.deepEqual([saved('knight-pack', 'chalice').length, saved('ranger-pack', 'chalice').length], [0, 2]);
  assert.equal(saved('knight-pack', 'ruby')[0].quantity, 2);
  assert.deepEqual(saved('knight-pack', 'mace'), [await knight.page.evaluate(at('knight-pack', 0, 0))]);
  assert.deepEqual([...knight.errors, ...ranger.errors], []);
});

test('with no server, the page plays both sides', options, async (t) => {
  const browser = await launchChromium();
  t.after(() => browser.close());
  const tab = await openTab(browser, pathToFileURL('demo/multiplayer/index.html').href);
  await tab.says('status', 'playing the server too');
  await tab.press('lag');
  const pending = tab.shows('chest', 'knight-health', true);
  await tab.drag(['pack', 6, 0], ['chest', 0, 4]);
  await pending;
  await tab.shows('chest', 'knight-health');
  await tab.press('other');
  await tab.shows('pack', 'ranger-dagger');
  await tab.shows('chest', 'knight-health');
  assert.deepEqual(tab.errors, []);
});

test('a split that is chosen by mouse and confirmed by Enter is placed by mouse', options, () =>
  play('multiplayer', {}, async (player) => {
    await player.choose(['#pack', 6, 0], 'Split');
    await player.press('Enter');
    await player.click(['#chest', 0, 4]);
    await player.finds(['#chest', 0, 4], { type: 'health', quantity: 2 });
    await player.finds(['#pack', 6, 0], { type: 'health', quantity: 2 });
  }),
);

test('the ranger gets the crown in no way, not even inside a bag', () => {
  const page: any = { window: {}, document: { currentScript: { src: '/demo/shared/catalog.js' } } };
  for (const path of ['demo/shared/catalog.js', 'demo/multiplayer/world.js'])
    runInNewContext(readFileSync(path, 'utf8'), page);
  const { world, catalogs } = page.window;
  const inventory = world.create({ Inventory }, catalogs.fantasy);
  const rule = world.crownRule(inventory);
  const refusal = (command, actor = 'ranger') => inventory.apply(command, { actor, rule }).message;
  const move = (id, container) => ({ op: 'move', id, container });
  const CROWN = 'The crown will not go with a ranger.';

  assert.equal(refusal({ op: 'equip', id: 'chest-crown' }), CROWN);
  assert.equal(refusal(move('chest-crown', 'ranger-purse')), CROWN);
  assert.equal(refusal(move('ranger-purse', 'chest')), undefined);
  assert.equal(refusal(move('chest-crown', 'ranger-purse'), 'knight'), undefined);
  const { x, y } = inventory.item('ranger-purse');
  for (const command of [
    move('ranger-purse', 'ranger'),
    { op: 'swap', id: 'ranger-map', container: 'chest', x, y },
    { op: 'transfer', id: 'ranger-purse', container: 'ranger' },
  ])
    assert.equal(refusal(command), CROWN);
  const commands = [move('chest-crown', 'chest'), move('ranger-purse', 'ranger')];
  assert.equal(refusal({ op: 'batch', commands }), undefined);
});

randomPlay('multiplayer', {
  // Food and drink are used up, and nothing is made.
  allows: ({ command, units }) => command.op === 'use' && `${Object.values(units)}` === '-1',
});

test('the server keeps to loopback, the demo’s files and its own pages', options, async (t) => {
  const { hostname, port, host } = new URL((await startServer(t, scratchFolder(t))).url);
  assert.equal(hostname, '127.0.0.1');
  const statusOf = async (path) =>
    (await once(get({ hostname, port, path }), 'response'))[0].resume().statusCode;
  assert.equal(await statusOf('/demo/shared/page.css'), 200);
  for (const path of [
    '/test/support/gameface-profile.js',
    '/demo/../test/support/gameface-profile.js',
    '/demo/none.js',
    '/node_modules/ws/index.js',
  ])
    assert.equal(await statusOf(path), 404, path);

  await assert.rejects(once(new WebSocket(`ws://${host}`, { origin: 'http://localhost:1' }), 'open'), /401/);
  for (const [junk, code] of [
    ['junk', 1008],
    [' '.repeat(300_000), 1009],
  ] as const) {
    const socket = new WebSocket(`ws://${host}`);
    await once(socket, 'open');
    socket.send(junk);
    assert.equal((await once(socket, 'close'))[0], code);
  }
  assert.equal(await statusOf('/'), 302);
});

test('a damaged save stops the server, and is left as it is', options, async (t) => {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, 'world.save'), '{"format":');
  const { words, exited } = await startServer(t, folder);
  assert.match(words, /Cannot load .*world.save/);
  assert.equal((await exited)[0], 1);
  assert.equal(readFileSync(join(folder, 'world.save'), 'utf8'), '{"format":');
});
