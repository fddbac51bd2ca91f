// Mounting and dragging, beside the peers and at ten times the size.
import type { Browser } from 'puppeteer-core';
import { cpu, MOVES, play, type Work } from '../play.js';
import { figure, median, ms, table, times } from '../report.js';
import { onStage } from '../stage.js';

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const CONTENDERS = ['kit', 'gridstack', 'muuri', 'bare'] as const;

/** Medians. The works take turns, so that a busy moment of the machine hits all alike. */
async function compare(browser: Browser, works: Work[]) {
  const samples = works.map(() => [] as { mount: number; drag: number; nodes: number }[]);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, work] of works.entries()) samples[at]!.push(await play(browser, work, cpu));
  }
  return samples.map((each) => ({
    mount: median(each.map(({ mount }) => mount)),
    drag: median(each.map(({ drag }) => drag)) / MOVES,
    nodes: each[0]!.nodes,
  }));
}

async function besidePeers(browser: Browser, prefix: string): Promise<string> {
  const results = await compare(
    browser,
    CONTENDERS.map((contender) => ({ contender, count: 1000, prefix })),
  );
  const row = (name: string, phase: 'mount' | 'drag') => {
    const [kit, gridstack, muuri] = results.map((result) => result[phase]) as [number, number, number];
    const ratio = kit / Math.min(gridstack, muuri);
    return [name, ...results.map((result) => ms(result[phase])), times(ratio)];
  };
  return table(
    ['Work', 'Kit', 'gridstack', 'Muuri', 'No library', 'Kit ÷ the faster peer'],
    row('Mount 1,000 items', 'mount'),
    row('One drag move', 'drag'),
  );
}

export const peers = (browser: Browser) => besidePeers(browser, '');
export const clipped = (browser: Browser) => besidePeers(browser, 'Longsword ');

/** The part of the kit's mount that comes before anything is drawn. */
async function storeAlone(browser: Browser, count: number): Promise<string> {
  const samples = [];
  while (samples.length < ROUNDS)
    samples.push(
      await onStage(browser, 'kit', 'contenders.js', (stage) =>
        stage.cpu(() => stage.call('fillStore', count)),
      ),
    );
  return ms(median(samples));
}

export async function large(browser: Browser): Promise<string> {
  const [small, big] = await compare(browser, [
    { contender: 'kit', count: 1000 },
    { contender: 'kit', count: 10_000, maxHeight: 900 },
  ]);
  return table(
    ['Work', '1,000 items, all visible', '10,000 items, 900 px visible', 'Ratio'],
    ['Mount', ms(small!.mount), ms(big!.mount), times(big!.mount / small!.mount)],
    ['Of that, filling the store', await storeAlone(browser, 1000), await storeAlone(browser, 10_000)],
    ['One drag move', ms(small!.drag), ms(big!.drag), times(big!.drag / small!.drag)],
    ['DOM nodes', figure(small!.nodes), figure(big!.nodes), `${(big!.nodes / small!.nodes).toFixed(2)} ×`],
  );
}

export async function verbs(browser: Browser): Promise<string> {
  const [none, ...others] = await compare(browser, [
    { contender: 'kit', count: 1000 },
    { contender: 'kit', count: 1000, verbs: 20 },
    { contender: 'kit', count: 1000, reactions: 20 },
  ]);
  return table(
    ['One drag move among 1,000 items', 'With none', 'With 20', 'Ratio'],
    ...others.map(({ drag }, at) => [
      at ? 'Reactions' : 'Verbs',
      ms(none!.drag),
      ms(drag),
      times(drag / none!.drag),
    ]),
  );
}
