// Runs groups of tests, three at a time, and ends with one line of totals. JOBS sets another number.
// usage: node test/support/run.mjs [node] [chromium] [gameface] [firefox] [webkit] [chromium92] [pages] ...
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';

const BROWSER_GROUPS = ['chromium', 'gameface', 'firefox', 'bundle', 'webkit', 'chromium92', 'chromium103'];
const NODE_FOLDERS = [
  'model',
  'mechanics',
  'catalog',
  'gloot',
  'sync',
  'gameface',
  'player',
  'input',
  'source',
];
/** These need packages that a plain `npm install` leaves out. */
const USES_TOOLS = ['package', 'chromium92'];

const npmMajor = Number(process.env.npm_config_user_agent?.match(/^npm\/(\d+)/)?.[1] ?? 0);
/** Before version 11, npm rebuilds dist when it packs, whatever it is told, so nothing else may use dist meanwhile. */
const PACKS = npmMajor >= 11 ? [] : ['package', 'consumers', 'starters'];
const USES_DIST = [...PACKS, 'bundle', 'copies', 'pages'];
const clash = (...pair) =>
  pair.some((group) => PACKS.includes(group)) && pair.every((group) => USES_DIST.includes(group));

const groups =
  process.argv.length > 2 ? [...new Set(process.argv.slice(2))] : ['chromium', 'gameface', 'node'];
// Each group has a browser of its own, and so its own mouse and focus. A browser test often waits for the next
// frame, so two cores have room for three groups.
const jobs = Math.min(groups.length, Number(process.env.JOBS ?? Math.min(3, availableParallelism() + 1)));

function checkArguments() {
  const unknown = groups.find(
    (group) => group !== 'node' && !BROWSER_GROUPS.includes(group) && !existsSync(join('test', group)),
  );
  if (unknown)
    return `There is no group "${unknown}". Name node, ${BROWSER_GROUPS.join(', ')} or a folder of test/.`;
  if (!Number.isInteger(jobs) || jobs < 1) return 'JOBS must be a whole number from 1.';
}

/** Resolves with the exit code. With `print`, the output goes there and not to the terminal. */
function runNode(args, env, print) {
  const child = spawn(process.execPath, args, {
    stdio: print ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    env: { ...process.env, ...env },
  });
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', print);
  return new Promise((resolve) => {
    child.on('close', resolve);
    // A process that a test has left behind would hold the pipes open.
    child.on('exit', (code) => setTimeout(resolve, 2000, code).unref());
  });
}

async function inNode(group, tally, print) {
  const files = (group === 'node' ? NODE_FOLDERS : [group]).flatMap((folder) =>
    readdirSync(join('test', folder), { recursive: true })
      .filter((file) => /\.test\.(ts|mjs)$/.test(file) && !file.includes('node_modules'))
      .map((file) => join('test', folder, file)),
  );
  // Given no file, Node would look for tests everywhere.
  if (!files.length) return { code: 1, passed: 0, failed: 0 };
  const options = [
    // The other groups start browsers and builds, which are heavy enough one at a time.
    `--test-concurrency=${group === 'node' ? availableParallelism() : 1}`,
    ...['--test-reporter=dot', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${tally}`],
  ];
  const code = await runNode(['--import', 'tsx', '--test', ...options, ...files], {}, print);
  const report = readFileSync(tally, 'utf8');
  const count = (name) => Number(report.match(new RegExp(`^# ${name} (\\d+)`, 'm'))?.[1] ?? 0);
  return { code, passed: count('pass'), failed: count('fail') + count('cancelled') };
}

async function inBrowser(group, tally, print) {
  const env = { RUNS: group, TALLY: tally };
  const code = await runNode(['node_modules/@web/test-runner/dist/bin.js'], env, print);
  const [passed = 0, failed = 0] = readFileSync(tally, 'utf8').split(' ').map(Number);
  return { code, passed, failed };
}

/** While groups run side by side, each one's output is held back and printed whole at its end. */
async function runGroup(group, tally) {
  const started = Date.now();
  let output = '';
  const print = jobs > 1 ? (text) => (output += text) : undefined;
  console.log(print ? `Started ${group}.` : `\n== ${group}`);
  writeFileSync(tally, '');
  const result = await (BROWSER_GROUPS.includes(group) ? inBrowser : inNode)(group, tally, print);
  // A group that crashed, or ran nothing, has failed even though no test says so.
  const failed = result.failed || (result.code === 0 && result.passed ? 0 : 1);
  if (print) console.log(`\n== ${group}\n${output.trimEnd()}`);
  const seconds = Math.round((Date.now() - started) / 1000);
  console.log(`${group} took ${seconds} s, with ${result.passed} passing and ${failed} failing.`);
  return { passed: result.passed, failed };
}

const problem = checkArguments();
if (problem) {
  console.error(problem);
  process.exit(2);
}

if (groups.some((group) => USES_TOOLS.includes(group))) await import('../../.config/tools/install.mjs');

const scratch = mkdtempSync(join(tmpdir(), 'inventory-tests-'));
const total = { passed: 0, failed: 0 };
const waiting = new Set(groups);
const running = new Map();
while (waiting.size || running.size) {
  const next = [...waiting].find((group) => ![...running.keys()].some((other) => clash(group, other)));
  if (next && running.size < jobs) {
    waiting.delete(next);
    const finished = runGroup(next, join(scratch, `${groups.indexOf(next)}`)).then(({ passed, failed }) => {
      total.passed += passed;
      total.failed += failed;
      running.delete(next);
    });
    running.set(next, finished);
  } else await Promise.race(running.values());
}
rmSync(scratch, { recursive: true });
process.stdout.write(`\n${total.passed} passed, ${total.failed} failed\n`, () =>
  process.exit(total.failed ? 1 : 0),
);
