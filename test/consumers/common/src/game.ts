import { type Change, Inventory } from 'game-inventory-kit/model';

export const inventory = new Inventory({
  catalog: { sword: { name: 'Sword', kind: 'weapon', size: [1, 2] } },
  containers: { bag: { columns: 4, rows: 2 }, chest: { columns: 4, rows: 2 } },
});
inventory.apply({ op: 'add', id: 'sword', type: 'sword', container: 'bag' });

export const stock = [
  { id: 'rope', quantity: 1 },
  { id: 'herb', quantity: 2 },
  { id: 'salt', quantity: 3 },
];

/** One entry has gone, one is new, one has changed, and the order differs. */
export const newStock = [
  { id: 'salt', quantity: 3 },
  { id: 'tea', quantity: 1 },
  { id: 'herb', quantity: 7 },
];

export const describeMove = ([change]: readonly Change[]): string =>
  `${change?.after?.id} to ${change?.after?.container}`;
