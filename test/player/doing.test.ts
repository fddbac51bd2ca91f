import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { playerOf } from '../../src/player/index.js';
import { connect, serve } from '../../src/sync/index.js';
import { act, cell, choose, click, drag, play, show, toast } from '../support/headless.js';
import { listed, placeOf, store } from '../support/store.js';
import { Wire } from '../sync/wire.js';

function sipping(controls = {}) {
  const shown = play(['potion bag 0,0 3', 'dagger bag 1,0', 'more:potion bag 0,3 1'], controls);
  shown.inventory.defineVerb('sip', {
    label: 'Sip',
    on: ['use', 'menu'],
    durationMs: 1000,
    when: ({ item }) => item?.type === 'potion',
    plan: ({ id }) => [{ op: 'use', id }],
  });
  return { ...shown, player: playerOf(shown.inventory) };
}

describe('a verb that takes time', () => {
  it('is announced at its start, and counts as a use only at its end', () => {
    const { bag, inventory, player, said, log, details } = sipping();
    click(cell(bag, 0, 0), 'right');
    inventory.advance(400);
    assert.deepEqual([player.doing?.left, said, log()], [600, ['Sip. Started.'], ['command']]);
    inventory.advance(600);
    assert.deepEqual(
      [player.doing, said.slice(1), log()],
      [undefined, ['Sip. Done.'], ['command', 'change', 'use']],
    );
    assert.equal(details('use')[0].item.quantity, 3);
  });

  it('is cancelled by `cancel`, and leaves the undo steps as they were', () => {
    const { bag, inventory, said } = sipping();
    drag(cell(bag, 1, 0), cell(bag, 2, 0));
    click(cell(bag, 0, 0), 'right');
    act('cancel');
    inventory.advance(1000);
    assert.deepEqual([said.at(-1), inventory.item('potion').quantity], ['Sip. Cancelled.', 3]);
    act('undo');
    assert.equal(placeOf(inventory, 'dagger'), 'bag 1,0');
  });

  it('gives the reason when it is refused at its end, and refuses a second', () => {
    const { bag, inventory, said } = sipping();
    click(cell(bag, 0, 0), 'right');
    click(cell(bag, 0, 3), 'right');
    assert.equal(toast(), 'You are busy.');
    inventory.addRule(() => 'Not now');
    inventory.advance(1000);
    assert.deepEqual(said, ['Sip. Started.', 'You are busy.', 'Not now']);
  });

  it("follows the game's own start, ends in a closed panel too, and ignores other actors", () => {
    const { grids, inventory, said, details } = sipping();
    inventory.apply({ op: 'verb', verb: 'sip', id: 'more' }, { actor: 'other' });
    inventory.advance(500);
    inventory.apply({ op: 'verb', verb: 'sip', id: 'potion' });
    inventory.advance(500);
    assert.deepEqual([said, details('use')], [['Sip. Started.'], []]);
    for (const grid of grids) grid.toggle();
    inventory.advance(500);
    assert.equal(details('use').length, 1);
  });

  it('asks, starts, is cancelled and ends under a server', async () => {
    const verb = {
      label: ({ quantity }) => `Pour ${quantity}`,
      on: ['use' as const],
      durationMs: 1000,
      ask: () => ({ quantity: { min: 2, max: 9 } }),
      plan: ({ id, quantity }) => Array(quantity).fill({ op: 'use', id }),
    };
    const server = store(['potion bag 0,0 3']);
    server.defineVerb('pour', verb);
    const wire = new Wire();
    serve(server, wire.server, { containers: ['bag'], verbs: ['pour'], actor: 'ann' });
    const mirror = await connect(wire.client, { timeout: Infinity });
    mirror.defineVerb('pour', verb);
    wire.hold();
    const { bag, said, details } = show(mirror, ['bag']);
    for (const actions of ['use cancel', 'use']) {
      click(cell(bag, 0, 0), 'right');
      act(actions);
      await Promise.resolve();
      wire.settle();
    }
    server.advance(1000);
    await Promise.resolve();
    wire.settle();
    assert.deepEqual(listed(mirror, 'bag'), ['1 potion 0,0']);
    assert.deepEqual(
      said.filter((text) => text.startsWith('Pour')),
      ['Pour 2. Started.', 'Pour 2. Cancelled.', 'Pour 2. Started.', 'Pour 2. Done.'],
    );
    assert.equal(details('use').length, 2);
  });

  it('stays with one of several marked items', () => {
    const { bag, inventory } = sipping({ multiple: true });
    bag.mark('potion', 'more');
    choose(cell(bag, 0, 3), 'sip');
    inventory.advance(1000);
    assert.deepEqual(listed(inventory, 'bag'), ['3 potion 0,0', '1 dagger 1,0']);
  });
});

it("keeps the player's undo steps across a timer, and never lets them undo the game's", () => {
  const { bag, inventory } = play(['dagger bag 0,0', 'potion bag 1,0 3', 'rock bag 5,3']);
  inventory.defineVerb('leak', { plan: ({ id }) => [{ op: 'remove', id, quantity: 1 }] });
  inventory.apply({ op: 'start-timer', owner: 'potion', key: 'leak', ms: 10, verb: 'leak' });
  inventory.clearHistory();
  inventory.apply({ op: 'add', id: 'gift', type: 'clock', container: 'chest' });
  drag(cell(bag, 0, 0), cell(bag, 0, 1));
  drag(cell(bag, 1, 0), cell(bag, 1, 1));
  inventory.advance(10);
  act('undo undo undo undo');
  assert.deepEqual(
    ['dagger', 'potion', 'gift'].map((id) => placeOf(inventory, id)),
    ['bag 0,0', 'bag 1,1', 'chest 0,0'],
  );
});
