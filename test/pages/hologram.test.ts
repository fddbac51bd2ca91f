import { it } from 'node:test';
import { PHONE, play, scene } from './player.js';

scene('hologram', 'lands a drag on the cell under the mouse, at either tilt', async (player) => {
  // Near the corners of cells, where a map without perspective would miss.
  await player.drag(['#cargo', 3, 4], ['#cargo', 0.35, 2.35]);
  await player.finds(['#cargo', 0, 2], { id: 'chip' });
  await player.drag(['#cargo', 0, 2], ['#cargo', 2.65, 1.65]);
  await player.finds(['#cargo', 3, 2], { id: 'chip' });

  await player.press(...'eeeeee');
  await player.until('#projection', `grid.style.transform.includes('34deg')`);
  await player.drag(['#cargo', 3, 2], ['#cargo', 2.35, 3.65]);
  await player.finds(['#cargo', 2, 4], { id: 'chip' });
  await player.hold([
    ['#cargo', 5, 3],
    ['#cargo', 2, 2],
  ]);
  await player.press('r');
  await player.release();
  await player.finds(['#cargo', 2, 2], { id: 'crystal', rotation: 90 });
});

scene('hologram', 'recharges, holsters and heals', async (player) => {
  await player.drag(['#cargo', 3, 0], ['#cargo', 1, 1]);
  await player.finds(['#cargo', 0, 0], { data: { durability: 100 } });
  await player.finds(['#cargo', 3, 0], { quantity: 2 });
  await player.drag(['#cargo', 0, 0], ['#holster', 0, 2]);
  await player.finds(['#holster', 0, 2], { id: 'blaster', equipped: true });
  await player.click(['#cargo', 3, 1], 'right');
  await player.until('#spine', `grid.getAttribute('aria-valuenow') === '60'`);
});

scene('hologram', 'draws from the atlas, jettisons what is dropped outside, and closes', async (player) => {
  await player.until(
    '#cargo >>> [item-id=drone] >>> [part=art]',
    `grid?.style.backgroundImage.includes('atlas.svg')`,
  );
  await player.drag(['#cargo', 4, 0], { x: 300, y: 200 });
  await player.sees('#status', 'Jettisoned: Survey drone');
  await player.finds(['#cargo', 4, 0], { id: undefined });
  await player.press('i');
  await player.until('#cargo >>> [part~=panel]', '!grid.offsetWidth');
});

it('hologram.html is played by finger on a phone', () =>
  play('hologram', PHONE, async (player) => {
    await player.dragByFinger(['#cargo', 3, 4], ['#cargo', 0, 2]);
    await player.finds(['#cargo', 0, 2], { id: 'chip' });
  }));
