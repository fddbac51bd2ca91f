// Runs the blocks of docs/hosts.md. The page is in Chromium, and each host is a stand-in that follows the host's
// own documentation.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { cpSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { after, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { examplesIn } from './support/examples.mjs';
import { drag, expectItems, openSite } from './support/page.mjs';
import { quickProject, write } from './support/project.mjs';

const blocks = examplesIn('docs/hosts.md');
const script = (host, name) =>
  blocks.find(({ section, code }) => section === host && code.startsWith(`// ${name}\n`)).code;

const { project, kit } = quickProject();
cpSync(join(kit, 'dist/game-inventory-kit.js'), join(project, 'game-inventory-kit.js'));
write(project, { 'index.html': blocks.find(({ language }) => language === 'html').code, 'blank.html': '' });
// The FiveM example names an address that only FiveM answers, and the test must not reach for it.
const site = await openSite(project, { 'content-security-policy': "default-src 'self' 'unsafe-inline'" });
after(site.close);

/** The two functions that the page leaves to the reader. This game keeps the last row empty. */
function createGame() {
  const answers = new EventEmitter();
  let items = [{ id: 'axe', type: 'axe', container: 'bag', x: 0, y: 0 }];
  return {
    answers,
    stateOf: () => ({ types: [{ id: 'axe' }], containers: [{ id: 'bag', columns: 4, rows: 3 }], items }),
    answer(command) {
      answers.emit('answer');
      return command.items.some(({ y }) => y === 2)
        ? { refusal: 'Not there.' }
        : { items: (items = command.items) };
    },
  };
}

const nextAnswer = (game) => once(game.answers, 'answer', { signal: AbortSignal.timeout(60_000) });

async function playAcceptedAndRefused(page, game) {
  await expectItems(page, '#bag', ['axe 0,0']);
  await Promise.all([nextAnswer(game), drag(page, ['#bag', 0, 0], ['#bag', 2, 1])]);
  assert.equal(game.stateOf().items[0].x, 2);
  await Promise.all([nextAnswer(game), drag(page, ['#bag', 2, 1], ['#bag', 3, 2])]);
  await expectItems(page, '#bag', ['axe 2,1']);
}

/** Runs in the page. A request is held back for as long as `window.held` is pending. */
function installNui() {
  window.GetParentResourceName = () => 'my-resource';
  window.fetch = async (url, { method, body }) => {
    const { held } = window;
    window.held = undefined;
    await held;
    return new Response(await window.nuiCallback(method, url, body));
  };
}

it('plays in a stand-in for FiveM', async () => {
  const PLAYER = 7;
  const game = createGame();
  const { page, faults } = await site.visit('blank.html');
  const [client, server, natives] = [0, 1, 2].map(() => new EventEmitter());
  const callbackTypes = new Set();
  const commands = {};
  const later = (emitter, name, values) => setImmediate(() => emitter.emit(name, ...structuredClone(values)));

  runInNewContext(script('FiveM', 'server.js'), {
    ...game,
    source: PLAYER,
    onNet: (name, handler) => server.on(name, handler),
    emitNet: (name, player, ...values) => player === PLAYER && later(client, name, values),
  });
  runInNewContext(script('FiveM', 'client.js'), {
    on: (name, handler) => natives.on(name, handler),
    onNet: (name, handler) => client.on(name, handler),
    emitNet: (name, ...values) => later(server, name, values),
    RegisterNuiCallbackType: (type) => callbackTypes.add(type),
    RegisterCommand: (name, handler) => (commands[name] = handler),
    SetNuiFocus: (...values) => natives.emit('focus', ...values),
    SendNuiMessage: (json) => page.evaluate((json) => window.postMessage(JSON.parse(json), '*'), json),
  });
  await page.exposeFunction('nuiCallback', (method, url, body) => {
    const type = url.replace('https://my-resource/', '');
    assert.ok(method === 'POST' && callbackTypes.has(type), `${method} ${url}`);
    return new Promise((resolve) =>
      natives.emit(`__cfx_nui:${type}`, JSON.parse(body), (reply) => resolve(JSON.stringify(reply))),
    );
  });
  await page.evaluateOnNewDocument(installNui);
  write(project, { 'page.js': script('FiveM', 'page.js') });
  await page.goto(new URL('index.html', page.url()).href);
  await page.waitForFunction(() => document.querySelector('#bag').inventory?.item('axe'));

  async function focusAfter(act) {
    const [focus] = await Promise.all([
      once(natives, 'focus', { signal: AbortSignal.timeout(60_000) }),
      act(),
    ]);
    return focus;
  }
  assert.deepEqual(await focusAfter(commands.inventory), [true, true]);
  await playAcceptedAndRefused(page, game);

  // The first of two moves is slow to arrive.
  await page.evaluate(() => void (window.held = new Promise((resolve) => (window.release = resolve))));
  await drag(page, ['#bag', 2, 1], ['#bag', 0, 1]);
  await drag(page, ['#bag', 0, 1], ['#bag', 1, 0]);
  assert.equal(game.stateOf().items[0].x, 2);
  await page.evaluate(() => window.release());

  assert.deepEqual(await focusAfter(() => page.keyboard.press('Escape')), [false, false]);
  assert.equal(game.stateOf().items[0].x, 1);
  assert.deepEqual(faults, []);
});

/** Runs in the page, as the preload script's `require`. */
function requireInPreload() {
  const listeners = [];
  window.fromMain = (channel, values) => {
    for (const [name, listener] of listeners) if (name === channel) listener({}, ...values);
  };
  return {
    contextBridge: { exposeInMainWorld: (key, api) => (window[key] = Object.freeze(api)) },
    ipcRenderer: {
      send: (channel, ...values) => void window.toMain(channel, structuredClone(values)),
      on: (channel, listener) => listeners.push([channel, listener]),
    },
  };
}

it('plays in a stand-in for Electron', async () => {
  const game = createGame();
  const { page, faults } = await site.visit('blank.html');
  const ipcMain = new EventEmitter();
  const reply = (channel, ...values) =>
    page.evaluate((...message) => window.fromMain(...message), channel, structuredClone(values));
  await page.exposeFunction('toMain', (channel, values) => void ipcMain.emit(channel, { reply }, ...values));
  write(project, { 'page.js': script('Electron', 'page.js') });

  const { preload, file } = await new Promise((resolve) => {
    class BrowserWindow {
      constructor({ webPreferences }) {
        this.loadFile = (file) => resolve({ ...webPreferences, file });
      }
    }
    const electron = { ipcMain, BrowserWindow, app: { whenReady: async () => {} } };
    const require = (name) => (name === 'electron' ? electron : createRequire(import.meta.url)(name));
    runInNewContext(script('Electron', 'main.js'), { ...game, require, __dirname: project });
  });
  await page.evaluateOnNewDocument(
    `((require) => { ${script('Electron', basename(preload))} })(${requireInPreload})`,
  );
  await page.goto(new URL(file, page.url()).href);

  await playAcceptedAndRefused(page, game);
  await page.reload();
  await expectItems(page, '#bag', ['axe 2,1']);
  assert.deepEqual(faults, []);
});
