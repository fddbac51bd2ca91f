// What a verb does to the gestures that give it.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { act, cell, choose, click, drag, entries, play, shiftClick, toast } from '../support/headless.js';
import { isOiled, OIL } from './oil.js';

function withOil(verb = {}) {
  const scene = play(['potion bag 0,0 3', 'dagger bag 2,0', 'hook bag 4,0']);
  scene.inventory.defineVerb('oil', { ...OIL, ...verb });
  return scene;
}

describe('a verb on a drop', () => {
  it('can be reached by keys where the item would stick out', () => {
    const { bag, inventory } = play(['sword bag 0,0', 'dagger bag 0,3']);
    inventory.defineVerb('oil', { ...OIL, when: ({ target }) => target?.type === 'dagger' });
    bag.moveCursor();
    act('lift down down down lift');
    assert.ok(isOiled(inventory));
  });

  for (const undoable of [false, true]) {
    it(`${undoable ? 'is undone' : 'stops an undo'} when undoable is ${undoable}`, () => {
      const { bag, inventory } = withOil({ undoable });
      drag(cell(bag, 0, 0), cell(bag, 2, 0));
      act('undo');
      assert.equal(isOiled(inventory), !undoable);
    });
  }

  it('that throws changes nothing, and is named to the developer', (t) => {
    const { bag, inventory, log } = withOil({ plan: () => JSON.parse('{') });
    const before = inventory.toJSON();
    const errors: string[] = [];
    t.mock.method(console, 'error', (...parts) => errors.push(parts.join(' ')));
    drag(cell(bag, 0, 0), cell(bag, 2, 0));
    assert.deepEqual([inventory.toJSON(), log(), errors.length], [before, ['command', 'reject'], 1]);
    assert.match(errors[0], /"oil"/);
  });
});

describe('verbs on use, transfer and menu', () => {
  function withVerbs() {
    const scene = play(['potion bag 0,0 3']);
    const given = [];
    const define = (name, on, more = {}) =>
      scene.inventory.defineVerb(name, { label: name, on, plan: () => [], ...more });
    define('sip', ['use', 'menu']);
    define('gulp', ['use']);
    define('post', ['transfer'], { when: ({ container }) => container === 'chest' });
    define('sniff', ['menu'], { plan: () => 'It is corked.' });
    define('sell', ['menu'], { defaults: () => ({ container: 'pouch' }) });
    scene.inventory.apply({ op: 'add', id: 'pouch', type: 'pouch', container: 'chest' });
    scene.root.addEventListener('inventory-command', ({ detail }) =>
      given.push((detail.command as any).verb),
    );
    return { ...scene, given };
  }

  it('replace the built-in meaning, the first defined winning', () => {
    const { bag, given, inventory } = withVerbs();
    click(cell(bag, 0, 0), 'right');
    shiftClick(cell(bag, 0, 0));
    act('use transfer');
    assert.deepEqual([given, inventory.item('potion').quantity], [['sip', 'post', 'sip', 'post'], 3]);
  });
});

describe('a verb in the menu', () => {
  it('replaces Use, so that its refusal cannot be got round', () => {
    const { bag, inventory } = play(['potion bag 0,0 3']);
    inventory.defineVerb('drink', { label: 'Drink', on: ['use'], plan: () => 'Cooling down' });
    click(cell(bag, 0, 0));
    assert.deepEqual([entries().includes('drink'), entries().includes('use')], [true, false]);
    choose(cell(bag, 0, 0), 'drink');
    assert.deepEqual([inventory.item('potion').quantity, toast()], [3, 'Cooling down']);
  });
});
