// What ordinary play costs in a frame, beside plain positioned boxes.
import assert from 'node:assert/strict';
import type { Browser } from 'puppeteer-core';
import { cpu, type Meter } from '../play.js';
import { median, ms, table, times } from '../report.js';
import { onStage, type Stage } from '../stage.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const FRAMES = 60;
const STASH_PX = 720;

type Side = 'kit' | 'bare';

async function expectBar({ call }: Stage, index: number, percent: number): Promise<void> {
  const bar = await call('inspect', index);
  assert.ok(
    bar.isInSight && Math.abs(bar.percent - percent) <= 2,
    `item ${index} shows ${JSON.stringify(bar)}`,
  );
}

/** Each work runs once unmeasured, since a game does it many times. */
export const playPanel = <V>(browser: Browser, side: Side, meter: Meter<V>) =>
  onStage(browser, side, 'frames.js', async (stage) => {
    const { call } = stage;
    await call('prepare', side, 200);
    await call('build');
    await call('clear');
    const build = await meter(stage, () => call('build'));
    for (const isOpen of [false, true, false]) await call('toggle', isOpen);
    const open = await meter(stage, () => call('toggle', true));
    await expectBar(stage, 199, 100);
    await call('wear', 20);
    const wear = await meter(stage, () => call('wear', FRAMES));
    await expectBar(stage, 196, 100 - FRAMES);
    await call('toggle', false);
    const closed = await meter(stage, () => call('wear', FRAMES - 10));
    await call('toggle', true);
    await expectBar(stage, 196, 110 - FRAMES);
    return { build, open, wear, closed };
  });

export const playStash = <V>(browser: Browser, side: Side, meter: Meter<V>) =>
  onStage(browser, side, 'frames.js', async (stage) => {
    const { call } = stage;
    await call('prepare', side, 10_000, STASH_PX);
    await call('build');
    await call('scroll', 20);
    const scroll = await meter(stage, () => call('scroll', FRAMES));
    await call('frames', 4);
    await expectBar(stage, (20 + FRAMES + 14) * 20, 100);
    return scroll;
  });

export async function frames(browser: Browser): Promise<string> {
  const samples: Record<Side, Record<string, number>[]> = { kit: [], bare: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const side of ['kit', 'bare'] as const)
      samples[side].push({
        ...(await playPanel(browser, side, cpu)),
        scroll: await playStash(browser, side, cpu),
      });
  }
  const of = (side: Side, work: string, per = 1): number =>
    median(samples[side].map((each) => each[work]!)) / per;
  const row = (name: string, work: string, per?: number): string[] => {
    const [kit, plain] = [of('kit', work, per), of('bare', work, per)];
    return [name, ms(kit), ms(plain), `${times(kit / plain)} plain`];
  };
  const closed = of('kit', 'closed', FRAMES - 10);
  return table(
    ['Work', 'Kit', 'Plain boxes', 'Ratio'],
    row('Open a closed panel of 200 items', 'open'),
    row('Make that panel anew', 'build'),
    row('A frame in which 50 wear bars change', 'wear', FRAMES),
    [
      'The same while the panel is closed',
      ms(closed),
      '',
      `${times(closed / of('kit', 'wear', FRAMES))} open`,
    ],
    row('A frame that scrolls a stash of 10,000 by a row', 'scroll', FRAMES),
  );
}
