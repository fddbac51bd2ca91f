import assert from 'node:assert/strict';
import { Inventory } from '../../src/model/index.js';

export const catalog = {
  gem: { name: 'Gem', weight: 1 },
  ring: { name: 'Ring', tags: ['jewel'] },
  dagger: { name: 'Dagger', kind: 'weapon', weight: 1 },
  sword: { name: 'Sword', kind: 'weapon', size: [1, 3], weight: 3 },
  rifle: { name: 'Rifle', kind: 'weapon', shape: ['###', '#..'], weight: 4 },
  plank: { name: 'Plank', size: [2, 1] },
  crate: { name: 'Crate', size: [2, 2], weight: 0.3 },
  statue: { name: 'Statue', size: [1, 2], rotatable: false },
  potion: { name: 'Potion', kind: 'consumable', maxStack: 4, weight: 0.1 },
  flask: { name: 'Flask', kind: 'consumable', maxStack: 3, keepEmpty: true },
  ore: { name: 'Ore', maxStack: 1000, weight: 1 },
  anchor: { name: 'Anchor', locked: true, maxStack: 5 },
  panel: { name: 'Panel', resizable: { min: [1, 1], max: [3, 2] } },
  pouch: { name: 'Pouch', container: { columns: 2, rows: 2 } },
  sack: { name: 'Sack', size: [1, 2], weight: 0.7, container: { columns: 3, rows: 3, maxWeight: 5 } },
};

export const grid = (columns, rows, more = {}) => ({ columns, rows, ...more });
export const pocket = (x, y, columns, rows) => ({ x, y, columns, rows });
export const slot = (more = {}) => grid(1, 1, { layout: 'slots', equips: true, ...more });

/** A store with items written as `'id type container x y rotation'`, or as `[that, more fields]`. */
export function setUp(containers, ...items) {
  const inventory: Inventory = new Inventory({ catalog, containers });
  for (const entry of items) {
    const [text, more] = [entry].flat();
    const [id, type, container, ...numbers] = text.split(' ');
    const [x, y, rotation] = numbers.map(Number);
    lands(inventory, { op: 'add', id, type, container, x, y, rotation, ...more });
  }
  inventory.clearHistory();
  return inventory;
}

/** A container as rows joined by `/`, each cell the last letter of its item's id. */
export function picture(inventory, id) {
  const view = inventory.container(id);
  const cell = (x, y) => view.itemAt(x, y)?.id.at(-1) ?? (view.usable(x, y) ? '.' : ' ');
  return Array.from({ length: view.rows }, (_, y) =>
    Array.from({ length: view.columns }, (_, x) => cell(x, y)).join(''),
  ).join('/');
}

export const quantities = (inventory, id) => inventory.container(id).items.map((item) => item.quantity);

export function lands(inventory, command, options?) {
  const result = inventory.apply(command, options);
  assert.ok(result.ok, result.message);
  return result;
}

/** Asserts the reason, that `check` agrees, and that nothing changed. */
export function refuses(inventory, command, reason, options?) {
  const before = inventory.toJSON();
  const checked = inventory.check(command, options);
  const result = inventory.apply(command, options);
  assert.equal(result.reason, reason, result.message);
  assert.deepEqual(checked, result);
  assert.deepEqual(inventory.toJSON(), before);
  return result;
}

export function units(inventory) {
  const totals = new Map();
  for (const { type, quantity } of [...inventory.items(), ...inventory.unplaced]) {
    if (quantity) totals.set(type, (totals.get(type) ?? 0) + quantity);
  }
  return totals;
}
