import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { DESKTOP, PORTRAIT, play, type Player } from './player.js';
import { randomPlay } from './random-play/index.js';

const holds = (player: Player, container: string, type: string, units: number): Promise<void> =>
  player.until('#pack', `grid.inventory.container('${container}').count('${type}') === ${units}`);

/** Skips to the end of the bandage or the craft that is under way. */
async function finish(player: Player): Promise<void> {
  await player.read('#pack', 'grid.inventory.advance(grid.inventory.doing()?.left ?? 0)');
}

it('camp crafts, stacks, sleeps and survives a reload, by mouse and keys', () =>
  play('camp', DESKTOP, async (player) => {
    await player.withKey('Shift', () => player.click(['#book', 0, 1]));
    await finish(player);
    await holds(player, 'pack', 'arrow', 28);
    await holds(player, 'pack', '#wood', 16);
    await holds(player, 'pack', 'knife', 1);
    await player.click(['#book', 1, 2], 'right');
    await player.sees('#book >>> [part=toast]', 'You need');
    await player.drag(['#pack', 0, 0], ['#book', 0, 0]);
    await holds(player, 'pack', 'knife', 1);

    await player.choose(['#pack', 3, 0], 'Pin this slot');
    await player.press('Escape');
    await player.click('#quick-stack');
    await holds(player, 'pack', 'ore', 0);
    await holds(player, 'chest', 'ore', 46);
    await holds(player, 'pack', 'meat', 6);

    await player.click('#chest');
    await player.click('#sleep');
    await holds(player, 'pack', 'rot', 6);
    await holds(player, 'cold', 'meat', 4);
    await holds(player, 'output', 'iron', 22);

    await player.drag(['#pack', 0, 2], ['#pack', 3, 3]);
    await player.page.evaluateOnNewDocument('{ const { now } = Date; Date.now = () => now() + 5 * 3600e3; }');
    await player.page.reload();
    await player.sees('#status', 'Welcome back');
    // The roast keeps for twelve hours: eight were slept, and five were spent away.
    await player.finds(['#pack', 3, 3], { type: 'rot', quantity: 2 });
    await holds(player, 'pack', 'arrow', 28);
    await player.sees('#food', '25');

    await player.click('#start-again');
    await holds(player, 'pack', 'arrow', 28);
    await player.click('#start-again');
    await holds(player, 'pack', 'arrow', 0);
  }));

it('camp cancels a bandage and finishes another by keys, under the Gameface profile', () =>
  play('camp', { ...DESKTOP, isProfiled: true }, async (player) => {
    await player.press('1', 'Escape');
    assert.equal(await player.read('#pack', 'grid.inventory.doing()'), undefined);
    await holds(player, 'pack', 'bandage', 3);
    await player.press('Tab', 'ArrowRight', 'ArrowRight', 'Enter');
    await finish(player);
    await player.sees('#health', '55');
    await holds(player, 'pack', 'bandage', 2);
    await player.press('e', 'q');
    await player.until('#place', `grid.container === 'chest'`);
    await holds(player, 'chest', 'ore', 46);
    await player.seesHints('Enter: Use or craft', 'Q: Quick stack');
    await player.press('ArrowDown', 'ArrowDown', 'm', 'ArrowDown', 'Enter');
    await player.seesHints('Up Down: Choose');
  }));

it('camp fills the cold box, crafts and sleeps, by pad', () =>
  play('camp', DESKTOP, async (player) => {
    const press = await player.plugInPad();
    await press('Up Start Start Right Right Right RT');
    await holds(player, 'cold', 'meat', 10);
    await press('LB X');
    await finish(player);
    await holds(player, 'pack', 'bandage', 4);
    await press('Y');
    await holds(player, 'chest', 'cloth', 32);
    await press('RB Right Right X');
    await player.sees('#status', 'You slept');
    await player.seesHints('Start: Next place', 'Y: Quick stack');
  }));

