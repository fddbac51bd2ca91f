// Runs groups of tests in turn, and ends with one line of totals.
// usage: node test/support/run.mjs [node] [chromium] [gameface] [firefox] [webkit] [chromium92] [pages] ...
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const BROWSER_RUNS = ['chromium', 'gameface', 'firefox', 'bundle', 'webkit', 'chromium92', 'chromium103'];
const NODE_FOLDERS = ['model', 'mechanics', 'catalog', 'gloot', 'sync', 'gameface'].filter((folder) =>
  existsSync(join('test', folder)),
);

const scratch = mkdtempSync(join(tmpdir(), 'inventory-tests-'));
const tally = join(scratch, 'tally');

const run = (args, env) =>
  new Promise((resolve) => {
    spawn(process.execPath, args, { stdio: 'inherit', env: { ...process.env, ...env } }).on('exit', resolve);
  });

async function inNode(folders, ...options) {
  const files = folders.flatMap((folder) =>
    readdirSync(join('test', folder), { recursive: true })
      .filter((file) => /\.test\.(ts|mjs)$/.test(file) && !file.includes('node_modules'))
      .map((file) => join('test', folder, file)),
  );
  const reporters = ['--test-reporter=dot', '--test-reporter-destination=stdout', '--test-reporter=tap'];
  const code = await run([
    '--import',
    'tsx',
    '--test',
    ...options,
    ...reporters,
    `--test-reporter-destination=${tally}`,
    ...files,
  ]);
  const report = readFileSync(tally, 'utf8');
  const count = (name) => Number(report.match(new RegExp(`^# ${name} (\\d+)`, 'm'))?.[1] ?? 0);
  return { code, passed: count('pass'), failed: count('fail') + count('cancelled') };
}

async function inBrowser(name) {
  const code = await run(['node_modules/@web/test-runner/dist/bin.js'], { RUNS: name, TALLY: tally });
  const [passed = 0, failed = 0] = readFileSync(tally, 'utf8').split(' ').map(Number);
  return { code, passed, failed };
}

const total = { passed: 0, failed: 0 };
const groups = process.argv.length > 2 ? process.argv.slice(2) : ['node', 'chromium', 'gameface'];
for (const group of groups) {
  console.log(`\n== ${group}`);
  writeFileSync(tally, '');
  const { code, passed, failed } = await (BROWSER_RUNS.includes(group)
    ? inBrowser(group)
    : group === 'node'
      ? inNode(NODE_FOLDERS)
      : inNode([group], '--test-concurrency=1'));
  total.passed += passed;
  // A group that crashed, or ran nothing, has failed even though no test says so.
  total.failed += failed || (code === 0 && passed ? 0 : 1);
}
rmSync(scratch, { recursive: true });
console.log(`\n${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed ? 1 : 0);
