// Turns one TypeScript source into the JavaScript that ships. The build and the test server share it, so
// that tests run the code that users get.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';

const cache = new URL('../node_modules/.cache/compiled/', import.meta.url);
/** Everything but the source that the output depends on. */
const recipe = [
  './transpile.mjs',
  '../tsconfig.json',
  '../node_modules/typescript/package.json',
  '../node_modules/@lit-labs/compiler/package.json',
].map((file) => readFileSync(new URL(file, import.meta.url), 'utf8'));

/** Cached, since the Lit compiler builds a type checker for every file. */
export async function compile(source, fileName) {
  const key = createHash('sha256')
    .update([...recipe, fileName, source].join('\0'))
    .digest('hex');
  const [file, draft] = [new URL(key, cache), new URL(`${key}.${process.pid}`, cache)];
  if (!existsSync(file)) {
    // Loading TypeScript takes longer than a run that finds everything in the cache.
    const { transpile } = await import('./transpile.mjs');
    mkdirSync(cache, { recursive: true });
    writeFileSync(draft, JSON.stringify(transpile(source, fileName)));
    renameSync(draft, file);
  }
  return JSON.parse(readFileSync(file, 'utf8'));
}
