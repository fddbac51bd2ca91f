// Tags, tools and the recipe book.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { addCrafting, craftable } from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';
import { grid, lands, refuses } from '../model/harness.js';
import { join } from '../sync/table.js';
import { put, takeOutput, tally, verb } from './world.js';

const catalog = {
  oak: { name: 'Oak', tags: ['plank'], maxStack: 8 },
  birch: { name: 'Birch', tags: ['plank', 'pale'], maxStack: 8 },
  chalk: { kind: 'pale', maxStack: 8 },
  saw: { name: 'Saw', tags: ['tool'] },
  anvil: { tags: ['tool'], locked: true },
  stick: { maxStack: 8 },
  bag: { container: grid(2, 2) },
};

function workshop(recipe, items: string[], pack = grid(4, 4)) {
  const slots = (size) => grid(size, size, { layout: 'slots' });
  const inventory: Inventory = new Inventory({
    catalog,
    containers: { pack, bench: slots(3), output: slots(1) },
  });
  put(inventory, ...items);
  addCrafting(inventory, { recipes: { it: recipe }, bench: 'bench', output: 'output' });
  return inventory;
}
const craft = (quantity = 1) => verb('craft', { container: 'pack', quantity, args: { recipe: 'it' } });
const gives = { stick: 1 };

it('spends any types with a tag, and saves for an exact ingredient what only it can use', () => {
  const recipe = { needs: { '#plank': 2, oak: 1 }, gives };
  const inventory = workshop(recipe, ['oak pack 2', 'bag pack', 'birch bag 5']);
  assert.equal(craftable(inventory, recipe, 'pack'), 2);
  assert.equal(refuses(inventory, craft(3), 'denied').message, 'You need 2 more: Oak');
  lands(inventory, craft(2));
  assert.deepEqual(tally(inventory, 'pack'), { bag: 1, birch: 1, stick: 2 });
  assert.equal(refuses(inventory, craft(), 'denied').message, 'You need 1 more: plank');
});

it('needs one set of tools for any number of crafts, and does not count a unit as both', () => {
  const recipe = { needs: { oak: 1 }, keeps: { '#tool': 1, '#plank': 1 }, gives };
  const inventory = workshop(recipe, ['oak pack 4']);
  assert.equal(craftable(inventory, recipe, 'pack'), 0);
  assert.equal(refuses(inventory, craft(), 'denied').message, 'You need 1 more: tool');
  put(inventory, 'anvil pack');
  assert.equal(craftable(inventory, recipe, 'pack'), 3);
  lands(inventory, craft(3));
  assert.deepEqual(tally(inventory, 'pack'), { oak: 1, anvil: 1, stick: 3 });
});

it('matches tags in a pattern, with its tool anywhere on the bench and nothing else', () => {
  const recipe = { pattern: ['P', 'P'], key: { P: '#plank' }, keeps: { saw: 1 }, gives };
  const inventory = workshop(recipe, ['oak bench 1,1 3', 'birch bench 1,2 2']);
  assert.deepEqual(inventory.projections('output'), []);
  put(inventory, 'saw bench 0,0', 'chalk bench 2,2');
  assert.deepEqual(inventory.projections('output'), []);
  lands(inventory, { op: 'remove', id: 'chalk' });
  assert.equal(inventory.projections('output')[0].maxTimes, 2);
  lands(inventory, takeOutput(inventory, { container: 'pack', args: { recipe: 'it', times: 2 } }));
  assert.deepEqual(tally(inventory, 'bench'), { saw: 1, oak: 1 });
});

it('leaves the tool of a recipe without a pattern on the bench', () => {
  const recipe = { needs: { '#plank': 2 }, keeps: { saw: 1 }, gives };
  const inventory = workshop(recipe, ['saw bench', 'oak bench 3', 'birch bench 2']);
  lands(inventory, takeOutput(inventory, { container: 'pack', args: { recipe: 'it', times: 2 } }));
  assert.deepEqual(tally(inventory, 'bench'), { saw: 1, oak: 1 });
});

