import { readCatalog } from '../../../src/catalog/index.js';
import { figure, median, ms, table } from '../report.js';

const HEADER = 'ID;Name;Kind;Size;Max stack;Weight;Rotatable;Tags;Description;stats.damage;Price';
const ROUNDS = 3;

const sheetOf = (rows: number, weight: string): Uint8Array => {
  const row = (at: number) =>
    `item-${at};Épée ${at};weapon;1x3;1;${weight};yes;a, b;"Sharp; ""old""";${at % 90};${at}`;
  return Buffer.from([HEADER, ...Array.from({ length: rows }, (_, at) => row(at))].join('\r\n'));
};

/** How many items, or problems, a sheet has. */
function countIn(sheet: Uint8Array): number {
  try {
    return Object.keys(readCatalog(sheet)).length;
  } catch (error) {
    return error.problems.length;
  }
}

/** The median CPU time of the process, in milliseconds. */
function timeToRead(rows: number, weight: string): number {
  const sheet = sheetOf(rows, weight);
  return median(
    Array.from({ length: ROUNDS }, () => {
      const start = process.cpuUsage();
      const count = countIn(sheet);
      const { user, system } = process.cpuUsage(start);
      if (count !== rows) throw new Error(`${count} of ${rows} rows were read.`);
      return (user + system) / 1000;
    }),
  );
}

/** Reads sheets of 11 columns from their bytes, up to the limit. */
export function catalog(): string {
  timeToRead(10_000, '3,5');
  const rows = [25_000, 100_000, 250_000].map((count) => {
    const [sound, faulty] = ['3,5', 'heavy'].map((weight) => timeToRead(count, weight));
    return [figure(count), ms(sound), `${figure((1000 * sound) / count)} µs`, ms(faulty)];
  });
  return table(['Rows', 'readCatalog', 'For each row', 'With a problem in every row'], ...rows);
}
