import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { PORTRAIT, play, scene } from './player.js';
import { randomPlay } from './random-play/index.js';

scene('case', 'combines three herbs and heals, by pad', async (player) => {
  const press = await player.plugInPad();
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

scene('case', 'sorts the case by its own button', async (player) => {
  await player.finds(['#case', 9, 5], { type: 'flashlight' });
  await player.click('#case >>> [part~=sort]');
  await player.until('#case', `!grid.inventory.container('case').itemAt(9, 5)`);
});

scene('case', 'equips, turns, cancels and makes room, by pad', async (player) => {
  const press = await player.plugInPad();
  await press('Up X');
  await player.sees('#weapon', 'Machine pistol');
  await player.finds(['#case', 4, 1], { id: 'pistol', equipped: false });

  await press('Down Down A Right B');
  await player.finds(['#case', 0, 2], { id: 'knife', rotation: 0 });
  await press('Left A Y Down Right A');
  await player.finds(['#case', 2, 3], { id: 'knife', rotation: 90 });
  await press('RS B A RS');
  await press('B');
  await player.finds(['#case', 2, 3], { id: 'knife' });
  await player.seesHints(
    'D-pad: Point',
    'A: Move or combine',
    'Y: Turn',
    'LT: Actions',
    'LB RB: Case or table',
  );

  assert.ok(!(await player.read('#case', `grid.inventory.container('case').findPlace('rifle')`)));
  const count = await player.read<number>('#case', `grid.inventory.container('case').items.length`);
  await press('RB LT');
  await player.sees('#table >>> .chosen', 'Make room');
  await press('A');
  await player.until('#case', `grid.inventory.item('rifle').container === 'case'`);
  assert.equal(await player.read('#case', `grid.inventory.container('case').items.length`), count + 1);
});

const QUESTION = '#case >>> [part~=question]';
const EQUIPPED = `grid.inventory.items().filter(({ equipped }) => equipped).map(({ id }) => id).join()`;

it('case destroys nothing without asking, and has one weapon in hand', () =>
  play('case', {}, async (player) => {
    const everything = () => player.read('#case', 'grid.inventory.items()');
    const before = await everything();
    const { left, top } = await player.boxOf('#case');
    await player.drag(['#case', 0, 0], { x: left - 30, y: top + 80 });
    await player.sees(QUESTION, 'Really destroy it?');
    await player.seesHints('Enter: Confirm', 'Esc: Cancel');
    await player.click(`${QUESTION} [data-action=cancel]`);
    assert.deepEqual(await everything(), before);
    await player.seesHints('Drag: Move or combine', 'R: Turn', 'Tab: Play with keys');
    await player.press('Tab', 'Delete', 'Escape', 'Space', 'Delete', 'ArrowRight', 'Enter');
    await player.seesHints('Arrows: Point', 'Space: Move or combine', 'Enter: Use, equip or pack');
    assert.deepEqual(await everything(), before);

    await player.choose(['#case', 0, 2], 'Equip');
    assert.equal(await player.read('#case', EQUIPPED), 'knife');
    await player.choose(['#table', 0, 0], 'Equip');
    assert.equal(await player.read('#case', EQUIPPED), 'rifle');
    await player.sees('#weapon', await player.read('#case', `grid.inventory.type('rifle').name`));
    assert.equal(await player.read('#case', `grid.inventory.item('rifle').container`), 'case');
  }));

it('case combines herbs, equips and puts a slip back, by finger on a phone', () =>
  play('case', PORTRAIT, async (player) => {
    await player.seesHints('Hold and drag: Move or combine', 'Tap: Actions');
    await player.dragByFinger(['#case', 3, 2], ['#case', 7, 1]);
    await player.finds(['#case', 7, 1], { type: 'tea' });
    await player.dragByFinger(['#case', 0, 2], '#points');
    await player.tap(`${QUESTION} [data-action=cancel]`);
    await player.choose(['#case', 7, 1], 'Destroy', 'tap');
    await player.tap(`${QUESTION} [data-action=confirm]`);
    await player.finds(['#case', 7, 1], { type: undefined });
    await player.choose(['#case', 0, 2], 'Equip', 'tap');
    await player.until('#case', `${EQUIPPED} === 'knife'`);
  }));

const BLENDS = [
  { green: -2, tea: 1 },
  { green: -1, red: -1, tonic: 1 },
  { tonic: -1, gold: -1, elixir: 1 },
];
const DOSES = ['green', 'tea', 'tonic', 'elixir', 'spray'].map((remedy) => ({ [remedy]: -1 }));

randomPlay('case', {
  allows({ command, before, units }) {
    if (command.op !== 'verb' || command.verb !== 'destroy')
      return (command.op === 'use' ? DOSES : BLENDS).some((allowed) => isDeepStrictEqual(units, allowed));
    const { type, quantity } = before.find(({ id }) => id === command.id)!;
    return isDeepStrictEqual(units, { [type]: -(command.quantity ?? quantity) });
  },
  pairs: [
    ['green', 'green'],
    ['green', 'red'],
    ['gold', 'tonic'],
  ],
  faults: `() => {
    const held = document.querySelector('#case').inventory.items().filter(({ equipped }) => equipped);
    return held.length > 1 ? [held.length + ' weapons are equipped'] : [];
  }`,
});
