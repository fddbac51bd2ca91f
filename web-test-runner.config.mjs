import { esbuildPlugin } from '@web/dev-server-esbuild';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { appendFileSync, readFileSync } from 'node:fs';
import { bundleScripts } from './.config/bundle-scripts.mjs';
import { compile } from './.config/compile.mjs';
import { chromiumOptions, firefoxOptions } from './test/support/browser.mjs';
import { inputPlugin } from './test/support/input-plugin.mjs';

/** Which runs to make, with commas between: chromium, gameface (Chromium under the profile), firefox. */
const runs = (process.env.RUNS ?? 'chromium,gameface').split(',');
const files = process.env.FILES ?? 'test/**/*.browser.ts';

const compiledSource = {
  name: 'compiled-source',
  transform({ path, body }) {
    if (/^\/src\/.*\.ts$/.test(path)) return compile(body, path).code;
  },
};

const page = (scripts) => (framework) =>
  `<!doctype html><html lang="en"><head><meta charset="utf-8"><title>Tests</title>${scripts}</head>` +
  `<body><script type="module" src="${framework}"></script></body></html>`;

// The test library imports Lit too, so the kit's fallbacks go first, as they would in a game's page.
const profile =
  `<script>${readFileSync('test/support/gameface-profile.js', 'utf8')}</script>` +
  '<script type="module" src="/src/compat/index.ts"></script>';

const runnersOwnApis = {
  name: 'runners-own-apis',
  transform({ path, body }) {
    // The runner reports through an API that the profile takes away.
    if (path.endsWith('web-socket.js'))
      return `const { structuredClone } = window.realBrowser ?? window;${body}`;
  },
};

function launcher(launchOptions, name) {
  // One page at a time: the mouse, the keys and the focus belong to the page in front.
  const browser = chromeLauncher({ launchOptions, concurrency: 1 });
  const stopSession = browser.stopSession.bind(browser);
  return Object.assign(browser, {
    name,
    // Each file gets a new tab. In one that is used again, Chromium may go on dropping touches after a swipe.
    async stopSession(id) {
      const result = await stopSession(id);
      await browser.inactivePages.pop().puppeteerPage.close();
      return result;
    },
  });
}

const groups = {
  chromium: async () => ({
    browsers: [launcher(await chromiumOptions(), 'Chromium')],
    testRunnerHtml: page(''),
  }),
  gameface: async () => ({
    browsers: [launcher(await chromiumOptions(), 'Gameface profile')],
    testRunnerHtml: page(profile),
  }),
  bundle: async () => ({
    browsers: [launcher(await chromiumOptions(), 'Script bundle')],
    testRunnerHtml: page(bundleScripts()),
  }),
  firefox: () => ({ browsers: [launcher(firefoxOptions(), 'Firefox')], testRunnerHtml: page('') }),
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
  groups: await Promise.all(runs.map(async (name) => ({ name, files, ...(await groups[name]()) }))),
  nodeResolve: { exportConditions: ['browser', 'production'] },
  plugins: [
    compiledSource,
    runnersOwnApis,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    inputPlugin(),
  ],
  reporters: [defaultReporter({ reportTestProgress: !process.env.CI }), tally],
  testFramework: { config: { timeout: 15000 } },
  testsFinishTimeout: 600000,
  browserStartTimeout: 120000,
  testsStartTimeout: 120000,
};
