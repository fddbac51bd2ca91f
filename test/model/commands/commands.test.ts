import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { grid, lands, picture, quantities, refuses, setUp, slot } from '../harness.js';

const add = (type, more = {}) => ({ op: 'add', type, container: 'bag', ...more });

describe('add', () => {
  test('makes a frozen item with every field', () => {
    const inventory = setUp({ bag: grid(3, 3) });
    const { changes } = lands(inventory, add('rifle', { id: 'r' }));
    const after = {
      id: 'r',
      type: 'rifle',
      container: 'bag',
      x: 0,
      y: 0,
      rotation: 0,
      quantity: 1,
      equipped: false,
      data: {},
    };
    assert.deepEqual(changes, [{ kind: 'item', before: undefined, after }]);
    assert.ok(Object.isFrozen(inventory.item('r')));
  });

  test('turns clockwise', () => {
    const turned = (rotation) => picture(setUp({ bag: grid(3, 3) }, `r rifle bag 0 0 ${rotation}`), 'bag');
    assert.deepEqual([0, 90, 180, 270].map(turned), [
      'rrr/r../...',
      'rr./.r./.r.',
      '..r/rrr/...',
      'r../r../rr.',
    ]);
  });

  test('tops up stacks with equal data in any key order, then opens more', () => {
    const inventory = setUp({ bag: grid(4, 1) }, 'a potion bag', ['b potion bag', { data: { x: 1, y: 2 } }]);
    lands(inventory, add('potion', { quantity: 9, data: { y: 2, x: 1 } }));
    assert.deepEqual(quantities(inventory, 'bag'), [1, 4, 4, 2]);
  });

  test('is all or nothing, unless partial', () => {
    const inventory = setUp({ bag: grid(2, 1) });
    refuses(inventory, add('potion', { quantity: 9 }), 'no-space');
    refuses(inventory, add('potion', { quantity: 5, id: 'p' }), 'stack-full');
    assert.equal(lands(inventory, add('potion', { quantity: 5, id: 'p', partial: true })).leftover, 1);
    assert.equal(lands(inventory, add('potion', { quantity: 9, partial: true })).leftover, 5);
    assert.deepEqual(lands(inventory, add('gem', { partial: true })), { ok: true, changes: [], leftover: 1 });
  });

  test('follows the fill order and the shape of the container, and turns only when it must', () => {
    const inventory = setUp(
      { bag: { shape: ['.##', '###'], fill: 'columns' } },
      'a gem bag',
      'b plank bag',
      'c plank bag',
    );
    assert.equal(picture(inventory, 'bag'), ' bb/acc');
    assert.equal(setUp({ bag: grid(3, 1) }, 's sword bag').item('s').rotation, 90);
  });

  test('names each reason', () => {
    const inventory = setUp(
      { bag: grid(2, 1), box: grid(1, 1, { accepts: ['jewel'] }) },
      'a gem bag',
      'r ring box',
    );
    assert.match(refuses(inventory, add('gem', { x: 0, y: 0 }), 'occupied').message, /Gem/);
    for (const x of [-1, 2, 2 ** 40]) refuses(inventory, add('gem', { x, y: 0 }), 'out-of-bounds');
    refuses(inventory, add('gem', { container: 'box' }), 'not-accepted');
    refuses(inventory, add('gem', { container: 'a' }), 'unknown-container');
    refuses(inventory, add('nothing'), 'unknown-type');
    refuses(inventory, { op: 'move', id: 'nothing' }, 'unknown-item');
    for (const more of [{ id: 'a' }, { id: 'bag' }, { x: 1 }, { quantity: 0 }, { size: [1, 1] }]) {
      refuses(inventory, add('gem', more), 'invalid');
    }
    refuses(inventory, add('statue', { rotation: 90 }), 'invalid');
  });

  test('re-packs around locked items only when that makes room', () => {
    const inventory = setUp({ bag: grid(5, 1) }, 'k anchor bag 0 0', 'a gem bag 2 0', 'b gem bag 4 0');
    refuses(inventory, add('plank'), 'no-space');
    assert.equal(inventory.check(add('gem', { arrange: true })).changes.length, 1);
    refuses(inventory, add('plank', { arrange: true, x: 0, y: 0 }), 'occupied');
    lands(inventory, add('plank', { id: 'p', arrange: true }));
    assert.match(picture(inventory, 'bag'), /^k[ab]*pp[ab]*$/);
    lands(inventory, { op: 'move', id: 'p', x: 2, y: 0, arrange: true });
    assert.match(picture(inventory, 'bag'), /^k[ab]pp[ab]$/);
  });

  test('never hands out the id of a removed item again, and takes a prefix', () => {
    const inventory = setUp({ bag: grid(9, 1) }, 'me-2 gem bag');
    const ids = (result) => result.changes.map((change) => change.after.id);
    const [first] = ids(lands(inventory, add('gem')));
    lands(inventory, { op: 'remove', id: first });
    assert.notEqual(ids(lands(inventory, add('gem')))[0], first);
    assert.deepEqual(ids(lands(inventory, add('gem', { quantity: 2 }), { idPrefix: 'me-' })), [
      'me-1',
      'me-3',
    ]);
  });
});

