// What each entry weighs, and which folders the script bundle's bytes come from.
import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { gzipSync } from 'node:zlib';
import { table } from './report.js';

const SCRIPT = 'dist/game-inventory-kit.js';

/** The gzipped bytes that CI allows each entry: a little above what it has, so that growth is noticed. */
const BUDGETS: Record<string, number> = {
  script: 162_000,
  '.': 122_000,
  './list': 131_500,
  './wheel': 128_000,
  './model': 34_000,
  './player': 30_000,
  './sync': 44_500,
  './gameface': 45_000,
  './mechanics': 15_500,
  './catalog': 27_500,
  './gloot': 7500,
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
  const rows = Object.entries(BUDGETS).map(([entry, budget]) => {
    const code = minified(entry);
    const bytes = gzipped(code);
    const name = entry === 'script' ? SCRIPT : `game-inventory-kit${entry.slice(1)}`;
    if (bytes > budget) overBudget.push(`${name} is ${bytes} bytes gzipped, past its budget of ${budget}.`);
    return [`\`${name}\``, kB(Buffer.byteLength(code)), kB(bytes), kB(budget)];
  });
  return { figures: table(['Entry', 'Minified', 'Gzipped', 'Budget'], ...rows), overBudget };
}

const PARTS: [name: string, source: RegExp][] = [
  ['Lit', /node_modules/],
  ['src/elements: style sheets and themes', /styles\.ts|themes\.ts|tokens\.ts/],
  ['src/elements: the rest', /src\/elements/],
  ['src/model: the packer', /src\/model\/packing/],
  ['src/model: the rest', /src\/model/],
  ...['player', 'input', 'dom', 'i18n', 'sync', 'mechanics', 'gameface', 'compat'].map(
    (name): [string, RegExp] => [`src/${name}`, new RegExp(`src/${name}`)],
  ),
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
  return table(['Part of the script', 'Minified', 'Gzipped'], ...rows);
}
