// A fresh page with one contender's scripts, and the main thread's CPU time in it.
import { readFileSync } from 'node:fs';
import type { Browser, CDPSession, Page } from 'puppeteer-core';

const read = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');

// Read once, so that a build in the middle of a run changes nothing.
const LIBRARIES = {
  kit: { script: readFileSync(process.env.BUNDLE ?? 'dist/game-inventory-kit.js', 'utf8'), style: '' },
  gridstack: {
    script: read('../../node_modules/gridstack/dist/gridstack-all.js'),
    style: read('../../node_modules/gridstack/dist/gridstack.min.css'),
  },
  muuri: { script: read('../../node_modules/muuri/dist/muuri.min.js'), style: '' },
  bare: { script: '', style: '' },
};

export type Contender = keyof typeof LIBRARIES;

export interface Stage {
  page: Page;
  cdp: CDPSession;
  /** Calls a function of the page script's `bench`. */
  call(name: string, ...args: unknown[]): Promise<any>;
  /** The milliseconds of CPU that the main thread spends while `work` runs. */
  cpu(work: () => Promise<unknown>): Promise<number>;
  /** The browser's counters, after a garbage collection. */
  counters(): Promise<Record<string, number>>;
}

export async function onStage<V>(
  browser: Browser,
  contender: Contender,
  pageScript: string,
  work: (stage: Stage) => Promise<V>,
): Promise<V> {
  // Its own context gives it its own process, so nothing is warm from an earlier page.
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const errors: unknown[] = [];
    page.on('pageerror', (error) => errors.push(error));
    const { script, style } = LIBRARIES[contender];
    await page.setViewport({ width: 1400, height: 1000 });
    await page.setContent(`<!doctype html><style>${style}${read('page/style.css')}</style><div id="stage">`);
    await page.addScriptTag({ content: `${script}\n` });
    await page.addScriptTag({ content: `{${read('page/pictures.js')}}{${read(`page/${pageScript}`)}}` });

    const cdp = await page.createCDPSession();
    await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
    const metrics = async () =>
      Object.fromEntries((await cdp.send('Performance.getMetrics')).metrics.map((m) => [m.name, m.value]));
    const result = await work({
      page,
      cdp,
      call: (name, ...args) => page.evaluate(`bench.${name}(...${JSON.stringify(args)})`),
      async cpu(measured) {
        const before = await metrics();
        await measured();
        return ((await metrics()).TaskDuration! - before.TaskDuration!) * 1000;
      },
      async counters() {
        for (let pass = 0; pass < 3; pass++) await cdp.send('HeapProfiler.collectGarbage');
        return metrics();
      },
    });
    if (errors.length) throw errors[0];
    return result;
  } finally {
    await context.close();
  }
}