it('takes a mirrored pattern unless the recipe forbids it', () => {
  const shown = (mirrored, ...items) =>
    workshop({ pattern: ['OC'], key: { O: 'oak', C: 'chalk' }, mirrored, gives }, items).projections('output')
      .length;
  assert.equal(shown(undefined, 'chalk bench', 'oak bench'), 1);
  assert.equal(shown(false, 'chalk bench', 'oak bench'), 0);
  assert.equal(shown(false, 'oak bench', 'chalk bench'), 1);
});

it('combines tagged items by a drop, if the tool lies with the target', () => {
  const recipe = { needs: { '#plank': 1, '#pale': 1 }, keeps: { saw: 1 }, gives };
  const inventory = workshop(recipe, ['oak pack', 'chalk pack']);
  const drop = verb('craft', { id: 'chalk', target: 'oak' });
  assert.equal(refuses(inventory, drop, 'denied').message, 'You need 1 more: Saw');
  put(inventory, 'saw pack');
  lands(inventory, drop);
  assert.deepEqual(tally(inventory, 'pack'), { saw: 1, stick: 1 });
});

it('counts as craftable exactly the most that the verb makes, however full the pack is', () => {
  const names = fc.constantFrom('oak', 'birch', 'chalk', '#plank', '#pale');
  const units = (minKeys) =>
    fc.dictionary(names, fc.integer({ min: 1, max: 2 }), { minKeys, maxKeys: minKeys + 1 });
  const stack = fc.tuple(fc.constantFrom('oak', 'birch', 'chalk'), fc.integer({ min: 1, max: 8 }));
  const law = fc.property(
    units(1),
    units(0),
    fc.integer({ min: 1, max: 4 }),
    fc.array(stack, { minLength: 2, maxLength: 4 }),
    (needs, keeps, stick, stacks) => {
      const recipe = { needs, keeps, gives: { stick } };
      const items = stacks.map(([type, quantity], at) => `s${at}:${type} pack ${quantity}`);
      const inventory = workshop(recipe, items, grid(4, 1));
      let most = 32;
      while (most && !inventory.check(craft(most)).ok) most--;
      assert.equal(craftable(inventory, recipe, 'pack'), most);
    },
  );
  fc.assert(law, { seed: 26, numRuns: 150 });
});

it('counts on a mirror, and for a pattern', async () => {
  const recipe = { pattern: ['P', 'P'], key: { P: '#plank' }, gives };
  const { mirror } = await join(workshop(recipe, ['oak pack 4', 'birch pack 3']), 'pack');
  assert.equal(craftable(mirror, recipe, 'pack'), 3);
  assert.equal(craftable(mirror, recipe, 'unseen'), 0);
});

it('names a tag that no type has, and only warns of a new field that has another form', (t) => {
  assert.throws(
    () => workshop({ needs: { '#plnak': 1 }, gives }, []),
    new TypeError('recipes.it.needs names "#plnak", but no type has that kind or tag.'),
  );
  assert.throws(() => workshop({ needs: { oak: 1 }, gives: { '#plank': 1 } }, []), /unknown type "#plank"/);
  assert.throws(
    () => workshop({ needs: { oak: 1 }, keeps: { sow: 1 }, gives }, []),
    /keeps names the unknown/,
  );
  const warn = t.mock.method(console, 'warn', () => {});
  lands(workshop({ needs: { oak: 1 }, keeps: 'well', durationMs: '3s', gives }, ['oak pack']), craft());
  assert.deepEqual(
    warn.mock.calls.map((call) => call.arguments[0]),
    [
      'recipes.it.keeps is ignored, since it is not units by type.',
      'recipes.it.durationMs is ignored, since it is not a number from 0.',
    ],
  );
});
