import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import type { Item } from '../../src/model/index.js';
import { LANDSCAPE, play, PORTRAIT, scene, type Player } from './player.js';
import { randomPlay } from './random-play/index.js';

const holds = (player: Player, container: string, ids: string): Promise<void> =>
  player.until(
    '#rig',
    `grid.inventory.container('${container}').items.map(({ id }) => id).join() === '${ids}'`,
  );

scene('loadout', 'keeps an item from spanning two pockets of the rig', async (player) => {
  await player.drag(['#crate', 2, 0], ['#rig', 2, 0]);
  await player.finds(['#crate', 2, 0], { id: 'suppressor' });
  await player.drag(['#crate', 2, 0], ['#rig', 3, 0]);
  await player.finds(['#rig', 4, 0], { id: 'suppressor' });
});

scene('loadout', 'loads rounds into a magazine into the rifle, and gets every one back', async (player) => {
  await player.drag(['#rig', 6, 0], ['#rig', 0, 0]);
  await player.sees('#rig >>> [item-id=magazine] >>> [part=content]', '30/30');
  await player.finds(['#rig', 6, 0], { quantity: 15 });
  await player.drag(['#rig', 0, 0], ['#backpack', 1, 0]);
  await player.finds(['#backpack', 0, 0], { id: 'rifle', data: { magazine: { rounds: 30 } } });
  await player.finds(['#rig', 0, 0], { id: undefined });
  await player.drag(['#rig', 1, 0], ['#backpack', 1, 0]);
  await player.sees('#backpack >>> [part=toast]', 'has a magazine already');

  await player.choose(['#backpack', 0, 0], 'Remove magazine');
  await player.finds(['#rig', 0, 0], { type: 'magazine', data: { rounds: 30 } });
  await player.press('Escape');
  await player.choose(['#rig', 0, 0], 'Unload');
  await player.finds(['#rig', 6, 0], { quantity: 45 });
  await player.finds(['#rig', 0, 0], { data: { rounds: 0 } });
});

scene('loadout', 'grows the rifle, but only where there is room', async (player) => {
  await player.drag(['#crate', 3, 1], ['#backpack', 4, 1]);
  await player.drag(['#crate', 2, 0], ['#backpack', 1, 0]);
  await player.finds(['#crate', 2, 0], { id: 'suppressor' });
  await player.drag(['#backpack', 4, 1], ['#pockets', 3, 0]);
  await player.drag(['#crate', 2, 0], ['#backpack', 1, 0]);
  await player.finds(['#backpack', 4, 1], { id: 'rifle' });
  await player.finds(['#crate', 2, 0], { id: undefined });
});

scene('loadout', 'opens a bag as a window, moves it and takes from it', async (player) => {
  const bag = '#crate >>> [part~=bag]';
  await player.click(['#crate', 0, 0], 'right');
  const start = await player.pointOf([bag, 0, 0]);
  const handle = await player.pointOf(`${bag} >>> [part=label]`);
  await player.drag(handle, { x: handle.x - 600, y: handle.y + 40 });
  const end = await player.pointOf([bag, 0, 0]);
  assert.deepEqual([end.x - start.x, end.y - start.y].map(Math.round), [-600, 40]);
  await player.drag([bag, 0, 0], ['#backpack', 6, 5]);
  await player.finds(['#backpack', 6, 5], { id: 'herb', quantity: 2 });
});

scene('loadout', 'marks several, drags them as one, and loots the rest', async (player) => {
  const count = 'grid.inventory.items().reduce((sum, { quantity }) => sum + quantity, 0)';
  const units = await player.read('#crate', count);
  await player.withKey('Control', async () => {
    await player.click(['#crate', 2, 1]);
    await player.click(['#crate', 3, 1]);
  });
  await player.drag(['#crate', 2, 1], ['#backpack', 3, 5]);
  await player.finds(['#backpack', 3, 5], { id: 'rounds' });
  await player.finds(['#backpack', 4, 5], { id: 'shells' });

  await player.click('#loot');
  await player.sees('#status', 'Left behind');
  await player.finds(['#crate', 5, 0], { id: 'fuel' });
  await player.until(
    '#crate',
    `['suppressor', 'tin', 'daypack'].every((id) => grid.inventory.item(id).container !== 'crate')`,
  );
  assert.equal(await player.read('#crate', count), units);
  await player.drag(['#crate', 5, 0], ['#crate', 0, 0]);
  await player.until('#status', `grid.textContent === ''`);
});

scene('loadout', 'equips, redraws the portrait, refuses too much weight, and searches', async (player) => {
  await player.page.evaluate('window.painted = []');
  await player.read(
    '#portrait',
    `(grid.getContext('2d').drawImage = (image) => painted.push(image.src.split('/').pop()))`,
  );
  await player.drag(['#crate', 5, 0], ['#backpack', 3, 2]);
  await player.sees('#backpack >>> [part=toast]', 'Too heavy');
  await player.finds(['#crate', 5, 0], { id: 'fuel' });
  await player.click(['#backpack', 0, 0], 'right');
  await player.finds(['#sling', 0, 0], { id: 'rifle', equipped: true });
  await player.until('#portrait', `painted.includes('rifle.svg')`);

  await player.click('#search');
  await player.page.keyboard.type('pistol');
  const lit = `Array.from(grid.shadowRoot.querySelectorAll('[part~=item]:not([part~=dimmed])'))`;
  await player.until('#crate', `${lit}.map((view) => view.item.id).join() === 'pistol'`);
});

