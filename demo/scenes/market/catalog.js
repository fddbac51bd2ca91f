// The Market's item types and affixes, its containers, and what lies in them at the start.
(() => {
  const sockets = (columns, rows) => ({ columns, rows, sockets: true, accepts: ['gem'] });
  // prettier-ignore
  const types = {
    sword: { name: 'Long sword', kind: 'weapon', size: [1, 3], price: 120, stats: { damage: 24 }, container: sockets(1, 2) },
    dagger: { name: 'Dirk', kind: 'weapon', size: [1, 2], price: 40, stats: { damage: 11 } },
    mace: { name: 'Flanged mace', kind: 'weapon', size: [1, 3], price: 160, stats: { damage: 30 } },
    greataxe: { name: 'Greataxe', kind: 'weapon', size: [2, 3], price: 340, stats: { damage: 46 }, container: sockets(1, 3) },
    staff: { name: 'Orb staff', kind: 'weapon', size: [1, 4], price: 280, stats: { damage: 37 } },
    runeblade: { name: 'Winter’s Edge', kind: 'weapon', size: [1, 4], price: 2400, rarity: 'unique', stats: { damage: 72 }, description: 'Frost gathers on whatever it is pointed at.' },
    shield: { name: 'Round shield', kind: 'shield', size: [2, 2], price: 90, stats: { armour: 14 } },
    kite: { name: 'Kite shield', kind: 'shield', size: [2, 3], price: 260, stats: { armour: 31 }, container: sockets(1, 2) },
    helm: { name: 'Great helm', kind: 'helm', size: [2, 2], price: 140, stats: { armour: 18 } },
    crown: { name: 'Crown of the Drowned King', kind: 'helm', size: [2, 1], price: 1800, rarity: 'unique', stats: { armour: 26 }, description: 'It never quite dries.' },
    cuirass: { name: 'Cuirass', kind: 'armour', size: [2, 3], price: 300, stats: { armour: 35 }, container: sockets(2, 2) },
    ring: { name: 'Ring', kind: 'ring', price: 150, stats: { damage: 2 } },
    amulet: { name: 'Amulet', kind: 'amulet', price: 220, stats: { armour: 3 } },
    ruby: { name: 'Ruby', kind: 'gem', maxStack: 9, price: 80, stats: { damage: 8 }, description: 'Drop it on anything with a free socket.' },
    topaz: { name: 'Topaz', kind: 'gem', maxStack: 9, price: 60, stats: { damage: 3, armour: 3 }, description: 'Drop it on anything with a free socket.' },
    sapphire: { name: 'Sapphire', kind: 'gem', maxStack: 9, price: 80, stats: { armour: 8 }, description: 'Drop it on anything with a free socket.' },
    rune: { name: 'Ember charm', kind: 'charm', price: 200, rarity: 'charm', stats: { damage: 2 }, description: 'In your pack, it counts once for each item that it touches.' },
    feather: { name: 'Rime charm', kind: 'charm', size: [1, 2], price: 240, rarity: 'charm', stats: { armour: 2 }, description: 'In your pack, it counts once for each item that it touches.' },
    health: { name: 'Healing draught', kind: 'consumable', maxStack: 10, price: 15 },
    mana: { name: 'Mana draught', kind: 'consumable', maxStack: 10, price: 20 },
    scroll: { name: 'Scroll of recall', kind: 'consumable', maxStack: 5, price: 30 },
    greaves: { name: 'Pilgrim’s boot', size: [2, 2], price: 50, description: 'He may come back for it.' },
    gloves: { name: 'Hangman’s gloves', size: [2, 2], price: 70, description: 'Hardly worn, on the outside.' },
    chalice: { name: 'Altar chalice', size: [1, 2], price: 400, description: 'Odrun will not ask.' },
    tome: { name: 'Tome of returning', size: [2, 2], price: 500, description: 'The last page leads to the first.' },
    key: { name: 'Crypt key', size: [1, 2], description: 'No merchant will touch it.' },
    coins: { name: 'Gold', maxStack: 'unlimited' },
    die: { name: 'Die of fate', image: '../../shared/art/coins.svg' },
  };

  const put = (container, type, x, y, more) => ({ op: 'add', container, type, x, y, ...more });
  const unknown = (type) => ({
    data: { isUnknown: true },
    overrides: {
      name: `Unidentified ${types[type].name.toLowerCase()}`,
      rarity: 'unknown',
      description: 'Its owner can identify it.',
    },
  });
  const slot = (label, kind) => ({
    label,
    columns: 1,
    rows: 1,
    layout: 'slots',
    equips: true,
    accepts: [kind],
  });
  const page = (label) => ({ label, columns: 6, rows: 9 });

  /** What each hero has. The ids start with the hero's name, as in `knight-pack`. */
  const own = {
    hand: slot('Hand', 'weapon'),
    offhand: slot('Off hand', 'shield'),
    head: slot('Head', 'helm'),
    body: slot('Body', 'armour'),
    finger: slot('Finger', 'ring'),
    neck: slot('Neck', 'amulet'),
    pack: { label: 'Pack', columns: 9, rows: 4 },
    purse: { columns: 1, rows: 1 },
    arms: page('Arms'),
    gems: page('Gems'),
    relics: page('Relics'),
  };
  // prettier-ignore
  const belongings = [
    put('hand', 'sword', 0, 0), put('body', 'cuirass', 0, 0), put('offhand', 'shield', 0, 0), put('purse', 'coins', 0, 0, { quantity: 900 }),
    put('pack', 'mace', 0, 0, unknown('mace')), put('pack', 'rune', 2, 1), put('pack', 'dagger', 3, 0), put('pack', 'ring', 2, 0, unknown('ring')),
    put('pack', 'chalice', 1, 2), put('pack', 'ruby', 7, 3, { quantity: 3 }), put('pack', 'sapphire', 8, 3, { quantity: 2 }),
    put('pack', 'health', 8, 0, { quantity: 4 }), put('pack', 'mana', 8, 1, { quantity: 2 }),
    put('arms', 'greataxe', 0, 0), put('arms', 'staff', 2, 0, unknown('staff')), put('arms', 'helm', 4, 0), put('arms', 'feather', 5, 3),
    put('arms', 'gloves', 0, 7), put('arms', 'greaves', 2, 7),
    put('gems', 'topaz', 0, 0, { quantity: 4 }), put('gems', 'ruby', 1, 0), put('gems', 'sapphire', 2, 0),
    put('relics', 'tome', 0, 0), put('relics', 'key', 2, 0), put('relics', 'crown', 4, 0),
  ];
  // prettier-ignore
  const stock = [
    put('shop', 'runeblade', 0, 0), put('shop', 'greataxe', 1, 0, unknown('greataxe')), put('shop', 'sword', 3, 0), put('shop', 'kite', 5, 0),
    put('shop', 'dagger', 4, 0, unknown('dagger')), put('shop', 'helm', 5, 3, unknown('helm')), put('shop', 'amulet', 4, 3, unknown('amulet')),
    put('shop', 'rune', 0, 5), put('shop', 'ruby', 0, 8, { quantity: 2 }), put('shop', 'topaz', 1, 8, { quantity: 3 }),
    put('shop', 'scroll', 4, 8, { quantity: 5 }), put('shop', 'mana', 5, 8, { quantity: 10 }), put('shop', 'health', 6, 8, { quantity: 10 }),
  ];

  const statsOf = ({ stats, price }) => ({ ...stats, ...(price && { price: `${price} gold` }) });

  const heroes = ['knight', 'ranger'];
  const forHeroes = (list) => heroes.flatMap(list);
  window.market = {
    heroes,
    catalog: Object.fromEntries(
      Object.entries(types).map(([id, type]) => [
        id,
        { image: `../../shared/art/${id}.svg`, ...type, stats: statsOf(type) },
      ]),
    ),
    prefixes: ['Grim', 'Howling', 'Gilded', 'Ashen', 'Vengeful', 'Hallowed', 'Cruel'],
    suffixes: ['the Wolf', 'Embers', 'the Deep', 'Thorns', 'the Last Watch'],
    containersOf: (hero) => Object.keys(own).map((name) => `${hero}-${name}`),
    containers: {
      shop: { label: 'Odrun’s wares', columns: 7, rows: 9 },
      fate: { columns: 1, rows: 1 },
      ...Object.fromEntries(
        forHeroes((hero) => Object.entries(own).map(([name, spec]) => [`${hero}-${name}`, spec])),
      ),
    },
    start: (seed, players) => [
      put('fate', 'die', 0, 0, { id: 'die', data: { seed } }),
      ...stock,
      ...players.flatMap((hero) =>
        belongings.map((add) => ({ ...add, container: `${hero}-${add.container}` })),
      ),
    ],
  };
})();
