import assert from 'node:assert/strict';
import { it } from 'node:test';
import { addCrafting } from '../../src/mechanics/index.js';
import { Inventory } from '../../src/model/index.js';

const recipes = {
  arrows: { needs: { '#wood': 2 }, keeps: { knife: 1 }, gives: { arrow: 4 }, durationMs: 500 },
  knife: { needs: { iron: 1 }, gives: { knife: 1 } },
};

function camp() {
  const inventory: Inventory = new Inventory({
    catalog: {
      oak: { tags: ['wood'], maxStack: 64 },
      iron: { name: 'Iron' },
      knife: { name: 'Knife' },
      arrow: { name: 'Arrow', maxStack: 64 },
    },
    containers: {
      pack: { columns: 4, rows: 2 },
      chest: { columns: 2, rows: 1 },
      book: { columns: 1, rows: 2, layout: 'slots' },
    },
  });
  inventory.apply({ op: 'add', type: 'knife', container: 'pack', id: 'knife1' });
  inventory.apply({ op: 'add', type: 'oak', container: 'pack', quantity: 7 });
  const remove = addCrafting(inventory, { recipes, book: 'book', from: 'pack' });
  const offer = (gesture: any, fields = {}, index = 0) => {
    const { verb, args } = inventory.projections('book')[index]!;
    return inventory.offers(gesture, { verb, args, ...fields })[0];
  };
  return { inventory, offer, remove };
}

it('a recipe book shows how often each recipe can be made, and what it needs', () => {
  const { inventory, remove } = camp();
  assert.deepEqual(
    inventory
      .projections('book')
      .map(({ type, y, quantity, overrides }) => [type, y, quantity, overrides?.stats]),
    [
      ['arrow', 0, 3, { 'Any wood': 'Need 2, have 7', 'Knife (kept)': 'Need 1, have 1' }],
      ['knife', 1, 0, { Iron: 'Need 1, have 0' }],
    ],
  );
  remove();
  assert.deepEqual(inventory.projections('book'), []);
});

it('a use crafts once and a transfer crafts all, in the time of the recipe', () => {
  const { inventory, offer } = camp();
  inventory.apply(offer('use')!.command);
  inventory.advance(500);
  assert.equal(inventory.container('pack').count('arrow'), 4);

  const all = offer('transfer', { container: 'pack' })!;
  assert.equal(all.label, 'Craft all (2)');
  inventory.apply(all.command);
  assert.equal(inventory.doing()?.ms, 1000);
  inventory.advance(1000);
  assert.deepEqual(
    ['arrow', 'oak', 'knife'].map((type) => inventory.container('pack').count(type)),
    [12, 1, 1],
  );
});

it('a drop crafts once into that cell, and only in the container that pays', () => {
  const { inventory, offer } = camp();
  assert.equal(offer('drop', { container: 'chest', x: 0, y: 0 }), undefined);
  inventory.apply(offer('drop', { container: 'pack', x: 3, y: 1 })!.command);
  inventory.advance(500);
  assert.equal(inventory.container('pack').itemAt(3, 1)?.quantity, 4);
});

it('a recipe book says what is lacking, stores nothing, and names a bad option', () => {
  const { inventory, offer } = camp();
  const lacking = inventory.check(offer('transfer', { container: 'pack' }, 1)!.command);
  assert.match(lacking.ok ? '' : lacking.message, /You need 1 more: Iron/);
  assert.equal(inventory.apply({ op: 'move', id: 'knife1', container: 'book' }).ok, false);
  assert.throws(() => addCrafting(inventory, { recipes, book: 'book' }), /from/);
  const three = { ...recipes, more: recipes.knife };
  assert.throws(() => addCrafting(inventory, { recipes: three, book: 'book', from: 'pack' }), /3 cells/);
});

it('a drop crafts once, also on a view that has no cells', () => {
  const { inventory, offer } = camp();
  for (const place of [{ container: 'pack', x: 3, y: 1 }, { container: 'pack' }]) {
    const before = inventory.container('pack').count('arrow');
    inventory.apply(offer('drop', place)!.command);
    inventory.advance(1500);
    assert.equal(inventory.container('pack').count('arrow'), before + 4);
  }
});
