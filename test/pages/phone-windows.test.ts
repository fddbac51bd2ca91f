// Windows on a phone, whose layout grows with a page that is too wide. The element tests have no such screen.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { play, PORTRAIT, type Player } from './player.js';

const BAG = '#pack >>> [part~=bag]';
const TITLE = '#pack >>> [part=label]';
/** Longer than the 250 ms after which a resting finger takes the panel. */
const HOLD_MS = 400;

/** Replaces a demo page with a movable pack that holds a tall sack, above a box of this size. */
const onPhone = (filler: string, steps: (player: Player) => Promise<void>): Promise<void> =>
  play('chest', PORTRAIT, async (player) => {
    await player.page.evaluate(`
      document.body.innerHTML = '<game-inventory id="pack" movable style="margin-top:300px"></game-inventory><div style="flex:none;${filler}"></div>';
      pack.inventory = new GameInventoryKit.Inventory({
        catalog: { sack: { container: { columns: 4, rows: 30 } } },
        containers: { pack: { columns: 6, rows: 2, label: 'Pack' } },
      });
      pack.inventory.apply({ op: 'add', type: 'sack', container: 'pack', x: 5, y: 0 }).ok`);
    await steps(player);
  });

const isOnScreen = `(({ left, top, right, bottom }) => right > left && left >= 0 && top > -1 && right < 391 && bottom < 845)(grid.getBoundingClientRect())`;

for (const [page, filler] of Object.entries({ fits: '', 'is too wide': 'width:900px;height:10px' })) {
  it(`a menu and a bag open on the screen of a phone whose page ${page}`, () =>
    onPhone(filler, async (player) => {
      await player.tap(['#pack', 5, 0]);
      await player.until('#pack >>> [part=details]', `grid && ${isOnScreen}`);
      await player.tap('#pack >>> [data-action=open]');
      await player.until(`${BAG} >>> [part=panel]`, `grid && ${isOnScreen}`);
      if (!filler) await player.until('body', 'innerWidth === 390');
    }));
}

it('a swipe from a title scrolls the page, and a hold moves the panel', () =>
  onPhone('height:2000px', async (player) => {
    const { page } = player;
    async function slideUp(restMs: number): Promise<void> {
      const { x, y } = await player.pointOf(TITLE);
      await page.touchscreen.touchStart(x, y);
      if (restMs) await page.evaluate(`new Promise((resolve) => setTimeout(resolve, ${restMs}))`);
      for (const distance of [40, 70, 100]) await page.touchscreen.touchMove(x, y - distance);
      await page.touchscreen.touchEnd();
    }
    await slideUp(HOLD_MS);
    assert.deepEqual(await player.read('#pack', '[grid.style.top, scrollY]'), ['-100px', 0]);
    await slideUp(0);
    await player.until('body', 'scrollY > 0');
    assert.equal(await player.read('#pack', 'grid.style.top'), '-100px');
  }));
