import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { builtInValue, sortKeysOf } from '../../src/elements/inventory-list/fields.js';
import { SortedRows } from '../../src/elements/inventory-list/sorted-rows.js';
import { Inventory } from '../../src/model/index.js';

const idsOf = (rows) => Array.from({ length: rows.length }, (_, index) => rows.at(index).id);

test('rows are ordered as the sort command orders items', () => {
  const prices = [7, -1, 'Ask', 'barter', undefined, true, 2.5];
  const catalog = Object.fromEntries(
    prices.map((price, index) => [
      `t${index}`,
      {
        name: `${index % 2 ? 'N' : 'n'}${9 - index}`,
        size: [1, 1 + (index % 3)],
        stats: index % 2 ? { edge: 9 - index } : {},
        ...(price !== undefined && { price }),
      },
    ]),
  );
  for (const order of ['price', '-price', 'name', '-stats.edge name', '-size -name']) {
    const inventory = new Inventory({ catalog, containers: { pack: { layout: 'list' } } }) as Inventory;
    for (const type of Object.keys(catalog))
      inventory.apply({ op: 'add', id: type, type, container: 'pack' });
    const by = order.split(' ');
    const criteria = sortKeysOf(by, []).map(({ field, isDescending }) => ({
      value: (item) => builtInValue(inventory, item, inventory.typeOf(item), field.key),
      isDescending,
    }));
    const rows = new SortedRows();
    rows.reset(inventory.container('pack').items, criteria, () => true);
    assert.ok(inventory.apply({ op: 'sort', container: 'pack', by }).ok);
    assert.deepEqual(
      idsOf(rows),
      inventory.container('pack').items.map(({ id }) => id),
      order,
    );
  }
});

test('single updates end in the order that a fresh sort gives', () => {
  const change = fc.record({
    id: fc.constantFrom(...'abcdefgh'),
    value: fc.oneof(fc.nat(4), fc.constantFrom('x', 'Y', undefined)),
    y: fc.nat(3),
    isGone: fc.boolean(),
  });
  const property = fc.property(fc.array(change, { maxLength: 40 }), fc.boolean(), (changes, isDescending) => {
    const criteria = [{ value: (item) => item.value, isDescending }];
    const isShown = (item) => item.value !== 2;
    const [updated, fresh, items] = [new SortedRows(), new SortedRows(), new Map()];
    updated.reset([], criteria, isShown);
    for (const { isGone, ...fields } of changes) {
      if (isGone) items.delete(fields.id);
      else items.set(fields.id, { ...fields, x: 0 });
      updated.update(fields.id, items.get(fields.id));
    }
    fresh.reset([...items.values()], criteria, isShown);
    assert.deepEqual([idsOf(updated), updated.total], [idsOf(fresh), items.size]);
    for (const id of 'abcdefgh') assert.equal(updated.indexOf(id) ?? -1, idsOf(fresh).indexOf(id));
  });
  fc.assert(property, { seed: 25 });
});