describe('move', () => {
  test('turns about the top-left, overlaps its own cells, and never displaces', () => {
    const inventory = setUp({ bag: grid(3, 3) }, 's sword bag', 'g gem bag 2 1');
    lands(inventory, { op: 'move', id: 's', rotation: 90 });
    assert.equal(picture(inventory, 'bag'), 'sss/..g/...');
    refuses(inventory, { op: 'move', id: 's', x: 0, y: 1 }, 'occupied');
  });

  test('carries the contents of a bag, with their weight', () => {
    const inventory = setUp({ bag: grid(1, 1), chest: grid(1, 1) }, 'p pouch bag', 'q pouch p', 'g gem q');
    assert.equal(lands(inventory, { op: 'move', id: 'p', container: 'chest' }).changes.length, 1);
    assert.deepEqual(
      ['bag', 'chest', 'p'].map((id) => inventory.container(id).weight),
      [0, 1, 1],
    );
    assert.equal(lands(inventory, { op: 'remove', id: 'p' }).changes.length, 3);
    assert.equal(inventory.container('q'), undefined);
  });
});

describe('swap', () => {
  test('sends several covered items to the vacated cells, in their order', () => {
    const covered = ['a gem chest', 'b gem chest', 'c gem chest', 'd gem chest'];
    const inventory = setUp({ bag: grid(3, 2), chest: grid(2, 2) }, 'x crate bag 1 0', ...covered);
    lands(inventory, { op: 'swap', id: 'x', container: 'chest', x: 0, y: 0 });
    assert.equal(picture(inventory, 'bag'), '.ab/.cd');
  });

  test('goes elsewhere when the vacated cells will not do', () => {
    const inventory = setUp(
      { bag: grid(4, 1), chest: grid(2, 1) },
      'a gem bag',
      'b gem bag',
      'p plank chest',
    );
    lands(inventory, { op: 'swap', id: 'a', container: 'chest', x: 1, y: 0 });
    assert.equal(picture(inventory, 'bag'), '.bpp');
  });

  test('packs covered items that block each other when placed one by one', () => {
    const covered = ['a plank chest 0 0 90', 'b plank chest 1 0 90'];
    const inventory = setUp({ bag: grid(4, 1), chest: grid(2, 2) }, 'x plank bag 1 0', ...covered);
    lands(inventory, { op: 'swap', id: 'x', container: 'chest', x: 0, y: 0 });
    assert.match(picture(inventory, 'bag'), /^(aabb|bbaa)$/);
  });

  test('weighs both sides after the exchange, and asks both what they accept', () => {
    const containers = {
      bag: grid(1, 1, { maxWeight: 1 }),
      hand: slot({ accepts: ['weapon'] }),
      chest: grid(2, 1),
    };
    const inventory = setUp(
      containers,
      'a gem bag',
      'b gem chest',
      ['o ore chest', { quantity: 2 }],
      'd dagger hand',
    );
    refuses(inventory, { op: 'swap', id: 'a', container: 'chest', x: 1, y: 0 }, 'too-heavy');
    refuses(inventory, { op: 'swap', id: 'd', container: 'bag', x: 0, y: 0 }, 'not-accepted');
    lands(inventory, { op: 'swap', id: 'b', container: 'bag', x: 0, y: 0 });
  });
});

