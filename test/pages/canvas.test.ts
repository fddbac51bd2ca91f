// Phaser does not run in Gameface, so this demo is played plain only.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { PORTRAIT, play, type Player, type Point } from './player.js';

const playCamp = (setting, steps: (player: Player) => Promise<void>): Promise<void> =>
  play('canvas', setting, async (player) => {
    await player.until('#game', 'window.camp');
    await player.settle();
    await steps(player);
  });

/** The middle of a cell, from where the demo paints it, and not from what its view tells the kit. */
const at = (player: Player, container: string, x: number, y: number): Promise<Point> =>
  player.read(
    'canvas',
    `{
      const { centerX, centerY } = camp.racks.find((rack) => rack.container === '${container}').rectOf({ x: ${x}, y: ${y} });
      const { left, top, width, height } = grid.getBoundingClientRect();
      return { x: left + (centerX / grid.width) * width, y: top + (centerY / grid.height) * height };
    }`,
  );

const holds = (player: Player, container: string, x: number, y: number, what: string): Promise<void> =>
  player.until(
    'canvas',
    `((item) => item?.quantity + ' ' + item?.type)(camp.inventory.container('${container}').itemAt(${x}, ${y})) === '${what}'`,
  );

/** Waits for the card of whichever view has one. */
const seesCard = (player: Player, part: string, text: string): Promise<void> =>
  player.until(
    '#game',
    `[...grid.querySelectorAll('inventory-overlay')].some((each) => each.shadowRoot.querySelector('[part~=${part}]')?.textContent.includes('${text}'))`,
  );

it('the canvas plays by mouse, and paints what has changed', () =>
  playCamp({}, async (player) => {
    assert.equal(await player.read('body', `grid.querySelector('game-inventory')`), null);
    const [shelf, belt] = [await at(player, 'shelves', 0, 0), await at(player, 'belt', 0, 0)];
    const pictureOfShelf = () =>
      player.page.screenshot({ clip: { ...shelf, width: 20, height: 20 }, encoding: 'base64' });
    const before = await pictureOfShelf();
    await player.drag(shelf, belt);
    await holds(player, 'belt', 0, 0, '7 health');
    await player.settle();
    assert.ok(before !== (await pictureOfShelf()), 'The potions are still painted on the shelf');
    await player.hold([await at(player, 'satchel', 0, 2), await at(player, 'belt', 3, 0)]);
    await seesCard(player, 'reason', 'Does not go there');
    await player.pointAt(await at(player, 'satchel', 4, 3));
    await player.release();
    await holds(player, 'satchel', 4, 1, '1 sword');
    await player.click(await at(player, 'belt', 0, 0), 'right');
    await holds(player, 'belt', 0, 0, '6 health');
    await player.pointAt(await at(player, 'shelves', 0, 1));
    await seesCard(player, 'tooltip', 'Tome');
  }));

it('the canvas plays by keys and by pad', () =>
  playCamp({}, async (player) => {
    await player.press('ArrowDown');
    await seesCard(player, 'details', 'sword');
    await player.press('t');
    await holds(player, 'shelves', 2, 0, '1 sword');
    await player.press('Tab', 'Enter');
    await holds(player, 'belt', 0, 0, '1 health');
    const press = await player.plugInPad();
    await press('RB Right A LB Right Right A');
    await holds(player, 'belt', 2, 0, '3 mana');
  }));

it('the canvas plays by touch, on a phone', () =>
  playCamp(PORTRAIT, async (player) => {
    await player.dragByFinger(await at(player, 'satchel', 5, 1), await at(player, 'belt', 3, 0));
    await holds(player, 'belt', 3, 0, '4 apple');
    await player.tap(await at(player, 'satchel', 1, 0));
    await seesCard(player, 'details', 'shield');
    await player.tap(await at(player, 'satchel', 4, 1));
    await player.until('inventory-overlay >>> [part~=details]', '!grid');
  }));
