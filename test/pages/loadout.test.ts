import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PHONE, play, scene } from './player.js';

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

it('loadout.html loads a magazine by finger on a phone', () =>
  play('loadout', PHONE, async (player) => {
    await player.dragByFinger(['#rig', 6, 0], ['#rig', 1, 0]);
    await player.finds(['#rig', 1, 0], { data: { rounds: 30 } });
    await player.finds(['#rig', 6, 0], { quantity: 27 });
  }));