describe('stacks', () => {
  const stacks = () =>
    setUp({ bag: grid(4, 1) }, ['a potion bag', { quantity: 4 }], 'b potion bag', [
      'c potion bag',
      { data: { old: true } },
    ]);

  test('split keeps the data and takes a new id', () => {
    const inventory = setUp({ bag: grid(3, 1) }, ['a ore bag', { quantity: 5, data: { pure: true } }]);
    lands(inventory, { op: 'split', id: 'a', quantity: 2, newId: 'n', x: 2, y: 0 });
    assert.deepEqual([picture(inventory, 'bag'), quantities(inventory, 'bag')], ['a.n', [3, 2]]);
    assert.deepEqual(inventory.item('n').data, { pure: true });
  });

  test('merge moves a given quantity, and only between equal stacks', () => {
    const inventory = stacks();
    refuses(inventory, { op: 'merge', id: 'b', into: 'a' }, 'stack-full');
    refuses(inventory, { op: 'merge', id: 'c', into: 'b' }, 'not-accepted');
    lands(inventory, { op: 'merge', id: 'a', into: 'b', quantity: 2 });
    assert.deepEqual(quantities(inventory, 'bag'), [2, 3, 1]);
  });

  test('remove takes some or all, and never more than there is', () => {
    const inventory = stacks();
    refuses(inventory, { op: 'remove', id: 'a', quantity: 5 }, 'invalid');
    lands(inventory, { op: 'remove', id: 'a', quantity: 3 });
    lands(inventory, { op: 'remove', id: 'b' });
    assert.deepEqual(quantities(inventory, 'bag'), [1, 1]);
  });

  test('an update of data alone changes what a stack merges with, and undo changes it back', () => {
    const inventory = setUp({ bag: grid(3, 3) });
    lands(inventory, add('potion', { id: 'p' }));
    lands(inventory, { op: 'update', id: 'p', data: { stale: true } });
    const topsUp = (data) => inventory.check(add('potion', { data })).changes[0].after.id === 'p';
    assert.deepEqual([topsUp({ stale: true }), topsUp({})], [true, false]);
    assert.deepEqual(inventory.container('bag').items[0].data, { stale: true });
    inventory.undo();
    assert.deepEqual([topsUp({ stale: true }), topsUp({})], [false, true]);
  });

  test('update copies and freezes data, and keeps quantity within the stack', () => {
    const inventory = stacks();
    const data = { marks: [1] };
    lands(inventory, { op: 'update', id: 'b', data, quantity: 2 });
    data.marks.push(2);
    assert.deepEqual(inventory.item('b').data, { marks: [1] });
    assert.ok(Object.isFrozen(inventory.item('b').data.marks));
    refuses(inventory, { op: 'update', id: 'b', quantity: 5 }, 'stack-full');
    refuses(inventory, { op: 'update', id: 'b', quantity: 0 }, 'invalid');
  });

  test('use spends only consumables, and keepEmpty stays at 0', () => {
    const inventory = setUp({ bag: grid(4, 1) }, 'p potion bag', 'f flask bag', 'g gem bag', [
      'e flask bag',
      { quantity: 0 },
    ]);
    for (const id of 'pfg') lands(inventory, { op: 'use', id });
    assert.deepEqual([picture(inventory, 'bag'), quantities(inventory, 'bag')], ['.fge', [0, 1, 0]]);
    refuses(inventory, { op: 'use', id: 'f' }, 'invalid');
    lands(inventory, add('flask', { quantity: 4 }));
    assert.deepEqual(quantities(inventory, 'bag'), [3, 1, 1]);
  });
});

describe('equipment', () => {
  test('a mark in place lasts until the item leaves its container', () => {
    const inventory = setUp({ bag: grid(2, 1), chest: grid(1, 1) }, 'd dagger bag');
    lands(inventory, { op: 'equip', id: 'd' });
    lands(inventory, { op: 'move', id: 'd', x: 1, y: 0 });
    assert.equal(inventory.item('d').equipped, true);
    lands(inventory, { op: 'move', id: 'd', container: 'chest' });
    assert.equal(inventory.item('d').equipped, false);
  });

  test('a free slot is taken first, and unequip from a slot needs a container', () => {
    const inventory = setUp({ bag: grid(3, 3), belt: slot({ columns: 2 }) }, 'd dagger belt', 's sword bag');
    lands(inventory, { op: 'equip', id: 's', container: 'belt' });
    assert.equal(picture(inventory, 'belt'), 'ds');
    refuses(inventory, { op: 'unequip', id: 's' }, 'invalid');
    lands(inventory, { op: 'unequip', id: 's', container: 'bag' });
    assert.equal(inventory.item('s').equipped, false);
    refuses(inventory, { op: 'equip', id: 'd', container: 'bag' }, 'not-accepted');
  });

  test('equip passes over a locked slot', () => {
    const inventory = setUp(
      { bag: grid(1, 1), belt: slot({ columns: 2 }) },
      'k anchor belt',
      'g gem belt',
      'd dagger bag',
    );
    lands(inventory, { op: 'equip', id: 'd', container: 'belt' });
    assert.deepEqual([picture(inventory, 'belt'), picture(inventory, 'bag')], ['kd', 'g']);
  });
});

