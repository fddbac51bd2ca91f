// The product of a bench in hand, with the habits of Minecraft.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { addCrafting } from '../../src/mechanics/index.js';
import { connect, serve } from '../../src/sync/index.js';
import { cell, click, inHand, moveTo, press, release, shiftClick, show } from '../support/headless.js';
import { Wire } from '../sync/wire.js';
import type { Controls } from '../../src/player/panel.js';
import { contents, RULES, workshop } from './workshop.js';

function showBench(inventory, controls: Partial<Controls> = { pickup: 'click' }) {
  const { output, pack } = show(inventory, ['bench', 'output', 'pack'], controls);
  return { output: cell(output, 0, 0), pack: (x) => cell(pack, x, 0) };
}

describe('Shift+click on the output', () => {
  it('crafts as many as the bench allows', () => {
    const inventory = workshop(['log bench 0 3']);
    shiftClick(showBench(inventory).output);
    assert.deepEqual(contents(inventory), ['plank pack 0 12']);
  });

  it('crafts as many as fit, along transfer-to', () => {
    const inventory = workshop([
      'log bench 0 9',
      'plank pack 0 55',
      'rock pack 1 1',
      'rock pack 2 1',
      'rock pack 3 1',
      'plank belt 0 60',
    ]);
    shiftClick(showBench(inventory, { pickup: 'click', transferTo: ['pack', 'belt'] }).output);
    assert.deepEqual(
      contents(inventory).filter((line) => !line.startsWith('rock')),
      ['log bench 0 6', 'plank belt 0 64', 'plank pack 0 63'],
    );
  });

  it('crafts once without pickup="click"', () => {
    const inventory = workshop(['log bench 0 3']);
    shiftClick(showBench(inventory, {}).output);
    assert.deepEqual(contents(inventory), ['log bench 0 2', 'plank pack 0 4']);
  });
});

describe('a product in hand', () => {
  it('is put down one by one', () => {
    const inventory = workshop(['log bench 0 2']);
    const { output, pack } = showBench(inventory);
    click(output);
    click(output);
    for (const x of [0, 0, 3]) click(pack(x), 'right');
    assert.equal(inHand(), 'Plank 5');
    assert.deepEqual(contents(inventory), ['plank pack 0 2', 'plank pack 1 5', 'plank pack 3 1']);
  });

  it('is spread', () => {
    const inventory = workshop(['log bench 0 1']);
    const { output, pack } = showBench(inventory);
    click(output);
    press(pack(3));
    for (const x of [2, 1]) moveTo(pack(x));
    release();
    assert.equal(inHand(), 'Plank 1');
    assert.deepEqual(
      contents(inventory),
      [0, 1, 2, 3].map((x) => `plank pack ${x} 1`),
    );
  });

  it('fills a stack, and what is over stays in hand', () => {
    const inventory = workshop(['log bench 0 1', 'plank pack 2 61']);
    const { output, pack } = showBench(inventory);
    click(output);
    click(pack(2));
    assert.deepEqual([inHand(), contents(inventory)], ['Plank 1', ['plank pack 0 1', 'plank pack 2 64']]);
    click(pack(3));
    assert.deepEqual([inHand(), contents(inventory)], ['nothing', ['plank pack 2 64', 'plank pack 3 1']]);
  });

  it('is not made when what is over has nowhere to wait', () => {
    const items = ['log bench 0 1', 'plank pack 2 61', 'rock pack 0 1', 'rock pack 1 1', 'rock pack 3 1'];
    const inventory = workshop(items);
    const { output, pack } = showBench(inventory);
    click(output);
    click(pack(2));
    assert.deepEqual([inHand(), contents(inventory)], ['Plank 4', items]);
  });

  it('swaps with another item', () => {
    const inventory = workshop(['log bench 0 1', 'rock pack 2 5']);
    const { output, pack } = showBench(inventory);
    click(output);
    click(pack(2));
    assert.deepEqual([inHand(), contents(inventory)], ['Rock 5', ['plank pack 2 4', 'rock pack 0 5']]);
  });

  it('is shared out on a mirror, and the server agrees', async () => {
    const server = workshop(['log bench 0 2']);
    const wire = new Wire();
    serve(server, wire.server, { containers: ['bench', 'output', 'pack'], verbs: ['craft'] });
    const mirror = await connect(wire.client, { timeout: Infinity });
    wire.hold();
    addCrafting(mirror, RULES);
    const { output, pack } = showBench(mirror);
    click(output);
    click(output);
    for (const x of [0, 3]) click(pack(x), 'right');
    assert.equal(inHand(), 'Plank 6');
    wire.settle();
    assert.deepEqual(contents(server), ['plank pack 0 1', 'plank pack 1 6', 'plank pack 3 1']);
    assert.equal(inHand(), 'Plank 6');
  });
});
