// The longest that the main thread is busy while a page shows its first panel, beside plain positioned boxes.
import assert from 'node:assert/strict';
import type { Browser } from 'puppeteer-core';
import { median, ms, table, times } from '../report.js';
import { onStage } from '../stage.js';
import { taskTimes } from '../trace.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);

type Side = 'kit' | 'bare';

/** `start` names the page script's function that shows the panel. */
const WORKS = [
  { name: 'Make a panel of 200 items', count: 200, start: 'build' },
  { name: 'The same, inside a frame', count: 200, start: 'buildInFrame' },
  { name: 'Make a panel of 1,000 items', count: 1000, start: 'build' },
  { name: 'The same, inside a frame', count: 1000, start: 'buildInFrame' },
  { name: 'Open one of 200 that was made closed', count: 200, start: 'openFirst' },
] as const;

const sample = (browser: Browser, side: Side, { count, start }: (typeof WORKS)[number]) =>
  onStage(browser, side, 'frames.js', async (stage) => {
    const { call } = stage;
    await call('prepare', side, count);
    if (start === 'openFirst') await call('buildClosed');
    // The last sample's process is still closing, and would share the core's caches with this one.
    await call('frames', 30);
    const tasks = await taskTimes(stage, () => call(start));
    assert.equal(await call('countDrawn'), count, `${side} has not drawn every item`);
    return { longest: Math.max(...tasks), total: tasks.reduce((sum, task) => sum + task) };
  });

export async function hitch(browser: Browser): Promise<string> {
  const rows = [];
  for (const work of WORKS) {
    const samples: Record<Side, { longest: number; total: number }[]> = { kit: [], bare: [] };
    for (let round = 0; round < ROUNDS; round++)
      for (const side of ['kit', 'bare'] as const) samples[side].push(await sample(browser, side, work));
    const of = (side: Side, figure: 'longest' | 'total'): number =>
      median(samples[side].map((each) => each[figure]));
    const [kit, plain] = [of('kit', 'longest'), of('bare', 'longest')];
    rows.push([
      work.name,
      ms(kit),
      ms(plain),
      times(kit / plain),
      ms(of('kit', 'total')),
      ms(of('bare', 'total')),
    ]);
  }
  return table(['Work', 'Longest task', 'Plain boxes', 'Ratio', 'All tasks', 'All of plain boxes'], ...rows);
}
