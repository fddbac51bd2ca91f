// usage: npx tsx test/sync/release/bundle.ts COMMIT VERSION
// Bundles the model and the sync code of a release into test/fixtures, so that tests can run it without git.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

const [commit, version] = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'release-'));
const archive = execFileSync('git', ['archive', commit, 'src/model', 'src/sync', 'tsconfig.json']);
execFileSync('tar', ['-x', '-C', folder], { input: archive });
buildSync({
  stdin: {
    contents: `export { Inventory } from './src/model/index.js'; export { connect, serve } from './src/sync/index.js';`,
    resolveDir: folder,
  },
  banner: { js: `/* eslint-disable */\n// Release ${version}, as bundled by test/sync/release/bundle.ts.` },
  bundle: true,
  format: 'esm',
  minify: true,
  outfile: `test/fixtures/release-${version}.mjs`,
});
rmSync(folder, { recursive: true });
