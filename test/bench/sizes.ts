// What each entry weighs, and which folders the script bundle's bytes come from.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { table, verdict } from './report.js';

const SCRIPT = 'dist/game-inventory-kit.js';

/** Gzipped bytes. A budget is what CI enforces; a target is what the project aims at. */
const ENTRIES: Record<string, { budget: number; target?: number }> = {
  script: { budget: 56_000, target: 40_000 },
  '.': { budget: 53_000 },
  './model': { budget: 14_200, target: 12_000 },
  './sync': { budget: 18_500 },
  './gameface': { budget: 20_000 },
  './gloot': { budget: 4000 },
};

const gzipped = (code: string): number => gzipSync(code, { level: 9 }).length;
const kB = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** An entry as a user's bundler would ship it, with all that it imports. */
function minified(entry: string): string {
  if (entry === 'script') return readFileSync(SCRIPT, 'utf8');
  const entryPoints = [JSON.parse(readFileSync('package.json', 'utf8')).exports[entry].default];
  const options = { bundle: true, minify: true, format: 'esm', legalComments: 'none' } as const;
  return buildSync({ entryPoints, write: false, ...options }).outputFiles[0]!.text;
}

export function entrySizes(): { figures: string; overBudget: string[] } {
  const overBudget: string[] = [];
  const rows = Object.entries(ENTRIES).map(([entry, { budget, target }]) => {
    const code = minified(entry);
    const bytes = gzipped(code);
    const name = entry === 'script' ? SCRIPT : `game-inventory-kit${entry.slice(1)}`;
    if (bytes > budget) overBudget.push(`${name} is ${bytes} bytes gzipped, past its budget of ${budget}.`);
    const aim = target ? `${kB(target)}: ${verdict(bytes <= target)}` : '';
    return [`\`${name}\``, kB(Buffer.byteLength(code)), kB(bytes), kB(budget), aim];
  });
  return { figures: table(['Entry', 'Minified', 'Gzipped', 'Budget', 'Target'], ...rows), overBudget };
}

const PARTS: [name: string, source: RegExp][] = [
  ['Lit', /node_modules/],
  ['src/elements: style sheets and themes', /styles\.ts|themes\.ts|tokens\.ts/],
  ['src/elements: the rest', /src\/elements/],
  ['src/model: the packer', /src\/model\/packing/],
  ['src/model: the rest', /src\/model/],
  ...['input', 'sync', 'gameface', 'compat'].map((name): [string, RegExp] => [
    `src/${name}`,
    new RegExp(`src/${name}`),
  ]),
];

/** Parts compress better together than apart, so each one's figure is what the bundle would lose without it. */
export function breakdown(): string {
  const lines = readFileSync(SCRIPT, 'utf8').split('\n');
  const map = new SourceMap(JSON.parse(readFileSync(`${SCRIPT}.map`, 'utf8')));
  const letters = lines.flatMap((line, row) =>
    [...line].map((letter, column) => {
      const { originalSource = '' } = map.findEntry(row, column) as { originalSource?: string };
      return { letter, part: PARTS.findIndex(([, source]) => source.test(originalSource)) };
    }),
  );
  const without = (left: number) => letters.map(({ letter, part }) => (part === left ? '' : letter)).join('');
  const whole = without(NaN);
  const rows = PARTS.map(([name], part) => {
    const rest = without(part);
    return [name, kB(whole.length - rest.length), kB(gzipped(whole) - gzipped(rest))];
  });
  return table(['Part of the script bundle', 'Minified', 'Gzipped'], ...rows);
}
