// How each picture is made from an icon of game-icons.
//   size      cells, as [columns, rows]; default one cell
//   turn      degrees, clockwise
//   paint     materials by the number of a piece in the icon's path; the first has all that are not named.
//             A hole is dark unless it is named, and `none` leaves a piece out.
//   bands     [from, to, material], in shares of the height, for an icon that is all one piece
//   lengthen  [at, by]: pulls what is below this share of the height further down
//   stretch   how far the proportions may change to fill the cells
//   glow      a halo of this material

// prettier-ignore
export const pictures = {
  sword: { icon: 'broadsword', size: [1, 3], turn: -45, paint: { steel: [], iron: [1], ruby: [2] }, bands: [[0.6, 0.77, 'gold'], [0.77, 0.92, 'leather'], [0.92, 1, 'gold']], stretch: 1.25 },
  runeblade: { icon: 'relic-blade', size: [1, 4], turn: -45, paint: { steel: [], ice: [1, 3], ruby: [2, 4] }, bands: [[0.655, 0.8, 'gold'], [0.8, 0.92, 'violet'], [0.92, 1, 'gold']], stretch: 1.3, glow: 'ice' },
  dagger: { icon: 'plain-dagger', size: [1, 2], turn: 225, paint: { steel: [], gold: [0, 2], leather: [1], iron: [4] } },
  greataxe: { icon: 'battle-axe', size: [2, 3], turn: -45, paint: { iron: [], steel: [0, 4], gold: [2, 3], wood: [6] }, lengthen: [0.8, 0.38] },
  hatchet: { icon: 'fire-axe', size: [2, 3], turn: -30, paint: { red: [], steel: [3], wood: [4], none: [0] }, lengthen: [0.7, 1.05], stretch: 1.6 },
  axe: { icon: 'fire-axe', size: [1, 3], turn: -30, paint: { iron: [], steel: [3], wood: [4] }, lengthen: [0.7, 1.1], stretch: 1.2 },
  mace: { icon: 'flanged-mace', size: [1, 3], turn: -45, paint: { steel: [], gold: [6, 8, 10], leather: [7, 9, 11] } },
  staff: { icon: 'orb-wand', size: [1, 4], turn: -45, paint: { gold: [], violet: [1], white: [2], wood: [6, 7] }, lengthen: [0.75, 0.6] },
  pick: { icon: 'war-pick', size: [3, 3], turn: -45, paint: { iron: [], steel: [0, 5], wood: [6, 8, 10], gold: [3, 7, 9, 11] } },
  boomerang: { icon: 'boomerang', size: [2, 2], paint: { wood: [], teal: [1, 2], bone: [3, 4] } },
  torch: { icon: 'torch', size: [1, 2], turn: -45, paint: { wood: [], fire: [0], iron: [1] }, glow: 'fire' },
  shield: { icon: 'viking-shield', size: [2, 2], paint: { steel: [], red: [2, 5, 6, 14, 15, 18], bone: [3, 4, 7, 8, 16, 17], gold: [12] } },
  kite: { icon: 'templar-shield', size: [2, 3], paint: { blue: [], gold: [1] }, stretch: 1.15 },
  helm: { icon: 'visored-helm', size: [2, 2], paint: { steel: [], gold: [1], iron: [10] } },
  cuirass: { icon: 'chest-armor', size: [2, 3], paint: { steel: [], gold: [3, 4, 5, 6], iron: [1, 2] }, stretch: 1.25 },
  ring: { icon: 'diamond-ring', paint: { ice: [], gold: [6] } },
  amulet: { icon: 'gem-pendant', paint: { gold: [], violet: [6, 7, 9, 10, 11, 12, 13] }, glow: 'violet' },
  emerald: { icon: 'emerald', paint: { green: [], lime: [2, 3, 6, 7, 9, 11, 13] } },
  coins: { icon: 'two-coins', paint: { gold: [], copper: [1, 3] } },
  crown: { icon: 'crown', size: [2, 1], paint: { gold: [], ruby: [3, 8, 9], ice: [0, 2, 4, 5] }, glow: 'gold' },
  scroll: { icon: 'tied-scroll', paint: { bone: [], red: [1, 3, 5] } },
  key: { icon: 'skeleton-key', size: [1, 2], turn: 50, paint: { gold: [], bone: [0] } },
  health: { icon: 'health-potion', paint: { glass: [], wood: [0], ruby: [3, 4], white: [5, 6] } },
  mana: { icon: 'round-bottom-flask', paint: { glass: [], wood: [0], ice: [2] }, stretch: 1.15, glow: 'blue' },
  meat: { icon: 'meat', paint: { copper: [], bone: [0, 3], red: [2] } },
  cheese: { icon: 'cheese-wedge', paint: { yellow: [], copper: [2, 4] } },
  apple: { icon: 'shiny-apple', paint: { red: [], wood: [0], bone: [2] } },
  ale: { icon: 'beer-stein', paint: { wood: [], white: [0], iron: [1, 3] } },
  purse: { icon: 'swap-bag', paint: { leather: [], gold: [5] } },
  chalice: { icon: 'jeweled-chalice', size: [1, 2], paint: { gold: [], ruby: [1, 2, 3, 5] }, stretch: 1.2 },
  lantern: { icon: 'old-lantern', size: [1, 2], paint: { copper: [], fire: [5, 6, 7, 8], iron: [3, 4] }, stretch: 1.15, glow: 'fire' },
  tome: { icon: 'black-book', size: [2, 2], paint: { gold: [], violet: [2, 3], bone: [5] }, emblem: { icon: 'ouroboros', paint: { gold: [] }, box: [0.34, 0.16, 0.44] } },
  map: { icon: 'treasure-map', paint: { bone: [], red: [16], leather: [1] } },
  ruby: { icon: 'fire-gem', paint: { ruby: [], red: [5, 8, 9] }, glow: 'ruby' },
  sapphire: { icon: 'cut-diamond', paint: { blue: [], ice: [0, 1, 2, 3, 4] }, glow: 'blue' },
  topaz: { icon: 'topaz', paint: { gold: [], fire: [1, 2], white: [3] }, glow: 'gold' },
  rune: { icon: 'rune-stone', paint: { iron: [], fire: [1, 2, 3, 4] }, glow: 'fire' },
  feather: { icon: 'feather', size: [1, 2], turn: -32, paint: { ice: [] }, stretch: 1.2, glow: 'ice' },
  greaves: { icon: 'leather-boot', size: [2, 2], paint: { leather: [], bone: [0] } },
  gloves: { icon: 'gloves', size: [2, 2], paint: { leather: [], gold: [1] } },

  rifle: { icon: 'ak47', size: [4, 2], turn: 47, paint: { iron: [], wood: [3, 5], copper: [0] }, stretch: 1.25 },
  carbine: { icon: 'winchester-rifle', size: [4, 1], turn: 40, paint: { iron: [], wood: [2, 3], gold: [1] }, stretch: 1.25 },
  shotgun: { icon: 'sawed-off-shotgun', size: [3, 1], turn: 32, paint: { steel: [], wood: [1, 4], iron: [2, 3] } },
  smg: { icon: 'uzi', size: [3, 3], paint: { iron: [], olive: [4], steel: [2, 3] }, lengthen: [0.85, 0.14], stretch: 1.1 },
  pistol: { icon: 'colt-m1911', size: [2, 2], paint: { iron: [], steel: [2], wood: [7] }, stretch: 1.15 },
  revolver: { icon: 'revolver', size: [2, 1], paint: { steel: [], wood: [2] } },
  launcher: { icon: 'panzerfaust', size: [4, 1], turn: 43.5, stretch: 1.3, paint: { olive: [], iron: [0, 1, 4], red: [3] } },
  knife: { icon: 'bowie-knife', size: [1, 2], turn: 45, paint: { steel: [], leather: [0], gold: [2, 3] }, stretch: 1.35 },
  bullets: { icon: 'heavy-bullets', paint: { gold: [], copper: [0, 1, 2] } },
  shells: { icon: 'shotgun-rounds', paint: { gold: [], red: [0, 1, 2, 3, 4, 6, 8] } },
  grenade: { icon: 'flash-grenade', turn: -10, paint: { olive: [], steel: [0, 1, 3], yellow: [5] } },
  medkit: { icon: 'first-aid-kit', size: [2, 2], paint: { red: [], iron: [0, 1, 2], white: [4] } },
  bandage: { icon: 'bandage-roll', paint: { white: [] } },
  pills: { icon: 'medicines', paint: { white: [], red: [3], yellow: [0, 1] } },
  herb: { icon: 'three-leaves', paint: { green: [], lime: [0] } },
  tin: { icon: 'canned-fish', paint: { steel: [], blue: [3], yellow: [4] } },
  water: { icon: 'water-bottle', size: [1, 2], paint: { ice: [], white: [2, 3, 4], blue: [0], none: [6] }, stretch: 1.15 },
  fuel: { icon: 'jerrycan', size: [2, 3], paint: { red: [], iron: [1, 3] } },
  flashlight: { icon: 'flashlight', size: [1, 2], turn: -42, paint: { yellow: [], white: [0], iron: [1, 10] } },
  radio: { icon: 'walkie-talkie', size: [1, 2], paint: { iron: [], olive: [4], fire: [14], none: [1, 3, 5, 7] }, stretch: 1.15 },
  binoculars: { icon: 'binoculars', paint: { olive: [], iron: [4, 5, 6, 9], ice: [7, 8] } },
  mask: { icon: 'gas-mask', size: [2, 2], paint: { olive: [], fire: [1, 2], steel: [3], iron: [7, 8, 9, 10, 11] } },
  hardhat: { icon: 'brodie-helmet', size: [2, 2], paint: { olive: [], leather: [2] } },
  vest: { icon: 'kevlar-vest', size: [2, 2], paint: { olive: [], leather: [0, 1, 3, 4, 5, 6] } },
  plates: { icon: 'kevlar-vest', size: [2, 2], paint: { iron: [], fire: [0, 1], steel: [3, 4, 5, 6] } },
  boots: { icon: 'steeltoe-boots', size: [2, 2], paint: { leather: [], iron: [2, 3] } },
  magazine: { icon: 'machine-gun-magazine', size: [1, 2], mirror: true, paint: { copper: [], iron: [0], none: [2, 3, 4, 5, 6, 7] }, stretch: 1.25 },
  daypack: { icon: 'light-backpack', size: [2, 3], paint: { sand: [], olive: [1, 6, 7], iron: [0, 3] } },
  spray: { icon: 'spray', size: [1, 2], turn: -30, paint: { white: [], steel: [1, 6], green: [0, 4, 5], none: [2] }, stretch: 1.15 },
  'herb-red': { icon: 'three-leaves', paint: { red: [], ruby: [0] } },
  'herb-gold': { icon: 'three-leaves', paint: { gold: [], yellow: [0] } },
  'blend-green': { icon: 'round-bottom-flask', paint: { glass: [], wood: [0], green: [2] }, stretch: 1.15 },
  'blend-red': { icon: 'round-bottom-flask', paint: { glass: [], wood: [0], green: [2] }, bands: [[0.78, 1, 'red']], stretch: 1.15 },
  'blend-gold': { icon: 'round-bottom-flask', paint: { glass: [], wood: [0], yellow: [2] }, bands: [[0.7, 0.84, 'green'], [0.84, 1, 'red']], stretch: 1.15, glow: 'gold' },
  pouch: { icon: 'knapsack', size: [2, 2], paint: { olive: [], leather: [0, 6, 7], gold: [4] } },
};

