// How the model's work grows: with the items that a command handles, and with those that it does not.
import type { Browser } from 'puppeteer-core';
import { figure, median, ms, table, times } from '../report.js';
import { onStage } from '../stage.js';

/** The milliseconds of one run of a job of page/trade.js, on a store of the given size. */
const time = (browser: Browser, job: string, size: number, repeats: number): Promise<number> =>
  onStage(browser, 'kit', 'trade.js', async ({ call, cpu }) => {
    await call('prepare', job, size);
    await call('run', repeats);
    const samples = [];
    while (samples.length < 5) samples.push((await cpu(() => call('run', repeats))) / repeats);
    return median(samples);
  });

export async function trade(browser: Browser): Promise<string> {
  const linear = [];
  for (const [job, title] of Object.entries({
    transfer: '`transfer`, each to a new place',
    topUp: '`transfer`, onto open stacks',
    take: '`take`',
  })) {
    // Each sample handles as many items, so both sizes are equally warm.
    const [few, many] = [await time(browser, job, 500, 40), await time(browser, job, 5000, 4)];
    linear.push([title, ms(few), ms(many), times(many / few)]);
  }
  const flat = [];
  for (const [job, title] of Object.entries({
    detachAndAttach: '`detach` and `attach` of one bag',
    define: '`defineType` of an unused type',
  })) {
    const [few, many] = [await time(browser, job, 100, 1000), await time(browser, job, 10_000, 1000)];
    flat.push([title, ...[few, many].map((each) => `${figure(1000 * each)} µs`), times(many / few)]);
  }
  return [
    table(['`apply` and `undo` of', '500 items', '5,000 items', 'Ratio (linear is 10)'], ...linear),
    table(['Among bags of five items', '100 bags', '10,000 bags', 'Ratio'], ...flat),
    `\`offers\` for each of 1,000 targets, with 20 verbs: ${ms(await time(browser, 'offers', 1000, 50))}.`,
  ].join('\n\n');
}

export async function lists(browser: Browser): Promise<string> {
  const rows = [];
  for (const [job, title] of Object.entries({
    appendToList: '`add`, as a new item',
    topUpInList: '`add`, onto a stack',
    updateList: '`update-container` with `data`',
  })) {
    const [few, many] = [await time(browser, job, 1000, 10_000), await time(browser, job, 100_000, 10_000)];
    rows.push([title, ...[few, many].map((each) => `${figure(1000 * each)} µs`), times(many / few)]);
  }
  return table(['`apply` and `undo` of', '1,000 items', '100,000 items', 'Ratio'], ...rows);
}
