// The Ledger's item types, its containers, and what lies in them at the start.
(() => {
  const weapon = (damage) => ({ category: 'weapons', kind: 'weapon', slot: 'hand', stats: { damage } });
  const apparel = (slot, armour) => ({ category: 'apparel', kind: slot, slot, stats: { armour } });
  const remedy = (category, health) => ({
    category,
    kind: 'consumable',
    maxStack: 'unlimited',
    stats: { health },
  });
  const goods = (category) => ({ category, kind: 'goods', maxStack: 'unlimited' });
  // prettier-ignore
  const types = {
    sword: { name: 'Steel Sword', ...weapon(8), weight: 10, price: 45 },
    dagger: { name: 'Iron Dagger', ...weapon(4), weight: 2, price: 10 },
    bow: { name: 'Hunting Bow', ...weapon(7), weight: 7, price: 50 },
    mace: { name: 'Barrow Mace', ...weapon(12), weight: 16, price: 190 },
    greataxe: { name: 'Ancient Battleaxe', ...weapon(18), weight: 22, price: 128 },
    runeblade: { name: 'Rimefang', ...weapon(21), rarity: 'legendary', weight: 14, price: 1450, description: 'Frost gathers on the blade, even by the fire.' },
    staff: { name: 'Staff of Sparks', ...weapon(10), rarity: 'rare', weight: 8, price: 620, description: 'It crackles before a storm.' },
    arrow: { name: 'Steel Arrow', ...goods('weapons'), weight: 0, price: 2 },
    horned: { name: 'Horned Helmet', ...apparel('head', 15), weight: 5, price: 60 },
    helm: { name: 'Steel Plate Helmet', ...apparel('head', 19), weight: 6, price: 300 },
    cuirass: { name: 'Banded Armour', ...apparel('body', 28), weight: 35, price: 200 },
    gloves: { name: 'Hide Gloves', ...apparel('arms', 5), weight: 1, price: 10 },
    greaves: { name: 'Fur Boots', ...apparel('feet', 6), weight: 2, price: 4 },
    shield: { name: 'Painted Shield', ...apparel('shield', 20), weight: 12, price: 60 },
    ring: { name: 'Ring of the Thaw', ...apparel('finger', 3), rarity: 'rare', weight: 0.5, price: 540 },
    amulet: { name: 'Amulet of the Pass', ...apparel('neck', 4), rarity: 'rare', weight: 1, price: 380 },
    health: { name: 'Potion of Healing', ...remedy('potions', 25), weight: 0.5, price: 36 },
    mana: { name: 'Glacier Draught', ...remedy('potions', 50), weight: 0.5, price: 79 },
    meat: { name: 'Roast Goat Leg', ...remedy('food', 10), weight: 1, price: 4 },
    cheese: { name: 'Goat Cheese', ...remedy('food', 5), weight: 2, price: 10 },
    apple: { name: 'Red Apple', ...remedy('food', 2), weight: 0.1, price: 3 },
    cabbage: { name: 'Cabbage', ...remedy('food', 1), weight: 0.25, price: 2 },
    ale: { name: 'Honey Mead', ...remedy('food', 5), weight: 0.5, price: 20 },
    tome: { name: 'Songs of the Barrow', ...goods('books'), weight: 1, price: 25, description: 'The last page has been torn out.' },
    scroll: { name: 'Bounty Letter', ...goods('books'), weight: 0, price: 0, description: '“Bring me the wyrm’s bones. All of them.”' },
    map: { name: 'Treasure Map', ...goods('books'), weight: 0, price: 5 },
    bone: { name: 'Wyrm Bone', ...goods('misc'), weight: 15, price: 500, description: 'Worth a fortune, if you can get it home.' },
    ingot: { name: 'Iron Ingot', ...goods('misc'), weight: 1, price: 7 },
    pelt: { name: 'Wolf Pelt', ...goods('misc'), weight: 1, price: 10 },
    chalice: { name: 'Jewelled Goblet', ...goods('misc'), weight: 2, price: 120 },
    ruby: { name: 'Flawless Ruby', ...goods('misc'), weight: 0.1, price: 350 },
    herb: { name: 'Snow Clover', ...goods('misc'), weight: 0.1, price: 2 },
  };

  // prettier-ignore
  const start = {
    pack: { sword: 1, dagger: 1, bow: 1, arrow: 48, horned: 1, cuirass: 1, gloves: 1, greaves: 1, shield: 1, health: 6, meat: 3, cheese: 9, apple: 5, ale: 2, scroll: 1, pelt: 7, ingot: 12, herb: 14 },
    chest: { runeblade: 1, greataxe: 1, mace: 1, staff: 1, arrow: 24, helm: 1, ring: 1, amulet: 1, health: 3, mana: 2, cabbage: 11, tome: 1, map: 1, bone: 8, chalice: 2, ruby: 3, ingot: 20 },
  };
  const worn = ['sword', 'horned', 'cuirass', 'greaves'];

  window.ledger = {
    catalog: Object.fromEntries(
      Object.entries(types).map(([id, type]) => [id, { image: `art/${id}.svg`, ...type }]),
    ),
    containers: {
      // It has no `maxWeight`, so it refuses nothing.
      pack: { label: 'Eydis', layout: 'list', data: { health: 35 } },
      chest: { label: 'Barrow Chest', layout: 'list' },
      wheel: { label: 'Favourites', layout: 'slots', columns: 8, rows: 1 },
    },
    favourites: ['sword', 'bow', 'health', 'shield', 'meat'],
    start: Object.entries(start).flatMap(([container, stock]) =>
      Object.entries(stock).map(([type, quantity]) => ({
        op: 'add',
        container,
        type,
        quantity,
        equipped: worn.includes(type),
      })),
    ),
  };
})();