it('camp filters a slot, crafts all and roasts, by finger on a phone, after a broken save', () =>
  play(
    'camp',
    { ...PORTRAIT, prelude: `localStorage.setItem('game-inventory-kit camp', '{"save":')` },
    async (player) => {
      await player.sees('#status', 'could not be read');
      await player.choose(['#pack', 0, 3], 'Filter this slot', 'tap');
      await player.tap('#pack >>> [part~=question] [part~=button]');
      await player.until(
        '#pack',
        `grid.inventory.container('pack').cells.some(({ label }) => label === 'Wood')`,
      );
      await player.dragByFinger(['#pack', 1, 1], ['#pack', 0, 3]);
      await player.finds(['#pack', 1, 1], { type: 'stone' });

      await player.tap(['#book', 0, 0]);
      const craftAll = '#book >>> [data-action=craft] ~ [data-action=craft]';
      await player.sees(craftAll, 'Craft all (5)');
      await player.tap(craftAll);
      await finish(player);
      await holds(player, 'pack', 'bandage', 8);
      await player.dragByFinger(['#pack', 3, 0], ['#place', 2, 0]);
      await player.tap('#sleep');
      await holds(player, 'output', 'roast', 6);
      assert.equal(await player.read('body', `localStorage.getItem('game-inventory-kit camp')`), '{"save":');
    },
  ));

/** What one craft makes and spends. Oak and birch both count as wood. */
const CRAFTS: Record<string, Record<string, number>> = {
  bandage: { cloth: -2, bandage: 1 },
  torch: { wood: -1, cloth: -1, torch: 1 },
  arrow: { wood: -2, stone: -1, arrow: 4 },
  bow: { wood: -8, cloth: -4, bow: 1 },
  hammer: { wood: -2, iron: -2, hammer: 1 },
  hatchet: { wood: -3, iron: -4, hatchet: 1 },
};
const SMELTS = [{}, { ore: -1, iron: 1 }, { meat: -1, roast: 1 }];

randomPlay('camp', {
  allows({ command, before, units }) {
    const { oak = 0, birch = 0, ...others } = units;
    const { verb = command.op, id, args, quantity } = command as any;
    const item = before.find((each) => each.id === id);
    if (verb === 'craft') {
      const expected = Object.entries(CRAFTS[args.recipe]!).map(([type, count]) => [
        type,
        count * (quantity ?? 1),
      ]);
      const wood = oak + birch;
      return isDeepStrictEqual({ ...others, ...(wood && { wood }) }, Object.fromEntries(expected));
    }
    if (verb === 'use' || verb === 'bandage') return isDeepStrictEqual(units, { [item!.type]: -1 });
    if (verb === 'throw-away')
      return isDeepStrictEqual(units, { [item!.type]: -(quantity ?? item!.quantity) });
    // The whole night has passed when the test hears of a sleep.
    if (verb === 'sleep') {
      const { ore = 0, iron = 0, meat = 0, roast = 0, rot = 0, berries = 0, ...rest } = others;
      const gains = [oak, birch, ore, meat, berries, meat + roast + rot];
      return ore + iron === 0 && gains.every((gain) => gain <= 0) && !Object.keys(rest).length;
    }
    // Any change may light one log.
    const isOneLogAtMost = oak <= 0 && birch <= 0 && oak + birch >= -1;
    if (verb === 'spoil') {
      const { rot = 0, ...spoiled } = others;
      return (
        isOneLogAtMost &&
        rot <= item!.quantity &&
        isDeepStrictEqual(spoiled, { [item!.type]: -item!.quantity })
      );
    }
    const outcomes = verb === 'station' ? SMELTS : [{}];
    return isOneLogAtMost && outcomes.some((outcome) => isDeepStrictEqual(others, outcome));
  },
  reaches: `({ container }) => ['furnace', 'output', 'chest', 'cold'].includes(container)`,
  buttons: '.tab, #quick-stack, #sleep',
  keys: ['e', 'q', '1', '2'],
});
