import assert from 'node:assert/strict';
import { it } from 'node:test';
import { addShortcuts } from '../../src/mechanics/index.js';
import { lands, refuses } from '../model/harness.js';
import { cell, drag, OUTSIDE, show } from '../support/headless.js';
import { join } from '../sync/table.js';
import { batch, labels, offered, verb, world } from './world.js';

function hud(items: string[], slots: any = ['potion', null, 'ruby'], options = {}) {
  const inventory = world(items);
  const saved: unknown[] = [];
  const onChange = (slots) => saved.push(slots);
  const remove = addShortcuts(inventory, { container: 'bar', from: ['pack'], slots, onChange, ...options });
  const bar = () =>
    inventory
      .projections('bar')
      .map(({ type, x, y, quantity, standsFor }) => `${x},${y} ${quantity} ${type} ${standsFor}`);
  return { inventory, saved, bar, remove };
}

it('counts what the player carries, and stands for the smallest stack', () => {
  const items = [
    'potion pack 4',
    'bag pack',
    'last:potion bag',
    'far:potion shop',
    'sword pack',
    'ruby sword',
  ];
  const { inventory, bar } = hud(items, undefined, { from: ['pack', 'bag', 'closed'] });
  assert.deepEqual(bar(), ['0,0 5 potion last', '0,1 0 ruby undefined']);
  lands(inventory, { op: 'use', id: 'last' });
  assert.equal(bar()[0], '0,0 4 potion potion');
});

it('does not stand for a used-up stack', () => {
  assert.deepEqual(hud(['flask pack 0', 'full:flask pack 2'], ['flask']).bar(), ['0,0 2 flask full']);
});

it('is set by a drop, rearranged and cleared, and the items stay', () => {
  const { inventory, saved, bar } = hud(['lamp pack']);
  const before = inventory.toJSON();
  const first = () => {
    const [{ verb, args }] = inventory.projections('bar');
    return { verb, args };
  };
  lands(inventory, offered(inventory, 'drop', { id: 'lamp', container: 'bar', x: 1, y: 1 }));
  lands(inventory, offered(inventory, 'drop', { ...first(), container: 'bar', x: 1, y: 1 }));
  assert.equal(bar()[0], '0,0 1 lamp lamp');
  assert.deepEqual(labels(inventory, 'menu', first()), ['Clear shortcut']);
  lands(inventory, offered(inventory, 'menu', first()));
  lands(inventory, offered(inventory, 'drop', { ...first(), container: 'pack', x: 0, y: 0 }));
  assert.deepEqual(saved, [
    ['potion', null, 'ruby', 'lamp'],
    ['lamp', null, 'ruby', 'potion'],
    [null, null, 'ruby', 'potion'],
    [null, null, null, 'potion'],
  ]);
  assert.deepEqual(inventory.toJSON(), before);
});

it('keeps two bars apart, and moves no shortcut off the bar', () => {
  const { inventory, saved } = hud(['lamp pack']);
  addShortcuts(inventory, { container: 'output', from: ['pack'] });
  lands(inventory, verb('shortcut', { id: 'lamp', container: 'output', x: 0, y: 0 }));
  assert.equal(inventory.projections('output')[0].type, 'lamp');
  for (const fields of [
    { id: 'lamp', container: 'bar', x: 2, y: 0 },
    { id: 'lamp', container: 'bar' },
    ...[1e9, -1, 0.5, '0', null].map((x) => ({ args: { bar: 'bar', x, y: 0 } })),
  ])
    refuses(inventory, verb('shortcut', fields), 'denied');
  assert.deepEqual(saved, []);
});

it('stores nothing in the bar until its cleanup', () => {
  const { inventory, bar, remove } = hud(['lamp pack']);
  lands(inventory, verb('shortcut', { id: 'lamp', container: 'bar', x: 1, y: 0 }));
  const store = { op: 'move', id: 'lamp', container: 'bar' } as const;
  refuses(inventory, store, 'denied');
  remove();
  assert.deepEqual(bar(), []);
  lands(inventory, store);
});

