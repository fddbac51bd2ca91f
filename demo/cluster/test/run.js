// Runs the test files, or those that are named, and ends with one line of totals.
import { readdirSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { fileURLToPath } from 'node:url';

const words = process.argv.slice(2);
const files = readdirSync(new URL('.', import.meta.url))
  .filter((name) => name.endsWith('.test.js') && (!words.length || words.includes(name.split('.')[0])))
  .map((name) => fileURLToPath(new URL(name, import.meta.url)));

let passed = 0;
let failed = 0;
const report = run({ files, concurrency: 2 })
  .on('test:pass', ({ skip, details }) => !skip && details.type !== 'suite' && passed++)
  .on('test:fail', () => failed++)
  .compose(new spec());
report.pipe(process.stdout, { end: false });
await finished(report);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed || !passed ? 1 : 0;
