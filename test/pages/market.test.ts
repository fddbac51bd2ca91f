import assert from 'node:assert/strict';
import { it } from 'node:test';
import { DESKTOP, LANDSCAPE, PORTRAIT, play, scene, type Player } from './player.js';
import { randomPlay, type StoreChange } from './random-play/index.js';

const shows = (player: Player, total: string, value: number): Promise<void> =>
  player.until(`#${total}`, `grid.textContent === '${value}'`);
const litBy = (charm: string, ...types: string[]): string =>
  `Array.from(grid.shadowRoot.querySelectorAll('[part~=lit-by-${charm}]'), (view) => view.item.type).sort().join() === '${types}'`;

scene('market', 'buys and sells by drag, and refuses what is too dear', async (player) => {
  await player.hold([
    ['#shop', 3, 0],
    ['#pack', 5, 0],
  ]);
  await player.sees('#shop >>> [part~=hint]', 'Buy for 120');
  await player.release();
  await player.finds(['#pack', 5, 2], { type: 'sword' });
  await shows(player, 'gold', 780);

  await player.drag(['#pack', 1, 2], ['#shop', 2, 5]);
  await player.finds(['#shop', 2, 6], { type: 'chalice' });
  await shows(player, 'gold', 980);

  await player.drag(['#shop', 0, 0], ['#pack', 6, 0]);
  await player.sees('#pack >>> [part=toast]', '1420 more');
  await player.finds(['#shop', 0, 0], { type: 'runeblade' });
  await shows(player, 'gold', 980);
});

scene('market', 'sets gems in the worn sword until its sockets are full', async (player) => {
  await shows(player, 'damage', 28);
  for (const damage of [36, 44]) {
    await player.drag(['#pack', 7, 3], ['#hand', 0, 0]);
    await shows(player, 'damage', damage);
  }
  await player.drag(['#pack', 7, 3], ['#hand', 0, 0]);
  await player.sees('#hand >>> [part=toast]', 'No free socket');
  await player.finds(['#pack', 7, 3], { type: 'ruby', quantity: 1 });

  // The dirk's 11 is compared with the sword's 24 and its two rubies.
  await player.click(['#pack', 3, 0]);
  await player.sees('#pack >>> [part=details]', '-29');
  await player.sees('#pack >>> [part=details]', '280 gold');
});

scene('market', 'rolls a name and stats, but not on buying', async (player) => {
  await player.click(['#shop', 4, 0], 'right');
  await player.finds(['#pack', 1, 0], { type: 'dagger', data: { isUnknown: true } });

  await player.click(['#pack', 0, 0], 'right');
  const mace = `grid.inventory.typeOf(grid.inventory.container('knight-pack').itemAt(0, 0))`;
  const { name, stats } = await player.read<any>('#pack', mace);
  assert.match(name, /^\w+ flanged mace of \w/);
  assert.ok(stats.damage > 30 && stats.damage <= 42);
  await player.drag(['#pack', 0, 0], ['#hand', 0, 0]);
  // The charm touches the ring and both dirks.
  await shows(player, 'damage', stats.damage + 6);
  await player.click(['#hand', 0, 0]);
  await player.sees('#hand >>> [part=details]', name);
});

scene('market', 'turns the stash’s page with an item in hand', async (player) => {
  await player.drag(['#stash', 4, 0], '#relics');
  await player.until('#relics', `grid.getAttribute('aria-selected') === 'true'`);
  await player.click('#gems');
  await player.click(['#stash', 2, 4]);
  await player.finds(['#stash', 3, 5], { type: 'helm', container: 'knight-gems' });
  await player.withKey('Shift', () => player.click(['#pack', 7, 3]));
  await player.finds(['#stash', 1, 0], { type: 'ruby', quantity: 4 });
});

scene('market', 'lights what a charm touches, and the cells that it would', async (player) => {
  const auras = `grid.shadowRoot.querySelectorAll('[part~=aura]').length`;
  await player.until('#pack', litBy('rune', 'dagger', 'ring'));
  await player.hold([
    ['#stash', 5, 3],
    ['#pack', 7, 1],
  ]);
  await player.until('#pack', `${auras} === 6`);
  await player.release();
  await player.until('#pack', `${auras} === 0 && ${litBy('feather', 'mana', 'ruby')}`);
  await shows(player, 'armour', 53);

  await player.drag(['#pack', 2, 1], ['#pack', 1, 1]);
  await player.until('#pack', litBy('rune', 'chalice', 'mace'));
});