it('names the cause of bad options', () => {
  for (const [options, message] of [
    [{ slots: [null, 'poton'] }, 'slots[1] names the unknown type "poton".'],
    [{ slot: [] }, 'There is no option "slot".'],
    [{ slots: 'potion' }, 'slots must be a list of types.'],
    [{ from: 'pack' }, 'from must be a list of container ids.'],
    [{ container: undefined }, "container must be a container's id."],
    [{ onChange: 'save' }, 'onChange must be a function.'],
  ] as any)
    assert.throws(() => hud([], [], options), new TypeError(message));
});

it('sets a slot for each shortcut of a batch', () => {
  const { inventory, saved } = hud(['lamp pack', 'axe pack'], []);
  const drops = ['lamp', 'axe'].map((id, x) => verb('shortcut', { id, container: 'bar', x, y: 0 }));
  lands(inventory, batch(...drops));
  assert.deepEqual(saved.at(-1), ['lamp', 'axe']);
});

it("keeps saved slots in the bar's data, which wins over `slots` and survives a lost type", () => {
  const { inventory, saved, bar } = hud(['lamp pack'], ['potion', 'ruby'], { saved: true });
  lands(inventory, { op: 'update-container', container: 'bar', data: { page: 2 } });
  lands(inventory, offered(inventory, 'drop', { id: 'lamp', container: 'bar', x: 1, y: 1 }));
  const [potion, ruby] = inventory.projections('bar').map(({ verb, args }) => ({ verb, args }));
  lands(inventory, offered(inventory, 'menu', potion));
  lands(inventory, offered(inventory, 'drop', { ...ruby, container: 'pack', x: 2, y: 2 }));
  assert.deepEqual(inventory.container('bar')!.data, { page: 2, shortcuts: [null, null, null, 'lamp'] });
  assert.deepEqual([saved.length, saved.at(-1)], [3, [null, null, null, 'lamp']]);

  const later = hud([], ['axe'], { saved: true });
  assert.ok(later.inventory.load(JSON.stringify(inventory)).ok);
  assert.deepEqual(later.bar(), ['1,1 1 lamp lamp']);
  assert.ok(inventory.undo().ok);
  assert.equal(bar().length, 2);
  lands(inventory, {
    op: 'update-container',
    container: 'bar',
    data: { shortcuts: ['gone', 7, 'axe', null, 'axe'] },
  });
  assert.deepEqual(bar(), ['0,1 0 axe undefined']);
});

it("saves a served player's bar on the server, where nobody else can edit it", async () => {
  const { inventory: server, bar } = hud(['lamp pack'], ['ruby'], { saved: true });
  const ann = await join(server, 'ann', { containers: ['pack', 'bar'], verbs: ['shortcut'] });
  addShortcuts(ann.mirror, { container: 'bar', from: ['pack'], slots: ['ruby'], saved: true });
  lands(ann.mirror, offered(ann.mirror, 'drop', { id: 'lamp', container: 'bar', x: 1, y: 0 }));
  const bo = await join(server, 'bo', { containers: ['stall'], verbs: ['shortcut'] });
  for (const container of [undefined, 'stall', 'bar', 'pack'])
    assert.ok(bo.forge(verb('shortcut', { container, args: { bar: 'bar', x: 0, y: 0 } })));
  assert.deepEqual(bar(), ['0,0 0 ruby undefined', '1,0 1 lamp lamp']);
  assert.deepEqual(ann.mirror.projections('bar'), server.projections('bar'));
});

it('clears a shortcut that is dragged off the bar, saved or not', () => {
  for (const saved of [false, true]) {
    const { inventory, bar } = hud(['potion pack'], ['potion'], { saved });
    drag(cell(show(inventory, ['bar']).bar, 0, 0), OUTSIDE);
    assert.deepEqual([bar(), inventory.items().length], [[], 1]);
  }
});
