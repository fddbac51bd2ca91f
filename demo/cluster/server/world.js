// The game: its items, its places, and what a new player is given.
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { bagOf, FURNACE, SHOP } from '../page/terms.js';
import { addShop, addStation, Inventory } from './kit.js';

// prettier-ignore
const PRICES = {
  sword: 60, runeblade: 900, dagger: 20, greataxe: 220, mace: 90, staff: 400, pick: 80, boomerang: 24, shield: 50,
  kite: 360, helm: 180, cuirass: 150, ring: 140, amulet: 300, crown: 800, chalice: 160, emerald: 30, key: 10, map: 16,
  tome: 340, torch: 4, lantern: 18, purse: 12, health: 14, mana: 16, scroll: 26, meat: 6, cheese: 4, apple: 2, ale: 4,
  ore: 2, coal: 2, bar: 20,
};

// prettier-ignore
const SMELTING_TYPES = {
  ore: { name: 'Iron ore', kind: 'ore', maxStack: 50, image: 'art/ore.svg', description: 'Two lumps make a bar.' },
  coal: { name: 'Coal', kind: 'fuel', maxStack: 50, burns: 6000, image: 'art/coal.svg', description: 'It burns for two bars.' },
  bar: { name: 'Iron bar', maxStack: 50, rarity: 'uncommon', image: 'art/bar.svg', description: 'The shop pays more for it than for the ore.' },
};

// The demo's catalog is a classic script, which the other pages share.
// The paths of its images are relative to the page, which a proxy may serve under any path.
const page = { window: {}, document: { currentScript: { src: '../../shared/catalog.js' } } };
runInNewContext(readFileSync(new URL('../../shared/catalog.js', import.meta.url), 'utf8'), page);

export const catalog = Object.fromEntries(
  Object.entries({ ...page.window.catalogs.fantasy, ...SMELTING_TYPES }).map(([id, type]) => [
    id,
    { ...type, price: PRICES[id] },
  ]),
);

/** The containers of each place. `goods` are the units that a container starts with. */
// prettier-ignore
export const PLACES = {
  town: {
    shop: {
      label: 'Shop', columns: 7, rows: 6,
      goods: { kite: 1, cuirass: 1, mace: 1, helm: 1, lantern: 1, torch: 5, health: 10, mana: 10, scroll: 5, cheese: 10, ale: 5, ore: 50, coal: 20 },
    },
    chest: { label: 'Shared chest', columns: 6, rows: 6, goods: { shield: 1, boomerang: 1, key: 1, meat: 4, coins: 120 } },
    furnace: { label: 'Furnace', columns: 3, rows: 1, accepts: ['ore'], goods: {} },
    fuel: { label: 'Fuel', columns: 3, rows: 1, accepts: ['fuel'], goods: {} },
    bars: { label: 'Bars', columns: 3, rows: 1, goods: {} },
  },
  dungeon: {
    hoard: {
      label: 'Hoard', columns: 8, rows: 6,
      goods: { runeblade: 1, staff: 1, greataxe: 1, pick: 1, tome: 1, crown: 1, chalice: 1, amulet: 1, ring: 1, map: 1, emerald: 32, coins: 640 },
    },
  },
};

export const NEW_BAG = {
  columns: 6,
  rows: 6,
  goods: { sword: 1, dagger: 1, purse: 1, health: 3, apple: 6, coins: 250, ore: 20, coal: 5 },
};

export const OFFER = { columns: 4, rows: 3 };

/** Adds a place's mechanics to a store that is still empty. */
export function addMechanics(inventory, place) {
  if (place !== 'town') return;
  addShop(inventory, SHOP);
  addStation(inventory, FURNACE);
}

function stocked(containers, idPrefix) {
  const inventory = new Inventory({ catalog, idPrefix });
  for (const [container, { goods, ...grid }] of Object.entries(containers)) {
    const adds = Object.entries(goods).map(([type, quantity]) => ({ op: 'add', container, type, quantity }));
    const commands = [{ op: 'add-container', container, ...grid }, ...adds];
    const result = inventory.apply({ op: 'batch', commands });
    if (!result.ok) throw new Error(`Cannot stock "${container}": ${result.message}`);
  }
  return inventory.save();
}

export const newPlace = (place) => stocked(PLACES[place], `${place}-`);

export const newBag = (player) =>
  stocked({ [bagOf(player)]: { ...NEW_BAG, label: `${player}’s bag` } }, `${player}-`);
