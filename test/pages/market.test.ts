import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PHONE, play, scene, type Player } from './player.js';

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
});

scene('market', 'rolls a name and stats, but not for the shop’s goods', async (player) => {
  await player.click(['#shop', 4, 0], 'right');
  await player.finds(['#shop', 4, 0], { data: { isUnknown: true } });

  await player.click(['#pack', 0, 0], 'right');
  const mace = `grid.inventory.typeOf(grid.inventory.container('knight-pack').itemAt(0, 0))`;
  const { name, stats } = await player.read<any>('#pack', mace);
  assert.match(name, /^\w+ flanged mace of \w/);
  assert.ok(stats.damage > 30 && stats.damage <= 42);
  await player.drag(['#pack', 0, 0], ['#hand', 0, 0]);
  await shows(player, 'damage', stats.damage + 4);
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

it('market.html buys by finger on a phone', () =>
  play('market', PHONE, async (player) => {
    await player.dragByFinger(['#shop', 3, 0], ['#pack', 5, 0]);
    await shows(player, 'gold', 780);
  }));
