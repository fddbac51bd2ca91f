// The Case is played with nothing but a pad. A browser cannot be given a real one, so it is a stand-in.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PHONE, play, scene, type Player } from './player.js';

/** The standard layout of the Gamepad specification. */
const BUTTONS = 'A B X Y LB RB LT RT Back Start LS RS Up Down Left Right'.split(' ');

/** Plugs a pad in, and not as the first. It returns a function that presses buttons in turn. */
async function plugIn(player: Player): Promise<(names: string) => Promise<void>> {
  await player.page.evaluate(`{
    const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }));
    window.pad = { index: 1, connected: true, mapping: 'standard', axes: [0, 0, 0, 0], buttons };
    navigator.getGamepads = () => [null, pad];
    window.dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: pad }));
  }`);
  await player.settle();
  return async (names) => {
    for (const name of names.split(' ')) {
      // Down for one frame, so that however slow the machine, a direction never repeats.
      await player.page.evaluate(`(async () => {
        for (const value of [1, 0, 0]) {
          await new Promise(requestAnimationFrame);
          pad.buttons[${BUTTONS.indexOf(name)}] = { pressed: !!value, value };
        }
      })()`);
    }
    await player.settle();
  };
}

scene('case', 'combines three herbs and heals, by pad', async (player) => {
  const press = await plugIn(player);
  await press('Up Down A Right Right');
  await player.sees('#case >>> [part~=hint]', 'Combine: Red tonic');
  await press('A');
  await player.finds(['#case', 2, 1], { type: 'tonic' });
  await player.finds(['#case', 0, 1], { type: undefined });

  await press('RB Down Down A LB');
  await press('Left Left Left Left Up Up Up Right Right Down A');
  await player.finds(['#case', 2, 1], { type: 'elixir' });
  await player.finds(['#table', 0, 2], { type: undefined });

  await press('X');
  await player.sees('#points', '100');
  await player.sees('#condition', 'fine');
  await press('Right Down X');
  await player.sees('#case >>> [part=toast]', 'You are not hurt');
  await player.finds(['#case', 3, 2], { id: 'leaf' });
});

scene('case', 'equips, turns, cancels, discards and makes room, by pad', async (player) => {
  const press = await plugIn(player);
  await press('Up X');
  await player.sees('#weapon', 'Machine pistol');
  await player.finds(['#case', 4, 1], { id: 'pistol', equipped: false });

  await press('Down Down A Right B');
  await player.finds(['#case', 0, 2], { id: 'knife', rotation: 0 });
  await press('Left A Y Down Right A');
  await player.finds(['#case', 2, 3], { id: 'knife', rotation: 90 });
  await press('RS');
  await player.sees('#status', 'Discarded: Hunting knife');

  assert.ok(!(await player.read('#case', `grid.inventory.container('case').findPlace('rifle')`)));
  const count = await player.read<number>('#case', `grid.inventory.container('case').items.length`);
  await press('RB LT');
  await player.sees('#table >>> .chosen', 'Make room');
  await press('A');
  await player.until('#case', `grid.inventory.item('rifle').container === 'case'`);
  assert.equal(await player.read('#case', `grid.inventory.container('case').items.length`), count + 1);
});

it('case.html combines herbs by finger on a phone', () =>
  play('case', PHONE, async (player) => {
    await player.dragByFinger(['#case', 3, 2], ['#case', 7, 1]);
    await player.finds(['#case', 7, 1], { type: 'tea' });
  }));
