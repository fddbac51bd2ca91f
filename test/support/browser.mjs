// Finds a browser for the tests, the benchmark and the screenshots.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

const { env, platform } = process;

const onPath = (...names) =>
  names.flatMap((name) => (env.PATH ?? '').split(delimiter).map((dir) => join(dir, name)));
const windowsApps = (...files) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((dir) => files.map((file) => join(dir, file)));
const macApps = (...names) => names.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`);

function fromSetting(name) {
  if (env[name] && !existsSync(env[name]))
    throw new Error(`${name} is "${env[name]}", and there is no such file.`);
  return env[name] || undefined;
}

/** The Chromium that npm has brought, unpacked with the libraries that a bare Linux lacks. */
async function packagedChromium() {
  if (platform !== 'linux' || process.arch !== 'x64') return;
  // The package unpacks its libraries and fonts, and points the environment at them, only on AWS Lambda.
  env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  const { default: chromium } = await import('@sparticuz/chromium');
  return { executablePath: await chromium.executablePath(), headless: 'shell' };
}

export async function chromiumOptions() {
  const installed =
    fromSetting('CHROME_PATH') ??
    [
      ...onPath('google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge'),
      ...macApps('Google Chrome', 'Chromium', 'Microsoft Edge'),
      ...windowsApps('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
    ].find(existsSync);
  const options = installed ? { executablePath: installed } : await packagedChromium();
  if (!options)
    throw new Error('No browser found. Install Chrome, Chromium or Edge, or set CHROME_PATH to one.');
  // Chromium will not start its sandbox as root, and the packaged one has none.
  const sandbox = process.getuid?.() === 0 || !installed ? ['--no-sandbox'] : [];
  return { ...options, args: [...sandbox, '--disable-gpu', '--disable-quic', '--disable-component-update'] };
}

export function firefoxOptions() {
  const executablePath =
    fromSetting('FIREFOX_PATH') ??
    [
      ...onPath('firefox-esr', 'firefox'),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
      ...windowsApps('Mozilla Firefox/firefox.exe'),
    ].find(existsSync);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH to it.');
  return { browser: 'firefox', executablePath };
}

export const launchChromium = async () => puppeteer.launch(await chromiumOptions());
