import assert from 'node:assert/strict';
import { it } from 'node:test';
import { addBags } from '../../src/mechanics/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { assertMirrors, join } from '../sync/table.js';
import { labels, offered, put, tally, verb, world } from './world.js';

function camp(...items: string[]) {
  const inventory = world(['bag pack', ...items]);
  addBags(inventory);
  return inventory;
}

const drop = (inventory, id, fields = {}) => offered(inventory, 'drop', { id, target: 'bag', ...fields });
const stacks = (inventory) => inventory.container('bag').items.map(({ quantity }) => quantity);

it('tops up the stacks in a bag, and lets the player undo it', () => {
  const inventory = camp('old:potion bag 3', 'potion pack 4');
  const [offer] = inventory.offers('drop', { id: 'potion', target: 'bag' });
  assert.deepEqual([offer.label, offer.undoable], ['Put in Bag', true]);
  lands(inventory, offer.command);
  assert.deepEqual([stacks(inventory), inventory.container('pack')!.items.length], [[4, 3], 1]);
});

it('takes part of a stack, a used-up stack, and an item that has to be turned', () => {
  const inventory = camp('potion pack 4', 'flask pack 0', 'ladder pack');
  lands(inventory, drop(inventory, 'potion', { quantity: 1 }));
  lands(inventory, { op: 'move', id: inventory.container('bag')!.items[0].id, x: 1, y: 1 });
  lands(inventory, { op: 'move', id: 'flask', container: 'bag', x: 1, y: 0 });
  lands(inventory, drop(inventory, 'ladder'));
  lands(inventory, { op: 'move', id: 'flask', container: 'pack' });
  lands(inventory, drop(inventory, 'flask'));
  assert.deepEqual(tally(inventory, 'bag'), { potion: 1, ladder: 1, flask: 0 });
});

it('leaves a drop its meaning unless all of the item can go inside', () => {
  const inventory = camp('a:lamp bag', 'b:lamp bag', 'inner:bag bag', 'old:potion bag 3', 'potion pack 2');
  inventory.defineType('quiver', { container: grid(2, 2, { accepts: ['arrow'] }) });
  inventory.defineType('pouch', { container: grid(2, 2, { maxWeight: 1 }) });
  inventory.defineType('anvil', { weight: 2 });
  put(inventory, ...['quiver', 'pouch', 'anvil', 'idol', 'sword', 'ruby'].map((id) => `${id} pack`));
  for (const [id, target] of [
    ['potion', 'bag'],
    ['anvil', 'quiver'],
    ['anvil', 'pouch'],
    ['idol', 'pouch'],
    ['ruby', 'sword'],
    ['ruby', 'anvil'],
    ['pouch', 'pouch'],
    ['bag', 'inner'],
    ['a', 'bag'],
  ]) {
    assert.deepEqual(labels(inventory, 'drop', { id, target }), [], `${id} on ${target}`);
    refuses(inventory, verb('stow', { id, target }), 'denied');
  }
});

it('works under a server, for the bags that the player sees', async () => {
  const server = camp('potion pack 4', 'lamp pack', 'hidden:bag stall');
  const terms = { containers: ['pack'], verbs: ['stow'] };
  const { mirror, refusals } = await join(server, 'ann', terms);
  addBags(mirror);
  lands(mirror, drop(mirror, 'potion', { quantity: 3 }));
  assert.deepEqual([stacks(server), refusals], [[3], []]);
  assertMirrors(mirror, server, ['pack']);
  const { forge } = await join(server, 'ann', terms);
  assert.equal(forge(verb('stow', { id: 'lamp', target: 'hidden' })).reason, 'unknown-item');
});

it('names a bad option, and leaves nothing behind after its cleanup', () => {
  const inventory = world();
  assert.throws(() => addBags(inventory, { string: {} } as any), /no option "string"/);
  addBags(inventory)();
  assert.deepEqual(inventory.verbs(), []);
});
