import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { appendFileSync, readFileSync } from 'node:fs';
import { BUNDLE_SCRIPT, bundleStandIns } from './.config/bundle-scripts.mjs';
import { testBundle } from './.config/test-bundle.mjs';
import { freePort } from './test/engines/desktop.mjs';
import { oldChromium } from './test/engines/old-chromium.mjs';
import { webkitLauncher } from './test/engines/webkit.mjs';
import { manualPlugin } from './test/mechanics/manual-plugin.mjs';
import { chromiumOptions, firefoxOptions } from './test/support/browser.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';

/** Which of the groups below to run, with commas between. */
const runs = (process.env.RUNS ?? 'chromium,gameface').split(',');
const files = process.env.FILES ?? 'test/**/*.browser.ts';

if (runs.includes('bundle') && runs.length > 1) throw new Error('The bundle group needs a run of its own.');

const isOldEngine = runs.includes('chromium92');
const bundle = testBundle({
  target: isOldEngine ? 'chrome92' : 'es2022',
  standIns: runs.includes('bundle') ? bundleStandIns() : {},
});

const page = (scripts) => (framework) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Tests</title>${scripts}</head>` +
  `<body><script type="module" src="${framework}"></script></body></html>`;

// The test library imports Lit too, so the kit's fallbacks go first, as they would in a game's page.
const profile =
  `<script>${readFileSync('test/support/gameface-profile.js', 'utf8')}</script>` +
  '<script type="module" src="/src/compat/index.ts"></script>';

/** Enough of structuredClone for a report. It runs in the page. */
function copyOf(value, copies = new Map()) {
  if (typeof value !== 'object' || !value) return value;
  if (!copies.has(value)) {
    const copy = copies.set(value, Array.isArray(value) ? [] : {}).get(value);
    for (const [key, each] of Object.entries(value)) copy[key] = copyOf(each, copies);
  }
  return copies.get(value);
}

const runnersOwnApis = {
  name: 'runners-own-apis',
  transform({ path, body }) {
    // The runner reports through an API that the profile takes away, and that Chromium 92 never had.
    if (path.endsWith('web-socket.js'))
      return `const { structuredClone = ${copyOf} } = window.realBrowser ?? window;${body}`;
  },
};

function launcher(options, name) {
  // One page at a time: the mouse, the keys and the focus belong to the page in front.
  const browser = chromeLauncher({ ...options, concurrency: 1 });
  return Object.assign(browser, {
    name,
    // Each file gets a new tab. In one that is used again, Chromium may go on dropping touches after a swipe.
    async stopSession(id) {
      const page = browser.getPage(id);
      browser.activePages.delete(id);
      await page.close();
      return {};
    },
  });
}

const groups = {
  chromium: async () => ({
    browsers: [launcher({ launchOptions: await chromiumOptions() }, 'Chromium')],
    testRunnerHtml: page(''),
  }),
  gameface: async () => ({
    browsers: [launcher({ launchOptions: await chromiumOptions() }, 'Gameface profile')],
    testRunnerHtml: page(profile),
  }),
  bundle: async () => ({
    browsers: [launcher({ launchOptions: await chromiumOptions() }, 'Script bundle')],
    testRunnerHtml: page(BUNDLE_SCRIPT),
  }),
  firefox: () => ({
    browsers: [launcher({ launchOptions: firefoxOptions() }, 'Firefox')],
    testRunnerHtml: page(''),
  }),
  webkit: () => ({ browsers: [webkitLauncher()], testRunnerHtml: page('') }),
  chromium92: async () => ({
    browsers: [launcher(await oldChromium('chromium92'), 'Chromium 92')],
    testRunnerHtml: page(''),
  }),
  chromium103: async () => ({
    browsers: [launcher(await oldChromium('chromium103'), 'Chromium 103')],
    testRunnerHtml: page(''),
  }),
};

/** Leaves the totals for test/support/run.mjs. */
const tally = {
  stop({ sessions }) {
    const testsOf = ({ tests, suites }) => [...tests, ...suites.flatMap(testsOf)];
    const tests = sessions.flatMap(({ testResults }) => (testResults ? testsOf(testResults) : []));
    const passed = tests.filter((test) => test.passed).length;
    const failed = tests.filter((test) => !test.passed && !test.skipped).length;
    if (process.env.TALLY) appendFileSync(process.env.TALLY, `${passed} ${failed}\n`);
  },
};

export default {
  // The runner's own choice can go to two runs that start together.
  port: await freePort(),
  // Given `localhost` or `127.0.0.1` to the letter, the runner listens on every interface.
  hostname: 'LOCALHOST',
  groups: await Promise.all(runs.map(async (name) => ({ name, files, ...(await groups[name]()) }))),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [bundle.middleware],
  plugins: [
    bundle.plugin,
    runnersOwnApis,
    // For what is outside the bundle: the runner's own scripts, and the manual's examples.
    ...(isOldEngine ? [(await import('@web/dev-server-esbuild')).esbuildPlugin({ target: 'chrome92' })] : []),
    inputPlugin(),
    manualPlugin(),
  ],
  reporters: [
    bundle.reporter,
    defaultReporter({ reportTestProgress: !process.env.CI && !!process.stdout.isTTY }),
    tally,
  ],
  testFramework: { config: { timeout: 15000 } },
  testsFinishTimeout: 600000,
  browserStartTimeout: 120000,
  testsStartTimeout: 120000,
};
