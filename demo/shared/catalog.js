// The item types of the demo: `catalogs.fantasy` and `catalogs.survival`. A type's picture has its id for a name.
(() => {
  const art = document.currentScript.src.replace(/catalog\.js.*$/, 'art/');
  const withArt = (types) =>
    Object.fromEntries(
      Object.entries(types).map(([id, type]) => [id, { image: `${art}${id}.svg`, ...type }]),
    );

  // prettier-ignore
  const fantasy = {
    sword: { name: 'Knight’s sword', kind: 'weapon', size: [1, 3], weight: 3, stats: { damage: 24, speed: 12 }, description: 'Plain, balanced and never far from a whetstone.' },
    runeblade: { name: 'Winter’s Edge', kind: 'weapon', size: [1, 4], weight: 4, rarity: 'legendary', stats: { damage: 58, speed: 10 }, description: 'Frost gathers on whatever it is pointed at.' },
    dagger: { name: 'Dagger', kind: 'weapon', size: [1, 2], weight: 1, stats: { damage: 11, speed: 22 }, description: 'For cheese, mostly.' },
    greataxe: { name: 'Greataxe', kind: 'weapon', size: [2, 3], weight: 8, rarity: 'rare', stats: { damage: 46, speed: 5 }, description: 'Opens doors, locked or not.' },
    mace: { name: 'Flanged mace', kind: 'weapon', size: [1, 3], weight: 4, rarity: 'uncommon', stats: { damage: 30, speed: 8 }, description: 'The answer to plate armour.' },
    staff: { name: 'Seer’s staff', kind: 'weapon', size: [1, 4], weight: 2, rarity: 'epic', stats: { damage: 37, speed: 14 }, description: 'The orb shows tomorrow, a little late.' },
    pick: { name: 'War pick', kind: 'weapon', shape: ['###', '.#.', '.#.'], weight: 5, rarity: 'uncommon', stats: { damage: 33, speed: 7 }, description: 'Awkward to pack and worse to meet.' },
    boomerang: { name: 'Boomerang', kind: 'weapon', shape: ['##', '.#'], weight: 1, stats: { damage: 9, speed: 18 }, description: 'Hard to throw away.' },
    shield: { name: 'Raider’s shield', kind: 'shield', size: [2, 2], weight: 4, stats: { armour: 14 }, description: 'Lime wood with an iron rim.' },
    kite: { name: 'Oathkeeper', kind: 'shield', size: [2, 3], weight: 6, rarity: 'epic', stats: { armour: 31 }, description: 'It has outlived three oaths and four keepers.' },
    helm: { name: 'Gilded helm', kind: 'armour', size: [2, 2], weight: 3, rarity: 'rare', stats: { armour: 18 }, description: 'Made for tourneys, dented in a war.' },
    cuirass: { name: 'Steel cuirass', kind: 'armour', size: [2, 3], weight: 9, rarity: 'uncommon', stats: { armour: 35 }, description: 'Heavy until the first arrow.' },
    ring: { name: 'Ring of tides', weight: 0.1, rarity: 'rare', description: 'Damp at every full moon.' },
    amulet: { name: 'Dusk amulet', weight: 0.2, rarity: 'epic', description: 'It hums after sunset.' },
    crown: { name: 'Lost crown', size: [2, 1], weight: 2, rarity: 'legendary', description: 'Somebody will want this back.' },
    chalice: { name: 'Chalice', size: [1, 2], weight: 1, rarity: 'rare', description: 'Worth more than any wine it has held.' },
    emerald: { name: 'Emerald', maxStack: 20, weight: 0.1, rarity: 'uncommon', description: 'Cut, and nearly flawless.' },
    coins: { name: 'Gold coins', maxStack: 999, weight: 0.01, description: 'Welcome everywhere.' },
    key: { name: 'Crypt key', size: [1, 2], weight: 0.2, description: 'The lock is on the outside.' },
    map: { name: 'Treasure map', weight: 0.1, description: 'The cross is suspiciously fresh.' },
    tome: { name: 'Tome of returning', size: [2, 2], weight: 2, rarity: 'epic', description: 'The last page leads to the first.' },
    torch: { name: 'Torch', size: [1, 2], maxStack: 5, weight: 0.5, description: 'An hour of light.' },
    lantern: { name: 'Lantern', size: [1, 2], weight: 1, description: 'Proof against wind and rain.' },
    purse: { name: 'Belt purse', weight: 0.2, container: { columns: 4, rows: 1 }, description: 'Open it: it holds four small things.' },
    health: { name: 'Healing potion', kind: 'consumable', maxStack: 10, weight: 0.3, stats: { health: 50 }, description: 'Tastes of cherries and iron.' },
    mana: { name: 'Mana potion', kind: 'consumable', maxStack: 10, weight: 0.3, stats: { mana: 40 }, description: 'Cold all the way down.' },
    scroll: { name: 'Scroll of recall', kind: 'consumable', maxStack: 5, weight: 0.1, rarity: 'uncommon', description: 'Read it aloud to go home.' },
    meat: { name: 'Roast', kind: 'consumable', maxStack: 5, weight: 0.5, stats: { health: 20 }, description: 'Still warm.' },
    cheese: { name: 'Cheese', kind: 'consumable', maxStack: 10, weight: 0.3, stats: { health: 10 }, description: 'Older than the map.' },
    apple: { name: 'Apple', kind: 'consumable', maxStack: 10, weight: 0.2, stats: { health: 5 }, description: 'From an unguarded orchard.' },
    ale: { name: 'Ale', kind: 'consumable', maxStack: 5, weight: 0.5, stats: { health: 8 }, description: 'Courage by the pint.' },
  };

  // prettier-ignore
  const survival = {
    rifle: { name: 'Assault rifle', kind: 'weapon', tags: ['primary'], size: [4, 2], weight: 4.3, rarity: 'epic', stats: { damage: 42, range: 300 }, description: 'Fires in mud, snow and neglect.' },
    carbine: { name: 'Lever carbine', kind: 'weapon', tags: ['primary'], size: [4, 1], weight: 3.1, rarity: 'uncommon', stats: { damage: 55, range: 180 }, description: 'It hung over a fireplace for sixty years.' },
    shotgun: { name: 'Sawn-off shotgun', kind: 'weapon', tags: ['primary'], size: [3, 1], weight: 2.4, stats: { damage: 80, range: 15 }, description: 'Two chances.' },
    smg: { name: 'Machine pistol', kind: 'weapon', tags: ['sidearm'], shape: ['###', '.#.', '.#.'], weight: 2.7, rarity: 'rare', stats: { damage: 22, range: 90 }, description: 'Empties itself in two seconds.' },
    pistol: { name: 'Service pistol', kind: 'weapon', tags: ['sidearm'], shape: ['##', '#.'], weight: 1.1, stats: { damage: 28, range: 50 }, description: 'Seven rounds and no surprises.' },
    revolver: { name: 'Revolver', kind: 'weapon', tags: ['sidearm'], size: [2, 1], weight: 1.2, rarity: 'rare', stats: { damage: 48, range: 45 }, description: 'Loud enough to draw a crowd.' },
    launcher: { name: 'Rocket launcher', kind: 'weapon', tags: ['primary'], size: [4, 1], weight: 7, rarity: 'legendary', stats: { damage: 400, range: 60 }, description: 'Saved for a special occasion.' },
    hatchet: { name: 'Fire axe', kind: 'weapon', tags: ['melee'], shape: ['##', '#.', '#.'], weight: 2.5, rarity: 'uncommon', stats: { damage: 45 }, description: 'In case of emergency.' },
    knife: { name: 'Hunting knife', kind: 'weapon', tags: ['melee'], size: [1, 2], weight: 0.4, stats: { damage: 18 }, description: 'Quiet, and never out of ammunition.' },
    mask: { name: 'Gas mask', kind: 'head', size: [2, 2], weight: 0.9, rarity: 'rare', stats: { armour: 4, filter: 90 }, description: 'The filter is nearly new.' },
    hardhat: { name: 'Steel helmet', kind: 'head', size: [2, 2], weight: 0.6, stats: { armour: 12, filter: 0 }, description: 'Also boils water.' },
    vest: { name: 'Flak vest', kind: 'body', size: [2, 2], weight: 3, stats: { armour: 25 }, description: 'Stops splinters and most bad luck.' },
    plates: { name: 'Plate carrier', kind: 'body', size: [2, 2], weight: 7.5, rarity: 'epic', stats: { armour: 60 }, description: 'Ceramic plates, front and back.' },
    boots: { name: 'Work boots', kind: 'feet', size: [2, 2], weight: 1.6, stats: { armour: 6 }, description: 'Steel toes, and one size too large.' },
    pouch: { name: 'Field pouch', size: [2, 2], weight: 0.3, rarity: 'uncommon', container: { columns: 6, rows: 2 }, description: 'What is inside travels with it.' },
    bullets: { name: 'Rifle rounds', kind: 'ammo', maxStack: 60, weight: 0.02, description: 'Count them twice.' },
    shells: { name: 'Shotgun shells', kind: 'ammo', maxStack: 24, weight: 0.04, description: 'Twelve gauge buckshot.' },
    fuel: { name: 'Fuel can', size: [2, 3], weight: 16, description: 'Twenty litres, and it weighs like it.' },
    flashlight: { name: 'Flashlight', kind: 'tool', size: [1, 2], weight: 0.3, description: 'Shake it when it flickers.' },
    radio: { name: 'Radio', kind: 'tool', size: [1, 2], weight: 0.5, rarity: 'uncommon', description: 'Static on every channel but one.' },
    binoculars: { name: 'Binoculars', kind: 'tool', weight: 0.6, description: 'See trouble eight times closer.' },
    grenade: { name: 'Stun grenade', kind: 'consumable', maxStack: 3, weight: 0.4, rarity: 'uncommon', description: 'Look away.' },
    medkit: { name: 'First aid kit', kind: 'consumable', size: [2, 2], weight: 1, rarity: 'rare', stats: { health: 80 }, description: 'Everything but the doctor.' },
    bandage: { name: 'Bandage', kind: 'consumable', maxStack: 8, weight: 0.05, stats: { health: 15 }, description: 'Clean enough.' },
    pills: { name: 'Painkillers', kind: 'consumable', maxStack: 12, weight: 0.02, stats: { health: 8 }, description: 'Only a little out of date.' },
    herb: { name: 'Green herb', kind: 'consumable', maxStack: 5, weight: 0.05, stats: { health: 10 }, description: 'Bitter, but it works.' },
    tin: { name: 'Tinned fish', kind: 'consumable', maxStack: 6, weight: 0.3, stats: { health: 12 }, description: 'Good for another decade.' },
    water: { name: 'Water', kind: 'consumable', size: [1, 2], maxStack: 3, weight: 0.5, stats: { health: 5 }, description: 'The seal is unbroken.' },
  };

  window.catalogs = { fantasy: withArt(fantasy), survival: withArt(survival) };
})();
