// Projects outside the checkout, which get the kit as a user would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../../..', import.meta.url));
export const packageJson = JSON.parse(readFileSync(join(checkout, 'package.json'), 'utf8'));

/** What can be imported, such as `game-inventory-kit/model`. */
export const entries = Object.keys(packageJson.exports)
  .filter((subpath) => packageJson.exports[subpath].default)
  .map((subpath) => packageJson.name + subpath.slice(1));

const COMMAND_LIMIT_MS = 15 * 60_000;

/** Runs a command to its end. */
export function attempt(cwd, command, ...args) {
  const { NODE_TEST_CONTEXT, ...env } = process.env;
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env: { ...env, NO_COLOR: '1', NG_CLI_ANALYTICS: 'false' },
    encoding: 'utf8',
    timeout: COMMAND_LIMIT_MS,
  });
  return { status, stdout, stderr, output: `${stdout}${stderr}${error ?? ''}` };
}

/** Runs a command that must succeed. */
export function run(cwd, command, ...args) {
  const result = attempt(cwd, command, ...args);
  assert.equal(result.status, 0, `${command} ${args.join(' ')}\n${result.output}`);
  return result;
}

export const tool = (name) => join(checkout, 'node_modules/.bin', name);

export const npmInstall = (cwd, ...args) => run(cwd, 'npm', 'install', '--no-audit', '--no-fund', ...args);

/** A folder that goes when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'inventory-package-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  }
  return folder;
}

/** The tarball of the last build. */
export function pack() {
  assert.ok(existsSync(join(checkout, 'dist/index.d.ts')), 'Run `npm run build` first.');
  const folder = scratch();
  run(checkout, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, `${packageJson.name}-${packageJson.version}.tgz`);
}

/** Unpacks the kit into a project's node_modules, and returns its folder there. */
export function unpack(tarball, project, name = packageJson.name) {
  const kit = join(project, 'node_modules', name);
  mkdirSync(kit, { recursive: true });
  run(kit, 'tar', '-xzf', tarball, '--strip-components=1');
  return kit;
}

/** A project that has the packed kit, and borrows every other package from the checkout to spare an install. */
export function quickProject() {
  const outer = scratch();
  symlinkSync(join(checkout, 'node_modules'), join(outer, 'node_modules'), 'junction');
  const project = write(join(outer, 'app'), { 'package.json': { type: 'module' } });
  const tarball = pack();
  return { project, tarball, kit: unpack(tarball, project) };
}

export const runModule = (project, source) =>
  run(project, process.execPath, '--input-type=module', '-e', source);
