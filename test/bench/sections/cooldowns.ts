// What a frame costs while 20 items show a sweep and its seconds.
import assert from 'node:assert/strict';
import type { Browser } from 'puppeteer-core';
import { median, ms, table } from '../report.js';
import { onStage } from '../stage.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const FRAMES = 120;

const SCENES = [
  { scene: 'clock', moving: 20, name: 'The kit, under `runClock`' },
  { scene: 'loop', moving: 20, name: 'The kit, with `advance` on every frame' },
  { scene: 'closed', moving: 0, name: 'The kit, with the panel closed' },
  { scene: 'script', moving: 0, name: 'Plain boxes, redrawn from script' },
  { scene: 'empty', moving: 0, name: 'An empty page that asks for frames' },
];

const frameCost = (browser: Browser, { scene, moving }: (typeof SCENES)[number]): Promise<number> =>
  onStage(browser, 'kit', 'cooldowns.js', async ({ call, cpu, page }) => {
    await call('start', scene);
    await call('frames', 45);
    const cost = await cpu(() => call('frames', FRAMES));
    // In one call, so that the game's loop does not pause before the count.
    assert.equal(await page.evaluate('bench.frames(20).then(bench.moving)'), moving, `sweeps in "${scene}"`);
    return cost / FRAMES;
  });

export async function cooldowns(browser: Browser): Promise<string> {
  const rows = [];
  for (const scene of SCENES) {
    const costs = [];
    while (costs.length < ROUNDS) costs.push(await frameCost(browser, scene));
    rows.push([scene.name, ms(median(costs))]);
  }
  return table(['20 cooldowns', 'A frame'], ...rows);
}
