// Turns the manual's examples into modules, so that a test plays the very code that a reader copies.
import { transformSync } from 'esbuild';
import { examples } from '../package/support/examples.mjs';

/** A section's code, with its names exported. It imports the kit from the URL `source`. */
export function exampleModule(path, section, source) {
  const { code } = examples.find(
    (each) => each.language === 'ts' && each.path === path && each.section === section,
  );
  const names = Array.from(code.matchAll(/^(?:const|function) (\w+)/gm), (match) => match[1]);
  const local = code.replace(
    /'game-inventory-kit(\/\w+)?'/g,
    (_, entry = '') => `"${source}${entry}/index.ts"`,
  );
  return transformSync(`${local}export { ${names} };`, { loader: 'ts' }).code;
}

/** Serves a browser such a module at `/manual.js?path=docs/recipes.md&section=Loot all`. */
export const manualPlugin = () => ({
  name: 'manual',
  serve: ({ path, query }) =>
    path === '/manual.js' ? exampleModule(query.path, query.section, '/src') : undefined,
});
