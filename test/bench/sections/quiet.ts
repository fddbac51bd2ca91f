// What the kit leaves undone: on a small change, at rest, and after it is gone.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser } from 'puppeteer-core';
import { cpu, drag, mount } from '../play.js';
import { table } from '../report.js';
import { onStage } from '../stage.js';
import { trace } from '../trace.js';

export const quiet = (browser: Browser): Promise<string> =>
  onStage(browser, 'kit', 'contenders.js', async (stage) => {
    const { origin } = await mount(stage, { contender: 'kit', count: 1000 }, cpu);
    const { views, elsewhere, badge } = await stage.call('changeQuantity');
    assert.equal(badge, '7', 'the new quantity is not shown');

    // A drag first, so that whatever it starts has had to stop.
    await drag(stage, 'kit', origin, cpu);
    await stage.page.mouse.move(1390, 990);
    await sleep(2000);
    const events = await trace(stage, () => sleep(2000));
    const count = (pattern: RegExp) => events.filter(({ name }) => pattern.test(name)).length;
    const [timers, frames] = [count(/^TimerFire$/), count(/^(FireAnimationFrame|PrePaint)$/)];

    await stage.call('remount', 1);
    const before = await stage.counters();
    await stage.call('remount', 100);
    const after = await stage.counters();
    const [nodes, listeners] = ['Nodes', 'JSEventListeners'].map((name) => after[name]! - before[name]!);

    return table(
      ['Work', 'Result'],
      ['One quantity changes among 1,000', `item views updated: ${views}; other DOM changes: ${elsewhere}`],
      ['Two idle seconds', `timers: ${timers}; frames: ${frames}`],
      ['Remove and mount the grid 100 times', `nodes gained: ${nodes}; listeners gained: ${listeners}`],
    );
  });
