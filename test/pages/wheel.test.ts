import assert from 'node:assert/strict';
import { it } from 'node:test';
import { play, scene } from './player.js';

scene('wheel', 'equips the weapon that the mouse points at when Q is let go', async (player) => {
  await player.withKey('q', async () => {
    await player.until('#weapons >>> [part=ring]', 'grid.offsetWidth');
    await player.settle();
    await player.pointAt({ x: 1200, y: 410 });
    await player.sees('#weapons >>> [part=hub]', 'Assault rifle');
  });
  await player.sees('#status', 'In hand: Assault rifle');
  await player.until('#weapons', 'grid.closed');
});

it('the wheel is steered by a locked mouse, which the game does not hear meanwhile', () =>
  play('wheel', {}, async (player) => {
    const { mouse } = player.page;
    await player.page.evaluate(`{
      const title = document.querySelector('.title');
      title.addEventListener('click', () => title.requestPointerLock(), { once: true });
      window.heard = 0;
      for (const type of ['mousemove', 'pointermove', 'mousedown']) document.addEventListener(type, () => heard++);
    }`);
    const { x, y } = await player.pointOf('.title');
    await player.click({ x, y });
    await player.until('body', 'document.pointerLockElement');
    await player.withKey('q', async () => {
      await player.page.evaluate('heard = 0');
      await mouse.move(x, y + 300, { steps: 3 });
      await player.sees('#weapons >>> [part=hub]', 'Fire axe');
      await mouse.move(x - 400, y + 300, { steps: 8 });
      await player.sees('#weapons >>> [part=hub]', 'Rocket launcher');
      await mouse.down();
      assert.equal(await player.read('body', 'heard'), 0);
      await mouse.up();
    });
    await player.sees('#status', 'In hand: Rocket launcher');
    // Now the wheel that stays open has the mouse, until it is made a HUD.
    await mouse.move(x - 400, y, { steps: 3 });
    await player.sees('#quick >>> [part=hub]', 'First aid kit');
    await player.page.evaluate('quick.hud = true');
    await mouse.move(x, y);
    await player.until('body', 'heard');
  }));
