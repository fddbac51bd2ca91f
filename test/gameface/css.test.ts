// CSS that Gameface rejects, or that nothing confirms, is in no sheet of the kit or of the demos.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';

function sourcesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : sourcesIn(path);
    return /\.(ts|js|css|html)$/.test(path) && entry.name !== 'cohtml.js' ? [path] : [];
  });
}

const SOURCES = ['src', 'demo'].flatMap(sourcesIn).map((path) => [path, readFileSync(path, 'utf8')]);

const findAll = (find: (text: string) => string[] | null): string[] =>
  SOURCES.flatMap(([path, text]) => (find(text) ?? []).map((found) => `${path}: ${found}`));

/** The positions below 0 or above 100% in a text's gradients. A radial one's size and centre are no stops. */
function stopsOutOfRange(text: string): string[] {
  const gradients = text.match(/gradient\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)/g) ?? [];
  return gradients
    .flatMap(
      (gradient) => gradient.replace(/^[^,]*\bat\b[^,]*/, '').match(/(?<=\s)-?[\d.]+(%|px|r?em)/g) ?? [],
    )
    .filter((stop) => parseFloat(stop) < 0 || (stop.endsWith('%') && parseFloat(stop) > 100));
}

test('no sheet has @supports', () => {
  assert.deepEqual(
    findAll((text) => text.match(/@supports/g)),
    [],
  );
});

test('no sheet names currentcolor', () => {
  assert.deepEqual(
    findAll((text) => text.match(/currentcolor/gi)),
    [],
  );
});

test('no gradient has a stop outside its box', () => {
  const sample = 'linear-gradient(-45deg, transparent -2400%, rgb(0 0 0) 50%, var(--ink) 130%)';
  assert.deepEqual(stopsOutOfRange(sample), ['-2400%', '130%']);
  assert.deepEqual(findAll(stopsOutOfRange), []);
});
