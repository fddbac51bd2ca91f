// Lets the browser tests run against the built script bundle.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const BUNDLE = 'dist/game-inventory-kit.js';
/** Not the model's, so that a test can ask for a store from another copy of the kit. */
const ENTRIES = ['/src/index.ts', '/src/sync/index.ts', '/src/mechanics/index.ts', '/src/gameface/index.ts'];

/** HTML that loads the bundle, and hands its exports to whatever imports one of its entries. */
export function bundleScripts() {
  const names = Object.keys(runInNewContext(`${readFileSync(BUNDLE, 'utf8')};GameInventoryKit`));
  const source = `data:text/javascript,export const {${names}} = GameInventoryKit`;
  const imports = Object.fromEntries(ENTRIES.map((entry) => [entry, source]));
  return `<script type="importmap">${JSON.stringify({ imports })}</script><script src="/${BUNDLE}"></script>`;
}
