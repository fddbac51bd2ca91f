// The model alone: first fit beside gridstack's engine, its growth, and the packer.
import assert from 'node:assert/strict';
import type { Browser } from 'puppeteer-core';
import { type Bag, BAG_SETS, bags } from '../../model/packing/bags.js';
import { figure, median, ms, table } from '../report.js';
import { onStage } from '../stage.js';
import { seeded } from '../../support/random.js';

const BAGS = 300;

const areaOf = (shape: string[]): number => shape.join().split('#').length - 1;

/** Only the most ragged pieces, as many as fit by area. On most, the search spends all its steps and gives up. */
function raggedBags(): Bag[] {
  const ragged = bags(BAG_SETS['stash, 95%'], BAGS)
    .flatMap(({ shapes }) => shapes)
    .filter((shape) => 3 * areaOf(shape) < 2 * shape.join('').length);
  return Array.from({ length: 10 }, () => {
    const shapes = [];
    for (let free = 300; (free -= areaOf(ragged.at(-1)!)) >= 0;) shapes.push(ragged.pop()!);
    return { columns: 10, rows: 30, shapes };
  });
}

function boxes(count: number): number[][] {
  const roll = seeded(1).below;
  return Array.from({ length: count }, () => [1 + roll(3), 1 + roll(3)]);
}

const fitInKit = (browser: Browser, count: number) =>
  onStage(browser, 'kit', 'model.js', async ({ call, cpu, counters }) => {
    await call('setBoxes', boxes(count));
    // Each sample places as many boxes, so all sizes are equally warm and pay for their garbage alike.
    const repeats = 40_000 / count;
    await call('kit', repeats);
    const samples = [];
    while (samples.length < 7) samples.push((await cpu(() => call('kit', repeats))) / repeats);
    const places = await call('kitPlaces');
    const full = await counters();
    await call('dropStore');
    const bytes = full.JSHeapUsedSize! - (await counters()).JSHeapUsedSize!;
    return { time: median(samples), places, megabytes: bytes / 1e6 };
  });

export async function fit(browser: Browser): Promise<string> {
  const kit = await fitInKit(browser, 1000);
  const peer = await onStage(browser, 'gridstack', 'model.js', async ({ call, cpu }) => {
    await call('setBoxes', boxes(1000));
    const run = async () => assert.deepEqual(await call('gridstack'), kit.places, 'the places differ');
    return median([await cpu(run), await cpu(run), await cpu(run)]);
  });
  const [few, many] = [await fitInKit(browser, 4000), await fitInKit(browser, 40_000)];
  const [speedUp, growth] = [peer / kit.time, many.time / few.time];
  const memory = many.megabytes / few.megabytes;
  return [
    table(
      ['Boxes', 'Kit', "gridstack's engine", 'Kit ÷ gridstack'],
      ['1,000', ms(kit.time), ms(peer), `1/${figure(speedUp)}`],
    ),
    table(
      ['Growth', '4,000 boxes', '40,000 boxes', 'Ratio'],
      ['Time', ms(few.time), ms(many.time), `${figure(growth)} ×`],
      [
        'JavaScript heap',
        ...[few, many].map(({ megabytes }) => `${figure(megabytes)} MB`),
        `${figure(memory)} ×`,
      ],
    ),
  ].join('\n\n');
}

export const packer = (browser: Browser): Promise<string> =>
  onStage(browser, 'kit', 'model.js', async ({ call }) => {
    const rows = [];
    const sets = Object.entries(BAG_SETS).map(([name, recipe]) => [name, bags(recipe, BAGS)] as const);
    for (const [name, set] of [...sets, ['only ragged pieces', raggedBags()] as const]) {
      const row = [name, `${set[0]!.columns} × ${set[0]!.rows}`];
      for (const method of ['arrange', 'largestFirst']) {
        const { packed, worst } = await call('pack', set, method, 3);
        row.push(`${((100 * packed) / set.length).toFixed(1)}%`, `${worst.toFixed(1)} ms`);
      }
      rows.push(row);
    }
    const head = [
      'Bags',
      'Cells',
      '`arrange`: packed',
      'Worst command',
      'Largest first: packed',
      'Worst command',
    ];
    return table(head, ...rows);
  });
