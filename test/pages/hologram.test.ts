import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { PHONE, play, scene } from './player.js';
import { FINGERS, MOUSE_AND_KEYS, type Gesture } from './random-play/gestures.js';
import { randomPlay } from './random-play/index.js';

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

scene('hologram', 'draws from the atlas, asks before it jettisons, and closes', async (player) => {
  await player.until(
    '#cargo >>> [item-id=drone] >>> [part=art]',
    `grid?.style.backgroundImage.includes('atlas.svg')`,
  );
  await player.drag(['#cargo', 4, 0], { x: 300, y: 200 });
  await player.seesHints('Enter: Confirm');
  await player.finds(['#cargo', 4, 0], { id: 'drone' });
  await player.press('Enter');
  await player.sees('#status', 'Jettisoned: Survey drone');
  await player.drag(['#cargo', 3, 0], { x: 300, y: 200 });
  await player.press('Home', 'Enter');
  await player.finds(['#cargo', 3, 0], { type: 'cell', quantity: 5 });
  await player.finds(['#cargo', 4, 0], { id: undefined });
  await player.press('i');
  await player.until('#cargo >>> [part~=panel]', '!grid.offsetWidth');
});

it('hologram is played by finger on a phone', () =>
  play('hologram', PHONE, async (player) => {
    await player.dragByFinger(['#cargo', 3, 4], ['#cargo', 0, 2]);
    await player.finds(['#cargo', 0, 2], { id: 'chip' });
    await player.choose(['#cargo', 0, 2], 'Move', 'tap');
    await player.seesHints('Release or tap: Put down', 'Put outside: Jettison');
    await player.tap(['#cargo', 2, 2]);
    await player.finds(['#cargo', 2, 2], { id: 'chip' });
  }));

scene('hologram', 'keeps the preview under the mouse while the panel swings', async (player) => {
  await player.press(...'eeeeee');
  const goal = await player.pointOf(['#cargo', 0, 2]);
  await player.press(...'qqqqqqq');
  await player.hold([['#cargo', 3, 4], ['#cargo', 1, 2], goal]);
  await player.page.evaluate(`addEventListener('inventory-aim', ({ detail }) => (window.aim = detail))`);
  await player.press(...'eeeeeee');
  await player.until('body', `window.aim?.container === 'cargo' && aim.x === 0 && aim.y === 2`);
  await player.release();
  await player.finds(['#cargo', 0, 2], { id: 'chip' });
});

it('hologram is played by the keys that it names', () =>
  play('hologram', {}, async (player) => {
    await player.press('Tab', 'Enter');
    await player.finds(['#holster', 0, 1], { id: 'blaster' });
    await player.press('Tab');
    await player.until('#holster', 'document.activeElement === grid');
    await player.sees('.hint-bar', 'Shift + TabOther panel');
    await player.press('Escape', 'Escape');
    await player.until('#cargo', 'grid.closed');
    await player.until('.hint-bar', `grid.textContent === 'IOpen'`);
    await player.press('i', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown');
    await player.read('#cargo', `grid.inventory.apply({ op: 'add', type: 'gel', container: 'cargo' }).ok`);
    await player.press('Enter', 'Enter', 'Enter', 'Enter');
    await player.sees('#cargo >>> [part~=toast]', 'Health is full.');
    await player.finds(['#cargo', 3, 1], { quantity: 1 });
  }));

it('hologram is opened, closed and swung by a pad', () =>
  play('hologram', {}, async (player) => {
    await player.page.evaluate(`
      window.pad = { index: 0, mapping: 'standard', axes: [0, 0, 0, 0], buttons: Array.from({ length: 16 }, () => ({})) };
      navigator.getGamepads = () => [pad];
      dispatchEvent(Object.assign(new Event('gamepadconnected'), { gamepad: pad }))`);
    async function push(...buttons: number[]) {
      for (const button of buttons) {
        for (const pressed of [true, false]) {
          await player.page.evaluate(`pad.buttons[${button}].pressed = ${pressed}`);
          await player.settle();
        }
      }
    }
    const [A, B, RB, START] = [0, 1, 5, 9];
    await push(RB, A, RB, B, B, B);
    assert.equal(await player.read('#holster', 'grid.closed'), true);
    await player.sees('.hint-bar', 'StartOpen');
    await push(START);
    await player.until('#holster', '!grid.closed');
    await player.page.evaluate('pad.axes[2] = 1');
    await player.until('#projection', `grid.style.transform.includes('34deg')`);
  }));

/** Chance closes the panels often, and would seldom open them again. */
const afterOpening =
  (how: 'click' | 'tap') =>
  (gesture: Gesture): Gesture =>
  async (turn) => {
    if (turn.targets.cells.length) return gesture(turn);
    turn.note(`${how} Projector`);
    await turn.page[how]('#toggle');
    await gesture({ ...turn, targets: await turn.look() });
  };

randomPlay('hologram', {
  gestures: {
    mouseAndKeys: MOUSE_AND_KEYS.map(afterOpening('click')),
    fingers: FINGERS.map(afterOpening('tap')),
  },
  allows({ command, before, units }) {
    if (command.op === 'use') return isDeepStrictEqual(units, { gel: -1 });
    if (command.op !== 'verb') return false;
    // Four cells fill an empty charge.
    if (command.verb === 'recharge')
      return Object.keys(units).join() === 'cell' && units.cell < 0 && units.cell >= -4;
    const { type, quantity } = before.find(({ id }) => id === command.id)!;
    return (
      command.verb === 'jettison' && isDeepStrictEqual(units, { [type]: -(command.quantity ?? quantity) })
    );
  },
  keys: ['q', 'e', 'i'],
  pairs: [
    ['cell', 'blaster'],
    ['cell', 'drone'],
  ],
});