// A socket is one cell, which a long weapon fills better on the diagonal.
for (const [name, turn] of Object.entries({ greataxe: 0, mace: 0, dagger: 270, staff: 0, pick: 0 })) {
  const { icon, paint } = pictures[name];
  pictures[`socket-${name}`] = { icon, paint, turn };
}

/** The pictures of one sprite sheet. */
// prettier-ignore
export const sprites = {
  blaster: { icon: 'bolter-gun', size: [3, 2], paint: { hull: [], fire: [1, 2], ice: [4] }, stretch: 1.15 },
  drone: { icon: 'delivery-drone', size: [2, 2], paint: { hull: [], fire: [8], ice: [2, 3, 12, 13] } },
  reactor: { icon: 'power-generator', size: [2, 2], paint: { hull: [], ice: [0, 4, 5, 8], fire: [6, 9, 11], lime: [12, 13] }, glow: 'ice' },
  wrench: { icon: 'monkey-wrench', size: [1, 3], turn: -45, paint: { hull: [], fire: [9] }, stretch: 1.2 },
  crystal: { icon: 'rupee', size: [1, 2], paint: { violet: [], white: [2, 3, 5, 8, 11] }, stretch: 1.15, glow: 'violet' },
  cell: { icon: 'battery-pack', paint: { teal: [], white: [1] } },
  chip: { icon: 'processor', paint: { gold: [], teal: [6] } },
  alloy: { icon: 'metal-bar', paint: { hull: [], ice: [1, 2, 3, 4, 5, 6] } },
  gel: { icon: 'medicines', paint: { hull: [], lime: [0, 3, 4] } },
};

/** One-colour signs: empty slots and widgets. */
export const signs = {
  head: 'gas-mask',
  body: 'kevlar-vest',
  feet: 'steeltoe-boots',
  melee: 'bowie-knife',
  hand: 'broadsword',
  offhand: 'templar-shield',
  helm: 'visored-helm',
  cuirass: 'chest-armor',
  ring: 'diamond-ring',
  amulet: 'gem-pendant',
  vitals: 'heart-beats',
  radar: 'radar-sweep',
  weather: 'sun-cloud',
  timer: 'stopwatch',
  supplies: 'ammo-box',
  quest: 'treasure-map',
};
