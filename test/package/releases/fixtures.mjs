// What add.mjs has recorded of each release. A release's file leaves out what an earlier one already has.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../support/project.mjs';

export const FIXTURES = join(checkout, 'test/fixtures');

export const releases = readdirSync(FIXTURES)
  .filter((name) => /^release-.*\.json$/.test(name))
  .map((name) => JSON.parse(readFileSync(join(FIXTURES, name), 'utf8')));

export const releasedExamples = releases.flatMap(({ version, examples }) =>
  examples.map((example) => ({
    ...example,
    place: `${example.place} of ${version}`,
    file: `v${version}-${example.file}`,
  })),
);
