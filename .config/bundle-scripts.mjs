// Lets the browser tests run against the built script bundle.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const BUNDLE = 'dist/game-inventory-kit.js';
/** Not the model's, so that a test can ask for a store from another copy of the kit. */
const ENTRIES = [
  'src/index.ts',
  'src/sync/index.ts',
  'src/mechanics/index.ts',
  'src/gameface/index.ts',
  'src/list/index.ts',
];

export const BUNDLE_SCRIPT = `<script src="/${BUNDLE}"></script>`;

/** For each of the bundle's entries, the text of a module that exports what the loaded script does. */
export function bundleStandIns() {
  const names = Object.keys(runInNewContext(`${readFileSync(BUNDLE, 'utf8')};GameInventoryKit`));
  return Object.fromEntries(ENTRIES.map((entry) => [entry, `export const { ${names} } = GameInventoryKit;`]));
}
