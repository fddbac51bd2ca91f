import assert from 'node:assert/strict';
import { it } from 'node:test';
import { DESKTOP, LANDSCAPE, PHONE, PORTRAIT, play, scene, type Player } from './player.js';
import { randomPlay } from './random-play/index.js';

const stacksOf = (player: Player, type: string): Promise<string[]> =>
  player.read(
    '#pack',
    `grid.inventory.items().filter(({ type }) => type === '${type}').map((item) => item.container + ' ' + item.quantity)`,
  );

scene('workbench', 'lifts by click, halves, puts one, spreads and gathers', async (player) => {
  await player.click(['#pack', 1, 0], 'right');
  await player.click(['#pack', 3, 1], 'right');
  await player.finds(['#pack', 3, 1], { type: 'planks', quantity: 1 });
  await player.click(['#pack', 4, 1]);
  await player.finds(['#pack', 4, 1], { type: 'planks', quantity: 12 });
  await player.finds(['#pack', 1, 0], { type: 'planks', quantity: 12 });

  await player.click(['#pack', 2, 0]);
  await player.drag(['#bench', 0, 0], ['#bench', 1, 0], ['#bench', 2, 0]);
  await player.click(['#pack', 5, 2]);
  assert.deepEqual(await stacksOf(player, 'stick'), ['bench 4', 'bench 4', 'bench 4', 'pack 2']);

  await player.doubleClick(['#pack', 4, 1]);
  await player.click(['#pack', 6, 2]);
  await player.finds(['#pack', 6, 2], { type: 'planks', quantity: 25 });
  assert.deepEqual(await stacksOf(player, 'planks'), ['pack 25']);
});

scene('workbench', 'shows what the bench makes, and crafts it when it is taken', async (player) => {
  await player.click(['#pack', 7, 0]);
  await player.hold(
    [
      ['#bench', 0, 0],
      ['#bench', 1, 0],
      ['#bench', 2, 0],
    ],
    'right',
  );
  await player.release('right');
  await player.click(['#pack', 7, 0]);
  await player.click(['#pack', 2, 0]);
  await player.drag(['#bench', 1, 1], ['#bench', 1, 2]);
  await player.until('#output >>> [part~=projected]', `grid?.item.type === 'iron-pickaxe'`);
  assert.deepEqual(await stacksOf(player, 'iron-pickaxe'), []);

  await player.click(['#output', 0, 0]);
  await player.click(['#belt', 3, 0]);
  await player.finds(['#belt', 3, 0], { type: 'iron-pickaxe' });
  assert.deepEqual(await stacksOf(player, 'iron'), ['pack 6']);
  assert.deepEqual(await stacksOf(player, 'stick'), ['bench 6', 'bench 6']);
  await player.until('#output >>> [part~=projected]', '!grid');
});

scene('workbench', 'sends by Shift+click along each route', async (player) => {
  await player.click(['#pack', 0, 0]);
  await player.click(['#bench', 1, 1]);
  await player.withKey('Shift', async () => {
    await player.click(['#output', 0, 0]);
    await player.finds(['#belt', 3, 0], { type: 'planks', quantity: 48 });
    await player.click(['#pack', 6, 0]);
    await player.click(['#belt', 7, 0]);
  });
  assert.deepEqual(await stacksOf(player, 'coal'), ['belt 17']);
  assert.deepEqual(await stacksOf(player, 'torch'), ['pack 16']);
  assert.deepEqual(await stacksOf(player, 'log'), []);
});

scene('workbench', 'chooses the active slot by digit and wheel, and uses nothing', async (player) => {
  await player.sees('#held', 'Iron sword');
  await player.press('9');
  await player.sees('#held', 'Apple');
  await player.finds(['#belt', 8, 0], { quantity: 6 });
  await player.pointAt(['#belt', 5, 0]);
  await player.page.mouse.wheel({ deltaY: -120 });
  await player.sees('#held', 'Torch');
  await player.until('#belt >>> [part~=active]', 'grid');
});

it('workbench crafts by tap on a phone', () =>
  play('workbench', PHONE, async (player) => {
    await player.tap(['#pack', 0, 0]);
    await player.tap(['#bench', 0, 0]);
    await player.tap(['#output', 0, 0]);
    await player.tap(['#pack', 4, 1]);
    await player.finds(['#pack', 4, 1], { type: 'planks', quantity: 4 });
    await player.finds(['#bench', 0, 0], { type: 'log', quantity: 11 });
  }));

it('workbench names the keys that work, and a cursor that stands out', () =>
  play('workbench', DESKTOP, async (player) => {
    await player.sees('.hint-bar', 'Right clickTake half');
    await player.press('Tab', 'ArrowRight');
    await player.sees('.hint-bar', 'HTake half');
    await player.press('h');
    await player.sees('.hint-bar', 'NPut one');
    await player.press('ArrowRight', 'ArrowRight', 'n');
    await player.finds(['#pack', 3, 0], { type: 'planks', quantity: 1 });
    const border = await player.read<string>(
      '#pack >>> [part~=cursor]',
      'getComputedStyle(grid).borderTopColor',
    );
    assert.ok(
      border
        .match(/\d+/g)!
        .slice(0, 2)
        .every((channel) => +channel < 100),
      `${border} is too light`,
    );
    // The bench comes before the pack, where the keys start.
    await player.seesHints('Shift + Tab Tab: Grid');
    await player.withKey('Shift', () => player.press('Tab', 'Tab'));
    await player.press('n');
    await player.finds(['#bench', 0, 0], { type: 'planks', quantity: 1 });
  }));

for (const [name, screen] of Object.entries({ upright: PORTRAIT, 'on its side': LANDSCAPE })) {
  it(`workbench shows every recipe on a phone held ${name}`, () =>
    play('workbench', screen, async (player) => {
      const [book, hints] = [await player.boxOf('.book'), await player.boxOf('.hint-footer')];
      assert.ok(book.bottom <= hints.top, `The book ends at ${book.bottom}, below ${hints.top}`);
    }));
}

/** What one craft spends and makes. */
const CRAFTS: Record<string, number>[] = [
  { log: -1, planks: 4 },
  { planks: -2, stick: 4 },
  { coal: -1, stick: -1, torch: 4 },
  { wheat: -3, bread: 1 },
  { stone: -4, bricks: 4 },
  { stone: -8, kiln: 1 },
  { planks: -8, crate: 1 },
  ...Object.entries({ wood: 'planks', stone: 'stone', iron: 'iron', frost: 'frost' }).flatMap(
    ([head, material]) =>
      Object.entries({ pickaxe: [3, 2], axe: [3, 2], sword: [2, 1], shovel: [1, 2] }).map(
        ([tool, [heads, sticks]]) => ({
          [material]: -heads,
          stick: -sticks,
          [`${head}-${tool}`]: 1,
        }),
      ),
  ),
];

const isMultipleOf = (units: Record<string, number>, craft: Record<string, number>): boolean => {
  const ratios = Object.keys({ ...units, ...craft }).map((type) => units[type] / craft[type]);
  return ratios.every((ratio) => ratio === ratios[0] && Number.isInteger(ratio) && ratio > 0);
};

randomPlay('workbench', {
  allows: ({ units }) => CRAFTS.some((craft) => isMultipleOf(units, craft)),
  keys: ['1', '4', '9'],
  // A log on the bench keeps something in the output to play with.
  ready: `document.querySelector('#pack').inventory.apply({ op: 'add', type: 'log', quantity: 9, container: 'bench' }).ok`,
});
