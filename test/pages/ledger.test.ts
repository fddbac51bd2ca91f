import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { DESKTOP, play, PORTRAIT, scene, type Player } from './player.js';
import { randomPlay } from './random-play/index.js';

async function rowOf(player: Player, list: string, type: string): Promise<string> {
  const id = await player.read(`#${list}`, `grid.items.find(({ type }) => type === '${type}').id`);
  return `#${list} >>> [part~=row][item-id="${id}"]`;
}
const shows = (player: Player, list: string, types: string) =>
  player.until(`#${list}`, `grid.items.map(({ type }) => type).join(' ') === '${types}'`);
const carries = (player: Player, type: string, count: number) =>
  player.until('#pack', `grid.inventory.container('pack').count('${type}') === ${count}`);
const hasFavourites = (player: Player, types: string) =>
  player.until(
    '#wheel',
    `grid.inventory.projections('wheel').map(({ type }) => type).join(' ') === '${types}'`,
  );

scene('ledger', 'sorts, asks how many, and slows an overloaded hero', async (player) => {
  await player.click('#misc');
  await player.click('#chest >>> [part~=heading][part~=column-price]');
  await shows(player, 'chest', 'ingot chalice ruby bone');
  await player.drag(await rowOf(player, 'chest', 'bone'), await rowOf(player, 'pack', 'pelt'));
  await player.seesHints('Enter: Confirm');
  await player.press('5', 'Enter');
  await carries(player, 'bone', 5);
  await player.sees('#speed', '100%');

  await player.click('#take-all');
  await carries(player, 'bone', 8);
  await carries(player, 'mace', 0);
  await player.sees('#weight', '265 / 200');
  await player.sees('#speed', '29%');
  await player.pointAt(await rowOf(player, 'pack', 'ruby'));
  await player.press('f');
  await hasFavourites(player, 'sword bow health shield meat ruby');
});

it('ledger is played by keys, and keeps its favourites over a reload', () =>
  play('ledger', DESKTOP, async (player) => {
    await player.press('s', 'd', 'a', 'g', 'Enter');
    await shows(player, 'pack', 'dagger');
    await player.press('f', 'e');
    await player.sees('#damage', '4');
    await player.page.reload();
    await hasFavourites(player, 'sword bow health shield meat dagger');
    await player.withKey('q', () => player.press('ArrowUp'));
    await player.sees('#damage', '8');
    await player.press('ArrowRight', 'Home', 'f', 'r');
    await carries(player, 'bow', 0);
    await hasFavourites(player, 'sword health shield meat dagger');
    await player.click('#new-game');
    await hasFavourites(player, 'sword bow health shield meat');
  }));

it('ledger keeps a save that it cannot read until New game is pressed', () =>
  play('ledger', DESKTOP, async (player) => {
    const saved = `sessionStorage['game-inventory-kit ledger']`;
    await player.page.evaluate(`${saved} = '{"cut'`);
    await player.page.reload();
    await player.until('#notice', `grid.textContent.includes('unreadable')`);
    await player.click('#take-all');
    await carries(player, 'mace', 1);
    await player.until('#pack', `${saved} === '{"cut'`);
    await player.click('#new-game');
    await player.until('#notice', `!grid.textContent && ${saved}.includes('mace')`);
  }));

it('ledger shows the whole name of worn gear', () =>
  play('ledger', DESKTOP, async (player) => {
    // Take the room of a scrollbar, which a headless browser may hide.
    await player.page.addStyleTag({ content: '#pack::part(panel) { padding-right: calc(0.8rem + 15px) }' });
    const title = `grid.querySelector('.row-title')`;
    await player.until(
      await rowOf(player, 'pack', 'cuirass'),
      `${title}.scrollWidth <= ${title}.clientWidth`,
    );
  }));

it('ledger is played by pad alone', () =>
  play('ledger', DESKTOP, async (player) => {
    const press = await player.plugInPad();
    await press('Right Right Right');
    await shows(player, 'chest', 'mana health');
    await player.seesHints('Y: Favourite', 'LT: Hold for the wheel');
    await press('RB A Left A');
    await carries(player, 'mana', 1);
    await press('X');
    await carries(player, 'health', 9);
    await press('LB Back');
    await shows(player, 'pack', 'health mana');
    await press('Up Up Down Down Y');
    await hasFavourites(player, 'sword bow health shield meat mana');

    await player.page.evaluate('pad.buttons[6] = { pressed: true, value: 1 }; pad.axes[2] = 1');
    await player.until('#wheel', `grid.picked?.item?.type === 'health'`);
    await player.page.evaluate('pad.buttons[6] = { pressed: false, value: 0 }; pad.axes[2] = 0');
    await carries(player, 'health', 8);
    await player.until('#health', `grid.style.width === '60%'`);

    await press('Left Left Left Start Right Down Down Right A');
    await player.until('#search', `grid.value === 'ca'`);
    await shows(player, 'chest', 'cabbage bone');
    await press('Start B');
    await player.until('#chest', `grid.search === ''`);
  }));

it('ledger is played by finger on a phone', () =>
  play('ledger', PORTRAIT, async (player) => {
    await player.tap('#weapons');
    await player.dragByFinger(await rowOf(player, 'chest', 'mace'), await rowOf(player, 'pack', 'bow'));
    await carries(player, 'mace', 1);
    await player.tap(await rowOf(player, 'pack', 'mace'));
    await player.tap('#pack >>> [data-action=favourite]');
    await hasFavourites(player, 'sword bow health shield meat mace');
    await player.tap('#favourites');
    await player.seesHints('Tap: Use');
    const { x, y } = await player.pointOf('#wheel >>> [part~=hub]');
    await player.tap({ x: x - 90, y: y + 90 });
    await player.sees('#damage', '12');
    await player.until('#wheel', 'grid.closed');
  }));

const EDIBLE = ['health', 'mana', 'meat', 'cheese', 'apple', 'cabbage', 'ale'];

randomPlay('ledger', {
  allows: ({ command, units }) =>
    command.op === 'use' && EDIBLE.some((type) => isDeepStrictEqual(units, { [type]: -1 })),
  buttons: '.category, #favourites, #take-all',
  // Drags that cross between the lists, one for each category.
  pairs: [
    ['cuirass', 'amulet'],
    ['greataxe', 'dagger'],
    ['cabbage', 'cheese'],
    ['health', 'mana'],
    ['bone', 'pelt'],
    ['tome', 'scroll'],
  ],
  keys: ['e', 'f', 'q'],
});
