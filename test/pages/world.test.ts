// Phaser does not run in Gameface, so the World is played plain only.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PHONE, play, type Player } from './player.js';

const playWorld = (setting, steps: (player: Player) => Promise<void>): Promise<void> =>
  play('scenes/world/index', setting, async (player) => {
    await player.until('#game', 'window.meadow');
    await steps(player);
  });

/** Where Phaser draws the sprite of an item, once it has come to rest. */
async function spriteOf(player: Player, id: string): Promise<{ x: number; y: number }> {
  await player.until(
    '#game',
    `meadow.children.getByName('${id}') && !meadow.tweens.isTweening(meadow.children.getByName('${id}'))`,
  );
  return player.page.evaluate(`{
    const { x, y } = meadow.children.getByName('${id}');
    const { worldView, zoom } = meadow.cameras.main;
    const { left, top } = meadow.game.canvas.getBoundingClientRect();
    ({ x: left + (x - worldView.x) * zoom, y: top + (y - worldView.y) * zoom });
  }`) as any;
}

it('the World walks by keys while the hotbar is used, by digit and by mouse', () =>
  playWorld({}, async (player) => {
    const walksOn = async () =>
      player.until('#game', `meadow.hero.x > ${await player.read('#game', 'meadow.hero.x')} + 4`);
    await player.withKey('d', async () => {
      await walksOn();
      await player.press('3');
      await player.finds(['#hotbar', 2, 0], { id: 'bread', quantity: 1 });
      await player.until('#energy', 'parseFloat(grid.style.width) > 55');
      await walksOn();
    });
    await player.click(['#hotbar', 0, 0], 'right');
    await player.finds(['#hotbar', 0, 0], { id: 'apple', quantity: 4 });
    await player.drag(['#basket', 0, 0], ['#hotbar', 7, 0]);
    await player.withKey('ArrowRight', walksOn);
    await player.finds(['#hotbar', 7, 0], { id: 'shovel' });
    await player.press('i');
    await player.until('#basket', 'grid.closed');
  }));

it('the World takes an item that is dragged out, and gives one that is dragged in', () =>
  playWorld({}, async (player) => {
    const isNear = (a, b) => assert.ok(Math.hypot(a.x - b.x, a.y - b.y) < 8, JSON.stringify([a, b]));
    await player.drag(['#hotbar', 1, 0], { x: 300, y: 450 });
    await player.finds(['#hotbar', 1, 0], { id: undefined });
    isNear(await spriteOf(player, 'carrot'), { x: 300, y: 450 });

    await player.drag(await spriteOf(player, 'carrot'), { x: 850, y: 480 });
    isNear(await spriteOf(player, 'carrot'), { x: 850, y: 480 });

    await player.drag(await spriteOf(player, 'carrot'), ['#basket', 2, 2]);
    await player.finds(['#basket', 2, 2], { id: 'carrot', quantity: 8 });
    await player.drag(await spriteOf(player, 'litter-5'), ['#hotbar', 0, 0]);
    await player.finds(['#hotbar', 0, 0], { id: 'apple', quantity: 7 });
    assert.deepEqual(
      await player.read('#game', `['carrot', 'litter-5'].map((id) => meadow.children.getByName(id))`),
      [null, null],
    );

    await player.choose(['#hotbar', 2, 0], 'Drop');
    await spriteOf(player, 'bread');
    assert.ok(
      await player.read(
        '#game',
        `Phaser.Math.Distance.BetweenPoints(meadow.hero, meadow.children.getByName('bread')) < 20`,
      ),
    );
    // No press on the HUD or on a sprite has led the hero away.
    assert.deepEqual(await player.read('#game', '[meadow.hero.x, meadow.hero.y]'), [360, 290]);
  }));

it('the World is played by finger on a phone', () =>
  playWorld(PHONE, async (player) => {
    await player.dragByFinger(await spriteOf(player, 'litter-0'), ['#hotbar', 5, 0]);
    await player.finds(['#hotbar', 5, 0], { type: 'berries', quantity: 4 });
    await player.dragByFinger(['#hotbar', 1, 0], { x: 120, y: 480 });
    await spriteOf(player, 'carrot');
    // The game still hears fingers after a drag that it began.
    await player.page.touchscreen.touchStart(360, 430);
    await player.until('#game', 'meadow.hero.x > 370');
  }));
