// Phaser does not run in Gameface, so the World is played plain only.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { DESKTOP, PORTRAIT, play, type Player } from './player.js';
import { randomPlay } from './random-play/index.js';

const playWorld = (setting, steps: (player: Player) => Promise<void>): Promise<void> =>
  play('world', setting, async (player) => {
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
  playWorld(PORTRAIT, async (player) => {
    await player.dragByFinger(await spriteOf(player, 'litter-0'), ['#hotbar', 5, 0]);
    await player.finds(['#hotbar', 5, 0], { type: 'berries', quantity: 4 });
    await player.dragByFinger(['#hotbar', 1, 0], { x: 120, y: 480 });
    await spriteOf(player, 'carrot');
    await player.seesHints('Tap an item: Pick up', 'Tap the grass: Walk');
    await player.tap(await spriteOf(player, 'litter-1'));
    await player.until('#hotbar', `grid.inventory.container('hotbar').count('mushroom') === 1`);
    // The game still hears fingers after a drag that it began.
    await player.page.touchscreen.touchStart(360, 430);
    await player.until('#game', 'meadow.hero.x > 370');
  }));

/** Lists what is wrong with the drawing of the ground. It measures the game's own images. */
const GROUND_FAULTS = `() => {
  const { inventory } = document.querySelector('#hotbar');
  const { Rectangle } = Phaser.Geom;
  const images = meadow.children.list.filter(({ type }) => type === 'Image');
  const boxOf = (image) => {
    const { x, y } = image.getData('spot') ?? {};
    return image.name ? new Rectangle(x - 8, y - 8, 16, 16) : image.getBounds();
  };
  const map = images.find(({ texture }) => texture.key === 'meadow');
  return images.filter(({ name }) => name).flatMap((sprite) => [
    inventory.item(sprite.name)?.container !== 'ground' && 'is not on the ground',
    !Rectangle.ContainsRect(boxOf(map), boxOf(sprite)) && 'is outside the map',
    ...images.map((other) => other !== sprite && other !== map && Rectangle.Overlaps(boxOf(other), boxOf(sprite)) &&
      'overlaps a ' + other.texture.key),
  ].filter(Boolean).map((fault) => 'The sprite of ' + sprite.name + ' ' + fault));
}`;

it('the World shows what a swap puts on the ground, and lays every drop where it can be seen', () =>
  playWorld(DESKTOP, async (player) => {
    const berries = await spriteOf(player, 'litter-0');
    await player.drag(berries, ['#hotbar', 1, 0]);
    await player.finds(['#hotbar', 1, 0], { type: 'berries' });
    assert.deepEqual(await spriteOf(player, 'carrot'), berries);

    const cottage = await player.read<any>('#game', 'meadow.toPage({ x: 272, y: 215 })');
    await player.drag(['#hotbar', 0, 0], cottage);
    await player.drag(['#hotbar', 2, 0], berries);
    await player.drag(['#hotbar', 3, 0], '.hint-bar');
    for (const id of ['apple', 'bread', 'tonic']) {
      const { x, y } = await spriteOf(player, id);
      assert.equal(await player.read('#game', `document.elementFromPoint(${x}, ${y}).tagName`), 'CANVAS');
    }
    assert.deepEqual(await player.read('#game', `(${GROUND_FAULTS})()`), []);

    await player.click(berries);
    await player.until('#hotbar', `grid.inventory.container('hotbar').count('carrot') === 8`);
  }));

const hasBread = (player: Player, count: number): Promise<void> =>
  player.until('#hotbar', `grid.inventory.container('hotbar').count('bread') === ${count}`);

it('the World drops and picks up by keys', () =>
  playWorld(DESKTOP, async (player) => {
    await player.seesHints('Click or E: Pick up', 'Tab: Arrange with keys');
    await player.press('Tab', 'ArrowRight', 'ArrowRight');
    await player.seesHints('Del: Drop', 'Esc: Back');
    await player.press('Space');
    await player.seesHints('Space: Put down', 'Esc: Put back');
    await player.press('Escape', 'Delete');
    await hasBread(player, 0);
    await player.press('Escape');
    await player.seesHints('WASD: Walk', 'E: Pick up');
    await player.press('e');
    await hasBread(player, 2);
  }));

it('the World shares a pad between the hero and the bags', () =>
  playWorld(DESKTOP, async (player) => {
    const press = await player.plugInPad();
    await press('B');
    await player.seesHints('D-pad: Walk', 'A: Pick up', 'Y: Eat and arrange');
    await press('Y Right Right X');
    await hasBread(player, 1);
    await player.seesHints('X: Eat', 'R3: Drop', 'B: Back');
    // The first B only puts the bread back.
    await press('A RB B');
    await player.seesHints('X: Eat');
    await press('LB RS');
    await hasBread(player, 0);
    assert.deepEqual(await player.read('#game', '[meadow.hero.x, meadow.hero.y]'), [360, 290]);
    await press('B');
    await player.seesHints('A: Pick up');
    await press('A');
    await hasBread(player, 1);
    await player.page.evaluate('pad.axes[0] = 1');
    await player.until('#game', 'meadow.hero.x > 370');
  }));

it('the World tells the energy that a meal gave, and wastes no food on a full bar', () =>
  playWorld(DESKTOP, async (player) => {
    await player.choose(['#hotbar', 2, 0], 'Eat');
    await hasBread(player, 1);
    // Words rise for less than a second, so the page notes what is shown at the moment of the meal.
    await player.page.evaluate(`addEventListener('inventory-use', () => {
      window.words = meadow.children.list.filter(({ text, visible }) => text && visible).map(({ text }) => text);
    })`);
    await player.press('1', '4', '3');
    await player.sees('#hotbar >>> [part~=toast]', 'Energy is full.');
    assert.deepEqual(await player.read('#game', 'words'), ['+20 energy']);
    await hasBread(player, 1);
    await player.withKey('a', () => player.until('#energy', 'parseFloat(grid.style.width) < 99.5'));
    await player.press('3');
    await hasBread(player, 0);
  }));

it('the World draws only what changes, and shows the hero through a tree', () =>
  playWorld(DESKTOP, async (player) => {
    await spriteOf(player, 'litter-9');
    await player.settle();
    await player.page.evaluate(`window.draws = 0; void meadow.events.on('render', () => draws++)`);
    await player.settle();
    assert.equal(await player.read('#game', 'draws'), 0);

    await player.page.setViewport({ width: 1200, height: 720 });
    await player.until('#game', 'meadow.game.canvas.width === 1200 && draws > 0');

    const tree = `meadow.children.list.find(({ x, y }) => x === 372 && y === 222)`;
    assert.equal(await player.read('#game', `${tree}.alpha`), 1);
    await player.withKey('w', () => player.until('#game', `${tree}.alpha < 1`));
  }));

const FOODS = ['apple', 'carrot', 'bread', 'berries', 'mushroom', 'tonic'];

randomPlay('world', {
  allows: ({ command, units }) =>
    command.op === 'use' && FOODS.some((food) => isDeepStrictEqual(units, { [food]: -1 })),
  ready: 'window.meadow',
  reaches: `({ id }) => !!meadow.children.getByName(id)?.input?.enabled`,
  sprites: `() => document.querySelector('#hotbar').inventory.container('ground').items.map(({ id, type }) =>
    ({ name: type + ' on the ground', type, ...meadow.toPage(meadow.children.getByName(id).getData('spot')) }))`,
  faults: GROUND_FAULTS,
  buttons: '#toggle',
  keys: ['e', 'i'],
  pairs: [['berries', 'carrot']],
});
