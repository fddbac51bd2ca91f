// What scrolling <inventory-list> costs in a frame, beside a plain virtual list.
import assert from 'node:assert/strict';
import type { Browser } from 'puppeteer-core';
import { median, ms, table, times } from '../report.js';
import { onStage } from '../stage.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const FRAMES = 90;

const WORKS = [
  ['kit', 10_000],
  ['bare', 10_000],
  ['kit', 100_000],
] as const;

/** Milliseconds for each frame. Each work runs once unmeasured, since a player does it many times. */
const play = (browser: Browser, [side, count]: (typeof WORKS)[number]) =>
  onStage(browser, side, 'rows.js', async ({ call, cpu, counters }) => {
    async function perFrame(name: string, ...args: unknown[]): Promise<number> {
      await call(name, 30, ...args);
      return (await cpu(() => call(name, FRAMES, ...args))) / FRAMES;
    }
    await call('prepare', side, count);
    // Collects the garbage of filling the store, which is no cost of a frame.
    await counters();
    const slow = await perFrame('scroll', 1);
    const fast = await perFrame('scroll', 5);
    await call('frames', 4);
    assert.ok(await call('showsLastRow'), `${side} does not show the rows that it has scrolled to`);
    return { slow, fast, change: side === 'kit' ? await perFrame('change') : NaN };
  });

export async function rows(browser: Browser): Promise<string> {
  const samples = WORKS.map(() => [] as Awaited<ReturnType<typeof play>>[]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, work] of WORKS.entries()) samples[at]!.push(await play(browser, work));
  }
  const row = (name: string, work: 'slow' | 'fast' | 'change'): string[] => {
    const [kit, plain, large] = samples.map((each) => median(each.map((sample) => sample[work])));
    const beside = plain ? [ms(plain), times(kit! / plain)] : ['', ''];
    return [name, ms(kit!), ...beside, ms(large!), times(large! / kit!)];
  };
  return table(
    ['A frame that', '10,000 rows', 'Plain list', 'Ratio', '100,000 rows', 'Ratio to 10,000'],
    row('scrolls by one row', 'slow'),
    row('scrolls by five rows', 'fast'),
    row('moves one changed item to the top', 'change'),
  );
}
