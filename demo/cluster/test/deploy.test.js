// The deployment in docs/cluster.md, and what a deployed process lets the public have.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import puppeteer from 'puppeteer-core';
import { chromiumOptions } from '../../../test/support/browser.mjs';
import { freePorts, LOOPBACK } from '../server/ports.js';
import { start } from './launcher.js';
import { RedisServer } from './redis-server.js';
import { needsRedis, temporaryFolder, until } from './support.js';
import { openTab } from './tab.js';

const manual = readFileSync(new URL('../../../docs/cluster.md', import.meta.url), 'utf8');
// Debian keeps it in a folder that is only on root's PATH.
const nginx = ['nginx', '/usr/sbin/nginx'].find((command) => spawnSync(command, ['-v']).status === 0);
const needsNginx = { skip: needsRedis.skip || (!nginx && 'there is no nginx') };

/** The settings of each launcher that the manual starts. */
const launchers = Array.from(manual.matchAll(/^(HOST=.*) npm start/gm), ([, line]) =>
  Object.fromEntries(line.split(' ').map((setting) => setting.replaceAll("'", '').split('='))),
);

async function startNginx(t, port, servers) {
  assert.doesNotMatch(servers, /10\.0\.0\./, 'An address of the example is left in the configuration.');
  const dir = temporaryFolder();
  const name = join(dir, 'play.example.com');
  const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost'.split(' ');
  execFileSync('openssl', [...request, '-keyout', `${name}.key`, '-out', `${name}.crt`], { stdio: 'ignore' });
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (use) => `${use}_temp_path ${use};`,
  );
  const http = servers.replace('listen 443', `listen ${LOOPBACK}:${port}`).replaceAll('/etc/ssl', dir);
  const file = join(dir, 'nginx.conf');
  writeFileSync(
    file,
    `daemon off; master_process off; pid nginx.pid; events {} http { access_log off; ${temporary.join(' ')}\n${http} }`,
  );
  const child = spawn(nginx, ['-p', dir, '-c', file, '-e', 'error.log'], {
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  t.after(() => child.kill('SIGKILL'));
  await until('nginx', () => existsSync(join(dir, 'nginx.pid')));
}

test('the manual’s two launchers make one world behind its TLS proxy', needsNginx, async (t) => {
  const redis = await RedisServer.start(t);
  const [proxyPort] = await freePorts(1);
  const site = `https://${LOOPBACK}:${proxyPort}`;
  const runs = launchers.map((settings) => {
    const PUBLIC_URL = settings.PUBLIC_URL.replace('https://play.example.com', site);
    return start(t, { ...settings, HOST: LOOPBACK, REDIS_URL: redis.url, PUBLIC_URL });
  });
  assert.equal(runs.length, 2);
  await Promise.all(runs.map((run) => run.address()));

  let [, servers] = manual.match(/```nginx\n([^]*?)```/);
  for (const [i, { HOST, PUBLIC_URL }] of launchers.entries()) {
    const pathOf = (port) => `${new URL(PUBLIC_URL.replace('{port}', port)).pathname}/`;
    for (const [n, port] of runs[i].ports().entries())
      servers = servers
        .replaceAll(`${HOST}:${2567 + n}`, `${LOOPBACK}:${port}`)
        .replace(pathOf(2567 + n), pathOf(port));
  }
  await startNginx(t, proxyPort, servers);

  const browser = await puppeteer.launch({ ...(await chromiumOptions()), acceptInsecureCerts: true });
  t.after(() => browser.close());
  const errors = [];
  const wren = await openTab(browser, site, errors);
  const bob = await openTab(browser, `${await runs[1].address()}/#player=Bob`, errors);
  await wren.says('Wren is in the town');
  await wren.drag('bag', 'dagger', 'chest');
  await bob.has('chest', 'dagger');
  assert.deepEqual(errors, []);

  // The machine that has the town goes down, and the other takes over.
  const [town] = (await redis.client.hvals('roomcaches')).map((text) => JSON.parse(text));
  const doomed = runs.find((run) => run.said.includes(`${town.publicAddress}\n`));
  doomed.child.kill('SIGKILL');
  await wren.says('out of reach');
  await wren.says('Wren is in the town');
  await wren.has('chest', 'dagger');
  await wren.drag('bag', 'sword', 'chest');
  await bob.has('chest', 'sword');
});

/** Unlike `fetch`, it sends the path as it is written. A socket that is let in gives 101. */
function statusOf(port, path, headers) {
  return new Promise((resolve, reject) => {
    const answer = ({ statusCode, socket }) => (resolve(statusCode), socket.destroy());
    get({ host: LOOPBACK, port, path, headers, agent: false }, answer)
      .on('upgrade', answer)
      .on('error', reject);
  });
}

test('a process serves only the page, and lets only its own origins in', async (t) => {
  const [port] = await freePorts(1);
  const settings = { PUBLIC_URL: 'https://play.example.com/game', ORIGINS: 'https://www.example.com/' };
  await start(t, { PATH: '', PORT: String(port), ...settings }).address();

  const files = {
    '/demo/cluster/page/': 200,
    '/demo/shared/art/sword.svg': 200,
    '/dist/game-inventory-kit.js': 200,
    '/demo/cluster/start.js': 404,
    '/demo/cluster/server/vault.js': 404,
    '/demo/cluster/page/../server/vault.js': 404,
    '/demo/cluster/page/%2e%2e/server/vault.js': 404,
    '/demo/cluster/test/bot.js': 404,
    '/demo/cluster/node_modules/express/index.js': 404,
    '/demo/index.html': 404,
    '/dist/model/index.js': 404,
  };
  // A proxy may strip the path of the public address, or pass it on.
  for (const base of ['', '/game'])
    for (const [path, status] of Object.entries(files))
      assert.equal(await statusOf(port, base + path), status, base + path);

  const upgrade = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': 13,
    'sec-websocket-key': Buffer.alloc(16).toString('base64'),
  };
  const origins = {
    'https://play.example.com': 101,
    'https://www.example.com': 101,
    'http://play.example.com': 401,
    'https://other.example.com': 401,
    null: 401,
  };
  for (const [origin, status] of Object.entries(origins))
    assert.equal(await statusOf(port, '/process/room', { ...upgrade, origin }), status, origin);
});