const isOnPage = (player: Player, page: string): Promise<void> =>
  player.until('#stash', `grid.containerId === 'knight-${page}'`);
const placesIn = (player: Player, grid: string): Promise<string> =>
  player.read(grid, `grid.inventory.container(grid.containerId).items.map(({ x, y }) => [x, y]).join(' ')`);

/** Presses the Sort button of the pack and of the stash. */
async function sortBoth(player: Player, by: 'click' | 'tap'): Promise<void> {
  for (const grid of ['#pack', '#stash']) {
    const before = await placesIn(player, grid);
    await player[by](`${grid} >>> [part~=sort]`);
    await player.settle();
    assert.notEqual(await placesIn(player, grid), before);
  }
}

scene('market', 'sorts by mouse, and opens sockets in a window that moves nothing', async (player) => {
  await sortBoth(player, 'click');
  const layout = async () => [await player.boxOf('#pack'), await player.boxOf('#stash')];
  const before = await layout();
  await player.choose(['#body', 0, 0], 'Open');
  await player.sees('#sockets >>> [part~=label]', 'Cuirass');
  assert.deepEqual(await layout(), before);
  const [close, panel] = [
    await player.boxOf('#sockets >>> [part~=close]'),
    await player.boxOf('#sockets >>> [part~=panel]'),
  ];
  assert.ok(close.right <= panel.right, 'Close lies outside its window');
  await player.click('#sockets >>> [part~=close]');
  await player.until('#sockets', 'grid.closed');
});

it('market turns pages, buys and sets a gem by keys', () =>
  play('market', DESKTOP, async (player) => {
    await player.click('#arms');
    for (const [key, page] of [
      ['ArrowRight', 'gems'],
      ['End', 'relics'],
      ['ArrowRight', 'arms'],
      ['ArrowLeft', 'relics'],
      ['2', 'gems'],
    ]) {
      await player.press(key);
      await isOnPage(player, page);
    }
    // Down enters the page. Tab then takes a topaz past the shop, to the sword.
    await player.press('ArrowDown');
    await player.seesHints(
      'Space: Buy, sell or set a gem',
      'Shift + Tab Tab: Panel',
      'T: Buy or send',
      'O: Sort',
    );
    await player.press('Space', 'Tab', 'Tab', 'Space');
    await shows(player, 'damage', 31);
    await player.withKey('Shift', () => player.press('Tab'));
    await player.press('ArrowRight', 'ArrowRight', 'ArrowRight', 't');
    await shows(player, 'gold', 780);
  }));

it('market reaches the merchant and every page by pad on a small screen', () =>
  play('market', LANDSCAPE, async (player) => {
    const press = await player.plugInPad();
    await press('Right Right Right RT');
    await shows(player, 'gold', 780);
    await player.seesHints('RT: Buy or send', 'Start: Stash page');
    const seen: string[] = [];
    for (let count = 0; count < 5; count++) {
      await press('Start');
      seen.push(await player.read('#stash', `grid.offsetWidth ? grid.containerId : 'shop'`));
    }
    assert.deepEqual(seen, ['knight-arms', 'knight-gems', 'knight-relics', 'shop', 'knight-arms']);
  }));

it('market buys, sorts, and takes a gem out by finger on a phone', () =>
  play('market', PORTRAIT, async (player) => {
    await player.dragByFinger(['#shop', 3, 0], ['#pack', 5, 0]);
    await shows(player, 'gold', 780);
    await player.dragByFinger(['#pack', 7, 3], ['#hand', 0, 0]);
    await shows(player, 'damage', 36);
    await player.choose(['#hand', 0, 0], 'Open', 'tap');
    await player.dragByFinger(['#sockets', 0, 0], ['#pack', 7, 0]);
    await shows(player, 'damage', 28);
    await player.tap('#sockets >>> [part~=close]');
    await player.until('#sockets', 'grid.closed');
    await player.tap('#to-stash');
    await sortBoth(player, 'tap');
  }));

