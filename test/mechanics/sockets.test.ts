import assert from 'node:assert/strict';
import { it } from 'node:test';
import { addSockets } from '../../src/mechanics/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { batch, labels, put, tally, verb, world } from './world.js';

function forge(...items: string[]) {
  const inventory = world(['sword pack', ...items]);
  addSockets(inventory);
  return inventory;
}

const socket = (id) => verb('socket', { id, target: 'sword' });

it('sets one unit in each free socket', () => {
  const inventory = forge('ruby pack 2', 'third:ruby pack');
  assert.deepEqual(labels(inventory, 'drop', { id: 'ruby', target: 'sword' }), ['Set in Sword']);
  lands(inventory, socket('ruby'));
  lands(inventory, socket('ruby'));
  assert.deepEqual(
    inventory.container('sword')!.items.map(({ quantity }) => quantity),
    [1, 1],
  );
  assert.equal(refuses(inventory, socket('third'), 'denied').message, 'No free socket');
  assert.equal(tally(inventory, 'pack').ruby, 3);
});

it('leaves other drops their meaning', () => {
  const inventory = forge('lamp pack', 'bag pack', 'ruby pack', 'set:ruby sword');
  inventory.defineType('crown', { container: grid(1, 1, { sockets: true }) });
  put(inventory, 'crown pack');
  const holds = (id, target) => labels(inventory, 'drop', { id, target }).length > 0;
  assert.deepEqual(
    [
      holds('lamp', 'sword'),
      holds('ruby', 'bag'),
      holds('set', 'sword'),
      holds('sword', 'crown'),
      holds('lamp', 'crown'),
    ],
    [false, false, false, false, true],
  );
});

it('holds one unit in a socket, however it is filled', () => {
  const inventory = forge('ruby pack 3', 'set:ruby sword');
  for (const command of [
    { op: 'move', id: 'ruby', container: 'sword' },
    { op: 'merge', id: 'ruby', into: 'set' },
    { op: 'transfer', id: 'ruby', container: 'sword' },
    { op: 'swap', id: 'set', container: 'pack', x: 1, y: 0 },
  ])
    assert.equal(refuses(inventory, command, 'denied').message, 'A socket holds one');
});

it('leaves nothing behind after its cleanup', () => {
  const inventory = world(['sword pack', 'ruby pack 2']);
  addSockets(inventory)();
  refuses(inventory, socket('ruby'), 'invalid');
  lands(inventory, { op: 'move', id: 'ruby', container: 'sword' });
});

it('sorts equal gems without pouring them into one socket', () => {
  const inventory = forge('second:ruby sword 0,0', 'first:ruby sword 0,1');
  lands(inventory, { op: 'sort', container: 'sword' });
  assert.deepEqual(
    inventory.container('sword')!.items.map(({ id }) => id),
    ['first', 'second'],
  );
});

it('holds one unit in a socket that the same batch makes', () => {
  const inventory = forge('ruby pack 3');
  const sword = { op: 'add', type: 'sword', id: 'new', container: 'pack' };
  const rubies = (quantity) => ({ op: 'add', type: 'ruby', container: 'new', quantity });
  for (const command of [
    batch(sword, rubies(3)),
    batch(sword, { op: 'move', id: 'ruby', container: 'new' }),
    batch({ op: 'add-container', container: 'new', ...grid(2, 1, { sockets: true }) }, rubies(3)),
  ])
    assert.equal(refuses(inventory, command, 'denied').message, 'A socket holds one');
  lands(inventory, batch(sword, ...[0, 1].map((y) => ({ ...rubies(1), x: 0, y }))));
  lands(inventory, batch({ op: 'remove', id: 'new' }, { ...sword, type: 'bag' }, rubies(2)));
});

it('puts one unit in each socket when several are added', () => {
  for (const adds of [[2], [1, 1]]) {
    const inventory = forge();
    const rubies = adds.map((quantity) => ({ op: 'add', type: 'ruby', container: 'new', quantity }));
    lands(inventory, batch({ op: 'add', type: 'sword', id: 'new', container: 'pack' }, ...rubies));
    assert.deepEqual(
      inventory.container('new')!.items.map(({ quantity }) => quantity),
      [1, 1],
    );
  }
});
