// Lets the browser tests run against the built script bundle, whose internal names are shortened.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const BUNDLE = 'dist/game-inventory-kit.js';

/** HTML that loads the bundle, and hands its exports to whatever imports src/index.ts. */
export function bundleScripts() {
  const names = Object.keys(runInNewContext(`${readFileSync(BUNDLE, 'utf8')};GameInventoryKit`));
  const imports = { '/src/index.ts': `data:text/javascript,export const {${names}} = GameInventoryKit` };
  return `<script type="importmap">${JSON.stringify({ imports })}</script><script src="/${BUNDLE}"></script>`;
}
