// Plays the recipes of docs/containers.md, as they are printed.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exampleModule } from '../mechanics/manual-plugin.mjs';
import { controllerOf } from '../../src/player/session.js';
import { act, cell, choose, click, drag, entries, show } from '../support/headless.js';
import { lands, picture, refuses } from './harness.js';

const recipe = (section: string) => {
  const code = exampleModule('docs/containers.md', section, new URL('../../src', import.meta.url).href);
  return import(`data:text/javascript,${encodeURIComponent(code)}`);
};
const add = (inventory, id, type, container, more = {}) =>
  lands(inventory, { op: 'add', id, type, container, ...more });

test('a slot that takes only coal', async () => {
  const { inventory } = await recipe('A slot that takes only coal');
  lands(inventory, { op: 'add-container', container: 'cart', columns: 1, rows: 1 });
  add(inventory, 'i', 'iron', 'wagon');
  const { wagon } = show(inventory, ['wagon']);
  const toggle = () => {
    wagon.moveCursor(2, 1);
    act('menu lift');
  };
  toggle();
  drag(cell(wagon, 0, 0), cell(wagon, 2, 1));
  add(inventory, 'c', 'coal', 'wagon');
  assert.equal(picture(inventory, 'wagon'), 'i.../..c.');
  for (const [container, command] of [
    ['wagon', { op: 'sort', container: 'wagon' }],
    ['cart', { op: 'transfer', from: 'cart', container: 'wagon' }],
  ]) {
    lands(inventory, { op: 'move', id: 'c', container, x: container === 'cart' ? 0 : 1, y: 0 });
    lands(inventory, command);
    assert.equal(picture(inventory, 'wagon'), 'i.../..c.');
  }
  lands(inventory, { op: 'remove', id: 'c' });
  toggle();
  drag(cell(wagon, 0, 0), cell(wagon, 2, 1));
  assert.equal(picture(inventory, 'wagon'), '..../..i.');
});

test('a favourite still stacks, and Sort leaves a pinned slot alone', async () => {
  const { inventory } = await recipe('Favourites and pinned slots');
  add(inventory, 't', 'torch', 'pack', { x: 1, y: 1 });
  const { pack } = show(inventory, ['pack']);
  assert.equal(choose(cell(pack, 1, 1), 'favourite'), 'Add to favourites');
  lands(inventory, { op: 'add', type: 'torch', container: 'pack', quantity: 4 });
  assert.deepEqual([inventory.item('t').quantity, inventory.item('t').data], [5, { favourite: true }]);
  drag(cell(pack, 1, 1), cell(pack, 3, 1));
  add(inventory, 'u', 'torch', 'pack', { x: 2, y: 0 });
  act('sort');
  assert.equal(picture(inventory, 'pack'), 'u.../...t');
});

test('quick stack sends each type to the chest that has it, in one step', async () => {
  const { inventory, quickStack } = await recipe('Quick stack to nearby chests');
  for (const [id, type] of Object.entries({ k: 'wood', w: 'wood', s: 'stone', t: 'torch' }))
    add(inventory, id, type, 'pack');
  add(inventory, 'a', 'wood', 'shed');
  add(inventory, 'b', 'stone', 'cellar');
  assert.equal(quickStack(['shed', 'cellar']).leftover, 0);
  assert.deepEqual(
    [picture(inventory, 'pack'), inventory.item('a').quantity, inventory.item('b').quantity],
    ['k..t/....', 2, 2],
  );
  inventory.undo();
  assert.equal(picture(inventory, 'pack'), 'kwst/....');
});

test('a paper doll takes each item in its slot, and adds up the stats', async (t) => {
  const { mock } = t.mock.method(console, 'log', () => {});
  const { inventory } = await recipe('A paper doll with stat totals');
  for (const type of ['cap', 'helmet', 'mail', 'sword']) add(inventory, type[0], type, 'pack');
  const { pack, doll } = show(inventory, ['pack', 'doll']);
  drag(cell(pack, 0, 0), cell(doll, 1, 1));
  assert.equal(picture(inventory, 'doll'), ' ./..');
  for (const id of 'cmsh') choose(cell(pack, inventory.item(id).x, inventory.item(id).y), 'equip');
  assert.deepEqual([picture(inventory, 'doll'), inventory.item('c').container], [' h/sm', 'pack']);
  assert.deepEqual(mock.calls.at(-1).arguments, ['Armour 13, damage 7']);

  const openCard = (id, type) => {
    add(inventory, id, type, 'pack');
    click(cell(pack, inventory.item(id).x, inventory.item(id).y));
    const seen = [entries().includes('equip'), controllerOf(inventory).state.card.baseline?.id];
    act('cancel');
    return seen;
  };
  inventory.defineType('rock', {});
  assert.deepEqual(openCard('n', 'mail'), [true, 'm']);
  assert.deepEqual(openCard('r', 'rock'), [false, undefined]);
});

test('a pack grows, and a save keeps that', async () => {
  const { inventory, upgrade } = await recipe('A pack that grows');
  refuses(inventory, { op: 'add', type: 'anvil', container: 'pack' }, 'too-heavy');
  upgrade();
  add(inventory, 'a', 'anvil', 'pack');
  const save = JSON.stringify(inventory);
  upgrade();
  assert.equal(picture(inventory, 'pack'), '.aa../.aa../.aa..');
  inventory.load(save);
  assert.deepEqual(
    [picture(inventory, 'pack'), inventory.container('pack').data],
    ['.aa./.aa./ aa ', { level: 1 }],
  );
});

test('a list gives up planks of any wood', async (t) => {
  const { mock } = t.mock.method(console, 'log', () => {});
  await recipe('A list with no grid');
  assert.deepEqual(mock.calls[0].arguments, [3]);
});
