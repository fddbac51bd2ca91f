// The Guild's item types, its containers, and what lies in them at the start.
(() => {
  const TWO_HANDED = { kind: 'main-hand', tags: ['two-handed'] };
  const POTION = { kind: 'consumable', maxStack: 20, cooldown: 20_000, cooldownGroup: 'potions' };
  const MEAL = { kind: 'consumable', maxStack: 20, cooldown: 5000, cooldownGroup: 'meals' };
  // prettier-ignore
  const types = {
    sword: { name: 'Militia Longsword', kind: 'main-hand', rarity: 'uncommon', price: 60, stats: { damage: 18, stamina: 2 } },
    dagger: { name: 'Ritual Dirk', kind: 'main-hand', price: 24, stats: { damage: 9, intellect: 3 } },
    mace: { name: 'Bellfounder’s Mace', kind: 'main-hand', rarity: 'rare', price: 140, stats: { damage: 26, stamina: 5 } },
    greataxe: { name: 'Emberfall Reaper', ...TWO_HANDED, rarity: 'epic', price: 400, stats: { damage: 52, stamina: 12 }, description: 'Two-handed. Still warm from the forge.' },
    staff: { name: 'Staff of the Long Dusk', ...TWO_HANDED, rarity: 'epic', price: 380, stats: { damage: 31, intellect: 22 }, description: 'Two-handed. It hums after sunset.' },
    bow: { name: 'Yew Shortbow', kind: 'ranged', rarity: 'uncommon', price: 70, stats: { damage: 7 } },
    shield: { name: 'Raider’s Buckler', kind: 'off-hand', rarity: 'uncommon', price: 50, stats: { armour: 40, stamina: 3 } },
    tome: { name: 'Tome of Tides', kind: 'off-hand', rarity: 'rare', price: 90, stats: { intellect: 9 } },
    helm: { name: 'Gilded Greathelm', kind: 'head', rarity: 'rare', price: 120, stats: { armour: 32, stamina: 8 } },
    hood: { name: 'Seer’s Hood', kind: 'head', rarity: 'uncommon', price: 56, stats: { armour: 6, intellect: 7 } },
    amulet: { name: 'Riverglass Pendant', kind: 'neck', rarity: 'rare', price: 110, stats: { stamina: 4, intellect: 6 } },
    cloak: { name: 'Guild Cloak', kind: 'back', rarity: 'uncommon', price: 40, stats: { armour: 8, stamina: 2 } },
    cuirass: { name: 'Highland Breastplate', kind: 'chest', rarity: 'rare', price: 160, stats: { armour: 55, stamina: 9 } },
    robe: { name: 'Starweave Robe', kind: 'chest', rarity: 'rare', price: 150, stats: { armour: 12, intellect: 11 } },
    gloves: { name: 'Trapper’s Gloves', kind: 'hands', price: 20, stats: { armour: 9 } },
    leggings: { name: 'Riveted Legplates', kind: 'legs', rarity: 'uncommon', price: 80, stats: { armour: 36, stamina: 4 } },
    boots: { name: 'Worn Boots', kind: 'feet', price: 16, stats: { armour: 7 } },
    ring: { name: 'Band of the Founder', kind: 'finger', rarity: 'legendary', price: 600, stats: { stamina: 10, intellect: 10 } },
    health: { name: 'Healing Potion', ...POTION, price: 12, stats: { health: 25 }, description: 'All potions share a cooldown of 20 seconds.' },
    mana: { name: 'Mana Potion', ...POTION, price: 12, stats: { mana: 25 }, description: 'All potions share a cooldown of 20 seconds.' },
    meat: { name: 'Roast Boar', ...MEAL, price: 4, stats: { health: 8 }, description: 'Food and drink share a cooldown of 5 seconds.' },
    cheese: { name: 'Cellar Cheese', ...MEAL, price: 4, stats: { health: 5 }, description: 'Food and drink share a cooldown of 5 seconds.' },
    ale: { name: 'Highland Stout', ...MEAL, price: 4, stats: { mana: 8 }, description: 'Food and drink share a cooldown of 5 seconds.' },
    pelt: { name: 'Moth-eaten Pelt', maxStack: 20, rarity: 'poor', price: 8, description: 'Only a vendor could love it.' },
    emerald: { name: 'Rough Emerald', maxStack: 20, rarity: 'uncommon', price: 40 },
    coins: { name: 'Gold', maxStack: 'unlimited' },
  };

  // prettier-ignore
  const WORN = [
    ['head', 0, 0, 'Head'], ['neck', 0, 1, 'Neck'], ['back', 0, 2, 'Back'], ['chest', 0, 3, 'Chest'],
    ['hands', 4, 0, 'Hands'], ['legs', 4, 1, 'Legs'], ['feet', 4, 2, 'Feet'], ['finger', 4, 3, 'Finger'],
    ['main-hand', 1, 4, 'Main hand'], ['off-hand', 2, 4, 'Off hand'], ['ranged', 3, 4, 'Ranged'],
  ];
  const slots = (label, columns, rows) => ({ label, columns, rows, layout: 'slots' });
  const names = { warrior: 'Brannoc', mage: 'Ilyra' };
  const containersOf = (hero) => ({
    [`${hero}-doll`]: {
      ...slots('Character', 5, 5),
      equips: true,
      shape: ['#...#', '#...#', '#...#', '#...#', '.###.'],
      cells: WORN.map(([kind, x, y, label]) => ({ x, y, label, accepts: [kind] })),
      data: { health: 35, mana: 20 },
    },
    [`${hero}-pack`]: slots('Backpack', 5, 3),
    [`${hero}-sold`]: slots('Buy back', 5, 1),
    [`${hero}-offer`]: slots(`${names[hero]}’s offer`, 2, 3),
    [`${hero}-bar`]: slots('Action bar', 6, 1),
  });

  // prettier-ignore
  const start = {
    vendor: { health: 20, mana: 20, meat: 20, cheese: 20, ale: 20, mace: 1, bow: 1, hood: 1, leggings: 1 },
    'warrior-doll': { cuirass: 1, cloak: 1, leggings: 1, boots: 1, sword: 1, shield: 1 },
    'warrior-pack': { greataxe: 1, staff: 1, gloves: 1, pelt: 6, health: 5, mana: 2, meat: 8, ale: 4, coins: 180 },
    'mage-doll': { hood: 1, amulet: 1, robe: 1, boots: 1, dagger: 1, tome: 1 },
    'mage-pack': { helm: 1, ring: 1, cloak: 1, emerald: 3, health: 2, mana: 6, cheese: 5, coins: 260 },
  };

  window.guild = {
    names,
    heroes: Object.keys(names),
    catalog: Object.fromEntries(
      Object.entries(types).map(([id, type]) => [id, { image: `art/${id}.svg`, ...type }]),
    ),
    containers: { vendor: slots('Vendor', 5, 2), ...containersOf('warrior'), ...containersOf('mage') },
    shortcuts: { warrior: ['health', 'mana', 'meat', 'ale'], mage: ['health', 'mana', 'cheese'] },
    start: Object.entries(start).flatMap(([container, goods]) =>
      Object.entries(goods).map(([type, quantity]) => ({ op: 'add', container, type, quantity })),
    ),
  };
})();
