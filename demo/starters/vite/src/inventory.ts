// The game's items and containers. TypeScript learns their names from here, and marks a typo anywhere else.
import { Inventory } from 'game-inventory-kit';

export const inventory = new Inventory({
  // To give a type an icon, put a picture in the folder `public`, and add `image: 'sword.png'`.
  catalog: {
    sword: { name: 'Sword', kind: 'weapon', size: [1, 3], stats: { damage: 7 } },
    axe: { name: 'Axe', kind: 'weapon', shape: ['##', '#.', '#.'], rarity: 'rare', stats: { damage: 11 } },
    potion: { name: 'Potion', kind: 'consumable', maxStack: 5 },
  },
  containers: {
    hand: { label: 'Hand', columns: 1, rows: 1, layout: 'slots', equips: true, accepts: ['weapon'] },
    pack: { label: 'Backpack', columns: 6, rows: 4 },
    chest: { label: 'Chest', columns: 4, rows: 4 },
  },
});

export const startNewGame = () =>
  inventory.apply({
    op: 'batch',
    commands: [
      { op: 'add', type: 'sword', container: 'pack' },
      { op: 'add', type: 'potion', container: 'pack', quantity: 7 },
      { op: 'add', type: 'axe', container: 'chest' },
    ],
  });
