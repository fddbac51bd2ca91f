// Orca and a browser on a private desktop. Keys go in through X, and speech comes out of Orca's log.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../../support/browser.mjs';
import { Desktop, eventually } from '../desktop.mjs';

/** Nothing tells that Orca has finished, so it has when its log has been still for this long. */
const QUIET_MS = Number(process.env.QUIET_MS ?? 700);

const FILES = {
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"\n',
  '.libao': 'default_driver=null\n',
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: {
      sayAllOnLoad: false,
      pageSummaryOnLoad: false,
      enableKeyEcho: false,
      enableSound: false,
      enableBraille: false,
    },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
  // Orca holds its log back until it ends, and leaves out where it stops speaking.
  '.local/share/orca/orca-customizations.py': `
from orca import debug, speech
debug.debugFile.reconfigure(line_buffering=True)
def stop(stop=speech.stop):
    debug.println(debug.LEVEL_INFO, 'SPEECH STOPPED', True)
    stop()
speech.stop = stop
`,
};

const BROWSERS = {
  async chromium() {
    const { args, ...options } = await chromiumOptions();
    return { ...options, args: [...args, '--force-renderer-accessibility'] };
  },
  firefox: firefoxOptions,
};

/** What was said in a stretch of the log, and what of it Orca broke off to say something else. */
function speechIn(log) {
  const heard = { said: [], cutOff: [] };
  let speaking = [];
  for (const [, words] of log.matchAll(
    /SPEECH (?:STOPPED|OUTPUT: '(.*?)' ?(?:voice=\w+ ?)?(?:\{.*|None)?$)/gm,
  )) {
    if (words === undefined) heard.cutOff.push(...speaking.splice(0));
    else if (words.trim()) speaking.push(words.trim());
  }
  heard.said = speaking;
  return heard;
}

/** Opens `chromium` or `firefox`, with Orca listening. */
export async function openReader(name) {
  const desktop = new Desktop();
  let browser;
  const close = async () => {
    await browser?.close();
    await desktop.close();
  };
  try {
    await desktop.open();
    const { home, env } = desktop;
    for (const [file, text] of Object.entries(FILES)) desktop.write(file, text);
    Object.assign(env, { ACCESSIBILITY_ENABLED: '1', GNOME_ACCESSIBILITY: '1', GSETTINGS_BACKEND: 'memory' });
    const socket = (path) =>
      eventually(() => existsSync(join(env.XDG_RUNTIME_DIR, path)), `the socket ${path}`);
    await desktop.start('dbus-daemon', [
      '--session',
      '--nofork',
      `--address=${env.DBUS_SESSION_BUS_ADDRESS}`,
    ]);
    await socket('bus');
    await desktop.start('/usr/libexec/at-spi-bus-launcher', [
      '--launch-immediately',
      '--a11y=1',
      '--screen-reader=1',
    ]);
    await socket('at-spi');
    await desktop.start('speech-dispatcher', ['--run-single', '--timeout', '0']);
    await socket('speech-dispatcher/speechd.sock');

    const logFile = join(home, 'orca.log');
    const log = () => readFileSync(logFile, 'utf8');
    const orca = await desktop.start('orca', ['--debug-file', logFile]);
    await eventually(() => orca.exitCode !== null || log().includes('Screen reader on'), 'Orca');
    if (orca.exitCode !== null) throw new Error('Orca did not start. A user can run only one at a time.');

    let read = 0;
    async function listen() {
      let [length, since] = [0, 0];
      for (const end = Date.now() + 30_000; Date.now() < end; await sleep(50)) {
        const now = log().length;
        if (now !== length) [length, since] = [now, Date.now()];
        else if (Date.now() - since > QUIET_MS) break;
      }
      const fresh = log().slice(read);
      read += fresh.length;
      return speechIn(fresh);
    }

    browser = await puppeteer.launch({
      ...(await BROWSERS[name]()),
      headless: false,
      defaultViewport: null,
      env,
    });
    const [page] = await browser.pages();
    return {
      page,
      close,
      /** Loads a page, and puts the focus on the element that `start` selects. */
      async goto(url, start) {
        await page.goto(url);
        await listen();
        // A click on the page's empty corner takes the focus from the address bar.
        const corner = await page.evaluate(() => [screenX + outerWidth - 60, screenY + outerHeight - 60]);
        await desktop.xdotool('mousemove', ...corner, 'click', 1);
        await listen();
        await page.focus(start);
        await listen();
      },
      /** Presses a key, by X's name for it, and returns what Orca then says. */
      async press(key) {
        await desktop.xdotool('key', key);
        return listen();
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}