it('loadout weighs loaded rounds, and unloads them into the pockets when the rig is full', () =>
  play('loadout', {}, async (player) => {
    await player.pointAt(['#rig', 1, 0]);
    await player.sees('#rig >>> [part=tooltip]', '0.44');
    await player.read(
      '#rig',
      `grid.inventory.apply({ op: 'batch', commands: [
        { op: 'update', id: 'bullets', quantity: 60 },
        { op: 'add', type: 'binoculars', container: 'rig', quantity: 8 },
      ] })`,
    );
    await player.choose(['#rig', 1, 0], 'Unload');
    await player.finds(['#pockets', 2, 0], { type: 'bullets', quantity: 12 });
  }));

it('loadout packs a closed bag, and keeps one gun on the sling', () =>
  play('loadout', { height: 720 }, async (player) => {
    await player.drag(['#crate', 3, 4], ['#backpack', 5, 0]);
    await holds(player, 'pouch', 'flashlight,binoculars,tin');
    await player.click(['#crate', 0, 0], 'right');
    const daypack = '#crate >>> [part~=bag]';
    await player.drag([daypack, 1, 1], ['#sling', 0, 1]);
    await holds(player, 'sling', 'shotgun');
    await player.click([daypack, 1, 1], 'right');
    await holds(player, 'sling', 'carbine');
    assert.equal(await player.read('.above-hints', 'grid.scrollHeight - grid.clientHeight'), 0);
  }));

it('loadout refuses a wrong part or a full bag without a swap, and nests a bag that fits', () =>
  play('loadout', {}, async (player) => {
    await player.drag(['#crate', 2, 1], ['#backpack', 1, 0]);
    await player.sees('#backpack >>> [part=toast]', 'Rounds go into a VK magazine');
    await player.drag(['#crate', 3, 1], ['#rig', 0, 0]);
    await player.sees('#rig >>> [part=toast]', 'Shells do not load');
    await player.drag(['#crate', 0, 0], ['#backpack', 5, 0]);
    await player.sees('#backpack >>> [part=toast]', 'No room');
    await holds(player, 'backpack', 'rifle,pouch,radio,water');
    await player.finds(['#rig', 0, 0], { id: 'magazine' });
    await player.drag(['#backpack', 5, 0], ['#crate', 0, 0]);
    await holds(player, 'daypack', 'herb,pouch,shotgun');
  }));

it('loadout gives the same stats to every gun that the sling takes', () =>
  play('loadout', {}, async (player) => {
    const stats = await player.read(
      '#sling',
      `['rifle', 'carbine', 'shotgun'].map((type) => Object.keys(grid.inventory.type(type).stats).join())`,
    );
    assert.deepEqual(stats, Array(3).fill('damage,range,noise'));
  }));

it('loadout loads and unloads by the keys that its hints name', () =>
  play('loadout', {}, async (player) => {
    await player.press('Tab', ...Array(6).fill('ArrowRight'), 'Space');
    await player.sees('.hint-bar', 'SpacePut down');
    await player.press(...Array(6).fill('ArrowLeft'), 'Space');
    await player.finds(['#rig', 0, 0], { data: { rounds: 30 } });
    await player.sees('.hint-bar', 'MUnload');
    await player.press('m', 'Enter');
    await player.finds(['#rig', 6, 0], { quantity: 45 });
    // The gear comes before the rig, where the keys start.
    await player.seesHints('Shift + Tab Tab: Grid');
    await player.withKey('Shift', () => player.press('Tab'));
    await player.until('#melee', 'document.activeElement === grid');
  }));

for (const [name, screen] of Object.entries({ upright: PORTRAIT, 'on its side': LANDSCAPE })) {
  it(`loadout loads a magazine and loots a bag by finger, on a phone ${name}`, () =>
    play('loadout', screen, async (player) => {
      await player.dragByFinger(['#rig', 6, 0], ['#rig', 1, 0]);
      await player.finds(['#rig', 1, 0], { data: { rounds: 30 } });
      await player.finds(['#rig', 6, 0], { quantity: 27 });
      await player.tap(['#crate', 0, 0]);
      await player.tap('#crate >>> [data-action=open]');
      await player.dragByFinger(['#crate >>> [part~=bag]', 0, 0], ['#pockets', 3, 0]);
      await player.finds(['#pockets', 3, 0], { id: 'herb' });
    }));
}

/** How many there are of each type, with what is loaded or fitted counted as if it lay loose. */
function totals(items: Item[]): Record<string, number> {
  const counts: Record<string, number> = {};
  const count = (type: string, quantity: number, data: any = {}): void => {
    if (quantity) counts[type] = (counts[type] ?? 0) + quantity;
    if (data.rounds) count('bullets', data.rounds);
    for (const part of ['magazine', 'suppressor']) if (data[part]) count(part, 1, data[part]);
  };
  for (const { type, quantity, data } of items) count(type, quantity, data);
  return counts;
}

const SUPPLIES = ['grenade', 'medkit', 'bandage', 'pills', 'herb', 'tin', 'water'];

randomPlay('loadout', {
  allows: ({ command, before, after, units }) =>
    command.op === 'use'
      ? SUPPLIES.some((type) => isDeepStrictEqual(units, { [type]: -1 }))
      : isDeepStrictEqual(totals(before), totals(after)),
  buttons: '#loot',
  pairs: [
    ['bullets', 'magazine'],
    ['magazine', 'rifle'],
    ['suppressor', 'rifle'],
    ['rifle', 'carbine'],
    ['tin', 'pouch'],
    ['pouch', 'daypack'],
  ],
  faults: `() => document.querySelector('#sling').inventory.container('sling').items.length > 1 ? ['The sling holds two guns'] : []`,
});
