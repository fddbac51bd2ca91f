// Serves the manual's examples as modules, so that a browser test plays the very code that a reader copies.
import { transformSync } from 'esbuild';
import { examples } from '../package/support/examples.mjs';

/** `/manual.js?path=docs/recipes.md&section=Loot all` is that section's code, with its names exported. */
export const manualPlugin = () => ({
  name: 'manual',
  serve({ path, query }) {
    if (path !== '/manual.js') return;
    const { code } = examples.find(
      (each) => each.language === 'ts' && each.path === query.path && each.section === query.section,
    );
    const names = Array.from(code.matchAll(/^(?:const|function) (\w+)/gm), (match) => match[1]);
    const local = code.replace(/'game-inventory-kit(\/\w+)?'/g, "'/src$1/index.ts'");
    return transformSync(`${local}export { ${names} };`, { loader: 'ts' }).code;
  },
});