test('a locked item is not moved, displaced, split or removed, except by force', () => {
  const items = ['p pouch bag', ['k anchor p', { quantity: 2 }], 'j anchor p', 'g gem bag', 'h anchor hand'];
  const inventory = setUp({ bag: grid(3, 1), hand: slot() }, ...items);
  for (const command of [
    { op: 'move', id: 'k', container: 'bag' },
    { op: 'swap', id: 'g', container: 'p', x: 0, y: 0 },
    { op: 'equip', id: 'g', container: 'hand' },
    { op: 'split', id: 'k', quantity: 1 },
    { op: 'merge', id: 'k', into: 'j' },
    { op: 'remove', id: 'k', quantity: 1 },
    { op: 'remove', id: 'p' },
  ]) {
    refuses(inventory, command, 'locked');
    assert.ok(inventory.check(command, { force: true }).ok);
  }
  refuses(inventory, { op: 'move', id: 'k', x: 1, y: 0 }, 'occupied', { force: true });
});

test('an item resizes within its limits and the free cells', () => {
  const inventory = setUp({ bag: grid(4, 2) }, 'p panel bag 1 0', 'g gem bag 3 0');
  assert.deepEqual(inventory.item('p').size, [1, 1]);
  refuses(inventory, { op: 'resize-item', id: 'p', size: [3, 1] }, 'occupied');
  refuses(inventory, { op: 'resize-item', id: 'p', size: [1, 3] }, 'invalid');
  refuses(inventory, { op: 'resize-item', id: 'g', size: [1, 2] }, 'invalid');
  lands(inventory, { op: 'resize-item', id: 'p', size: [3, 2], x: 0, y: 0 });
  assert.equal(picture(inventory, 'bag'), 'pppg/ppp.');
});

test('containers come, resize and go, and cut nothing off', () => {
  const inventory = setUp({});
  const { changes } = lands(inventory, { op: 'add-container', container: 'bag', shape: ['.#', '##'] });
  assert.deepEqual([changes[0].kind, changes[0].from, changes[0].to.columns], ['container', undefined, 2]);
  lands(inventory, add('gem', { id: 'g' }));
  refuses(inventory, { op: 'add-container', container: 'g', columns: 1, rows: 1 }, 'invalid');
  refuses(inventory, { op: 'resize-container', container: 'bag', columns: 1, rows: 2 }, 'out-of-bounds');
  refuses(inventory, { op: 'remove-container', container: 'bag' }, 'occupied');
  lands(inventory, { op: 'resize-container', container: 'bag', columns: 3, rows: 1 });
  assert.equal(picture(inventory, 'bag'), ' g.');
  lands(inventory, { op: 'remove', id: 'g' });
  lands(inventory, { op: 'remove-container', container: 'bag' });
  assert.deepEqual(inventory.containers(), []);
});

test('sort merges stacks, groups like with like, and leaves locked items', () => {
  const items = [
    'a potion bag 0 0',
    'g gem bag 1 0',
    ['b potion bag 3 0', { quantity: 2 }],
    ['c potion bag 4 0', { quantity: 3 }],
  ];
  const inventory = setUp({ bag: grid(8, 1) }, ...items, 'h gem bag 6 0', 'k anchor bag 7 0');
  lands(inventory, { op: 'sort', container: 'bag' });
  assert.deepEqual([picture(inventory, 'bag'), quantities(inventory, 'bag')], ['acgh...k', [4, 2, 1, 1, 1]]);
});

test('a batch lands whole as one step, with one net change per item', () => {
  const inventory = setUp({ bag: grid(3, 1) }, 'a gem bag');
  const commands = [
    { op: 'move', id: 'a', x: 1, y: 0 },
    add('gem', { id: 't' }),
    { op: 'move', id: 'a', x: 2, y: 0 },
    { op: 'remove', id: 't' },
  ];
  refuses(inventory, { op: 'batch', commands: [...commands, add('crate')] }, 'no-space');
  const { changes } = lands(inventory, { op: 'batch', commands });
  assert.deepEqual(
    changes.map(({ before, after }) => [before.x, after.x]),
    [[0, 2]],
  );
  inventory.undo();
  assert.deepEqual([picture(inventory, 'bag'), inventory.canUndo], ['a..', false]);
});
