// Installs what only the wider checks need, and links it into the root's node_modules, where scripts, editors
// and `npx` look for it. It does nothing if all of it is there. `npm install` in the root removes the links.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const tools = fileURLToPath(new URL('.', import.meta.url));
const root = join(tools, '../..');

const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const locked = readJson(tools, 'package-lock.json').packages;
const lockedInRoot = readJson(root, 'package-lock.json').packages;

function fail(message) {
  console.error(message);
  process.exit(1);
}

function npm(cwd, command) {
  // On Windows, npm is a batch file, which needs a shell.
  const { status } = spawnSync(`npm ${command}`, { cwd, shell: true, stdio: 'inherit' });
  if (status !== 0) fail(`\`npm ${command}\` failed in ${cwd}.`);
}

function isInstalled(name) {
  const path = `node_modules/${name}`;
  const manifest = join(root, path, 'package.json');
  return existsSync(manifest) && readJson(manifest).version === locked[path].version;
}

function link(name) {
  const path = join(root, 'node_modules', name);
  rmSync(path, { recursive: true, force: true });
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(join(tools, 'node_modules', name), path, 'junction');
}

// Both folders have TypeScript, and the root keeps its own.
const names = Object.keys(readJson(tools, 'package.json').devDependencies).filter(
  (name) => !lockedInRoot[`node_modules/${name}`],
);

if (!existsSync(join(root, 'node_modules/typescript'))) fail('Run `npm install` first.');
if (!names.every((name) => locked[`node_modules/${name}`] && isInstalled(name))) {
  console.log('Installing the linters, frameworks and other tools into .config/tools.');
  npm(tools, 'ci --include=dev --no-audit --no-fund');
  names.forEach(link);
  // This puts their commands into node_modules/.bin.
  npm(root, `rebuild --ignore-scripts ${names.join(' ')}`);
}