scene('market', 'buys by a right click, and sells several marked items for the sum', async (player) => {
  await player.click(['#shop', 3, 0]);
  await player.sees('#shop >>> [part=details]', 'Buy for 120');
  const ware = `{ id: grid.inventory.container('shop').itemAt(3, 0).id }`;
  await player.until('#shop', `grid.inventory.offers('use', ${ware})[0].command.args.price === 120`);
  await player.click(['#shop', 3, 0], 'right');
  await shows(player, 'gold', 780);
  await player.seesHints('Ctrl + Click: Mark several');
  await player.withKey('Control', async () => {
    await player.click(['#pack', 1, 2]);
    await player.click(['#pack', 3, 0]);
  });
  await player.hold([
    ['#pack', 3, 0],
    ['#shop', 1, 1],
  ]);
  await player.sees('#pack >>> [part~=hint]', 'Sell for 220');
  await player.release();
  await shows(player, 'gold', 1000);
});

it('market asks how many of a stack, and adds up the price', () =>
  play('market', DESKTOP, async (player) => {
    const question = '#shop >>> [part~=question]';
    await player.choose(['#shop', 6, 8], 'Buy for 15');
    await player.click(`${question} [data-action=more]`);
    await player.sees(question, 'Buy for 30');
    await player.click(`${question} [data-action=confirm]`);
    await shows(player, 'gold', 870);
    await player.click(['#shop', 5, 8], 'right');
    await player.press('3');
    await player.sees(question, 'Buy for 60');
    await player.press('Enter');
    await shows(player, 'gold', 810);
    await isOnPage(player, 'arms');
    await player.finds(['#shop', 5, 8], { quantity: 7 });
  }));

it('market crosses between the merchant, the pack and the stash by the arrows', () =>
  play('market', DESKTOP, async (player) => {
    const across = (count: number) => player.press(...Array(count).fill('ArrowRight'));
    await player.press('Tab', 'ArrowLeft');
    await across(3);
    await player.press('Enter');
    await shows(player, 'gold', 780);
    await across(4);
    await player.until('#pack', 'grid === document.activeElement');
    await across(9);
    await player.until('#stash', 'grid === document.activeElement');
  }));

it('market shows the stash when an item is sent there on a phone, under an open window', () =>
  play('market', PORTRAIT, async (player) => {
    await player.choose(['#hand', 0, 0], 'Open', 'tap');
    await player.choose(['#pack', 3, 0], 'Send', 'tap');
    await player.until('#stash', 'grid.offsetWidth');
    await player.tap('#sockets >>> [part~=close]');
    await player.until('#sockets', 'grid.closed');
  }));

// prettier-ignore
const PRICES = {
  sword: 120, dagger: 40, mace: 160, greataxe: 340, staff: 280, runeblade: 2400, shield: 90, kite: 260, helm: 140, crown: 1800,
  cuirass: 300, ring: 150, amulet: 220, ruby: 80, topaz: 60, sapphire: 80, rune: 200, feather: 240, health: 15, mana: 20,
  scroll: 30, greaves: 50, gloves: 70, chalice: 400, tome: 500,
};

/** The price of all that the merchant has, with the gems that are set in it. */
function stockValue(items: StoreChange['before']): number {
  const isStocked = ({ container }) =>
    container === 'shop' || items.some((item) => item.id === container && isStocked(item));
  return items.filter(isStocked).reduce((sum, { type, quantity }) => sum + PRICES[type] * quantity, 0);
}

randomPlay('market', {
  allows({ command, before, after, units }) {
    const [[type, count], ...others] = Object.entries(units);
    if (others.length) return false;
    if (command.op === 'use') return count === -1 && ['health', 'mana', 'scroll'].includes(type);
    // Odrun sells at the full price and buys at half, which he may round down for each of ten draughts.
    const gained = stockValue(after) - stockValue(before);
    return (
      type === 'coins' && (gained < 0 ? count === gained : count <= gained / 2 && count >= gained / 2 - 5)
    );
  },
  // The purse is shown as a figure, and the die is secret.
  reaches: `({ container }) => /^(knight-(arms|gems|relics|purse)|fate)$/.test(container) ||
    (container === 'shop' && !!document.querySelector('#to-merchant').offsetWidth)`,
  buttons: '.tab',
  keys: ['3'],
  pairs: [
    ['ruby', 'sword'],
    ['sapphire', 'cuirass'],
  ],
});
